namespace HeatGraph.Pricing.Contracts;

/// <summary>What a meter counts.</summary>
public enum MeterKind
{
    /// <summary>Heat, in kWh (Wärmezähler).</summary>
    Heat,

    /// <summary>Hot water, in m³ (Warmwasserzähler).</summary>
    HotWater,
}

/// <summary>A meter at a connection (Zähler).</summary>
/// <param name="Position">Its place among the contract's meters, from 1, in the order in which they were added.</param>
/// <param name="Kind">What it counts.</param>
/// <param name="Service">The days whose use it counts. Its opening reading is on the day before.</param>
public sealed record Meter(int Position, MeterKind Kind, DateRange Service) : IParameter
{
    /// <summary>Its serial number; null if it was never given.</summary>
    public string? Number { get; init; }

    /// <summary>Whether it can be read without entering the building (fernablesbar, FFVAV § 3 Abs. 3).</summary>
    public bool IsRemotelyReadable { get; init; }

    /// <summary>Oldest first, one a day at most.</summary>
    public IReadOnlyList<Reading> Readings { get; init; } = [];

    /// <summary>The days on which it can have a reading.</summary>
    public DateRange ReadableDays => new(Service.From.AddDays(-1), Service.To);

    /// <summary>What its counter is in: kWh or m³.</summary>
    public string Unit => Kind == MeterKind.Heat ? "kWh" : "m³";

    string IParameter.Value => Number ?? "";

    public string For(Reader reader)
    {
        var name = Number is null ? new Message("METER_WITHOUT_NUMBER", new { kind = Kind }) : new Message("METER_NUMBERED", new { number = Number });
        return name.For(reader);
    }

    public override string ToString() => For(Reader.Default);
}

/// <summary>A counter at the end of a day (Zählerstand).</summary>
/// <param name="On">The day at whose end the counter stood so.</param>
/// <param name="Value">The counter: kWh on a heat meter, m³ on a hot-water meter.</param>
/// <param name="IsEstimated">Whether it was estimated instead of read.</param>
public sealed record Reading(DateOnly On, decimal Value, bool IsEstimated = false);
