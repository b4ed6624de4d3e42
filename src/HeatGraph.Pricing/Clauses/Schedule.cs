using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Clauses;

/// <summary>When an input is read anew (Anpassungstermine).</summary>
/// <param name="Dates">The days of each year on which it is read, as month and day.</param>
/// <param name="OnChange">Whether it is also read on the day that its index changes.</param>
public sealed record Schedule(IReadOnlyList<MonthDay> Dates, bool OnChange = false)
{
    /// <summary>The last adjustment up to the day. It may lie before the tariff's start.</summary>
    internal DateOnly LatestOn(DateOnly day, IndexSeries? series)
    {
        var changes = Changes(series, new(day.AddYears(-100), day));
        return Dates.Select(date => date.LatestOn(day)).Concat(changes).DefaultIfEmpty(day).Max();
    }

    internal IEnumerable<DateOnly> Within(DateRange range, IndexSeries? series) =>
        Dates.SelectMany(date => date.Within(range)).Concat(Changes(series, range));

    /// <summary>The day after a value's last known one counts as a change: from then on nobody knows what holds.</summary>
    private IEnumerable<DateOnly> Changes(IndexSeries? series, DateRange range)
    {
        if (!OnChange || series is null)
        {
            return [];
        }

        var edges = series.Frequency == Frequency.InForce
            ? series.Values.Select(value => value.Period.Start).Concat(series.Horizon is { } last ? [last.AddDays(1)] : [])
            : series.Values.SelectMany(value => value.Period.Range.Edges());
        return edges.Where(range.Contains);
    }
}
