namespace HeatGraph.Pricing.Networks;

/// <summary>The figures of a year's energy quality that the law asks for.</summary>
public enum QualityFigure
{
    Carriers,
    Technologies,
    RenewableShare,
    Emissions,
    PrimaryEnergyFactor,
    NetworkLoss,
}

/// <summary>The energy quality that a document shows: the latest complete year, and what other years add to it.</summary>
public sealed class QualityInUse
{
    private readonly IReadOnlyList<EnergyQuality> recent;

    /// <param name="needed">What makes a year complete for this kind of document.</param>
    public QualityInUse(Network network, DateRange period, DateOnly issuedOn, IReadOnlyList<QualityFigure> needed)
    {
        var lastDay = new DateRange(DateRange.FirstDay, issuedOn).Nearest(period.To);

        // A year that has not ended, by the period's end and by the day of issue, is never demanded.
        ExpectedYear = Math.Min(period.To.AddDays(1).Year, issuedOn.Year) - 1;
        recent = [.. network.EnergyQualities.Where(quality => quality.Year >= lastDay.Year - 2 && quality.Year <= period.To.Year)];
        Main = recent.MaxBy(quality => (needed.Count(quality.Has), quality.Year));
        Outdated = [.. needed.Where(figure => LatestWith(quality => quality.Has(figure))?.Year < ExpectedYear)];
    }

    /// <summary>What AVBFernwärmeV § 1a Abs. 2 and FFVAV § 5 Abs. 3 want published.</summary>
    public static IReadOnlyList<QualityFigure> ForSheet { get; } =
        [QualityFigure.NetworkLoss, QualityFigure.PrimaryEnergyFactor, QualityFigure.RenewableShare];

    /// <summary>What FFVAV § 5 wants on a bill.</summary>
    public static IReadOnlyList<QualityFigure> ForBill { get; } = [.. Enum.GetValues<QualityFigure>().Except([QualityFigure.NetworkLoss])];

    /// <summary>The year whose figures it should have.</summary>
    public int ExpectedYear { get; }

    /// <summary>The latest complete year, or else the one that lacks least. Null where no year is recent enough.</summary>
    public EnergyQuality? Main { get; }

    /// <summary>The needed figures that are only known for a year before the expected one.</summary>
    public IReadOnlyList<QualityFigure> Outdated { get; }

    /// <summary>The years of which it shows some figure.</summary>
    public IEnumerable<DateRange> Years => Enum.GetValues<QualityFigure>().Select(figure => LatestWith(quality => quality.Has(figure)))
        .Append(Main).OfType<EnergyQuality>().Select(quality => DateRange.Year(quality.Year)).Distinct();

    /// <summary>The latest year that is recent enough and has a figure.</summary>
    public EnergyQuality? LatestWith(Func<EnergyQuality, bool> has) => recent.LastOrDefault(has);

    public bool Has(QualityFigure figure) => recent.Any(quality => quality.Has(figure));
}
