using System.Runtime.CompilerServices;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Templates;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>Starts, cancels and reads runs over all contracts of a network. <see cref="RunBatches"/> does their work.</summary>
public sealed class DocumentRuns(Store store)
{
    private static readonly Keyset.Order<RunRow, string> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);

    private static readonly Keyset.Order<RunFailureRow, string> ByContract =
        new(row => row.ContractNumber, rows => rows.OrderBy(row => row.ContractNumber), last => row => row.ContractNumber.CompareTo(last) > 0);

    private static readonly Keyset.Order<Cause, Cause> CommonestFirst = new(
        cause => cause,
        causes => causes.OrderByDescending(cause => cause.Count).ThenBy(cause => cause.Key),
        last => cause => cause.Count < last.Count || (cause.Count == last.Count && cause.Key.CompareTo(last.Key) > 0));

    private static RefusalException NoSuchRun => new(ErrorCode.NotFound, new Message("RUN_NOT_FOUND"));

    /// <param name="period">For notices, the one day on which the prices change.</param>
    public async Task<RunRow> StartAsync(
        DocumentKind kind, string network, DateRange period, DocumentMode mode, Writer by, CancellationToken cancellation)
    {
        var change = new Change(by, "startRun", $"network/{network}", new { Kind = kind, Period = period, Mode = mode });
        var id = await store.WriteAsync(change, async write =>
        {
            var contracts = await ContractsOfAsync(write, kind, write.Book.Network(network).Network, period);
            var run = new RunRow
            {
                Id = Write.NewId(),
                Kind = kind,
                Mode = mode,
                NetworkKey = network,
                FirstDay = period.From,
                LastDay = period.To,
                BookRevision = write.BookRevision,
                TemplateVersion = await TemplateLibrary.ActiveVersionAsync(write.Db, kind, network, cancellation),
                StartedAt = write.Now,
                StartedBy = by.Name,
                Total = contracts.Count,
            };
            await write.StartAsync(run, contracts);
            return run.Id;
        }, cancellation);
        return await GetAsync(id, cancellation);
    }

    public async Task<RunRow> CancelAsync(string id, Writer by, CancellationToken cancellation)
    {
        await store.WriteAsync(new(by, "cancelRun", $"run/{id}", id), async write =>
        {
            var run = await write.Db.Runs.FirstOrDefaultAsync(row => row.Id == id, cancellation) ?? throw NoSuchRun;
            await write.CancelAsync(run);
            return id;
        }, cancellation);
        return await GetAsync(id, cancellation);
    }

    public Task<RunRow?> FindAsync(string id, CancellationToken cancellation) =>
        store.ReadAsync(db => db.Runs.FirstOrDefaultAsync(row => row.Id == id, cancellation));

    /// <exception cref="RefusalException">If there is none.</exception>
    public async Task<RunRow> GetAsync(string id, CancellationToken cancellation) => await FindAsync(id, cancellation) ?? throw NoSuchRun;

    internal Task<Page<RunRow>> ListAsync(string? network, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Runs.Where(row => network == null || row.NetworkKey == network), NewestFirst));

    internal async Task<Page<RunFailure>> FailuresAsync(string id, Keyset keyset) =>
        (await store.ReadAsync(db => keyset.PageAsync(db.RunFailures.Where(row => row.RunId == id), ByContract))).Select(RunFailure.Of);

    /// <summary>Each cause once, the commonest first.</summary>
    internal Task<Page<RunWarning>> WarningsAsync(string id, Keyset keyset) => store.ReadAsync(async db =>
    {
        var page = await keyset.PageAsync(CausesOf(db, id), CommonestFirst);
        var rows = await WarningRowsAsync(db, id, [.. page.Items.Select(cause => cause.Key)], keyset.Cancellation);
        return page.Select(cause => RunWarnings.Of(rows[cause.Key]));
    });

    /// <summary>The same for the whole run, with a few hundred causes in memory at a time.</summary>
    internal async IAsyncEnumerable<RunWarning> EachWarningAsync(string id, [EnumeratorCancellation] CancellationToken cancellation)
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

    internal Task<Page<DocumentRow>> DocumentsAsync(string id, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Documents.Where(row => row.RunId == id && row.RestrictedAt == null), DocumentArchive.NewestFirst));

    private static IQueryable<Cause> CausesOf(Db db, string id) => db.RunWarnings.Where(row => row.RunId == id)
        .GroupBy(row => row.Cause)
        .Select(same => new Cause { Key = same.Key, Count = same.Sum(row => row.Count) });

    private static async Task<ILookup<string, RunWarningRow>> WarningRowsAsync(Db db, string id, string[] causes, CancellationToken cancellation) =>
        (await db.RunWarnings.Where(row => row.RunId == id && causes.Contains(row.Cause)).ToListAsync(cancellation)).ToLookup(row => row.Cause);

    private static async Task<List<string>> ContractsOfAsync(Write write, DocumentKind kind, Network network, DateRange period)
    {
        // A notice is for those who paid the old price.
        var latestStart = kind == DocumentKind.PriceChangeNotice ? period.From.AddDays(-1) : period.To;
        var numbers = await write.Db.Contracts
            .Where(row => row.NetworkKey == network.Key && row.FirstDay <= latestStart && row.LastDay >= period.From)
            .Select(row => row.Number).Order().ToListAsync(write.Cancellation);
        if (numbers.Count == 0)
        {
            var none = new Message("RUN_WITHOUT_CONTRACTS", new { network = Worded.Named(network.Key, network.Name), period });
            throw new RefusalException(ErrorCode.NotFound, none);
        }

        return numbers;
    }

    /// <summary>One warning, and how many documents have it. It has no constructor, which EF could not sort by.</summary>
    private sealed record Cause
    {
        public required string Key { get; init; }

        public required int Count { get; init; }
    }
}
