using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>Writes networks and indices as revisions, and reads earlier ones.</summary>
public static class BookTables
{
    /// <summary>Stores what differs from the book, as one new revision. Stored values that a series does not mention stay.</summary>
    public static Task<BookEdit> SaveAsync(this Write write, IReadOnlyList<Network> networks, IReadOnlyList<PriceIndex> indices)
    {
        PriceIndex WithStoredValues(PriceIndex index) => index with
        {
            Series = [.. index.Series.Select(series =>
                (series with { Values = write.Book.FindIndex(index.Key)?.SeriesOn(series.BaseYear)?.Values ?? [] }).With(series.Values))],
        };

        return write.SaveWholeAsync(networks, [.. indices.Select(WithStoredValues)]);
    }

    /// <summary>The same, but values and series that an index lacks are withdrawn.</summary>
    public static Task<BookEdit> SaveWholeAsync(this Write write, IReadOnlyList<Network> networks, IReadOnlyList<PriceIndex> indices) =>
        write.StoreCheckedAsync(
            networks.ToDictionary(each => each.Key, Network? (each) => each), indices.ToDictionary(each => each.Key, PriceIndex? (each) => each));

    /// <exception cref="RefusalException">If it has contracts.</exception>
    public static Task<BookEdit> WithdrawNetworkAsync(this Write write, string key) =>
        write.StoreCheckedAsync(networks: new() { [write.Book.Network(key).Network.Key] = null }, indices: []);

    /// <exception cref="RefusalException">If a network reads it.</exception>
    public static Task<BookEdit> WithdrawIndexAsync(this Write write, string key) =>
        write.StoreCheckedAsync(networks: [], indices: new() { [write.Book.Index(key).Key] = null });

    /// <summary>A network that was withdrawn, as it last was. Its documents and runs still refer to it.</summary>
    public static async Task<NetworkPrices?> WithdrawnNetworkAsync(this Db db, string key, CancellationToken cancellation)
    {
        var withdrawal = await db.Networks.Where(row => row.Key == key).MaxAsync(row => (long?)row.Revision, cancellation);
        return await db.NetworkOfRevisionAsync(key, (withdrawal ?? 0) - 1, cancellation);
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
        return rows.GroupBy(found => (found.row.IndexKey, BaseYear: found.row.BaseYear == 0 ? null : (int?)found.row.BaseYear, found.row.Period))
            .SelectMany(period => period.Zip(period.Skip(1).Append(null), (found, next) => (period.Key, found, next)))
            .Where(each => !each.found.row.IsWithdrawn)
            .ToLookup(each => each.Key, each => new ValueRevision(each.found.row.Value, each.found.row.Status, each.found.RecordedAt)
            {
                WithdrawnAt = each.next is { row.IsWithdrawn: true } ? each.next.RecordedAt : null,
            });
    }

    /// <summary>Stores one revision and its record, whatever relies on the book as it was. A null withdraws a network or index.</summary>
    internal static async Task<BookEdit> StoreAsync(this Write write, Dictionary<string, Network?> networks, Dictionary<string, PriceIndex?> indices)
    {
        var (before, revision) = (write.Book, write.Stored.Revision + 1);
        var networkRows = networks.Select(network => new NetworkRow(network.Key, revision, StoredFormat.Current.Write(network.Value)))
            .Where(row => row.Definition != StoredFormat.Current.Write(before.FindNetwork(row.Key)?.Network)).ToList();
        var indexRows = indices.Select(index => new IndexRow(index.Key, revision, DefinitionOf(index.Value)))
            .Where(row => row.Definition != DefinitionOf(before.FindIndex(row.Key))).ToList();
        var values = indices.SelectMany(index => NewValues(before.FindIndex(index.Key), index.Value)).ToList();

        // What the stored index would add to the new one is what the new one lacks.
        var withdrawn = indices.SelectMany(index => NewValues(index.Value, before.FindIndex(index.Key))).Where(edit => edit.Before is null).ToList();
        var changedNetworks = networkRows.Select(row => row.Key).ToHashSet();
        var changedIndices = indexRows.Select(row => row.Key).Concat(values.Concat(withdrawn).Select(edit => edit.IndexKey)).ToHashSet();
        if (changedNetworks.Count + changedIndices.Count > 0)
        {
            await write.InsertAsync([new BookRevisionRow(revision, write.Now)]);
            await write.InsertAsync(networkRows);
            await write.InsertAsync(indexRows);
            await write.InsertAsync(values.ConvertAll(edit => RowOf(edit, revision)));
            await write.InsertAsync(withdrawn.ConvertAll(edit => RowOf(edit, revision) with { IsWithdrawn = true }));

            // Read back, so that this process prices from exactly what every other one will load.
            write.Stored = await write.Stored.CatchUpAsync(write.Db, write.Cancellation);
            await write.RecordAsync(changedNetworks.Select(key =>
                new Edit(Subjects.Network + key, FieldEdits.Between(before.FindNetwork(key)?.Network, write.Book.FindNetwork(key)?.Network))));
            await write.RecordAsync(changedIndices.Select(key =>
                new Edit(Subjects.Index + key, FieldEdits.Between(before.FindIndex(key), write.Book.FindIndex(key)))));
        }

        return new(
            Networks: Tally.Sum(networks.Keys.Select(key => Tally.Of(before.FindNetwork(key) is not null, !changedNetworks.Contains(key)))),
            Indices: Tally.Sum(indices.Keys.Select(key => Tally.Of(before.FindIndex(key) is not null, !changedIndices.Contains(key)))),
            Values: values,
            PriceMoves: []);
    }

    private static async Task<BookEdit> StoreCheckedAsync(
        this Write write, Dictionary<string, Network?> networks, Dictionary<string, PriceIndex?> indices)
    {
        var before = write.Book;
        var edit = await write.StoreAsync(networks, indices);
        var texts = BookRules.Unserved(before, write.Book).Where(need => before.FindIndex(need.Index) is not null).Select(need => need.Text).ToList();
        foreach (var replaced in networks.Keys.Select(key => before.FindNetwork(key)?.Network).OfType<Network>())
        {
            texts.AddRange((await write.MisfitsAsync(replaced, write.Book.FindNetwork(replaced.Key)?.Network)).Select(misfit => misfit.Text));
        }

        RefusalException.ThrowIfAny(texts.Select(text => new Problem(ErrorCode.Conflict, text)));
        return edit with { PriceMoves = PriceMove.Between(before, write.Book) };
    }

    private static IndexValueRow RowOf(ValueEdit edit, long revision) =>
        new(edit.IndexKey, edit.BaseYear ?? 0, edit.After.Period.ToString(), revision, edit.After.Value, edit.After.Status);

    private static string DefinitionOf(PriceIndex? index) =>
        StoredFormat.Current.Write(index is null ? null : index with { Series = [.. index.Series.Select(series => series with { Values = [] })] });

    private static IEnumerable<ValueEdit> NewValues(PriceIndex? stored, PriceIndex? index) =>
        from series in index?.Series ?? []
        let old = (stored?.SeriesOn(series.BaseYear)?.Values ?? []).ToDictionary(value => value.Period)
        from value in series.Values
        where old.GetValueOrDefault(value.Period) != value
        select new ValueEdit(index!.Key, series.BaseYear, old.GetValueOrDefault(value.Period), value);
}
