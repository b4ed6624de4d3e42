namespace HeatGraph.Operations.Lists;

/// <summary>An item's place in a list in memory: by number, those without one last; then by text; then by its unique key.</summary>
internal sealed record SortKey(string Key, string Text = "", decimal? Number = null)
{
    public static IComparer<SortKey> Order { get; } = Comparer<SortKey>.Create(Compare);

    private static int Compare(SortKey a, SortKey b)
    {
        if (a.Number != b.Number)
        {
            return (a.Number is null, a.Number).CompareTo((b.Number is null, b.Number));
        }

        return a.Text == b.Text ? string.CompareOrdinal(a.Key, b.Key) : string.CompareOrdinal(a.Text, b.Text);
    }
}
