using HeatGraph.Pricing;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>A contract that got no document in a run, or no PDF of it.</summary>
/// <param name="ContractNumber">The contract's number.</param>
/// <param name="Problems">What it lacks, and how to supply it.</param>
public sealed record RunFailure(string ContractNumber, IReadOnlyList<Problem> Problems)
{
    public static RunFailure Of(RunFailureRow row) => new(row.ContractNumber, StoredJson.Read<List<Problem>>(row.Problems));
}

/// <summary>What a run has done and has yet to do. Who does it, and when, is the job engine's business.</summary>
public static class RunTables
{
    /// <summary>Large enough to hide the cost of a job and a commit; small enough for a few MB of memory and a quick cancellation.</summary>
    public const int BatchSize = 250;

    public static async Task StartAsync(this Write write, RunRow run, IReadOnlyList<string> contracts)
    {
        var look = await write.Db.LookOfAsync(run.NetworkKey, write.Cancellation);
        await write.InsertAsync([run with { LookVersion = look.Version }]);
        await write.InsertAsync([.. contracts.Chunk(BatchSize).Select((numbers, i) => new RunBatchRow(run.Id, i, StoredJson.Write(numbers)))]);
    }

    /// <summary>The documents made so far stay. A run that has ended is left as it is.</summary>
    public static async Task CancelAsync(this Write write, RunRow run)
    {
        if (run.EndedAt is null)
        {
            await write.Db.RunBatches.Where(batch => batch.RunId == run.Id).ExecuteDeleteAsync(write.Cancellation);
            await write.ReplaceAsync([run with { IsCancelled = true, EndedAt = write.Now }]);
        }
    }

    /// <summary>
    /// Archives a batch's documents and strikes the batch off, in one transaction. If it is gone already, because the run was
    /// cancelled or another replica was quicker, nothing is stored: that is why each contract gets exactly one document.
    /// </summary>
    public static Task<bool> CompleteAsync(
        this Store store,
        RunBatchRow batch,
        IReadOnlyList<ArchiveEntry> documents,
        IReadOnlyList<RunFailure> failures,
        CancellationToken cancellation) =>
        store.StrikeOffAsync(batch, async (write, run) =>
        {
            var overtaken = await write.OvertakenAsync(documents);
            var kept = documents.ExceptBy(overtaken.Select(each => each.ContractNumber), entry => entry.Document.ContractNumber).ToList();
            await write.ArchiveAsync(kept);
            await write.InsertAsync(RunWarnings.RowsOf(batch, kept));
            await write.InsertAsync(RowsOf(batch, [.. failures, .. overtaken]));
            run.Succeeded += kept.Count;
            run.Warned += kept.Count(entry => entry.Warnings.Count > 0);
            run.Failed += failures.Count + overtaken.Count;
            await write.QueuePdfsAsync(run, run.WantsPdfs ? [.. kept.Select(entry => entry.Document.ContractNumber!)] : []);
        }, cancellation);

    /// <summary>Strikes off a batch of PDFs, once they are in the archive.</summary>
    public static Task<bool> CompletePdfsAsync(
        this Store store, RunBatchRow batch, int made, IReadOnlyList<RunFailure> failures, CancellationToken cancellation) =>
        store.StrikeOffAsync(batch, (write, run) =>
        {
            run.Pdfs += made;
            run.PdfsFailed += failures.Count;
            return write.InsertAsync(RowsOf(batch, failures));
        }, cancellation);

