namespace HeatGraph.Storage;

/// <summary>Lets lookups that arrive together, from whichever requests, share their statements.</summary>
/// <remarks>
/// Nothing is kept, and a lookup's statements start after it arrives, so it sees every write that was acknowledged.
/// Under load, a breakdown with statements of its own costs two and a half times as much. docs/performance.md has the figures.
/// </remarks>
/// <param name="load">Finds what there is for the keys of several lookups.</param>
public sealed class SharedLookups<TKey, TFound>(Func<TKey[], Task<TFound>> load)
{
    private const int MostAtOnce = 64;

    // Fewer loaders make fuller batches. The other cores have the requests to answer.
    private readonly int mostLoaders = Math.Max(1, Environment.ProcessorCount / 2);

    private readonly Queue<Lookup> waiting = [];
    private int loaders;

    /// <returns>What was found for these keys and for those of other callers. Take only your own from it.</returns>
    public Task<TFound> FindAsync(IReadOnlyList<TKey> keys, CancellationToken cancellation)
    {
        var lookup = new Lookup(keys, new(TaskCreationOptions.RunContinuationsAsynchronously));
        lock (waiting)
        {
            waiting.Enqueue(lookup);
            if (loaders < mostLoaders)
            {
                loaders++;
                ThreadPool.UnsafeQueueUserWorkItem(lookups => _ = lookups.LoadAsync(), this, preferLocal: false);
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
                var found = await load([.. batch.SelectMany(lookup => lookup.Keys)]);
                batch.ForEach(lookup => lookup.Found.SetResult(found));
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

    private sealed record Lookup(IReadOnlyList<TKey> Keys, TaskCompletionSource<TFound> Found);
}
