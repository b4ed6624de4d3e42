namespace HeatGraph.Pricing;

/// <summary>A range cut into stretches, each with a value that is worked out when first asked for.</summary>
/// <remarks>Threads may work out the same value twice. The first to finish wins, so all see one and the same object.</remarks>
internal sealed class Timeline<T>
    where T : class
{
    private readonly DateRange range;
    private readonly DateOnly[] starts;
    private readonly T?[] values;
    private readonly Func<int, T> valueOf;

    public Timeline(DateRange range, IEnumerable<DateOnly> changes, Func<int, T> valueOf)
    {
        this.range = range;
        this.valueOf = valueOf;
        starts = [.. changes.Where(range.Contains).Append(range.From).Distinct().Order()];
        values = new T?[starts.Length];
    }

    public IReadOnlyList<DateOnly> Starts => starts;

    public T this[int index]
    {
        get
        {
            if (Volatile.Read(ref values[index]) is { } known)
            {
                return known;
            }

            var value = valueOf(index);
            return Interlocked.CompareExchange(ref values[index], value, null) ?? value;
        }
    }

    public DateRange Stretch(int index) => new(starts[index], index + 1 < starts.Length ? starts[index + 1].AddDays(-1) : range.To);

    /// <summary>The stretch that holds the day; -1 before the first.</summary>
    public int IndexOf(DateOnly day)
    {
        var found = Array.BinarySearch(starts, day);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The days of the period on which a stretch begins, and the day after the last one ends.</summary>
    public DateOnly[] EdgesWithin(DateRange period)
    {
        var inner = starts[(IndexOf(period.From.AddDays(-1)) + 1)..(IndexOf(period.To) + 1)];
        return period.Contains(range.To.AddDays(1)) ? [.. inner, range.To.AddDays(1)] : inner;
    }

    public IEnumerable<int> IndicesWithin(DateRange period) => range.Intersect(period) is { } common
        ? Enumerable.Range(IndexOf(common.From), IndexOf(common.To) - IndexOf(common.From) + 1)
        : [];
}
