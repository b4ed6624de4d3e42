using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>A counter on its way in, in kWh or m³.</summary>
/// <param name="PlaceOf">Gives the place of a line. A million rows share it, where a place for each would be too large.</param>
internal readonly record struct ReadingRow(Func<int, Place> PlaceOf, int Line, Moment Moment, decimal Value, string? Meter)
{
    public bool IsHotWater { get; init; }

    public bool IsEstimated { get; init; }

    /// <summary>Set where the table leaves the size of the value open.</summary>
    public Doubt? Doubt { get; init; }

    public DateOnly On => Moment.Day;

    public Place Place => PlaceOf(Line);

    public MeterKind Kind => IsHotWater ? MeterKind.HotWater : MeterKind.Heat;
}

/// <summary>What a counter may be, for want of a decimal sign or a unit. The meter's other readings can settle it.</summary>
/// <param name="Refusal">What to say if they do not.</param>
internal sealed record Doubt(decimal[] Candidates, Func<Message> Refusal);

/// <summary>Turns counters into the units that are stored.</summary>
internal static class Counters
{
    private const decimal MegajoulesPerKwh = 3.6m;

    /// <summary>Joules do not divide evenly, and are rounded to the watt hour.</summary>
    private const int DecimalsOfJoules = 3;

    public static string Unit(EnergyUnit unit) => unit.ToString().ToLowerInvariant();

    public static decimal Stored(decimal counter, string unit) => unit switch
    {
        Units.Wh => (counter / 1000).WithoutTrailingZeros(),
        Units.Mwh => (counter * 1000).WithoutTrailingZeros(),
        Units.Mj => Math.Round(counter / MegajoulesPerKwh, DecimalsOfJoules, MidpointRounding.AwayFromZero).WithoutTrailingZeros(),
        Units.Gj => Stored(counter * 1000, Units.Mj),
        _ => counter,
    };
}
