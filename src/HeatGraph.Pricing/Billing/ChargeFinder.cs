using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Applies a tariff's tables to a contract's terms, over a span of days under that one tariff.</summary>
/// <param name="pricesOf">Holds prices, terms and VAT at those of one day; null to follow them.</param>
/// <param name="unavailable">Gains each price that has no figure. The caller must then refuse, so that all causes are told together.</param>
internal sealed class ChargeFinder(Contract contract, Tariff tariff, DateRange span, Metering metering, DateOnly? pricesOf, List<Price> unavailable)
{
    private DateOnly[] ContractChanges => field ??=
    [
        .. contract.Terms.Select(terms => terms.From),
        .. contract.Meters.SelectMany(meter => meter.Service.Edges()),
        .. contract.AgreedPrices.SelectMany(price => price.Validity.Edges()),
    ];

    private Fraction Years => tariff.Billing.YearsForLimits(span);

    /// <summary>The days on which a component's charge may change.</summary>
    public IEnumerable<DateOnly> Changes(ComponentPrices prices) =>
        pricesOf is null ? prices.ChangesWithin(span).Concat(ContractChanges) : prices.Component.Season?.ChangesWithin(span) ?? [];

    /// <summary>Null where the component is not charged on the day, or its price is unavailable.</summary>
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
            : TierChoice.Row(multiplier.Rows, row => row.Band, component, multiplier.By, ValueOf(terms, multiplier.By));
        if (rates is null)
        {
            return null;
        }

        return new(
            rates,
            multiplierRow?.Percent,
            prices.Vat.On(pricesOf ?? (tariff.Billing.VatAtPeriodEnd.Count == 0 ? day : TaxDay(prices.Vat, day, lastDayOfPeriod))),
            [.. tariff.Surcharges.Where(surcharge => Applies(surcharge, component, terms))]);
    }

    private List<Rate>? Rates(IReadOnlyList<Price> tiers, Terms terms, DateOnly day)
    {
        var component = tiers[0].Component;
        if (tiers[0].Version.Tiering is not { Mode: TierMode.Zones } tiering)
        {
            var price = TierChoice.Among(tiers, name => ValueOf(terms, name));
            return HasFigure(price) ? [new(price, price.Net!.Value, price.Unit, QuantityOf(component, price.Unit, terms, day))] : null;
        }

        var byConsumption = tiering.By == Terms.Consumption;
        var whole = byConsumption ? metering.Use(span).Amount : QuantityOf(component, component.Unit, terms, day);
        decimal Limit(decimal bound) => byConsumption ? (bound.ToFraction() * Years).Round(0) : bound;
        decimal SliceOf(Band band) => Math.Min(whole, band.UpTo is { } top ? Limit(top) : whole) - Limit(band.Above ?? 0);
        var slices = tiers
            .Select(price => (Price: price, Amount: SliceOf(price.Tier.Band)))
            .Where((slice, i) => slice.Amount > 0 || (i == 0 && slice.Amount == 0))
            .ToList();
        if (slices.Sum(slice => slice.Amount) != whole)
        {
            var zones = Parameter.Joined("; ", tiers.Select(price => price.Tier.Band));
            var text = new Message("ZONES_DO_NOT_COVER", new { component, term = Terms.Named(tiering.By), value = whole, zones });
            throw new RefusalException(ErrorCode.PriceUnavailable, text);
        }

        if (!slices.TrueForAll(slice => HasFigure(slice.Price)))
        {
            return null;
        }

        return [.. slices.Select(
            slice => new Rate(slice.Price, slice.Price.Net!.Value, slice.Price.Unit, slice.Price.Tier.IsFlat ? 1 : slice.Amount))];
    }

    private decimal QuantityOf(PriceComponent component, PriceUnit unit, Terms terms, DateOnly day) => unit.Quantity switch
    {
        Quantity.Connection or Quantity.Heat or Quantity.HotWater => 1,
        Quantity.Meters => contract.Meters.Count(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day)),
        var agreed => terms.NumberOf(Terms.NameOf(agreed)!) ?? throw TierChoice.MissingTerm(component, Terms.NameOf(agreed)!),
    };

    private bool Applies(Surcharge surcharge, PriceComponent component, Terms terms) =>
        (surcharge.Components.Count == 0 || surcharge.Components.Contains(component.Key))
        && surcharge.Conditions.All(condition =>
            condition.Band.Contains(ValueOf(terms, condition.Term) ?? throw TierChoice.MissingTerm(surcharge, condition.Term)));

    // Rounded up, so that anything above a band's limit is above it in print too.
    private string? ValueOf(Terms terms, string name) => name == Terms.Consumption
        ? new Rounding(6, RoundingMode.Up).Apply(metering.Use(span).Amount.ToFraction() / Years).WithoutTrailingZeros().ToString()
        : terms.ValueOf(name);

    /// <summary>The day whose VAT rate applies: the last before the next change at which the period is split.</summary>
    private DateOnly TaxDay(VatRates vat, DateOnly day, DateOnly lastDayOfPeriod) => vat.Changes
        .Where(change => change > day && change <= lastDayOfPeriod && !tariff.Billing.VatAtPeriodEnd.Contains(change))
        .Select(change => change.AddDays(-1))
        .FirstOrDefault(lastDayOfPeriod);

    private bool HasFigure(Price price)
    {
        if (price.Status == PriceStatus.OnRequest)
        {
            throw new RefusalException(ErrorCode.PriceOnRequest, price.Version.Tiering is { } tiering
                ? new Message("ROW_ON_REQUEST", new { component = price.Component, term = Terms.Named(tiering.By), band = price.Tier.Band })
                : new Message("PRICE_ON_REQUEST", new { component = price.Component }));
        }

        if (price.Net is null)
        {
            unavailable.Add(price);
        }

        return price.Net is not null;
    }
}
