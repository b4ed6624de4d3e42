using HeatGraph.Disclosures;
using HeatGraph.Documents;
using HeatGraph.Hosting;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Runs;

/// <summary>Starts and cancels runs over all contracts of a network, and does one batch of one.</summary>
public sealed class DocumentRuns(Store store, TemplateLibrary templates, Settings settings)
{
    private volatile Pinned? pinned;

    /// <param name="period">For notices, the one day on which the prices change.</param>
    public async Task<RunRow> StartAsync(
        DocumentKind kind, string network, DateRange period, DocumentMode mode, Writer by, CancellationToken cancellation)
    {
        var id = await store.WriteAsync(new(by, "startRun", $"network/{network}", new { Kind = kind, Period = period, Mode = mode }), async write =>
        {
            // A notice is for those who paid the old price.
            var lastStart = kind == DocumentKind.PriceChangeNotice ? period.From.AddDays(-1) : period.To;
            var key = write.Book.Network(network).Network.Key;
            var contracts = await write.Db.Contracts.Where(row => row.NetworkKey == key && row.FirstDay <= lastStart && row.LastDay >= period.From)
                .Select(row => row.Number).Order().ToListAsync(cancellation);
            var run = new RunRow
            {
                Id = Write.NewId(),
                Kind = kind,
                Mode = mode,
                NetworkKey = key,
                FirstDay = period.From,
                LastDay = period.To,
                BookRevision = write.BookRevision,
                TemplateVersion = await TemplateLibrary.ActiveVersionAsync(write.Db, kind, key, cancellation),
                StartedAt = write.Now,
                StartedBy = by.Name,
                Total = contracts.Count > 0
                    ? contracts.Count
                    : throw new RefusalException(ErrorCode.NotFound, $"No contract of '{key}' runs from {period}. Check the network and the days."),
            };
            await write.StartAsync(run, contracts);
            return run.Id;
        }, cancellation);
        return (await FindAsync(id, cancellation))!;
    }

    public async Task<RunRow> CancelAsync(string id, Writer by, CancellationToken cancellation)
    {
        await store.WriteAsync(new(by, "cancelRun", $"run/{id}", id), async write =>
        {
            await write.CancelAsync(await write.Db.Runs.FirstOrDefaultAsync(row => row.Id == id, cancellation) ?? throw NoSuchRun);
            return id;
        }, cancellation);
        return (await FindAsync(id, cancellation))!;
    }

    public static RefusalException NoSuchRun => new(ErrorCode.NotFound, "There is no such run. Check the id.");

    public Task<RunRow?> FindAsync(string id, CancellationToken cancellation) =>
        store.ReadAsync(db => db.Runs.FirstOrDefaultAsync(row => row.Id == id, cancellation));

    /// <summary>Safe to repeat, and to run twice at once: a batch that is done or cancelled is no longer there.</summary>
    internal async Task DoBatchAsync(string runId, int number, ILogger log, CancellationToken cancellation)
    {
        using var activity = Telemetry.Source.StartActivity("run batch");
        var batch = await store.ReadAsync(db => db.RunBatches.FirstOrDefaultAsync(row => row.RunId == runId && row.Number == number, cancellation));
        if (batch is null)
        {
            return;
        }

        var (run, network, template) = pinned is { } known && known.Run.Id == runId ? known : pinned = await PinAsync(runId, cancellation);
        var numbers = StoredJson.Read<List<string>>(batch.Contracts);
        var orders = numbers.ConvertAll<DocumentOrder>(contract => run.Kind == DocumentKind.PriceChangeNotice
            ? new DocumentOrder.ContractNotice(contract, run.FirstDay)
            : new DocumentOrder.BillingInformation(contract, new(run.FirstDay, run.LastDay)));
        var sources = await store.ReadAsync(db => Sources.LoadAsync(db, orders, _ => network, settings, cancellation));
        var issued = (await store.ReadAsync(db => db.CurrentDocuments()
            .Where(row => numbers.Contains(row.ContractNumber!) && row.LastDay >= run.FirstDay && row.FirstDay <= run.LastDay)
            .ToListAsync(cancellation))).ToLookup(row => row.ContractNumber);

        var imprint = new Imprint(template, run.Mode, run.StartedAt, run.StartedBy, runId);
        var (documents, failures) = (new List<ArchiveEntry>(), new List<RunFailure>());
        foreach (var (contract, order) in numbers.Zip(orders))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                var manuscript = sources.Write(order, run.StartedAt);
                var earlier = issued[contract].Where(manuscript.Succeeds).MaxBy(row => row.Id, StringComparer.Ordinal);

                // The run has the prices of its start, which must not replace newer ones.
                documents.Add(run.Mode == DocumentMode.Final && earlier?.IssuedAt > run.StartedAt
                    ? throw new RefusalException(ErrorCode.Conflict, $"Document {earlier.Id} was issued after this run started. Send that one.")
                    : manuscript.Render(imprint, earlier));
            }
            catch (RefusalException refusal)
            {
                failures.Add(new(contract, refusal.Problems));
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // Even a fault of our own with one contract must not cost the others their documents.
                Api.Errors.LogFault(log, fault);
                failures.Add(
                    new(contract, [new(ErrorCode.Invalid, "HeatGraph failed on this contract, through a fault of its own. Its log says where.")]));
            }
        }

        if (await store.CompleteAsync(batch, documents, failures, cancellation))
        {
            Telemetry.CountDocuments(run.Kind, run.Mode, documents.Count);
        }
    }

    private Task<Pinned> PinAsync(string runId, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var run = await db.Runs.FirstAsync(row => row.Id == runId, cancellation);
        var network = await db.NetworkOfRevisionAsync(run.NetworkKey, run.BookRevision, cancellation);
        return new Pinned(run, network!, await templates.LoadAsync(db, run.Kind, run.TemplateVersion, cancellation));
    });

    /// <summary>The prices and the template of the run that was last worked on.</summary>
    private sealed record Pinned(RunRow Run, NetworkPrices Network, VersionedTemplate Template);
}
