using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>A price book, and the revision of the tables that it mirrors.</summary>
internal sealed record StoredBook(long Revision, PriceBook Book)
{
    public static StoredBook Empty { get; } = new(0, PriceBook.Empty);

    /// <summary>This book with the revisions that came after it. Without any, that costs one statement.</summary>
    public async Task<StoredBook> CatchUpAsync(Db db, CancellationToken cancellation)
    {
        var latest = await db.BookRevisions.MaxAsync(row => (long?)row.Revision, cancellation) ?? 0;
        return latest <= Revision
            ? this
            : await WithIndicesAsync(db, latest, await NetworksAsync(db.Networks, latest, cancellation), null, cancellation);
    }

    /// <summary>One network and its indices as of a revision.</summary>
    public static async Task<PriceBook> LoadAsync(Db db, string networkKey, long revision, CancellationToken cancellation)
    {
        var networks = await Empty.NetworksAsync(db.Networks.Where(row => row.Key == networkKey), revision, cancellation);
        return (await Empty.WithIndicesAsync(db, revision, networks, [.. networks.SelectMany(network => network.IndexKeys)], cancellation)).Book;
    }

    private async Task<List<Network>> NetworksAsync(IQueryable<Rows.NetworkRow> rows, long upTo, CancellationToken cancellation)
    {
        var after = Revision;
        var definitions = await rows
            .Where(row =>
                row.Revision > after && row.Revision == rows.Where(same => same.Key == row.Key && same.Revision <= upTo).Max(same => same.Revision))
            .Select(row => row.Definition)
            .ToListAsync(cancellation);
        return [.. definitions.Select(StoredJson.Read<Network>)];
    }

    private async Task<StoredBook> WithIndicesAsync(Db db, long upTo, List<Network> networks, List<string>? only, CancellationToken cancellation)
    {
        var after = Revision;
        var definitions = db.Indices.Where(row => row.Revision > after && row.Revision <= upTo);
        var values = db.IndexValues.Where(row => row.Revision > after && row.Revision <= upTo);
        if (only is not null)
        {
            (definitions, values) = (definitions.Where(row => only.Contains(row.Key)), values.Where(row => only.Contains(row.IndexKey)));
        }

        var defined = (await definitions.ToListAsync(cancellation)).GroupBy(row => row.Key)
            .ToDictionary(same => same.Key, same => StoredJson.Read<PriceIndex>(same.MaxBy(row => row.Revision)!.Definition));
        var added = (await values.ToListAsync(cancellation)).OrderBy(row => row.Revision).ToLookup(
            row => (row.IndexKey, row.BaseYear), row => new IndexValue(IndexPeriod.Parse(row.Period), row.Value, row.Status));
        var indices = defined.Keys.Union(added.Select(series => series.Key.IndexKey)).Select(key =>
        {
            var old = Book.FindIndex(key);
            var index = defined.GetValueOrDefault(key) ?? old!;
            return index with
            {
                Series = [.. index.Series.Select(series =>
                    (series with { Values = old?.SeriesOn(series.BaseYear)?.Values ?? [] }).With(added[(key, series.BaseYear ?? 0)]))],
            };
        });
        return new(upTo, Book.With(networks, indices));
    }
}
