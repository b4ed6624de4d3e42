using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Index values that cannot belong with their neighbours. docs/findings.md gives the reason for each limit.</summary>
internal static class IndexChecks
{
    public static IEnumerable<Finding> Run(PriceIndex index, IReadOnlyList<CheckedComponent> components)
    {
        foreach (var series in index.Series)
        {
            foreach (var (values, neighbour) in Outliers(series))
            {
                var (name, first) = (MissingInput.SeriesName(index, series.BaseYear), values[0]);
                var text = new Message(
                    "INDEX_VALUE_JUMPS",
                    new { index = name, period = first.Period, value = first.Value, other = neighbour.Period, usual = neighbour.Value });
                var touched = components.SelectMany(component => RestingOn(component, index, values)).Select(price => price.Scope);
                yield return new Finding(FindingCode.IndexValueJumps, Severity.Error, $"indices/{index.Key}", text) { Subject = $"index/{index.Key}" }
                    .Touching(touched);
            }
        }
    }

    /// <summary>The values above zero that are no outliers.</summary>
    public static IEnumerable<decimal> Trusted(IndexSeries series) =>
        Figures(series).Except(Outliers(series).SelectMany(outlier => outlier.Values)).Select(value => value.Value).Where(value => value > 0);

    private static IEnumerable<IndexValue> Figures(IndexSeries series) =>
        series.Means is null ? series.Values : series.Values.Concat(series.Means).OrderBy(value => value.Period.Start);

    /// <summary>Cuts the series at each jump and trusts the longest run. Another run is trusted if it fits the nearest trusted value.</summary>
    private static IEnumerable<(List<IndexValue> Values, IndexValue Neighbour)> Outliers(IndexSeries series)
    {
        List<List<IndexValue>> runs = [];
        foreach (var value in Figures(series).Where(value => value.Value > 0))
        {
            if (runs.Count == 0 || Jumps(series, runs[^1][^1], value))
            {
                runs.Add([]);
            }

            runs[^1].Add(value);
        }

        var longest = runs.Count == 0 ? 0 : runs.IndexOf(runs.MaxBy(run => run.Count)!);
        foreach (var step in runs.Count > 1 ? (int[])[-1, 1] : [])
        {
            IndexValue NearEnd(List<IndexValue> run) => step > 0 ? run[0] : run[^1];
            IndexValue FarEnd(List<IndexValue> run) => step > 0 ? run[^1] : run[0];

            var trusted = FarEnd(runs[longest]);
            for (var i = longest + step; i >= 0 && i < runs.Count; i += step)
            {
                if (Jumps(series, trusted, NearEnd(runs[i])))
                {
                    yield return (runs[i], trusted);
                }
                else
                {
                    trusted = FarEnd(runs[i]);
                }
            }
        }
    }

    private static bool Jumps(IndexSeries series, IndexValue a, IndexValue b)
    {
        var days = Math.Abs(a.Period.Start.DayNumber - b.Period.Start.DayNumber);
        var most = (IsOfficialIndex: series.BaseYear is not null, days) switch
        {
            (_, > 366) => 8,
            (false, _) => 6,
            (true, > 31) => 4,
            _ => 2.5m,
        };
        return Apart.ByMoreThan(most, a.Value, b.Value);
    }

    private static IEnumerable<Price> RestingOn(CheckedComponent component, PriceIndex index, List<IndexValue> values)
    {
        var hasBeenRead = false;
        foreach (var price in component.Known)
        {
            var reads = price.Derivation?.Inputs
                .Any(input => input.Index.Key == index.Key && input.Values.Concat(input.BaseValues).Any(values.Contains));

            // A chain or a threshold carries the value on into every later price.
            hasBeenRead = reads == true || (hasBeenRead && price.Version.Clause?.IsSequential == true);
            if (hasBeenRead)
            {
                yield return price;
            }
        }
    }
}
