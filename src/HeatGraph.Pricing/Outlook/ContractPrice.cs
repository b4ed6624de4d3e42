using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Outlook;

/// <summary>What one customer is charged for a component on a day: their row of the tariff's table, or the price agreed with them.</summary>
/// <param name="Component">The component that it is a price of.</param>
/// <param name="Status">Whether there is a figure, and whether it may still change.</param>
/// <param name="Unit">The unit of net and gross, as the sheet shows it.</param>
public sealed record ContractPrice(PriceComponent Component, PriceStatus Status, PriceUnit Unit)
{
    /// <summary>The price without VAT, before any multiplier or surcharge; null where it is unavailable or on request.</summary>
    public decimal? Net { get; init; }

    /// <summary>The price with VAT, before any multiplier or surcharge; null where net is.</summary>
    public decimal? Gross { get; init; }

    /// <summary>Whether it was agreed with this customer, or follows from a base price that was.</summary>
    public bool IsAgreed { get; init; }

    /// <summary>The row of the table; null without a table, for an agreed price, and where it cannot be chosen.</summary>
    public Tier? Tier => Price?.Version.Tiering is null ? null : Price.Tier;

    /// <summary>The kW, m², flats, meters or l/h that it is charged on, or 1 for a flat amount; null for a price on use.</summary>
    public decimal? Quantity { get; init; }

    /// <summary>The percentage of it that this customer's terms make them pay; null without a multiplier.</summary>
    public decimal? MultiplierPercent { get; init; }

    /// <summary>The discounts, surcharges and caps that this customer has on it.</summary>
    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <summary>The price with its validity and derivation; null for an agreed price that no clause moves, or where no row is chosen.</summary>
    public Price? Price { get; init; }

    /// <summary>Why it has no figure, or what is missing to apply it to this contract; else empty.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];

    internal decimal VatPercent { get; init; }

    /// <summary>All prices per kWh together, in ct/kWh; null where none is charged. Of zones, the last that is reached counts.</summary>
    public static PriceFigures? PerKwh(IEnumerable<ContractPrice> prices)
    {
        var parts = prices.Where(price => price.Component.Unit.Quantity == Tariffs.Quantity.Heat)
            .GroupBy(price => price.Component.Key, (_, zones) => zones.Count() > 1 && zones.Last().Errors.Count > 0 ? null : zones.Last())
            .ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var known = parts.OfType<ContractPrice>().ToList();
        var status = known.Count < parts.Count ? PriceStatus.Unavailable : known.Max(part => part.Status);
        if (status > PriceStatus.Provisional)
        {
            return new(status, Net: null, Gross: null, PriceUnit.CentsPerKwh);
        }

        var nets = known.ConvertAll(part => (Net: part.Unit.Convert(part.Net!.Value, PriceUnit.CentsPerKwh), part.VatPercent));
        return new(status, nets.Sum(part => part.Net), EnergyPrice.GrossOf(nets), PriceUnit.CentsPerKwh);
    }

    internal static ContractPrice Of(Price price) => new(price.Component, price.Status, price.Unit)
    {
        Net = price.Net,
        Gross = price.Gross,
        VatPercent = price.VatPercent,
        Price = price,
    };

    internal static ContractPrice Agreed(ComponentPrices prices, decimal net, PriceUnit unit, DateOnly day)
    {
        var (component, vat) = (prices.Component, prices.Vat.On(day));
        var shown = unit.Convert(net, component.ShownIn);
        return new(component, PriceStatus.Final, component.ShownIn)
        {
            Net = shown,
            Gross = VatRates.Gross(shown, vat),
            VatPercent = vat,
            IsAgreed = true,
        };
    }

    internal bool CostsTheSameAs(ContractPrice other) =>
        (Net, Gross, Unit, MultiplierPercent) == (other.Net, other.Gross, other.Unit, other.MultiplierPercent)
        && Surcharges.Select(each => (each.Percent, each.CapCentsPerKwh))
            .SequenceEqual(other.Surcharges.Select(each => (each.Percent, each.CapCentsPerKwh)));
}
