using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>A file leaves alone what it does not mention, so a value in force from a mistyped day would outlast the corrected file.</summary>
internal static class MovedValues
{
    /// <summary>
    /// The series without each value that a file has moved to another day. The file must reach back before it, lack its day, and bring
    /// the same figure for a new day right beside it.
    /// </summary>
    /// <param name="series">With the file's values added.</param>
    public static IndexSeries WithoutMoved(this IndexSeries series, IndexSeries? stored, HashSet<IndexPeriod> given)
    {
        if (series.Frequency != Frequency.InForce || stored is null || given.Count == 0)
        {
            return series;
        }

        var (first, added) = (given.Min(period => period.Start), given.Except(stored.Values.Select(value => value.Period)).ToHashSet());
        bool Repeats(IndexValue? neighbour, IndexValue value) => neighbour?.Value == value.Value && added.Contains(neighbour.Period);
        bool IsMoved(IndexValue value, int i) => value.Period.Start > first
            && !given.Contains(value.Period)
            && (Repeats(series.Values.ElementAtOrDefault(i - 1), value) || Repeats(series.Values.ElementAtOrDefault(i + 1), value));
        return series with { Values = [.. series.Values.Where((value, i) => !IsMoved(value, i))] };
    }
}
