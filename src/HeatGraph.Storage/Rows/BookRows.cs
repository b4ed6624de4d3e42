using HeatGraph.Pricing.Indices;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>One write to networks and indices. Those tables are only ever added to, so every earlier book can be read again.</summary>
[PrimaryKey(nameof(Revision))]
public sealed record BookRevisionRow(long Revision, DateTimeOffset RecordedAt);

/// <param name="Definition">The whole network as JSON. It is small, and is always read and replaced whole. JSON's null withdraws it.</param>
[PrimaryKey(nameof(Key), nameof(Revision))]
public sealed record NetworkRow(string Key, long Revision, string Definition);

/// <param name="Definition">The index and its series as JSON, without their values. JSON's null withdraws it.</param>
[PrimaryKey(nameof(Key), nameof(Revision))]
public sealed record IndexRow(string Key, long Revision, string Definition);

/// <param name="BaseYear">Zero for a series without one, since a key cannot be null.</param>
[PrimaryKey(nameof(IndexKey), nameof(BaseYear), nameof(Period), nameof(Revision))]
[Index(nameof(Revision))]
public sealed record IndexValueRow(string IndexKey, int BaseYear, string Period, long Revision, decimal Value, ValueStatus Status)
{
    /// <summary>Whether this revision takes the value away.</summary>
    public bool IsWithdrawn { get; init; }
}

[PrimaryKey(nameof(Station), nameof(Month))]
public sealed record DegreeDaysRow(string Station, DateOnly Month, decimal Value, decimal? LongTermMean);

[PrimaryKey(nameof(Postcode), nameof(FirstDay), nameof(LastDay))]
public sealed record ClimateFactorRow(string Postcode, DateOnly FirstDay, DateOnly LastDay, decimal Factor);
