namespace HeatGraph.Operations.Lists;

/// <summary>An item's place in a list in memory: by number, those without one last; then by text; then by its unique key.</summary>
internal sealed record SortKey(string Key, string Text = "", decimal? Number = null)
{
    public static IComparer<SortKey> Order { get; } = Comparer<SortKey>.Create(Compare);

    /// <summary>Those without a number stay last: the dearest tariff is not one without a price.</summary>
    public static IComparer<SortKey> ReverseOrder { get; } =
        Comparer<SortKey>.Create((a, b) => a.Number.HasValue == b.Number.HasValue ? Compare(b, a) : Compare(a, b));

    private static int Compare(SortKey a, SortKey b)
    {
        if (a.Number != b.Number)
        {
            return (a.Number is null, a.Number).CompareTo((b.Number is null, b.Number));
        }

        return a.Text == b.Text ? string.CompareOrdinal(a.Key, b.Key) : string.CompareOrdinal(a.Text, b.Text);
    }
}
