using HeatGraph.Pricing.Effects;

namespace HeatGraph.Operations.Effects;

/// <summary>What a network's contracts pay in a year under today's data and under other data.</summary>
/// <param name="NetworkKey">The key of the network.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Totals">The revenues, the spread, the extremes, and the contracts that cannot be priced.</param>
public sealed record CustomerEffect(string NetworkKey, int Year, EffectTotals Totals)
{
    /// <summary>Which consumption is priced, in words.</summary>
    public string Consumption => ConsumptionText.ToString();

    public Message ConsumptionText => Totals.AssumedCount == 0
        ? new Message("EFFECT_USE_METERED", new { year = Year })
        : new Message("EFFECT_USE_ASSUMED", new { count = Totals.AssumedCount });

    /// <summary>The prices that stand in under today's data, where that was asked for.</summary>
    public IReadOnlyList<HeldPrice> HeldBefore { get; init; } = [];

    /// <summary>The prices that stand in under the other data, where that was asked for.</summary>
    public IReadOnlyList<HeldPrice> HeldAfter { get; init; } = [];

    /// <summary>What was given and left aside, and the errors that the other data would bring.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];
}
