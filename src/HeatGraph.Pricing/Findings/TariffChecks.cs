using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>What only shows in a tariff as a whole. docs/findings.md gives the reason for each limit.</summary>
internal static class TariffChecks
{
    /// <summary>Gross ct/kWh, fixed prices included.</summary>
    private const decimal LeastAllIn = 4;
    private const decimal MostAllIn = 80;
    private const decimal UnusualAllIn = 35;

    private const decimal MostSurchargePercent = 50;
    private const decimal MostPercentPerUnit = 5;

    /// <summary>Warming a m³ by 30 K takes 35 kWh, and the HeizkostenV allows 125 with all losses.</summary>
    private const decimal LeastKwhPerM3 = 30;
    private const decimal MostKwhPerM3 = 200;

    /// <param name="known">The findings on components. A sum that is odd because of one of them is not reported again.</param>
    public static IEnumerable<Finding> Run(TariffPrices tariff, IReadOnlyList<Finding> known)
    {
        var own = NoEnergyPrice(tariff).Concat(Surcharges(tariff)).Concat(Caps(tariff)).Concat(Deduction(tariff)).ToList();
        var explained = known.Concat(own).Where(finding => finding.Code is FindingCode.PriceOutsideMarket or FindingCode.NoEnergyPrice);
        return [.. own, .. AllIn(tariff, [.. explained.SelectMany(finding => finding.Touches)])];
    }

    private static IEnumerable<Finding> NoEnergyPrice(TariffPrices tariff)
    {
        var running = tariff.Tariff.Components.Where(component => component.IsBilled).ToList();
        var edges = running.SelectMany(component => component.Versions).SelectMany(version => version.Validity.Edges())
            .Concat(running.SelectMany(component => component.Season?.ChangesWithin(tariff.Validity) ?? []));
        var unpriced = DateRange.Joined(tariff.Validity.SplitAt(edges).Where(days =>
            running.Exists(component => component.VersionOn(days.From) is not null)
            && !running.Exists(component => PricesUse(component, days.From))));
        if (unpriced.Count > 0)
        {
            var text = new Message("NO_ENERGY_PRICE", new { tariff = tariff.Tariff, days = unpriced[0] });
            yield return new Finding(FindingCode.NoEnergyPrice, Severity.Error, PlaceOf(tariff), text)
                .Touching(unpriced.Select(days => FigureScope.TotalOf(tariff.Tariff, days)));
        }
    }

    private static bool PricesUse(PriceComponent component, DateOnly day) =>
        component is { Unit.Recurrence: Recurrence.PerUse, IsLevy: false }
        && component.IsChargedOn(day)
        && component.VersionOn(day)!.Tiers.Any(tier => tier.Amount != 0);

    private static IEnumerable<Finding> Surcharges(TariffPrices tariff) =>
        from surcharge in tariff.Tariff.Surcharges
        where surcharge.PerUnitOf is null
            ? Math.Abs(surcharge.Percent) > MostSurchargePercent && IsOnHeat(surcharge, tariff.Tariff)
            : Math.Abs(surcharge.Percent) > MostPercentPerUnit
        let text = new Message("SURCHARGE_OUTSIDE_MARKET", new { surcharge, percent = surcharge.Percent })
        select new Finding(FindingCode.PriceOutsideMarket, Severity.Error, $"{PlaceOf(tariff)}/{surcharge.Key}", text)
            .Touching(FigureScope.TotalOf(tariff.Tariff, surcharge.Validity ?? tariff.Validity));

    /// <summary>One on a small fixed price may well double it.</summary>
    private static bool IsOnHeat(Surcharge surcharge, Tariff tariff) =>
        surcharge.Components.Count == 0
        || (surcharge.Percent > 0 && tariff.Components.Any(each => each.Unit.Quantity == Quantity.Heat && surcharge.Components.Contains(each.Key)));

    private static IEnumerable<Finding> Caps(TariffPrices tariff) =>
        from cap in tariff.Tariff.Surcharges
        where cap.CapCentsPerKwh is < LeastAllIn or > MostAllIn
        let text = new Message("CAP_OUTSIDE_MARKET", new { cap, cents = cap.CapCentsPerKwh, least = LeastAllIn, most = MostAllIn })
        select new Finding(FindingCode.PriceOutsideMarket, Severity.Error, $"{PlaceOf(tariff)}/{cap.Key}", text)
            .Touching(FigureScope.TotalOf(tariff.Tariff, cap.Validity ?? tariff.Validity));

    private static IEnumerable<Finding> Deduction(TariffPrices tariff)
    {
        if (tariff.Tariff.Billing.DeductedKwhPerM3 is (< LeastKwhPerM3 or > MostKwhPerM3) and var kwh)
        {
            var text = new Message("DEDUCTION_OUTSIDE_MARKET", new { tariff = tariff.Tariff, kwh, least = LeastKwhPerM3, most = MostKwhPerM3 });
            yield return new Finding(FindingCode.PriceOutsideMarket, Severity.Error, $"{PlaceOf(tariff)}/billing", text)
                .Touching(FigureScope.TotalOf(tariff.Tariff, tariff.Validity));
        }
    }

    /// <summary>Judged on the smallest typical customer that the tariff has a price for, since fixed prices weigh most there.</summary>
    private static IEnumerable<Finding> AllIn(TariffPrices tariff, List<FigureScope> explained)
    {
        List<(DateRange Days, StandardCase Case)> odd = [];
        foreach (var days in tariff.Foreseeable.SplitAt(tariff.Components.SelectMany(prices => prices.ChangesWithin(tariff.Validity))))
        {
            if (tariff.Components.Any(prices => prices.Component.VersionOn(days.From) is not null && prices.IsExhaustedOn(days.From)))
            {
                break;
            }

            if (!explained.Exists(scope => scope.Tariff == tariff.Tariff.Key && scope.Days.Overlaps(days))
                && OddCase(tariff, days.From) is { } example)
            {
                odd.Add((days, example));
            }
        }

        foreach (var alike in odd.GroupBy(each => each.Case.AllInCentsPerKwh is < LeastAllIn or > MostAllIn ? Severity.Error : Severity.Warning))
        {
            var (first, typical) = alike.First();
            var (from, cents, kw) = (first.From, typical.AllInCentsPerKwh, typical.CapacityKw);
            var text = alike.Key == Severity.Error
                ? new Message("ALL_IN_OUTSIDE_MARKET", new { tariff = tariff.Tariff, from, kw, cents, least = LeastAllIn, most = MostAllIn })
                : new Message("ALL_IN_UNUSUAL", new { tariff = tariff.Tariff, from, kw, cents, most = UnusualAllIn });
            var touched = alike.Select(each => FigureScope.TotalOf(tariff.Tariff, each.Days))
                .SelectMany(total => (FigureScope[])[total, total with { Kind = FigureKind.Price }]);
            yield return new Finding(FindingCode.PriceOutsideMarket, alike.Key, PlaceOf(tariff), text).Touching(touched) with
            {
                Evidence = string.Join(' ', alike.Select(each => each.Case.AllInCentsPerKwh).Distinct()),
            };
        }
    }

    private static StandardCase? OddCase(TariffPrices tariff, DateOnly day)
    {
        var smallest = Enum.GetValues<StandardCustomer>().Select(customer => StandardCase.Of(customer, tariff, day))
            .FirstOrDefault(example => example.AllInCentsPerKwh is not null);
        return smallest?.AllInCentsPerKwh is < LeastAllIn or > UnusualAllIn ? smallest : null;
    }

    private static string PlaceOf(TariffPrices tariff) => $"tariffs/{tariff.Tariff.Key}";
}
