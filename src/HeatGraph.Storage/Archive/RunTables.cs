using HeatGraph.Pricing;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>A contract that got no document in a run.</summary>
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
        await write.InsertAsync([run]);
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
        store.TransactAsync(new("run"), commit: true, async write =>
        {
            if (await write.Db.RunBatches.Where(row => row.RunId == batch.RunId && row.Number == batch.Number).ExecuteDeleteAsync(cancellation) == 0)
            {
                return false;
            }

            await write.ArchiveAsync(documents);
            await write.InsertAsync(RunWarnings.RowsOf(batch, documents));
            await write.InsertAsync(
                [.. failures.Select(failure => new RunFailureRow(batch.RunId, failure.ContractNumber, StoredJson.Write(failure.Problems)))]);

            var run = await write.Db.Runs.FirstAsync(row => row.Id == batch.RunId, cancellation);
            run.Succeeded += documents.Count;
            run.Warned += documents.Count(entry => entry.Warnings.Count > 0);
            run.Failed += failures.Count;
            run.EndedAt = run.Succeeded + run.Failed == run.Total ? write.Now : null;
            await write.ReplaceAsync([run]);
            return true;
        }, cancellation);
}
