using System.Text.RegularExpressions;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Figures that were copied rightly from a sheet, and are read in another unit than the sheet meant.</summary>
internal static partial class UnitChecks
{
    /// <summary>Less than a small flat uses in a year.</summary>
    private const decimal LeastKwhLimit = 2000;

    private const decimal LeastKwLimit = 2;
    private const decimal HighestFirstKwLimit = 5000;

    /// <summary>A minimum is meant for a tariff's smallest customers, which are houses unless it says whom it is for.</summary>
    private const decimal MostMinimumKwh = 60_000;
    private const decimal MostMinimumKw = 50;
    private const decimal MostStepKw = 25;

    public static IEnumerable<Finding> Run(CheckedComponent component) =>
        [.. OneOff(component), .. Limits(component), .. Minimum(component), .. Thousands(component), .. Negative(component)];

    private static IEnumerable<Finding> OneOff(CheckedComponent component)
    {
        var (own, unit) = (component.Component, component.Component.Unit);
        var soundsRunning = own.Key is "GP" or "LP" or "MP" || RunningName().IsMatch(own.Name);
        var saysOnce = OneOffName().IsMatch(own.Name) || own.Versions.Select(version => version.Note)
            .Any(words => words?.Contains("einmalig", StringComparison.OrdinalIgnoreCase) == true);
        var text = unit.Recurrence switch
        {
            _ when own.IsListedOnly || unit.Quantity == Quantity.Hours => null,
            Recurrence.PerUse when unit.Quantity == Quantity.HotWater && MakeUpName().IsMatch(own.Name) =>
                new Message("MAKE_UP_WATER_IS_BILLED", new { component }),
            Recurrence.Once when soundsRunning && !saysOnce => new Message("RUNNING_CHARGE_IS_ONE_OFF", new { component, unit }),
            not Recurrence.Once when !soundsRunning && OneOffName().IsMatch(own.Name) => new Message("ONE_OFF_CHARGE_RUNS", new { component, unit }),
            _ => null,
        };
        if (text is not null)
        {
            var days = own.Versions.Select(version => version.Validity).ToList();
            yield return new Finding(FindingCode.WrongRecurrence, Severity.Error, component.Place, text)
                .Touching([.. days.Select(component.Absent), .. days.Select(validity => component.On(validity))]);
        }
    }

    /// <summary>A discount is called one, and not Grundpreis.</summary>
    private static IEnumerable<Finding> Negative(CheckedComponent component) =>
        from price in component.Known
        where price.Net < 0 && MainPriceName().IsMatch(component.Component.Name)
        let text = new Message("PRICE_IS_NEGATIVE", new { component })
        select new Finding(FindingCode.PriceOutsideMarket, Severity.Error, component.Place, text).Touching(price.Scope);

    private static IEnumerable<Finding> Limits(CheckedComponent component)
    {
        foreach (var version in component.Component.Versions)
        {
            (string? Term, IEnumerable<Band> Bands)[] tables =
            [
                (version.Tiering?.By, version.Tiers.Select(tier => tier.Band)),
                (version.Multiplier?.By, version.Multiplier?.Rows.Select(row => row.Band) ?? []),
            ];
            foreach (var (term, bands) in tables)
            {
                var text = (term, Lowest: bands.Where(band => band.UpTo > 0).Min(band => band.UpTo)) switch
                {
                    (Terms.Consumption, < LeastKwhLimit and var limit) => new Message("LIMIT_NOT_IN_KWH", new { component, limit }),
                    (Terms.Capacity, (< LeastKwLimit or >= HighestFirstKwLimit) and var limit) =>
                        new Message("LIMIT_NOT_IN_KW", new { component, limit }),
                    _ => null,
                };
                if (text is not null)
                {
                    yield return new Finding(FindingCode.LimitsInWrongUnit, Severity.Error, component.Place, text)
                        .Touching(component.On(version.Validity));
                }
            }
        }
    }

    private static IEnumerable<Finding> Minimum(CheckedComponent component)
    {
        var (own, rule) = (component.Component, component.Component.QuantityRule);
        var isForAll = component.Tariff.Tariff.Conditions.Count == 0;
        var isOdd = own.Unit.Quantity switch
        {
            Quantity.Heat => rule?.Minimum < LeastKwhLimit || (isForAll && rule?.Minimum > MostMinimumKwh),
            Quantity.Capacity => rule?.Minimum < LeastKwLimit || (isForAll && rule?.Minimum > MostMinimumKw) || rule?.EachStarted > MostStepKw,
            _ => false,
        };
        if (isOdd)
        {
            var figures = new[] { rule!.Minimum, rule.EachStarted }.OfType<decimal>();
            var text = new Message("MINIMUM_OUTSIDE_MARKET", new { component, figures, unit = own.Unit.Quantity == Quantity.Heat ? "kWh" : "kW" });
            yield return new Finding(FindingCode.LimitsInWrongUnit, Severity.Error, component.Place, text)
                .Touching(own.Versions.Select(version => component.On(version.Validity)));
        }
    }

    /// <summary>Nobody prices a connection to a tenth of a cent: 4.800 is a German 4,800.</summary>
    private static IEnumerable<Finding> Thousands(CheckedComponent component)
    {
        static bool IsOdd(decimal? amount) => amount is { Scale: 3 } and >= 1 and < 1000;

        var unit = component.Component.Unit;
        var isLumpSum = !unit.InCents && (unit.Quantity is Quantity.Connection or Quantity.Meters || unit.Recurrence == Recurrence.Once);
        foreach (var price in component.Known.Where(price => isLumpSum || price.Tier.IsFlat))
        {
            if (new[] { price.Published?.Net, price.Tier.Amount }.FirstOrDefault(IsOdd) is { } amount
                && price.Version.Clause?.Rounding.Decimals is null or < 3)
            {
                var text = new Message(
                    "PRICE_MAY_BE_THOUSANDS", new { component, amount = amount.WithoutTrailingZeros(), meant = Math.Round(amount * 1000) });
                yield return new Finding(FindingCode.PriceOutsideMarket, Severity.Error, component.Place, text).Touching(price.Scope);
            }
        }
    }

    [GeneratedRegex(
        "(grund|leistungs|mess|meß|verrechnungs|zähler|bereitstellungs|service)(preis|entgelt|gebühr)|jahres|jährlich|monat|miete|pacht|wartung",
        RegexOptions.IgnoreCase)]
    private static partial Regex RunningName();

    [GeneratedRegex(@"^(arbeits|grund|leistungs|mess)preis\z", RegexOptions.IgnoreCase)]
    private static partial Regex MainPriceName();

    [GeneratedRegex("hausanschlu|netzanschlu|anschlusskosten|baukosten|inbetrieb|einmalig", RegexOptions.IgnoreCase)]
    private static partial Regex OneOffName();

    [GeneratedRegex("fehlmenge|nachspeis|nachfüll|füllwasser|wasserverlust", RegexOptions.IgnoreCase)]
    private static partial Regex MakeUpName();
}
