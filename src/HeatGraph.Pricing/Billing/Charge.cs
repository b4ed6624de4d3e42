using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>What a component costs on a day under a contract's terms: one rate, or one for each zone that is reached.</summary>
internal sealed record Charge(IReadOnlyList<Rate> Rates, decimal? MultiplierPercent, decimal VatPercent, IReadOnlyList<Surcharge> Surcharges)
{
    /// <summary>Whether the next day's charge carries on the same lines.</summary>
    public bool IsSameAs(Charge other) => MultiplierPercent == other.MultiplierPercent
        && VatPercent == other.VatPercent
        && Surcharges.SequenceEqual(other.Surcharges)
        && Rates.Select(rate => rate.Identity).SequenceEqual(other.Rates.Select(rate => rate.Identity));
}

/// <param name="Price">Null for an agreed price.</param>
/// <param name="Quantity">The agreed quantity or its slice. For metered use it is only the zone's share of the whole.</param>
internal sealed record Rate(Price? Price, decimal Net, PriceUnit Unit, decimal Quantity)
{
    public (string? Tier, decimal Net, PriceUnit Unit, decimal Quantity) Identity => (Price?.Tier.Key, Net, Unit, Quantity);
}
