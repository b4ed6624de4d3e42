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
        && Rates.Count == other.Rates.Count
        && Rates.Zip(other.Rates).All(pair => pair.First.IsSameAs(pair.Second));
}

/// <param name="Price">Null for an agreed price.</param>
/// <param name="Quantity">The agreed quantity or its slice. For metered use it is only the zone's share of the whole.</param>
internal sealed record Rate(Price? Price, decimal Net, PriceUnit Unit, decimal Quantity)
{
    public bool IsSameAs(Rate other) => (Net, Unit, Quantity) == (other.Net, other.Unit, other.Quantity)
        && (Price is null || other.Price is null ? Price == other.Price : Price.Coverage.Overlaps(other.Price.Coverage));
}
