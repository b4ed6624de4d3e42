using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>A price book, and the revision of the tables that it mirrors.</summary>
internal sealed record StoredBook(long Revision, PriceBook Book)
{
    public static StoredBook Empty { get; } = new(0, PriceBook.Empty);

    /// <summary>When that revision was written. A database that has fallen back gives out the number again, but at another time.</summary>
    private DateTimeOffset RecordedAt { get; init; }

    public async Task<bool> IsCurrentAsync(Db db, CancellationToken cancellation) => Mirrors(await LatestAsync(db, cancellation));

    /// <summary>The book that the tables hold, be it later, earlier or of another history. If it is this one, that costs one statement.</summary>
    public async Task<StoredBook> CatchUpAsync(Db db, CancellationToken cancellation)
    {
        var latest = await LatestAsync(db, cancellation);
        if (Mirrors(latest))
        {
            return this;
        }

        var start = await IsInHistoryAsync(db, cancellation) ? this : Empty;
        var networks = await start.NetworksAsync(db.Networks, latest.Revision, cancellation);
        return await start.WithIndicesAsync(db, latest.Revision, networks, null, cancellation) with { RecordedAt = latest.RecordedAt };
    }

    /// <summary>One network and its indices as of a revision.</summary>
    public static async Task<PriceBook> LoadAsync(Db db, string networkKey, long revision, CancellationToken cancellation)
    {
        var networks = await Empty.NetworksAsync(db.Networks.Where(row => row.Key == networkKey), revision, cancellation);
        List<string> indexKeys = [.. networks.Values.SelectMany(network => network?.IndexKeys ?? [])];
        return (await Empty.WithIndicesAsync(db, revision, networks, indexKeys, cancellation)).Book;
    }

    private static async Task<BookRevisionRow> LatestAsync(Db db, CancellationToken cancellation) =>
        await db.BookRevisions.OrderByDescending(row => row.Revision).FirstOrDefaultAsync(cancellation) ?? new(0, default);

    private bool Mirrors(BookRevisionRow row) => row.Revision == Revision && row.RecordedAt == RecordedAt;

    private async Task<bool> IsInHistoryAsync(Db db, CancellationToken cancellation)
    {
        var (revision, recordedAt) = (Revision, RecordedAt);
        return revision == 0 || await db.BookRevisions.AnyAsync(row => row.Revision == revision && row.RecordedAt == recordedAt, cancellation);
    }

    /// <summary>Null for one that is withdrawn.</summary>
    private async Task<Dictionary<string, Network?>> NetworksAsync(IQueryable<NetworkRow> rows, long upTo, CancellationToken cancellation)
    {
        var after = Revision;
        return await rows
            .Where(row =>
                row.Revision > after && row.Revision == rows.Where(same => same.Key == row.Key && same.Revision <= upTo).Max(same => same.Revision))
            .ToDictionaryAsync(row => row.Key, row => StoredJson.Read<Network?>(row.Definition), cancellation);
    }

    private async Task<StoredBook> WithIndicesAsync(
        Db db, long upTo, Dictionary<string, Network?> networks, List<string>? only, CancellationToken cancellation)
    {
        var after = Revision;
        var definitions = db.Indices.Where(row => row.Revision > after && row.Revision <= upTo);
        var values = db.IndexValues.Where(row => row.Revision > after && row.Revision <= upTo);
        if (only is not null)
        {
            (definitions, values) = (definitions.Where(row => only.Contains(row.Key)), values.Where(row => only.Contains(row.IndexKey)));
        }

        var defined = (await definitions.ToListAsync(cancellation)).GroupBy(row => row.Key)
            .ToDictionary(same => same.Key, same => StoredJson.Read<PriceIndex?>(same.MaxBy(row => row.Revision)!.Definition));
        var edited = (await values.ToListAsync(cancellation)).OrderByDescending(row => row.Revision)
            .DistinctBy(row => (row.IndexKey, row.BaseYear, row.Period))
            .ToLookup(row => (row.IndexKey, row.BaseYear));
        var indices = defined.Keys.Union(edited.Select(series => series.Key.IndexKey))
            .Select(key => defined.GetValueOrDefault(key, Book.FindIndex(key)))
            .OfType<PriceIndex>()
            .Select(index => index with
            {
                Series = [.. index.Series.Select(series => Filled(index, series, edited[(index.Key, series.BaseYear ?? 0)]))],
            });
        return new(upTo, Book.Without(WithdrawnOf(networks), WithdrawnOf(defined)).With(networks.Values.OfType<Network>(), indices));
    }

    /// <param name="edits">The latest row of each period that was written since this book.</param>
    private IndexSeries Filled(PriceIndex index, IndexSeries series, IEnumerable<IndexValueRow> edits)
    {
        var edited = edits.ToDictionary(row => IndexPeriod.Parse(row.Period));
        var kept = (Book.FindIndex(index.Key)?.SeriesOn(series.BaseYear)?.Values ?? []).Where(value => !edited.ContainsKey(value.Period));
        var added = edited.Where(edit => !edit.Value.IsWithdrawn).Select(edit => new IndexValue(edit.Key, edit.Value.Value, edit.Value.Status));
        return series with { Values = [.. kept, .. added] };
    }

    private static List<string> WithdrawnOf<T>(Dictionary<string, T?> definitions) =>
        [.. definitions.Where(definition => definition.Value is null).Select(definition => definition.Key)];
}