    /// <summary>Has a run make the PDFs that its documents lack, also after it has ended. Those that failed are tried again.</summary>
    public static async Task ConvertAsync(this Write write, RunRow run)
    {
        if (run is { WantsPdfs: true, EndedAt: null })
        {
            return;
        }

        var (db, documents) = (write.Db, write.Db.Documents.Where(row => row.RunId == run.Id && row.RestrictedAt == null));
        var lacking = await db.WithoutPdf(run).Select(row => row.ContractNumber!).Order().ToListAsync(write.Cancellation);
        var failures = db.RunFailures.Where(row => row.RunId == run.Id);
        await write.DeleteAllAsync(failures.Where(row => documents.Any(made => made.ContractNumber == row.ContractNumber)));
        var converting = run with
        {
            WantsPdfs = true,
            Pdfs = await documents.CountAsync(write.Cancellation) - lacking.Count,
            PdfsFailed = 0,
            EndedAt = lacking.Count > 0 ? null : run.EndedAt,
        };
        await write.QueuePdfsAsync(converting, lacking);
        await write.ReplaceAsync(converting == run ? [] : [converting]);
    }

    public static IQueryable<DocumentRow> WithoutPdf(this Db db, RunRow run) =>
        db.Documents.Where(row => row.RunId == run.Id && row.RestrictedAt == null && !db.DocumentPdfs.Any(pdf => pdf.Id == row.Id));

    private static async Task QueuePdfsAsync(this Write write, RunRow run, IReadOnlyList<string> contracts)
    {
        // Numbered after all batches of documents, of which there are never more than contracts.
        List<RunBatchRow> batches =
        [
            .. contracts.Chunk(PdfTables.BatchSize)
                .Select((numbers, i) => new RunBatchRow(run.Id, run.Total + run.PdfBatches + i, StoredJson.Write(numbers)) { IsForPdfs = true }),
        ];
        run.PdfBatches += batches.Count;
        await write.InsertAsync(batches);
    }

    /// <summary>Those finals that another has come before since they were rendered, as when two people start the same run.</summary>
    private static async Task<List<RunFailure>> OvertakenAsync(this Write write, IReadOnlyList<ArchiveEntry> entries)
    {
        var finals = entries.Select(entry => entry.Document).Where(row => row.Mode == Disclosures.DocumentMode.Final).ToList();
        if (finals.Count == 0)
        {
            return [];
        }

        var (contracts, first) = (finals.ConvertAll(row => row.ContractNumber), finals.Min(row => row.FirstDay));
        var current = await write.Db.CurrentDocuments().Where(row => contracts.Contains(row.ContractNumber) && row.FirstDay >= first)
            .Select(row => new { row.Id, row.ContractNumber, row.Kind, row.FirstDay, row.LastDay, row.IsInterim }).ToListAsync(write.Cancellation);
        var rivals =
            from own in finals
            join rival in current on (own.ContractNumber, own.Kind, own.FirstDay, own.LastDay, own.IsInterim)
                equals (rival.ContractNumber, rival.Kind, rival.FirstDay, rival.LastDay, rival.IsInterim)
            where string.CompareOrdinal(rival.Id, own.ReplacesId) > 0
            select new RunFailure(own.ContractNumber!, [new(ErrorCode.Conflict, new Message("RUN_OVERTAKEN", new { document = rival.Id }))]);
        return [.. rivals.DistinctBy(failure => failure.ContractNumber)];
    }

    private static List<RunFailureRow> RowsOf(RunBatchRow batch, IEnumerable<RunFailure> failures) =>
        [.. failures.Select(failure => new RunFailureRow(batch.RunId, failure.ContractNumber, StoredJson.Write(failure.Problems)))];

    private static Task<bool> StrikeOffAsync(this Store store, RunBatchRow batch, Func<Write, RunRow, Task> record, CancellationToken cancellation) =>
        store.TransactAsync(new("run"), commit: true, async write =>
        {
            var batches = write.Db.RunBatches.Where(row => row.RunId == batch.RunId);
            if (await batches.Where(row => row.Number == batch.Number).ExecuteDeleteAsync(cancellation) == 0)
            {
                return false;
            }

            var run = await write.Db.Runs.FirstAsync(row => row.Id == batch.RunId, cancellation);
            await record(write, run);
            run.EndedAt = await batches.AnyAsync(cancellation) ? null : write.Now;
            await write.ReplaceAsync([run]);
            return true;
        }, cancellation);
}
