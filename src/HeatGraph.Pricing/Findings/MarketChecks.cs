using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Prices that no supplier charges, or that do not fit those beside them. docs/findings.md gives the reason for each limit.</summary>
internal static class MarketChecks
{
    private const decimal BetweenRows = 4;
    private const decimal BetweenVersions = 3;
    private const decimal BetweenConstants = 6;

    /// <summary>In ct/kWh. A surcharge below it may multiply without moving a bill much.</summary>
    private const decimal LeastEnergyPrice = 1.5m;

    private static readonly decimal[] VatRatesInUse = [0, 5, 7, 16, 19];

    public static IEnumerable<Finding> Run(CheckedComponent component)
    {
        var outside = Outside(component).ToList();
        var jumps = Rows(component).Concat(Steps(component)).Concat(Constants(component)).Concat(RowConstants(component));
        return [.. outside.Count > 0 ? outside : jumps, .. Percentages(component)];
    }

    private static IEnumerable<Finding> Outside(CheckedComponent component)
    {
        var found =
            from price in component.Known
            let limits = LimitsOf(component, price)
            where limits is not null
            let amount = Comparable(price)
            where amount > limits.Value.Most || (amount > 0 && amount < limits.Value.Least)
            select (Price: price, Net: amount, limits.Value.Least, limits.Value.Most);
        if (found.ToList() is not [var first, ..] all)
        {
            yield break;
        }

        var (from, net, unit) = (first.Price.Validity.From, first.Price.Net, first.Price.Unit);
        var (limit, limitUnit) = (first.Net > first.Most ? first.Most : first.Least, ComparableUnit(unit));
        var text = first.Net > first.Most
            ? new Message("PRICE_ABOVE_MARKET", new { component, from, net, unit, limit, limitUnit })
            : new Message("PRICE_BELOW_MARKET", new { component, from, net, unit, limit, limitUnit });
        var finding = new Finding(FindingCode.PriceOutsideMarket, Severity.Error, component.Place, text);
        var evidence = string.Join(' ', all.Select(each => each.Net).Distinct());
        yield return finding.Touching(all.Select(each => each.Price.Scope)) with { Evidence = evidence };
    }

    /// <summary>In ct/kWh, €/m³, or euros a year. Only a tariff's main price of a kind has a floor; the others may be small extras.</summary>
    private static (decimal Least, decimal Most)? LimitsOf(CheckedComponent component, Price price)
    {
        var isMain = component.Component.IsBilled && !component.Tariff.On(price.Validity.From)
            .Where(other => other.Component.Key != price.Component.Key && other.Component is { IsLevy: false, IsBilled: true })
            .Any(other => ComparableUnit(other.Unit) == ComparableUnit(price.Unit) && Comparable(other) > Comparable(price));
        var isFirstRow = price.Tier == price.Version.Tiers[0];
        // What is only listed may be anything, but a price per kWh is listed because another is made from it.
        return !price.Component.IsBilled && price.Unit.Quantity != Quantity.Heat ? null : price.Unit.Quantity switch
        {
            Quantity.Heat when price.Component.IsLevy => (0, 4),
            Quantity.Heat => (isMain ? LeastEnergyPrice : 0, 60),
            Quantity.HotWater => (isMain ? 1 : 0, 60),
            Quantity.Capacity => (isMain && isFirstRow ? 8 : 0, 400),
            Quantity.Area => (0, 40),
            Quantity.Flats => (0, 2000),
            Quantity.Flow => (0, 30),
            Quantity.Meters when price.Version.Tiering is not null && isFirstRow => (0, 600),
            Quantity.Meters => (0, 3000),
            _ => null,
        };
    }

    private static PriceUnit ComparableUnit(PriceUnit unit) => unit.Quantity == Quantity.Heat
        ? PriceUnit.CentsPerKwh
        : new(InCents: false, unit.Quantity, unit.Recurrence == Recurrence.Monthly ? Recurrence.Yearly : unit.Recurrence);

    private static decimal? Comparable(Price price) =>
        price.NetIn(ComparableUnit(price.Unit) with { Recurrence = price.Unit.Recurrence }) * (price.Unit.Recurrence == Recurrence.Monthly ? 12 : 1);

    /// <summary>Prices per unit stay near each other. A flat price grows with the row, so only a steep fall or a tenfold rise is odd.</summary>
    private static IEnumerable<Finding> Rows(CheckedComponent component)
    {
        foreach (var version in component.Component.Versions.Where(version => version.Tiering is not null))
        {
            var rows = version.Tiers.Where(tier => tier is { Amount: not null, IsFlat: false }).ToList();
            var isFlat = component.Component.Unit.Quantity is Quantity.Connection or Quantity.Meters;
            foreach (var (a, b) in rows.Zip(rows.Skip(1)))
            {
                var (first, second) = (a.Amount!.Value, b.Amount!.Value);
                var mayDiffer = isFlat && (second > first || a.Band.Values?.Any(value => Exact.TryParse(value) is null) == true);
                if (Apart.ByMoreThan(mayDiffer ? 3 * BetweenRows : BetweenRows, first, second))
                {
                    var text = new Message("ROW_PRICES_FAR_APART", new { component, first, firstRow = a.Band, second, secondRow = b.Band });
                    yield return new Finding(FindingCode.PriceJumps, Severity.Error, component.Place, text)
                        .Touching(component.On(version.Validity, new(version, a)), component.On(version.Validity, new(version, b)));
                }
            }
        }
    }

