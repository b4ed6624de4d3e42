using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Operations.Templates;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Operations.Runs;

/// <summary>Makes the documents of one batch of a run, or their PDFs.</summary>
internal sealed class RunBatches(Store store, TemplateLibrary templates, PdfArchive pdfs, Settings settings) : IDisposable
{
    private readonly SemaphoreSlim workers = new(settings.RunWorkers);
    private volatile RunInputs? latest;

    /// <summary>Safe to repeat, and to run twice at once: a batch that is done or cancelled is no longer there.</summary>
    public async Task DoAsync(string runId, int number, ILogger log, CancellationToken cancellation)
    {
        await workers.WaitAsync(cancellation);
        try
        {
            using var activity = Telemetry.Source.StartActivity("run batch");
            if (await store.ReadAsync(db => db.RunBatches.FirstOrDefaultAsync(row => row.RunId == runId && row.Number == number, cancellation))
                is { } batch)
            {
                await (batch.IsForPdfs ? MakePdfsAsync(batch, cancellation) : MakeDocumentsAsync(batch, log, cancellation));
            }
        }
        finally
        {
            workers.Release();
        }
    }

    public void Dispose() => workers.Dispose();

    private async Task MakePdfsAsync(RunBatchRow batch, CancellationToken cancellation)
    {
        var contracts = StoredJson.Read<List<string>>(batch.Contracts);
        var documents = await store.ReadAsync(db =>
            db.Documents.Where(row => row.RunId == batch.RunId && contracts.Contains(row.ContractNumber!)).ToListAsync(cancellation));
        var problems = await pdfs.MakeAsync(documents, cancellation);
        var failures = documents.Where(row => problems.ContainsKey(row.Id)).Select(row => new RunFailure(row.ContractNumber!, problems[row.Id]));
        await store.CompletePdfsAsync(batch, documents.Count - problems.Count, [.. failures], cancellation);
    }

    private async Task MakeDocumentsAsync(RunBatchRow batch, ILogger log, CancellationToken cancellation)
    {
        var (run, network, issuance) = await InputsOfAsync(batch.RunId, cancellation);
        var contracts = StoredJson.Read<List<string>>(batch.Contracts);
        var orders = contracts.ConvertAll(contract => OrderFor(run, contract));
        var data = await store.ReadAsync(db => DocumentData.LoadAsync(db, orders, _ => network, settings, cancellation));

        List<PreparedDocument> prepared = [];
        List<ArchiveEntry> documents = [];
        List<RunFailure> failures = [];
        void Attempt(string contract, Action step)
        {
            cancellation.ThrowIfCancellationRequested();
            failures.AddRange(ProblemsOf(step, log) is { } problems ? [new(contract, problems)] : []);
        }

        orders.ForEach(order => Attempt(order.ContractNumber()!, () => prepared.Add(data.Prepare(order, run.StartedAt))));
        foreach (var document in await store.ReadAsync(db => DocumentContext.AttachAsync(db, prepared, cancellation)))
        {
            Attempt(document.Contract!.Number, () => documents.Add(Render(document, issuance)));
        }

        if (await store.CompleteAsync(batch, documents, failures, cancellation))
        {
            Telemetry.CountDocuments(run.Kind, run.Mode, documents.Count);
        }
    }

    private static DocumentOrder OrderFor(RunRow run, string contract) => run.Kind switch
    {
        DocumentKind.PriceChangeNotice => new DocumentOrder.ContractNotice(contract, run.FirstDay),
        DocumentKind.MonthlyInformation => new DocumentOrder.MonthlyInformation(contract, new(run.FirstDay, run.LastDay)),
        _ => new DocumentOrder.BillingInformation(contract, new(run.FirstDay, run.LastDay)),
    };

    /// <summary>Null if the step went through.</summary>
    private static IReadOnlyList<Problem>? ProblemsOf(Action step, ILogger log)
    {
        try
        {
            step();
            return null;
        }
        catch (RefusalException refusal)
        {
            return refusal.Problems;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Even a fault of our own with one contract must not cost the others their documents.
            Log.Fault(log, fault);
            return [new(ErrorCode.Invalid, new Message("RUN_FAULT_ON_CONTRACT"))];
        }
    }

    private static ArchiveEntry Render(PreparedDocument prepared, Issuance issuance)
    {
        // The run has the prices of its start, which must not replace newer ones.
        if (issuance.Mode == DocumentMode.Final && prepared.Earlier is { } earlier && earlier.IssuedAt > issuance.IssuedAt)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("RUN_OVERTAKEN", new { document = earlier.Id }));
        }

        return prepared.Render(issuance);
    }

    /// <summary>The next batch is nearly always of the same run, so the last answer is kept.</summary>
    private async Task<RunInputs> InputsOfAsync(string runId, CancellationToken cancellation)
    {
        if (latest is { } known && known.Run.Id == runId)
        {
            return known;
        }

        return latest = await store.ReadAsync(async db =>
        {
            var run = await db.Runs.FirstAsync(row => row.Id == runId, cancellation);
            var network = await db.NetworkOfRevisionAsync(run.NetworkKey, run.BookRevision, cancellation);
            var template = await templates.LoadAsync(db, run.Kind, run.TemplateVersion, cancellation);
            return new RunInputs(run, network!, new(template, run.Mode, run.StartedAt, run.StartedBy, runId));
        });
    }

    /// <summary>A run with the prices and the template that held at its start.</summary>
    private sealed record RunInputs(RunRow Run, NetworkPrices Network, Issuance Issuance);
}
