using System.Text.RegularExpressions;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Figures on a network's heat that no plant can have. docs/findings.md gives the reason for each limit.</summary>
internal static partial class EnergyFigureChecks
{
    private const decimal TonnesApart = 3;

    private enum EnergyFigure
    {
        GramsPerKwh,
        PrimaryEnergyFactor,
        LossPercent,
        FuelPerHeat,
        FuelEmissions,
        Co2Price,
    }

    public static IEnumerable<Finding> Run(Network network) =>
    [
        .. network.EnergyQualities.SelectMany(OfQuality),
        .. network.FuelUses.SelectMany(OfFuels),
        .. OfPrices(network.CertificatePrices),
        .. network.CustomerInformation.AverageCustomers.SelectMany(OfAverage),
    ];

    private static IEnumerable<Finding> OfQuality(EnergyQuality quality)
    {
        var (year, place) = (quality.Year, $"energyQuality/{quality.Year}");
        var figures = new FigureScope(FigureKind.EnergyQuality, DateRange.Year(year));
        var lossPercent = quality is { FedInMwh: > 0 and { } fedIn, NetworkLossMwh: { } loss }
            ? (loss.ToFraction() * 100 / fedIn.ToFraction()).Round(0)
            : (decimal?)null;
        List<Finding> findings =
        [
            .. Above(1000, quality.EmissionsGramsPerKwh, EnergyFigure.GramsPerKwh, place, figures),
            .. Above(3, quality.PrimaryEnergyFactor, EnergyFigure.PrimaryEnergyFactor, place, figures),
            .. Above(70, lossPercent, EnergyFigure.LossPercent, place, figures with { Kind = FigureKind.NetworkLoss }),
        ];
        if (findings.Count == 0 && quality is { EmissionsGramsPerKwh: { } grams, DeliveredMwh: { } delivered, EmissionsTonnes: { } tonnes }
            && Math.Round(grams / 1000 * delivered) is var expected && Apart.ByMoreThan(TonnesApart, tonnes, expected))
        {
            var text = new Message("EMISSIONS_DISAGREE", new { year, tonnes, grams, delivered, expected });
            findings.Add(new Finding(FindingCode.EnergyFigureImpossible, Severity.Error, place, text).Touching(figures));
        }

        return findings.Count > 0 ? findings : Contradictions(quality).Select(finding => finding.Touching(figures));
    }

    private static IEnumerable<Finding> Contradictions(EnergyQuality quality)
    {
        var (year, place) = (quality.Year, $"energyQuality/{quality.Year}");
        var fossil = quality.Carriers.Where(share => FossilName().IsMatch(share.Name)).Sum(share => share.Percent);
        if (quality is { EmissionsTonnes: > 0 and { } tonnes, DeliveredMwh: > 0 and { } delivered }
            && (tonnes / delivered > 1 || (tonnes / delivered < 0.001m && fossil > 10)))
        {
            var text = new Message("EMISSIONS_DO_NOT_FIT_HEAT", new { year, tonnes, delivered });
            yield return new(FindingCode.EnergyFigureImpossible, Severity.Error, place, text);
        }

        if (fossil + quality.RenewableSharePercent > 105 && quality.GuaranteesOfOrigin is null)
        {
            var text = new Message("RENEWABLE_SHARE_DOES_NOT_FIT", new { year, fossil, share = quality.RenewableSharePercent });
            yield return new(FindingCode.EnergyFigureImpossible, Severity.Warning, place, text);
        }
    }

    private static IEnumerable<Finding> OfAverage(AverageCustomer average)
    {
        // Per m² it is tens or hundreds of kWh, and per connection thousands.
        if (average is { Per: AverageBasis.Connection or AverageBasis.Flat, KwhPerYear: < 1000 } or { Per: AverageBasis.Area, KwhPerYear: > 1000 })
        {
            var text = new Message("AVERAGE_IN_OTHER_UNIT", new { category = average.Category, kwh = average.KwhPerYear });
            var touched = new FigureScope(FigureKind.Averages, DateRange.Since(DateRange.FirstDay))
            {
                Component = average.Category.ToUpperInvariant(),
            };
            yield return new Finding(FindingCode.EnergyFigureImpossible, Severity.Error, "customerInformation", text).Touching(touched);
        }
    }

    [GeneratedRegex(@"^(erdgas|heizöl|öl|steinkohle|braunkohle|kohle|flüssiggas)\z", RegexOptions.IgnoreCase)]
    private static partial Regex FossilName();

    private static IEnumerable<Finding> OfFuels(FuelUse use)
    {
        var (place, figures) = ($"fuelUse/{use.Year}", new FigureScope(FigureKind.Fuels, DateRange.Year(use.Year)));
        return
        [
            .. Above(3, use.Fuels.Sum(fuel => fuel.KwhPerKwhHeat), EnergyFigure.FuelPerHeat, place, figures),
            .. use.Fuels.SelectMany(fuel => Above(0.6m, fuel.KgCo2PerKwh, EnergyFigure.FuelEmissions, place, figures)),
            .. use.Fuels.SelectMany(fuel => Above(300, fuel.EurosPerTonne, EnergyFigure.Co2Price, place, figures)),
        ];
    }

    private static IEnumerable<Finding> OfPrices(CertificatePrices prices)
    {
        // An EU price is on the invoices of the year after, which are for that year or the ones before.
        var national = prices.National.Select(price => (price, Days: DateRange.Year(price.Year)));
        var european = prices.EuEts.Select(price => (price, Days: new DateRange(new(price.Year, 1, 1), new(price.Year + 1, 12, 31))));
        return national.Concat(european).SelectMany(each =>
            Above(300, each.price.EurosPerTonne, EnergyFigure.Co2Price, "certificatePrices", new(FigureKind.Fuels, each.Days)));
    }

    private static IEnumerable<Finding> Above(decimal most, decimal? value, EnergyFigure figure, string place, FigureScope touched)
    {
        if (value > most)
        {
            var text = new Message("ENERGY_FIGURE_IMPOSSIBLE", new { figure, year = touched.Days.From.Year, value, most });
            yield return new Finding(FindingCode.EnergyFigureImpossible, Severity.Error, place, text).Touching(touched);
        }
    }
}
