using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>What a component costs on a day under a contract's terms: one rate, or one for each zone that is reached.</summary>
internal sealed record Charge(IReadOnlyList<Rate> Rates, decimal? MultiplierPercent, decimal VatPercent, IReadOnlyList<Surcharge> Surcharges)
{
    /// <summary>What a price that does not go by use is charged on, over all zones.</summary>
    public Billed Whole { get; init; }

    /// <summary>Where zones fill up over the billing year, its first day.</summary>
    public DateOnly? BillingYear { get; init; }

    /// <summary>Whether the next day's charge carries on the same lines.</summary>
    public bool IsSameAs(Charge other) => MultiplierPercent == other.MultiplierPercent
        && VatPercent == other.VatPercent
        && BillingYear == other.BillingYear
        && (Whole == other.Whole || (Whole.Quantity == Whole.Actual && other.Whole.Quantity == other.Whole.Actual && Rates[0].SumOfZones is null))
        && Surcharges.SequenceEqual(other.Surcharges)
        && Rates.Count == other.Rates.Count
        && Rates.Zip(other.Rates).All(pair => pair.First.IsSameAs(pair.Second));
}

/// <param name="Price">Null for an agreed price that stays as it is.</param>
/// <param name="Quantity">The agreed quantity or its slice. For metered use it is only the zone's share of the whole.</param>
internal sealed record Rate(Price? Price, decimal Net, PriceUnit Unit, decimal Quantity)
{
    /// <summary>Whether the price follows from the contract's own base price.</summary>
    public bool HasAgreedBase { get; init; }

    /// <summary>Where the clause is applied to the sum of the zones, what that sum is made of.</summary>
    public IReadOnlyList<ZonePart>? SumOfZones { get; init; }

    public bool IsSameAs(Rate other) => (Net, Unit, Quantity, HasAgreedBase) == (other.Net, other.Unit, other.Quantity, other.HasAgreedBase)
        && (Price is null || other.Price is null ? Price == other.Price : Price.Coverage.Overlaps(other.Price.Coverage));
}
