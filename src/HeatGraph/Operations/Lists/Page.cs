namespace HeatGraph.Operations.Lists;

/// <summary>A part of a list, with the cursor of each item.</summary>
/// <param name="Total">The length of the whole list, if it was asked for.</param>
internal sealed record Page<T>(IReadOnlyList<(T Item, string Cursor)> Entries, bool HasPrevious, bool HasNext, int Total)
{
    public IEnumerable<T> Items => Entries.Select(entry => entry.Item);

    public Page<TOther> Select<TOther>(Func<T, TOther> convert) =>
        new([.. Entries.Select(entry => (convert(entry.Item), entry.Cursor))], HasPrevious, HasNext, Total);
}
