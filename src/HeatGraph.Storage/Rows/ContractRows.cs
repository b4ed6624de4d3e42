using HeatGraph.Pricing.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

[PrimaryKey(nameof(Number))]
[Index(nameof(SortName), nameof(Number))]
public sealed record CustomerRow(string Number, string Name, string? Street, string? Postcode, string? City)
{
    /// <summary>Number, name and address, as a search reads them. Empty until a store of release 0.1 has been opened.</summary>
    public string SearchText { get; init; } = "";

    /// <summary>Empty until then too.</summary>
    public string SortName { get; init; } = "";

    public string? Email { get; init; }

    public DeliveryChannel? Channel { get; init; }
}

/// <param name="Details">Terms, meters and agreed prices as JSON. Lists are filtered by the other columns only.</param>
[PrimaryKey(nameof(Number))]
[Index(nameof(CustomerNumber), nameof(Number))]
[Index(nameof(NetworkKey), nameof(Number))]
public sealed record ContractRow(string Number, string CustomerNumber, string NetworkKey, DateOnly FirstDay, DateOnly LastDay, string Details)
{
    /// <summary>Number, supply address and meters, as a search reads them.</summary>
    public string SearchText { get; init; } = "";
}

/// <summary>Finds contracts by what holds on a day. What holds on a contract's first or last day also holds before or after it.</summary>
[PrimaryKey(nameof(ContractNumber), nameof(Trait), nameof(FirstDay))]
public sealed record TraitRow(string ContractNumber, string Trait, DateOnly FirstDay, DateOnly LastDay)
{
    public const string RemoteMeter = "remote meter";

    internal const string TariffPrefix = "tariff ";

    public static string Tariff(string key) => TariffPrefix + key;
}

/// <summary>Finds contracts by a meter's number. The days are the meter's own, which may reach beyond the contract's.</summary>
[PrimaryKey(nameof(Number), nameof(ContractNumber))]
public sealed record MeterRow(string Number, string ContractNumber, DateOnly FirstDay, DateOnly LastDay);

[PrimaryKey(nameof(ContractNumber), nameof(Meter), nameof(Day))]
public sealed record ReadingRow(string ContractNumber, int Meter, DateOnly Day, decimal Value, bool IsEstimated);

/// <summary>A reading as it was before it was corrected or withdrawn. The audit entry says who did that, when and why.</summary>
[PrimaryKey(nameof(ContractNumber), nameof(Meter), nameof(Day), nameof(AuditId))]
public sealed record ReplacedReadingRow(string ContractNumber, int Meter, DateOnly Day, long AuditId, decimal Value, bool IsEstimated);

/// <param name="Reference">Empty for none, since a key cannot be null.</param>
[PrimaryKey(nameof(ContractNumber), nameof(PaidOn), nameof(Reference))]
public sealed record InstalmentRow(string ContractNumber, DateOnly PaidOn, string Reference, decimal Gross);
