namespace HeatGraph.Pricing.Indices;

/// <summary>The values of an index on one base year. Values of different base years are never mixed.</summary>
/// <param name="BaseYear">The year whose mean is 100 (Basisjahr); null for a price or wage, which has none.</param>
/// <param name="Frequency">How often there is a value.</param>
public sealed record IndexSeries(int? BaseYear, Frequency Frequency)
{
    private readonly IndexValue[] values = [];

    /// <summary>The publisher's code for this base year, where it differs from the index's own.</summary>
    public string? Code { get; init; }

    /// <summary>
    /// For daily and in-force series, the last day up to which no value is missing. The last value is not carried beyond it.
    /// 2099-12-31 stands for "until further notice".
    /// </summary>
    public DateOnly? KnownUntil { get; init; }

    /// <summary>The latest revision for each period, oldest period first.</summary>
    public IReadOnlyList<IndexValue> Values
    {
        get => values;
        init => values = [.. value.OrderBy(entry => entry.Period.Start)];
    }

    /// <summary>Means published for a run of months, oldest first, or null. One counts while its months lack values.</summary>
    public IReadOnlyList<IndexValue>? Means { get; init; }

    /// <summary>The later of <see cref="KnownUntil"/> and the last value's day.</summary>
    public DateOnly? Horizon => values.Length == 0 || KnownUntil > values[^1].Period.Start ? KnownUntil : values[^1].Period.Start;

    /// <summary>The value whose period holds the day, or which is in force on it.</summary>
    public IndexValue? On(DateOnly day)
    {
        var latest = CountUpTo(day) is var count and > 0 ? values[count - 1] : null;
        var holds = Frequency == Frequency.InForce ? day <= Horizon : latest is not null && latest.Period.Range.Contains(day);
        return holds ? latest : null;
    }

    /// <summary>The values whose periods start within the range.</summary>
    public IReadOnlyList<IndexValue> Within(DateRange range) => values[CountUpTo(range.From.AddDays(-1))..CountUpTo(range.To)];

    /// <summary>This series with the given values added, or put in place of those for the same periods.</summary>
    public IndexSeries With(IEnumerable<IndexValue> newer)
    {
        var all = newer.Reverse().Concat(values).Concat(Means ?? []).DistinctBy(value => value.Period).ToLookup(value => value.Period.IsRun);
        List<IndexValue> means = [.. all[true].OrderBy(mean => mean.Period.Start).ThenBy(mean => mean.Period.Range.To)];
        return this with { Values = [.. all[false]], Means = means.Count > 0 ? means : null };
    }

    private int CountUpTo(DateOnly day)
    {
        var (low, high) = (0, values.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = values[middle].Period.Start <= day ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
