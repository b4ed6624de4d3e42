using System.Runtime.CompilerServices;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Documents;

/// <summary>Holds issued documents against today's data. It calculates each one anew, so no kind of correction can be overlooked.</summary>
public sealed class ArchiveReview(Store store, Settings settings)
{
    private const int Batch = 250;

    /// <summary>What has changed behind each of some documents, by id.</summary>
    public Task<Dictionary<string, IReadOnlyList<FigureChange>>> ChangesAsync(IReadOnlyList<string> ids, CancellationToken cancellation) =>
        store.ReadAsync(async db =>
        {
            var rows = await db.Documents.Where(row => ids.Contains(row.Id)).ToListAsync(cancellation);
            var now = await RemakeAsync(db, store.Book, rows, cancellation);
            var files = await db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation);
            return files.ToDictionary(
                file => file.Id, file => now[file.Id]?.ChangesSince(file.IssuedFigures()) ?? new Figures().ChangesSince(file.IssuedFigures()));
        });

    /// <summary>The final, unreplaced documents whose figures have changed, newest first.</summary>
    internal Task<Page<DocumentRow>> ListOutdatedAsync(DocumentFilter filter, Keyset keyset) =>
        keyset.PageAsync(before => OutdatedAsync(filter, before, keyset.Cancellation), row => row.Id);

    /// <summary>Those of some documents that stand by the stored data, and would not by the data of an open write.</summary>
    internal async Task<List<DocumentRow>> OutdatedByAsync(Write write, List<DocumentRow> rows)
    {
        var after = await OutdatedAmongAsync(write.Db, write.Book, rows, write.Cancellation);
        var before = await OutdatedAmongAsync(after, write.Cancellation);
        return [.. after.Except(before)];
    }

    /// <summary>Those of some documents whose figures have changed.</summary>
    internal Task<List<DocumentRow>> OutdatedAmongAsync(List<DocumentRow> rows, CancellationToken cancellation) =>
        store.ReadAsync(db => OutdatedAmongAsync(db, store.Book, rows, cancellation));

    /// <param name="before">Only ids below this one, if it is given.</param>
    private async IAsyncEnumerable<DocumentRow> OutdatedAsync(
        DocumentFilter filter, string? before, [EnumeratorCancellation] CancellationToken cancellation)
    {
        while (await store.ReadAsync(NextAsync) is [_, ..] rows)
        {
            foreach (var row in await OutdatedAmongAsync(rows, cancellation))
            {
                yield return row;
            }

            before = rows[^1].Id;
        }

        Task<List<DocumentRow>> NextAsync(Db db) => filter.Narrow(db.CurrentDocuments(), db)
            .Where(row => before == null || row.Id.CompareTo(before) < 0).OrderByDescending(row => row.Id).Take(Batch).ToListAsync(cancellation);
    }

    private async Task<List<DocumentRow>> OutdatedAmongAsync(Db db, PriceBook book, List<DocumentRow> rows, CancellationToken cancellation)
    {
        var now = await RemakeAsync(db, book, rows, cancellation);
        var suspects = rows.FindAll(row => now[row.Id]?.HasFigures(row.FiguresSha256) != true);

        // A later stored format may spell the same figures differently, and the row's hash is of the old spelling.
        var ids = suspects.ConvertAll(row => row.Id);
        var files = ids.Count == 0 ? [] : await db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation);
        var onlyRespelt = files.Where(file => now[file.Id]?.HasFigures(file.IssuedFigures().Sha256) == true).Select(file => file.Id).ToHashSet();
        return suspects.FindAll(row => !onlyRespelt.Contains(row.Id));
    }

    /// <summary>Null for a document that cannot be made any more, as after its tariff was dropped.</summary>
    private async Task<Dictionary<string, Disclosure?>> RemakeAsync(Db db, PriceBook book, List<DocumentRow> rows, CancellationToken cancellation)
    {
        var data = await DocumentData.LoadAsync(db, rows.ConvertAll(DocumentOrder.Of), book.Network, settings, cancellation);
        return rows.ToDictionary(row => row.Id, row => new Refusals().Try(() => data.Prepare(row, row.IssuedAt).Disclosure));
    }
}
