using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>Writes networks and indices as revisions, and reads earlier ones.</summary>
public static class BookTables
{
    /// <summary>Stores what differs from the book, as one new revision.</summary>
    public static async Task<BookEdit> SaveAsync(this Write write, IReadOnlyList<Network> networks, IReadOnlyList<PriceIndex> indices)
    {
        var (before, revision) = (write.Book, write.Stored.Revision + 1);
        var networkRows = networks.Select(network => new NetworkRow(network.Key, revision, StoredFormat.Current.Write(network)))
            .Where(row => row.Definition != StoredFormat.Current.Write(before.FindNetwork(row.Key)?.Network)).ToList();
        var indexRows = indices.Select(index => new IndexRow(index.Key, revision, DefinitionOf(index)))
            .Where(row => row.Definition != DefinitionOf(before.FindIndex(row.Key))).ToList();
        var values = indices.SelectMany(index => NewValues(before.FindIndex(index.Key), index)).ToList();
        if (networkRows.Count + indexRows.Count + values.Count > 0)
        {
            await write.InsertAsync([new BookRevisionRow(revision, write.Now)]);
            await write.InsertAsync(networkRows);
            await write.InsertAsync(indexRows);
            await write.InsertAsync(values.ConvertAll(edit =>
                new IndexValueRow(edit.IndexKey, edit.BaseYear ?? 0, edit.After.Period.ToString(), revision, edit.After.Value, edit.After.Status)));

            // Read back, so that this process prices from exactly what every other one will load.
            write.Stored = await write.Stored.CatchUpAsync(write.Db, write.Cancellation);
        }

        foreach (var replaced in networkRows.Select(row => before.FindNetwork(row.Key)?.Network).OfType<Network>())
        {
            await write.RequireContractsFitAsync(replaced, write.Book.Network(replaced.Key).Network);
        }

        var changedNetworks = networkRows.Select(row => row.Key).ToHashSet();
        var changedIndices = indexRows.Select(row => row.Key).Concat(values.Select(edit => edit.IndexKey)).ToHashSet();
        return new(
            Networks: Tally.Sum(networks.Select(each => Tally.Of(before.FindNetwork(each.Key) is not null, !changedNetworks.Contains(each.Key)))),
            Indices: Tally.Sum(indices.Select(each => Tally.Of(before.FindIndex(each.Key) is not null, !changedIndices.Contains(each.Key)))),
            Values: values,
            PriceMoves: PriceMove.Between(before, write.Book));
    }

    /// <summary>The whole book as this connection sees it, which within a snapshot is of one moment with its contracts.</summary>
    public static async Task<PriceBook> BookAsync(this Db db, CancellationToken cancellation) =>
        (await StoredBook.Empty.CatchUpAsync(db, cancellation)).Book;

    /// <summary>A network with the tariffs and index values that were stored at a moment; null if it was not yet there.</summary>
    public static async Task<NetworkPrices?> NetworkKnownAtAsync(this Db db, string key, DateTimeOffset moment, CancellationToken cancellation)
    {
        var revision = await db.BookRevisions.Where(row => row.RecordedAt <= moment).MaxAsync(row => (long?)row.Revision, cancellation);
        return await db.NetworkOfRevisionAsync(key, revision ?? 0, cancellation);
    }

    public static async Task<NetworkPrices?> NetworkOfRevisionAsync(this Db db, string key, long revision, CancellationToken cancellation) =>
        (await StoredBook.LoadAsync(db, key, revision, cancellation)).FindNetwork(key);

    /// <summary>Every value ever entered for these indices, oldest first.</summary>
    public static async Task<ILookup<(string Index, int? BaseYear, string Period), ValueRevision>> ValueRevisionsAsync(
        this Db db, IReadOnlyCollection<string> keys, CancellationToken cancellation)
    {
        var rows = await db.IndexValues.Where(row => keys.Contains(row.IndexKey))
            .Join(db.BookRevisions, row => row.Revision, revision => revision.Revision, (row, revision) => new { row, revision.RecordedAt })
            .OrderBy(found => found.row.Revision)
            .ToListAsync(cancellation);
        return rows.ToLookup(
            found => (found.row.IndexKey, found.row.BaseYear == 0 ? null : (int?)found.row.BaseYear, found.row.Period),
            found => new ValueRevision(found.row.Value, found.row.Status, found.RecordedAt));
    }

    private static string DefinitionOf(PriceIndex? index) =>
        StoredFormat.Current.Write(index is null ? null : index with { Series = [.. index.Series.Select(series => series with { Values = [] })] });

    private static IEnumerable<ValueEdit> NewValues(PriceIndex? stored, PriceIndex index) =>
        from series in index.Series
        let old = (stored?.SeriesOn(series.BaseYear)?.Values ?? []).ToDictionary(value => value.Period)
        from value in series.Values
        where old.GetValueOrDefault(value.Period) != value
        select new ValueEdit(index.Key, series.BaseYear, old.GetValueOrDefault(value.Period), value);
}
