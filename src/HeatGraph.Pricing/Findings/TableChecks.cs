using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Gaps and overlaps in a component's bands and periods.</summary>
internal static class TableChecks
{
    private const string PriceRules = "AVBFernwärmeV § 1a Abs. 1";

    public static IEnumerable<Finding> Run(CheckedComponent component) =>
        [.. component.Component.Versions.SelectMany(version => Tables(component, version)), .. Gaps(component), .. Overlaps(component)];

    private static IEnumerable<Finding> Tables(CheckedComponent component, ComponentVersion version) =>
    [
        .. version.Tiering is { } tiering ? Bands(component, version, tiering.By, [.. version.Tiers.Select(tier => tier.Band)], component.Place) : [],
        .. version.Multiplier is { } multiplier
            ? Bands(component, version, multiplier.By, [.. multiplier.Rows.Select(row => row.Band)], $"{component.Place}/multiplier")
            : [],
    ];

    private static IEnumerable<Finding> Bands(CheckedComponent component, ComponentVersion version, string by, List<Band> bands, string place)
    {
        // A customer whom the fault concerns gets no breakdown at all, so only what prints the whole table is in doubt.
        var table = component.On(version.Validity) with { Kind = FigureKind.PriceTable };
        var term = Terms.Named(by);
        foreach (var (first, second) in Pairs(bands).Where(pair => pair.First.Overlaps(pair.Second)))
        {
            var text = new Message("ROWS_OVERLAP", new { component, term, first, second });
            yield return new Finding(FindingCode.BandOverlap, Severity.Error, place, text, PriceRules).Touching(table);
        }

        foreach (var (first, second) in bands.Zip(bands.Skip(1)).Where(pair => pair.First.UpTo < pair.Second.Above))
        {
            var text = new Message("ROWS_LEAVE_GAP", new { component, term, gap = new Band(first.UpTo, second.Above) });
            yield return new Finding(FindingCode.BandGap, Severity.Error, place, text, PriceRules).Touching(table);
        }
    }

    private static IEnumerable<Finding> Gaps(CheckedComponent component)
    {
        var versions = component.Component.Versions;
        foreach (var gap in Between(versions.Select(version => version.Validity)))
        {
            var text = new Message("VERSIONS_LEAVE_GAP", new { component, gap });
            yield return new Finding(FindingCode.PeriodGap, Severity.Warning, component.Place, text, PriceRules).Touching(component.Absent(gap));
        }

        foreach (var constant in versions.SelectMany(version => version.Clause?.Constants ?? []))
        {
            foreach (var gap in Between(constant.Values.Select(value => value.Validity)))
            {
                var text = new Message("CONSTANT_LEAVES_GAP", new { component, symbol = constant.Symbol, gap });
                yield return new(FindingCode.PeriodGap, Severity.Warning, $"{component.Place}/{constant.Symbol}", text, PriceRules);
            }
        }
    }

    private static IEnumerable<Finding> Overlaps(CheckedComponent component)
    {
        foreach (var (first, second) in Pairs(component.Component.Published).Where(pair => pair.First.Clashes(pair.Second)))
        {
            var days = first.Validity.Intersect(second.Validity)!.Value;
            var text = new Message("PUBLISHED_TWICE", new { component, first = first.Net, second = second.Net, days });
            var charged = component.Prices.During(days).Where(price => ReferenceEquals(price.Published, first));
            yield return new Finding(FindingCode.PeriodOverlap, Severity.Error, component.Place, text, PriceRules)
                .Touching(charged.Select(price => price.Scope));
        }
    }

    private static IEnumerable<DateRange> Between(IEnumerable<DateRange> periods) =>
        from pair in periods.Zip(periods.Skip(1))
        where pair.First.To.AddDays(1) < pair.Second.From
        select new DateRange(pair.First.To.AddDays(1), pair.Second.From.AddDays(-1));

    private static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, i) => items.Skip(i + 1).Select(second => (first, second)));
}
