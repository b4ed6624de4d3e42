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
            var reviewed = await ReviewAsync(db, await db.Documents.Where(row => ids.Contains(row.Id)).ToListAsync(cancellation), cancellation);
            var files = await db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToDictionaryAsync(file => file.Id, cancellation);
            return reviewed.ToDictionary(found => found.Row.Id, found => found.Now.ChangesSince(files[found.Row.Id].IssuedFigures()));
        });

    /// <summary>The final, unreplaced documents whose figures have changed, newest first.</summary>
    internal Task<Page<DocumentRow>> ListOutdatedAsync(DocumentFilter filter, Keyset keyset) =>
        keyset.PageAsync(before => OutdatedAsync(filter, before, keyset.Cancellation), row => row.Id);

    /// <param name="before">Only ids below this one, if it is given.</param>
    private async IAsyncEnumerable<DocumentRow> OutdatedAsync(
        DocumentFilter filter, string? before, [EnumeratorCancellation] CancellationToken cancellation)
    {
        while (await store.ReadAsync(ReviewNextAsync) is [_, ..] reviewed)
        {
            var suspects = reviewed.FindAll(found => found.Row.FiguresSha256 != found.Now.Sha256);
            var unchanged = suspects.Count == 0 ? [] : await store.ReadAsync(db => OnlyRespeltAsync(db, suspects, cancellation));
            foreach (var (row, _) in suspects.Where(found => !unchanged.Contains(found.Row.Id)))
            {
                yield return row;
            }

            before = reviewed[^1].Row.Id;
        }

        async Task<List<(DocumentRow Row, Figures Now)>> ReviewNextAsync(Db db)
        {
            var rows = filter.Narrow(db.CurrentDocuments(), db).Where(row => before == null || row.Id.CompareTo(before) < 0);
            return await ReviewAsync(db, await rows.OrderByDescending(row => row.Id).Take(Batch).ToListAsync(cancellation), cancellation);
        }
    }

    /// <summary>A hash also differs where an older format spelt the same figures otherwise. These are the ids of such documents.</summary>
    private static async Task<HashSet<string>> OnlyRespeltAsync(Db db, List<(DocumentRow Row, Figures Now)> suspects, CancellationToken cancellation)
    {
        var now = suspects.ToDictionary(found => found.Row.Id, found => found.Now);
        var ids = now.Keys.ToList();
        var files = await db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation);
        return [.. files.Where(file => file.IssuedFigures().Sha256 == now[file.Id].Sha256).Select(file => file.Id)];
    }

    private async Task<List<(DocumentRow Row, Figures Now)>> ReviewAsync(Db db, List<DocumentRow> rows, CancellationToken cancellation)
    {
        var data = await DocumentData.LoadAsync(db, rows.ConvertAll(DocumentOrder.Of), store.Book.Network, settings, cancellation);
        return rows.ConvertAll(row => (row, FiguresNow(row)));

        // A document that cannot be made any more, as after its tariff was dropped, has lost all its figures.
        Figures FiguresNow(DocumentRow row) =>
            new Refusals().Try(() => data.Prepare(DocumentOrder.Of(row), row.IssuedAt).Disclosure.Figures) ?? new();
    }
}
