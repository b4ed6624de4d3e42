using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Api.Contracts;

/// <summary>A counter under the name that it is written with, which says its unit.</summary>
public abstract class CounterNode(decimal counter, MeterKind kind)
{
    /// <summary>A heat meter's counter in kWh; null for hot water.</summary>
    public decimal? Kwh => kind == MeterKind.Heat ? counter : null;

    /// <summary>A hot-water meter's counter in m³; null for heat.</summary>
    public decimal? M3 => kind == MeterKind.HotWater ? counter : null;

    /// <summary>The counter: kWh on a heat meter, m³ on a hot-water meter.</summary>
    [GraphQLDeprecated("Use kwh or m3.")]
    public decimal Value => counter;
}

/// <summary>A counter at the end of a day (Zählerstand).</summary>
[GraphQLName("Reading")]
public sealed class ReadingNode(Reading reading, MeterKind kind) : CounterNode(reading.Value, kind)
{
    /// <summary>The day at whose end the counter stood so.</summary>
    public DateOnly On => reading.On;

    /// <summary>Whether it was estimated instead of read.</summary>
    public bool IsEstimated => reading.IsEstimated;

    internal static ReadingNode? LastBefore(DateOnly day, Meter meter) =>
        meter.Readings.LastOrDefault(reading => reading.On < day) is { } last ? new(last, meter.Kind) : null;
}

/// <summary>A reading as it was before someone corrected or withdrew it.</summary>
[GraphQLName("ReplacedReading")]
public sealed class ReplacedReadingNode(ReplacedReading reading, MeterKind kind) : CounterNode(reading.Value, kind)
{
    /// <summary>The day of the reading.</summary>
    public DateOnly On => reading.On;

    /// <summary>Whether it was an estimate.</summary>
    public bool IsEstimated => reading.IsEstimated;

    /// <summary>When it was corrected or withdrawn.</summary>
    public DateTimeOffset ReplacedAt => reading.ReplacedAt;
}
