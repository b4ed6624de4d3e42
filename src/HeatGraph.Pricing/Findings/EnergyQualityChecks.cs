using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Gaps and contradictions in what a network says of its heat: energy quality, fuels and hot water.</summary>
internal static class EnergyQualityChecks
{
    private const string Mix = "FFVAV § 5 Abs. 1 Nr. 2 a";
    private const string Losses = "AVBFernwärmeV § 1a Abs. 2";
    private const string Website = "FFVAV § 5 Abs. 3";

    /// <summary>From this month on, staff hear that the running year's figures will be due.</summary>
    private const int ReminderMonth = 10;

    public static IEnumerable<Finding> Run(Network network) =>
        [.. network.EnergyQualities.SelectMany(Contradictions), .. Co2Prices(network), .. HotWater(network)];

    public static IEnumerable<Finding> Age(Network network, DateOnly today)
    {
        const string Citation = $"{Losses}; {Website}";
        var all = Enum.GetValues<QualityFigure>();
        var inUse = new QualityInUse(network, DateRange.Year(today.Year), today, all);
        var year = inUse.ExpectedYear;
        if (inUse.Main is not { } main)
        {
            yield return new(
                FindingCode.EnergyQualityMissing, Severity.Error, "energyQuality", new Message("QUALITY_MISSING", new { year }), Citation);
            yield break;
        }

        foreach (var figure in all.Where(figure => !inUse.Has(figure)))
        {
            var severity = QualityInUse.ForSheet.Contains(figure) ? Severity.Error : Severity.Warning;
            var text = new Message("QUALITY_FIGURE_MISSING", new { year = main.Year, figure });
            yield return new(FindingCode.EnergyQualityMissing, severity, PlaceOf(main), text, CitationOf(figure));
        }

        if (inUse.Outdated.Count > 0)
        {
            var text = new Message("QUALITY_RUNS_OUT", new { year, figures = inUse.Outdated, until = DateRange.Year(today.Year).To });
            yield return new(FindingCode.EnergyQualityMissing, Severity.Warning, "energyQuality", text, Citation);
        }
        else if (today.Month >= ReminderMonth && main.Year < today.Year)
        {
            var text = new Message("QUALITY_DUE_SOON", new { year = today.Year, known = main.Year, until = DateRange.Year(today.Year + 1).To });
            yield return new(FindingCode.EnergyQualityMissing, Severity.Info, "energyQuality", text, Citation);
        }
    }

    private static IEnumerable<Finding> Contradictions(EnergyQuality quality)
    {
        var (year, place) = (quality.Year, PlaceOf(quality));
        var figures = new FigureScope(FigureKind.EnergyQuality, DateRange.Year(year));
        foreach (var (figure, shares) in new[] { (QualityFigure.Carriers, quality.Carriers), (QualityFigure.Technologies, quality.Technologies) })
        {
            if (shares.Count > 0 && shares.Sum(share => share.Percent) is var total and not 100)
            {
                var text = new Message("SHARES_DO_NOT_ADD_UP", new { year, figure, total });
                yield return new Finding(FindingCode.SharesDoNotAddUp, Severity.Warning, place, text, Mix).Touching(figures);
            }
        }

        if (quality.StatedLossMwh is { } stated && quality.NetworkLossMwh is var loss && stated != loss)
        {
            var text = new Message("LOSS_DIFFERS", new { year, stated, fedIn = quality.FedInMwh, delivered = quality.DeliveredMwh, loss });
            yield return new Finding(FindingCode.LossDiffers, Severity.Error, place, text, Losses)
                .Touching(figures with { Kind = FigureKind.NetworkLoss });
        }

        // Waste heat lowers the floor too, and is not in the renewable share; hence only a warning.
        if (0.3m - (0.001m * quality.RenewableSharePercent) is { } floor && quality.PrimaryEnergyFactor < floor)
        {
            var text = new Message(
                "FACTOR_BELOW_FLOOR", new { year, factor = quality.PrimaryEnergyFactor, floor, share = quality.RenewableSharePercent });
            yield return new Finding(FindingCode.PrimaryEnergyFactorBelowFloor, Severity.Warning, place, text, "GModG § 22 Abs. 3").Touching(figures);
        }
    }

    /// <summary>Only a warning, since a plant under EU emissions trading rightly has another price.</summary>
    private static IEnumerable<Finding> Co2Prices(Network network)
    {
        var given = network.FuelUses.SelectMany(use => use.Fuels, (use, fuel) => (use.Year, Price: fuel.EurosPerTonne))
            .Concat(network.CertificatePrices.National.Select(price => (price.Year, Price: (decimal?)price.EurosPerTonne)));
        foreach (var (year, price) in given)
        {
            if (price is not null && Co2Costs.StatutoryPrices.TryGetValue(year, out var statutory) && price != statutory)
            {
                var text = new Message("CO2_PRICE_DIFFERS", new { year, price, statutory });
                yield return new Finding(FindingCode.Co2PriceDiffers, Severity.Warning, $"fuelUse/{year}", text, "CO2KostAufG § 4 Abs. 1")
                    .Touching(new FigureScope(FigureKind.Fuels, DateRange.Year(year)));
            }
        }
    }

    private static IEnumerable<Finding> HotWater(Network network) =>
        network.CustomerInformation is { AverageCustomers.Count: > 0, HotWaterPercent: null }
        ? [new(FindingCode.HotWaterShareMissing, Severity.Warning, "customerInformation", new Message("HOT_WATER_SHARE_MISSING"))]
        : [];

    private static string CitationOf(QualityFigure figure) => figure switch
    {
        QualityFigure.NetworkLoss => Losses,
        QualityFigure.Carriers or QualityFigure.Technologies => Mix,
        QualityFigure.Emissions => "FFVAV § 5 Abs. 1 Nr. 2 b",
        _ => Website,
    };

    private static string PlaceOf(EnergyQuality quality) => $"energyQuality/{quality.Year}";
}
