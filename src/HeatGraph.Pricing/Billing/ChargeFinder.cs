using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Applies a tariff's tables to a contract's terms, over a span of days under that one tariff.</summary>
/// <param name="pricesOf">Holds prices, terms and VAT at those of one day; null to follow them.</param>
/// <param name="unavailable">Gains each price that has no figure. The caller must then refuse, so that all causes are told together.</param>
internal sealed class ChargeFinder(
    Contract contract, Tariff tariff, DateRange span, CustomerFigures figures, DateOnly? pricesOf, List<Price> unavailable)
{
    /// <summary>The prices that follow from an agreed base price, or from a component's zones at some quantity.</summary>
    private readonly Dictionary<object, ComponentPrices> ownPrices = [];

    private DateOnly[] OtherChanges => field ??=
    [
        .. contract.Terms.Select(terms => terms.From),
        .. contract.Meters.SelectMany(meter => meter.Service.Edges()),
        .. contract.AgreedPrices.SelectMany(price => price.Validity.Edges()),
        .. contract.Measurements.SelectMany(figure => figure.Period.Edges()),
        .. tariff.Surcharges.SelectMany(surcharge => surcharge.Validity?.Edges() ?? []),
        .. figures.YearStarts?.Within(span) ?? [],
    ];

    /// <summary>The days on which a component's charge may change.</summary>
    public IEnumerable<DateOnly> Changes(ComponentPrices prices) =>
        pricesOf is null ? prices.ChangesWithin(span).Concat(OtherChanges) : prices.Component.Season?.ChangesWithin(span) ?? [];

    /// <summary>Null where the component is not charged on the day, or its price is unavailable.</summary>
    public Charge? On(ComponentPrices prices, DateOnly actualDay, DateOnly lastDayOfPeriod)
    {
        var (component, day) = (prices.Component, pricesOf ?? actualDay);
        if (component.VersionOn(day) is not { } version || component.Season?.Contains(actualDay) == false)
        {
            return null;
        }

        var agreed = contract.AgreedPriceOn(day, component.Key);
        var multiplier = agreed is null ? version.Multiplier : null;
        var (rates, whole) = agreed is null ? Rates(prices, version, day) : AgreedRates(agreed, prices, day);
        var multiplierRow = multiplier is null
            ? null
            : TierChoice.Row(multiplier.Rows, row => row.Band, component, multiplier.By, figures.ValueOf(multiplier.By, day));
        if (rates is null)
        {
            return null;
        }

        var vat = prices.Vat.On(pricesOf ?? (tariff.Billing.VatAtPeriodEnd.Count == 0 ? day : TaxDay(prices.Vat, day, lastDayOfPeriod)));
        return new(rates, multiplierRow?.Percent, vat, [.. tariff.Surcharges.Select(each => AsApplied(each, component, day)).OfType<Surcharge>()])
        {
            Whole = whole,
            BillingYear = agreed is null && version.Tiering is { Mode: TierMode.Zones, By: Terms.Consumption }
                ? figures.YearStarts?.LatestOn(day)
                : null,
        };
    }

    private static List<ZonePart> Slices(IEnumerable<Tier> zones, decimal whole, Func<decimal, decimal> limitOf) =>
    [
        .. zones
            .Select(zone => new ZonePart(zone, Math.Min(whole, zone.Band.UpTo is { } top ? limitOf(top) : whole) - limitOf(zone.Band.Above ?? 0)))
            .Where((slice, i) => slice.Quantity > 0 || (i == 0 && slice.Quantity == 0)),
    ];

    private (List<Rate>? Rates, Billed Whole) AgreedRates(AgreedPrice agreed, ComponentPrices prices, DateOnly day)
    {
        var whole = figures.QuantityOf(prices.Component, day);
        if (!agreed.IsBasePrice)
        {
            return ([new(null, agreed.Net, agreed.Unit, whole.Quantity)], whole);
        }

        var price = Own((agreed, prices.Component.VersionOn(day)), () => agreed.Indexed(prices, day)).On(day)[0];
        return (HasFigure(price) ? [new(price, price.Net!.Value, price.Unit, whole.Quantity) { HasAgreedBase = true }] : null, whole);
    }

    private (List<Rate>? Rates, Billed Whole) Rates(ComponentPrices prices, ComponentVersion version, DateOnly day)
    {
        var (component, tiers) = (prices.Component, prices.On(day));
        if (version.Tiering is { Mode: TierMode.Zones } tiering)
        {
            var whole = figures.QuantityOf(component, day);
            return (ZoneRates(prices, tiering, whole.Quantity, day), whole);
        }

        // The quantity that is billed chooses the step too.
        string? ValueOf(string term) => component is { QuantityRule: not null, Unit.Recurrence: not Recurrence.PerUse }
            && term == Terms.NameOf(component.Unit.Quantity)
                ? $"{figures.QuantityOf(component, day).Quantity}"
                : figures.ValueOf(term, day);

        var price = TierChoice.Among(tiers, ValueOf);
        if (!HasFigure(price))
        {
            return default;
        }

        var billed = price.Tier.IsFlat ? new(1, 1) : figures.QuantityOf(component, day);
        return ([new(price, price.Net!.Value, price.Unit, billed.Quantity)], billed);
    }

    private List<Rate>? ZoneRates(ComponentPrices prices, Tiering tiering, decimal quantity, DateOnly day)
    {
        var (component, tiers) = (prices.Component, prices.On(day));
        var (whole, limitOf) = component.Unit.Quantity == Quantity.Heat ? HeatZones(component, tiering, day) : (quantity, limit => limit);
        var slices = Slices(tiers.Select(price => price.Tier), whole, limitOf);
        if (slices.Sum(slice => slice.Quantity) != whole)
        {
            var zones = Parameter.Joined("; ", tiers.Select(price => price.Tier.Band));
            var text = new Message("ZONES_DO_NOT_COVER", new { component, term = Terms.Named(tiering.By), value = whole, zones });
            throw new RefusalException(ErrorCode.PriceUnavailable, text);
        }

        var reached = slices.ConvertAll(slice => tiers.First(price => ReferenceEquals(price.Tier, slice.Tier)));
        if (!reached.TrueForAll(HasFigure))
        {
            return null;
        }

        if (tiers[0].Version.Clause is not { AppliesToSum: true })
        {
            return [.. reached.Zip(slices, (price, slice) => new Rate(price, price.Net!.Value, price.Unit, price.Tier.IsFlat ? 1 : slice.Quantity))];
        }

        decimal? SumUnder(ComponentVersion version) => version.Tiering?.Mode == TierMode.Zones
            && Slices(version.Tiers, whole, limitOf) is var parts && parts.TrueForAll(part => part.Tier.Amount is not null)
                ? parts.Total(part => part.BaseAmount(component.Unit)).ForDisplay().WithAtLeast(2)
                : null;

        var sum = Own((component.Key, whole), () => prices.From(SumUnder, isFlat: true)).On(day)[0];
        return HasFigure(sum) ? [new(sum, sum.Net!.Value, sum.Unit, 1) { SumOfZones = slices }] : null;
    }

    /// <summary>The kWh that fill the zones, and what a zone's yearly limit is in kWh here.</summary>
    private (decimal Whole, Func<decimal, decimal> LimitOf) HeatZones(PriceComponent component, Tiering tiering, DateOnly day)
    {
        if (figures.YearStarts is { } start)
        {
            var year = span.SplitAt(start.Within(span)).First(days => days.Contains(day));
            return (figures.HeatBefore(year.From) + figures.BilledHeat(component, year), limit => limit);
        }

        var scale = figures.Years * (tiering.By == Terms.Consumption ? Fraction.One : figures.NumberOf(Terms.Capacity, day, component).ToFraction());
        return (figures.BilledHeat(component, span), limit => (limit.ToFraction() * scale).Round(0));
    }

    private ComponentPrices Own(object key, Func<ComponentPrices> create) =>
        ownPrices.TryGetValue(key, out var known) ? known : ownPrices[key] = create();

    /// <summary>With the percentage that this customer has on this day; null where it does not apply.</summary>
    private Surcharge? AsApplied(Surcharge surcharge, PriceComponent component, DateOnly day)
    {
        var applies = surcharge.Validity?.Contains(day) != false
            && (surcharge.Components.Count == 0 || surcharge.Components.Contains(component.Key))
            && surcharge.Conditions.All(condition => figures.Meets(condition, day, surcharge));
        if (!applies || surcharge.PerUnitOf is not { } term)
        {
            return applies ? surcharge : null;
        }

        var units = figures.NumberOf(term, day, surcharge) - (surcharge.Conditions.First(condition => condition.Term == term).Band.Above ?? 0);
        return surcharge with { Percent = (surcharge.Percent.ToFraction() * units.ToFraction()).ForDisplay() };
    }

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
