using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Gaps and overlaps in a component's bands and periods.</summary>
internal static class TableChecks
{
    private const string PriceRules = "AVBFernwärmeV § 1a Abs. 1";

    public static IEnumerable<Finding> Run(PriceComponent component, string place) =>
    [
        .. component.Versions.Where(version => version.Tiering is not null)
            .SelectMany(version => Bands([.. version.Tiers.Select(tier => tier.Band)], version.Tiering!.By, place)),
        .. component.Versions.Select(version => version.Multiplier).OfType<Multiplier>()
            .SelectMany(multiplier => Bands([.. multiplier.Rows.Select(row => row.Band)], multiplier.By, $"{place}/multiplier")),
        .. Gaps(component.Versions.Select(version => version.Validity), place, $"{component.Key} is not charged"),
        .. component.Versions.SelectMany(version => version.Clause?.Constants ?? []).SelectMany(constant =>
            Gaps(constant.Values.Select(value => value.Validity), $"{place}/{constant.Symbol}", $"{constant.Symbol} has no value")),
        .. from pair in Pairs(component.Published)
           where pair.First.Clashes(pair.Second)
           select new Finding(
               FindingCode.PeriodOverlap,
               Severity.Error,
               place,
               $"Both {pair.First.Net} and {pair.Second.Net} are published for {pair.First.Validity.Intersect(pair.Second.Validity)}. "
               + "The first is charged.",
               PriceRules),
    ];

    private static IEnumerable<Finding> Bands(List<Band> bands, string term, string place) =>
    [
        .. from pair in Pairs(bands)
           where pair.First.Overlaps(pair.Second)
           select new Finding(
               FindingCode.BandOverlap, Severity.Error, place, $"The rows for {term} '{pair.First}' and '{pair.Second}' overlap.", PriceRules),
        .. from pair in bands.Zip(bands.Skip(1))
           where pair.First.UpTo < pair.Second.Above
           select new Finding(
               FindingCode.BandGap, Severity.Error, place, $"No row covers {term} above {pair.First.UpTo} up to {pair.Second.Above}.", PriceRules),
    ];

    private static IEnumerable<Finding> Gaps(IEnumerable<DateRange> periods, string place, string consequence) =>
        from pair in periods.Zip(periods.Skip(1))
        where pair.First.To.AddDays(1) < pair.Second.From
        let gap = new DateRange(pair.First.To.AddDays(1), pair.Second.From.AddDays(-1))
        select new Finding(
            FindingCode.PeriodGap, Severity.Warning, place, $"{consequence} from {gap}. Close the gap unless it is meant.", PriceRules);

    private static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, i) => items.Skip(i + 1).Select(second => (first, second)));
}