    private static IEnumerable<Finding> Steps(CheckedComponent component)
    {
        foreach (var price in component.Known.Where(price => price.Version.Validity.From == price.Validity.From || price.Published is not null))
        {
            if (price.Before.Common is not { Net: { } before } old || price.Net is not { } after || !Apart.ByMoreThan(BetweenVersions, before, after))
            {
                continue;
            }

            var isByClause = price.Net == price.ClauseNet && !Departures.Between(old, price).Any();
            if (!AreSmall(old, price) && !isByClause)
            {
                var text = new Message("PRICE_JUMPS", new { component, day = price.Validity.From, before, after, unit = price.Unit });
                var days = price.Published?.Validity ?? price.Version.Validity;
                yield return new Finding(FindingCode.PriceJumps, Severity.Error, component.Place, text).Touching(component.On(days, price.Coverage));
            }
        }
    }

    private static IEnumerable<Finding> Constants(CheckedComponent component) =>
        from constant in component.Component.Versions.SelectMany(version => version.Clause?.Constants ?? [])
        from pair in constant.Values.Zip(constant.Values.Skip(1))
        where Apart.ByMoreThan(BetweenConstants, pair.First.Value, pair.Second.Value)
        let day = pair.Second.Validity.From
        where MovesMuch(component, day)
        let text = new Message(
            "CONSTANT_JUMPS", new { component, symbol = constant.Symbol, day, before = pair.First.Value, after = pair.Second.Value })
        select new Finding(FindingCode.PriceJumps, Severity.Error, $"{component.Place}/{constant.Symbol}", text)
            .Touching(component.On(pair.First.Validity), component.On(pair.Second.Validity));

    private static IEnumerable<Finding> RowConstants(CheckedComponent component) =>
        from version in component.Component.Versions
        from rows in version.Tiers.Zip(version.Tiers.Skip(1))
        from first in rows.First.Constants
        from second in rows.Second.Constants
        where first.Symbol == second.Symbol && Apart.ByMoreThan(BetweenConstants, first.Value, second.Value)
        let text = new Message("ROW_CONSTANTS_FAR_APART", new { component, symbol = first.Symbol, first = first.Value, second = second.Value })
        select new Finding(FindingCode.PriceJumps, Severity.Error, $"{component.Place}/{first.Symbol}", text)
            .Touching(component.On(version.Validity, new(version, rows.First)), component.On(version.Validity, new(version, rows.Second)));

    /// <summary>A levy within a price may multiply, and move it little.</summary>
    private static bool MovesMuch(CheckedComponent component, DateOnly day) =>
        component.Known.FirstOrDefault(price => price.Validity.From >= day) is not { Net: { } after, Before.Common: { Net: { } before } old } price
        || (Apart.ByMoreThan(1.2m, before, after) && !AreSmall(old, price));

    private static bool AreSmall(Price old, Price price) =>
        price.Unit.Quantity == Quantity.Heat && Math.Max(Comparable(old)!.Value, Comparable(price)!.Value) < LeastEnergyPrice;

    /// <summary>Heat had 7 % for a while (UStG § 28 Abs. 6), and a file may lack the return to 19 %. A rate of 0 is meant.</summary>
    private static IEnumerable<Finding> StaleVat(CheckedComponent component) =>
        from version in component.Component.Versions
        where component.Component.Unit.Quantity == Quantity.Heat
        from days in version.Validity.SplitAt(component.Prices.Vat.Changes.Concat(VatRates.Heat.Changes))
        let percent = component.Prices.Vat.On(days.From)
        let lawful = VatRates.Heat.On(days.From)
        where percent != 0 && percent != lawful && VatRatesInUse.Contains(percent)
        let text = new Message("VAT_RATE_NOT_STATUTORY", new { component, day = days.From, percent, lawful })
        let severity = percent == VatRates.Standard.On(days.From) ? Severity.Warning : Severity.Error
        select new Finding(FindingCode.PriceOutsideMarket, severity, component.Place, text, "UStG § 12 und § 28").Touching(component.On(days));

    private static IEnumerable<Finding> Percentages(CheckedComponent component)
    {
        foreach (var rate in component.Prices.Vat.Rates.Where(rate => !VatRatesInUse.Contains(rate.Value)))
        {
            var text = new Message("VAT_RATE_UNKNOWN", new { component, percent = rate.Value });
            yield return new Finding(FindingCode.PriceOutsideMarket, Severity.Error, component.Place, text).Touching(component.On(rate.Validity));
        }

        foreach (var finding in StaleVat(component))
        {
            yield return finding;
        }

        foreach (var version in component.Component.Versions)
        {
            foreach (var row in version.Multiplier?.Rows.Where(row => row.Percent is (> 0 and < 20) or > 300) ?? [])
            {
                var text = new Message("MULTIPLIER_OUTSIDE_MARKET", new { component, percent = row.Percent, row = row.Band });
                yield return new Finding(FindingCode.PriceOutsideMarket, Severity.Error, $"{component.Place}/multiplier", text)
                    .Touching(component.On(version.Validity));
            }
        }
    }
}
