using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>Starts, cancels and finds runs over the contracts of a network. <see cref="RunBatches"/> does their work.</summary>
internal sealed class DocumentRuns(Store store, TemplateLibrary templates, PdfArchive pdfs)
{
    private static readonly Keyset.Order<RunRow, string> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);

    private static RefusalException NoSuchRun => new(ErrorCode.NotFound, new Message("RUN_NOT_FOUND"));

    /// <param name="isDryRun">Checks and counts, and starts nothing.</param>
    /// <exception cref="RefusalException">Where no contract is left, or PDFs are wanted and cannot be made.</exception>
    public async Task<RunRow> StartAsync(RunOrder order, bool isDryRun, Writer by, CancellationToken cancellation)
    {
        if (order.WantsPdfs)
        {
            var version = await templates.ActiveVersionAsync(order.Kind, order.Network, cancellation);
            await pdfs.RequireAsync(order.Kind, version, order.Mode, cancellation);
        }

        RunRow? run = null;
        var change = new Change(by, "startRun", $"network/{order.Network}", order.Audited()) { IsDryRun = isDryRun };
        var id = await store.WriteAsync(change, async write =>
        {
            var contracts = await ContractsOfAsync(write, order);
            run = new RunRow
            {
                Id = Write.NewId(),
                Kind = order.Kind,
                Mode = order.Mode,
                NetworkKey = order.Network,
                FirstDay = order.Period.From,
                LastDay = order.Period.To,
                BookRevision = write.BookRevision,
                TemplateVersion = await TemplateLibrary.ActiveVersionAsync(write.Db, order.Kind, order.Network, cancellation),
                StartedAt = write.Now,
                StartedBy = by.Name,
                Total = contracts.Count,
                WantsPdfs = order.WantsPdfs,
            };
            await write.StartAsync(run, contracts);
            return run.Id;
        }, cancellation);
        return run ?? await GetAsync(id, cancellation);
    }

    /// <summary>The same run again, for the contracts that got no document in it and have got no final one since.</summary>
    public async Task<RunOrder> OrderForFailuresAsync(string id, CancellationToken cancellation)
    {
        var run = await GetAsync(id, cancellation);
        var period = new DateRange(run.FirstDay, run.LastDay);
        var failed = await store.ReadAsync(db => new Recipients(run.Kind, run.NetworkKey, period).Supplied(db).Select(row => row.Number)
            .Where(number => db.RunFailures.Any(row => row.RunId == id && row.ContractNumber == number))
            .Where(number => !db.Documents.Any(row => row.ContractNumber == number && row.Kind == run.Kind && row.Mode == run.Mode
                && row.IssuedAt >= run.StartedAt && row.FirstDay >= run.FirstDay && row.LastDay <= run.LastDay))
            .Order().ToListAsync(cancellation));
        return new(run.Kind, run.NetworkKey, period, run.Mode) { Contracts = failed, WantsPdfs = run.WantsPdfs };
    }

    /// <summary>Has a run make the PDFs that its documents lack.</summary>
    public async Task<RunRow> ConvertAsync(string id, Writer by, CancellationToken cancellation)
    {
        await RequirePdfsAsync(await GetAsync(id, cancellation), cancellation);
        await store.WriteAsync(new(by, "convertRun", $"run/{id}", id), async write =>
        {
            await write.ConvertAsync(await write.Db.Runs.FirstAsync(row => row.Id == id, cancellation));
            return id;
        }, cancellation);
        return await GetAsync(id, cancellation);
    }

    /// <exception cref="RefusalException">Where its documents lack PDFs that cannot be made.</exception>
    public async Task RequirePdfsAsync(RunRow run, CancellationToken cancellation)
    {
        if (run.IsMakingDocuments() || await store.ReadAsync(db => db.WithoutPdf(run).AnyAsync(cancellation)))
        {
            await pdfs.RequireAsync(run.Kind, run.TemplateVersion, run.Mode, cancellation);
        }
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

    public Task<Page<RunRow>> ListAsync(string? network, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Runs.Where(row => network == null || row.NetworkKey == network), NewestFirst));

    private static async Task<List<string>> ContractsOfAsync(Write write, RunOrder order)
    {
        var (network, period) = (write.Book.Network(order.Network).Network, order.Period);
        var recipients = new Recipients(order.Kind, network.Key, period);
        if (!await recipients.Supplied(write.Db).AnyAsync(write.Cancellation))
        {
            var none = new Message("RUN_WITHOUT_CONTRACTS", new { network = Worded.Named(network.Key, network.Name), period });
            throw new RefusalException(ErrorCode.NotFound, none);
        }

        var numbers = await recipients.ChooseAsync(write.Db, order, write.Cancellation);
        if (numbers.Count == 0)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("RUN_NOBODY_LEFT"));
        }

        return numbers;
    }
}
