using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Figures on a network's heat that no plant can have. docs/findings.md gives the reason for each limit.</summary>
internal static class EnergyFigureChecks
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
        [.. network.EnergyQualities.SelectMany(OfQuality), .. network.FuelUses.SelectMany(OfFuels), .. OfPrices(network.CertificatePrices)];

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

        return findings;
    }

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
