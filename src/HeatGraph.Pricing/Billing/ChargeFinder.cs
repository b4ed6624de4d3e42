using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Applies a tariff's tables to a contract's terms, over a span of days under that one tariff.</summary>
/// <param name="pricesOf">Holds prices, terms and VAT at those of one day; null to follow them.</param>
internal sealed class ChargeFinder(Contract contract, Tariff tariff, DateRange span, Metering metering, DateOnly? pricesOf)
{
    private DateOnly[] ContractChanges => field ??=
    [
        .. contract.Terms.Select(terms => terms.From),
        .. contract.Meters.SelectMany(meter => meter.Service.Edges()),
        .. contract.AgreedPrices.SelectMany(price => price.Validity.Edges()),
    ];

    /// <summary>The days on which a component's charge may change.</summary>
    public IEnumerable<DateOnly> Changes(ComponentPrices prices) =>
        pricesOf is null ? prices.ChangesWithin(span).Concat(ContractChanges) : prices.Component.Season?.ChangesWithin(span) ?? [];

    /// <summary>Null where the component is not charged on the day.</summary>
    public Charge? On(ComponentPrices prices, DateOnly actualDay, DateOnly lastDayOfPeriod)
    {
        var (component, day) = (prices.Component, pricesOf ?? actualDay);
        if (component.VersionOn(day) is not { } version || component.Season?.Contains(actualDay) == false)
        {
            return null;
        }

        var terms = contract.TermsOn(day).Terms;
        var agreed = contract.AgreedPriceOn(day, component.Key);
        var multiplier = agreed is null ? version.Multiplier : null;
        var rates = agreed is null
            ? Rates(prices.On(day), terms, day)
            : [new(null, agreed.Net, agreed.Unit, QuantityOf(component, agreed.Unit, terms, day))];
        var multiplierRow = multiplier is null
            ? null
            : TierChoice.Row(multiplier.Rows, row => row.Band, component.Key, multiplier.By, ValueOf(terms, multiplier.By));
        return new(
            rates,
            multiplierRow?.Percent,
            prices.Vat.On(pricesOf ?? (tariff.Billing.VatAtPeriodEnd.Count == 0 ? day : TaxDay(prices.Vat, day, lastDayOfPeriod))),
            [.. tariff.Surcharges.Where(surcharge => Applies(surcharge, component, terms))]);
    }

    private List<Rate> Rates(IReadOnlyList<Price> tiers, Terms terms, DateOnly day)
    {
        var component = tiers[0].Component;
        if (tiers[0].Version.Tiering is not { Mode: TierMode.Zones } tiering)
        {
            var price = TierChoice.Among(tiers, name => ValueOf(terms, name));
            return [new(price, NetOf(price), price.Unit, QuantityOf(component, price.Unit, terms, day))];
        }

        var byConsumption = tiering.By == Terms.Consumption;
        var whole = byConsumption ? metering.Use(span).Amount : QuantityOf(component, component.Unit, terms, day);
        decimal Limit(decimal bound) => byConsumption ? (bound.ToFraction() * Years()).Round(0) : bound;
        decimal SliceOf(Band band) => Math.Min(whole, band.UpTo is { } top ? Limit(top) : whole) - Limit(band.Above ?? 0);
        var slices = tiers
            .Select(price => (Price: price, Amount: SliceOf(price.Tier.Band)))
            .Where((slice, i) => slice.Amount > 0 || (i == 0 && slice.Amount == 0))
            .ToList();
        if (slices.Sum(slice => slice.Amount) != whole)
        {
            throw new RefusalException(
                ErrorCode.PriceUnavailable,
                $"The zones of {component.Key} do not cover {tiering.By} {whole} exactly once. They are: "
                + $"{string.Join("; ", tiers.Select(price => price.Tier.Band))}. Mend the table, or agree a price.");
        }

        return [.. slices.Select(slice => new Rate(slice.Price, NetOf(slice.Price), slice.Price.Unit, slice.Price.Tier.IsFlat ? 1 : slice.Amount))];
    }

    private decimal QuantityOf(PriceComponent component, PriceUnit unit, Terms terms, DateOnly day) => unit.Quantity switch
    {
        Quantity.Connection or Quantity.Heat or Quantity.HotWater => 1,
        Quantity.Meters => contract.Meters.Count(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day)),
        var agreed => terms.NumberOf(Terms.NameOf(agreed)!) ?? throw TierChoice.MissingTerm(component.Key, Terms.NameOf(agreed)!),
    };

    private bool Applies(Surcharge surcharge, PriceComponent component, Terms terms) =>
        (surcharge.Components.Count == 0 || surcharge.Components.Contains(component.Key))
        && surcharge.Conditions.All(condition =>
            condition.Band.Contains(
                ValueOf(terms, condition.Term) ?? throw TierChoice.MissingTerm($"The surcharge '{surcharge.Key}'", condition.Term)));

    // Rounded up, so that anything above a band's limit is above it in print too.
    private string? ValueOf(Terms terms, string name) => name == Terms.Consumption
        ? new Rounding(6, RoundingMode.Up).Apply(metering.Use(span).Amount.ToFraction() / Years()).WithoutTrailingZeros().ToString()
        : terms.ValueOf(name);

    /// <summary>What yearly limits are multiplied by. Twelve months are one year, whichever day they start on.</summary>
    private Fraction Years()
    {
        var whole = Enumerable.Range(1, span.To.Year - span.From.Year + 1).Count(years => span.From.AddYears(years) <= span.To.AddDays(1));
        var rest = span.From.AddYears(whole);
        return whole + (rest <= span.To ? tariff.Billing.YearsIn(new(rest, span.To)) : Fraction.Zero);
    }

    /// <summary>The day whose VAT rate applies: the last before the next change at which the period is split.</summary>
    private DateOnly TaxDay(VatRates vat, DateOnly day, DateOnly lastDayOfPeriod) => vat.Changes
        .Where(change => change > day && change <= lastDayOfPeriod && !tariff.Billing.VatAtPeriodEnd.Contains(change))
        .Select(change => change.AddDays(-1))
        .FirstOrDefault(lastDayOfPeriod);

    private static decimal NetOf(Price price) => price.Net ?? throw (price.Status == PriceStatus.OnRequest
        ? new RefusalException(
            ErrorCode.PriceOnRequest,
            $"{price.Component.Key} is on request{(price.Version.Tiering is { } tiering ? $" for {tiering.By} {price.Tier.Band}" : "")}. "
            + "Ask the supplier, and agree a price for the contract.")
        : new RefusalException(
            ErrorCode.PriceUnavailable,
            $"{price.Component.Key} has no price from {price.Validity.From:O}. "
            + string.Join(" ", price.Missing.Select(missing => missing.Message))));
}
