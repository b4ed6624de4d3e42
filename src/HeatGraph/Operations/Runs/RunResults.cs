using System.Runtime.CompilerServices;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>Reads what has come of a run: its documents, failures and warnings.</summary>
internal sealed class RunResults(Store store)
{
    private static readonly Keyset.Order<RunFailureRow, string> ByContract =
        new(row => row.ContractNumber, rows => rows.OrderBy(row => row.ContractNumber), last => row => row.ContractNumber.CompareTo(last) > 0);

    private static readonly Keyset.Order<Cause, Cause> CommonestFirst = new(
        cause => cause,
        causes => causes.OrderByDescending(cause => cause.Count).ThenBy(cause => cause.Key),
        last => cause => cause.Count < last.Count || (cause.Count == last.Count && cause.Key.CompareTo(last.Key) > 0));

    public async Task<Page<RunFailure>> FailuresAsync(string id, Keyset keyset) =>
        (await store.ReadAsync(db => keyset.PageAsync(db.RunFailures.Where(row => row.RunId == id), ByContract))).Select(RunFailure.Of);

    /// <summary>The failures by the kind of their problems, the commonest first. A contract may be under several.</summary>
    public Task<List<FailureCause>> FailureCausesAsync(string id, CancellationToken cancellation) => store.ReadAsync(db =>
        FailureCause.AmongAsync(db.RunFailures.Where(row => row.RunId == id).OrderBy(row => row.ContractNumber).AsAsyncEnumerable(), cancellation));

    /// <summary>Each cause once, the commonest first.</summary>
    public Task<Page<RunWarning>> WarningsAsync(string id, Keyset keyset) => store.ReadAsync(async db =>
    {
        var page = await keyset.PageAsync(CausesOf(db, id), CommonestFirst);
        var rows = await WarningRowsAsync(db, id, [.. page.Items.Select(cause => cause.Key)], keyset.Cancellation);
        return page.Select(cause => RunWarnings.Of(rows[cause.Key]));
    });

    /// <summary>The same for the whole run, with a few hundred causes in memory at a time.</summary>
    public async IAsyncEnumerable<RunWarning> EachWarningAsync(string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var keys = await store.ReadAsync(db => CommonestFirst.Sort(CausesOf(db, id)).Select(cause => cause.Key).ToListAsync(cancellation));
        foreach (var some in keys.Chunk(RunTables.BatchSize))
        {
            var rows = await store.ReadAsync(db => WarningRowsAsync(db, id, some, cancellation));
            foreach (var key in some)
            {
                yield return RunWarnings.Of(rows[key]);
            }
        }
    }

    public Task<Page<DocumentRow>> DocumentsAsync(string id, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Documents.Where(row => row.RunId == id && row.RestrictedAt == null), DocumentArchive.NewestFirst));

    private static IQueryable<Cause> CausesOf(Db db, string id) => db.RunWarnings.Where(row => row.RunId == id)
        .GroupBy(row => row.Cause)
        .Select(same => new Cause { Key = same.Key, Count = same.Sum(row => row.Count) });

    private static async Task<ILookup<string, RunWarningRow>> WarningRowsAsync(Db db, string id, string[] causes, CancellationToken cancellation) =>
        (await db.RunWarnings.Where(row => row.RunId == id && causes.Contains(row.Cause)).ToListAsync(cancellation)).ToLookup(row => row.Cause);

    /// <summary>One warning, and how many documents have it. It has no constructor, which EF could not sort by.</summary>
    private sealed record Cause
    {
        public required string Key { get; init; }

        public required int Count { get; init; }
    }
}
