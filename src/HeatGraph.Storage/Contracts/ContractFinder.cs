using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Storage.Contracts;

/// <summary>Finds single contracts. Lookups that arrive together, from whichever requests, share their statements.</summary>
/// <remarks>
/// Nothing is kept, and a lookup's statements start after it arrives, so it sees every write that was acknowledged.
/// Under load, a breakdown with statements of its own costs two and a half times as much. docs/performance.md has the figures.
/// </remarks>
public sealed class ContractFinder(Store store)
{
    private const int MostAtOnce = 64;

    // Fewer loaders make fuller batches. The other cores have the requests to answer.
    private static readonly int MostLoaders = Math.Max(1, Environment.ProcessorCount / 2);

    private readonly Queue<Lookup> waiting = [];
    private int loaders;

    public Task<Contract?> FindAsync(string number, CancellationToken cancellation)
    {
        var lookup = new Lookup(number, new(TaskCreationOptions.RunContinuationsAsynchronously));
        lock (waiting)
        {
            waiting.Enqueue(lookup);
            if (loaders < MostLoaders)
            {
                loaders++;
                ThreadPool.UnsafeQueueUserWorkItem(finder => _ = finder.LoadAsync(), this, preferLocal: false);
            }
        }

        return lookup.Found.Task.WaitAsync(cancellation);
    }

    private async Task LoadAsync()
    {
        while (NextBatch() is [_, ..] batch)
        {
            try
            {
                var numbers = batch.ConvertAll(lookup => lookup.Number);
                var contracts = await store.ReadSnapshotAsync(db => db.ContractsAsync(numbers, CancellationToken.None), CancellationToken.None);
                batch.ForEach(lookup => lookup.Found.SetResult(contracts.GetValueOrDefault(lookup.Number)));
            }
            catch (Exception failure)
            {
                batch.ForEach(lookup => lookup.Found.TrySetException(failure));
            }

            // To the back of the pool's queue, so that the requests which are already there can join the next batch.
            await Task.Yield();
        }
    }

    /// <summary>An empty batch ends its loader.</summary>
    private List<Lookup> NextBatch()
    {
        lock (waiting)
        {
            loaders -= waiting.Count == 0 ? 1 : 0;
            return [.. Enumerable.Range(0, Math.Min(waiting.Count, MostAtOnce)).Select(_ => waiting.Dequeue())];
        }
    }

    private sealed record Lookup(string Number, TaskCompletionSource<Contract?> Found);
}
