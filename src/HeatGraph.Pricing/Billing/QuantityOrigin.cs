using Fractions;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>How the quantity billed for some days follows from the one agreed or measured. It covers all zones of those days.</summary>
/// <param name="Actual">What was agreed, measured or metered.</param>
/// <param name="Billed">What is billed, after a deduction, rounding up and a minimum.</param>
public sealed record QuantityOrigin(decimal Actual, decimal Billed)
{
    /// <summary>The attribute that is charged in place of the agreed term, such as a measured peak; else null.</summary>
    public string? Attribute { get; init; }

    /// <summary>The kWh that are taken off, because they are in hot water which is billed by volume.</summary>
    public decimal HotWaterKwh { get; init; }

    /// <summary>Where zones fill up over the billing year, the kWh of that year before these days; else null.</summary>
    public decimal? EarlierInYear { get; init; }

    internal bool IsPlain => Actual == Billed && this is { Attribute: null, HotWaterKwh: 0, EarlierInYear: null };
}

/// <summary>The slice of a quantity that falls in one zone.</summary>
/// <param name="Tier">The zone, with its base price.</param>
/// <param name="Quantity">The slice, in kW, m², flats or l/h.</param>
public sealed record ZonePart(Tier Tier, decimal Quantity)
{
    internal Fraction BaseAmount(PriceUnit unit) =>
        Tier.Amount!.Value.ToFraction() * (Tier.IsFlat ? Fraction.One : Quantity.ToFraction() / unit.Size);
}

/// <summary>How a cap on the all-in price took effect, over all VAT rates. Amounts are net euros.</summary>
/// <param name="ConsumptionKwh">The heat metered on the days that the cap covers.</param>
/// <param name="Most">That heat at the cap's price.</param>
/// <param name="Uncapped">What the lines under the cap add up to.</param>
public sealed record CapFigures(decimal ConsumptionKwh, decimal Most, decimal Uncapped);
