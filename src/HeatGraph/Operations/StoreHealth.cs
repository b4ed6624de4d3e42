using HeatGraph.Storage;

namespace HeatGraph.Operations;

/// <summary>Whether the database answers and takes writes. A silent one makes a driver wait for a minute, so nothing here waits for it.</summary>
internal sealed class StoreHealth(Store store)
{
    private volatile bool isAway;
    private volatile Message? obstacle;

    /// <summary>How long the database may take for one trivial statement.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(1.5);

    /// <summary>Brings the book in memory to the database's state.</summary>
    public async Task FollowAsync(CancellationToken cancellation)
    {
        if (!await IsCurrentAsync(cancellation))
        {
            await store.RefreshAsync(cancellation);
        }
    }

    /// <summary>Looks for what stands in the way of writes, and removes what it can.</summary>
    /// <exception cref="RefusalException">With what remains.</exception>
    public async Task InspectAsync(CancellationToken cancellation)
    {
        obstacle = await WithinAsync(Patience * 4, store.InspectAsync, cancellation);
        RequireWritable();
    }

    /// <summary>Ends within its patience. By then the book has caught up, unless it is very large.</summary>
    /// <exception cref="RefusalException">With the reason, if this server should get no requests.</exception>
    public async Task RequireReadyAsync(CancellationToken cancellation)
    {
        var deadline = Task.Delay(Patience, cancellation);
        if (!await IsCurrentAsync(cancellation))
        {
            await await Task.WhenAny(Task.Run(() => store.RefreshAsync(cancellation), cancellation), deadline);
        }

        RequireWritable();
    }

    /// <summary>Reads something that a page can do without.</summary>
    /// <returns>Null at once while the database is away, and after a moment if it does not answer.</returns>
    public async Task<T?> IfAtHandAsync<T>(Func<Task<T>> read, CancellationToken cancellation)
        where T : class
    {
        try
        {
            return isAway ? null : await read().WaitAsync(Patience / 3, cancellation);
        }
        catch (Exception failure) when (failure is TimeoutException or RefusalException { Problems: [{ Code: ErrorCode.StoreUnavailable }] })
        {
            return null;
        }
    }

    private void RequireWritable()
    {
        if ((obstacle ?? store.WriteFailure) is { } reason)
        {
            throw new RefusalException(ErrorCode.StoreUnavailable, reason);
        }
    }

    private async Task<bool> IsCurrentAsync(CancellationToken cancellation)
    {
        try
        {
            var isCurrent = await WithinAsync(Patience, store.IsCurrentAsync, cancellation);
            isAway = false;
            return isCurrent;
        }
        catch (RefusalException)
        {
            isAway = true;
            throw;
        }
    }

    private static async Task<T> WithinAsync<T>(TimeSpan limit, Func<CancellationToken, Task<T>> ask, CancellationToken cancellation)
    {
        // It has no timer and so needs no disposal, which could come before the cancellation below.
        var asking = new CancellationTokenSource();
        await using var stopping = cancellation.Register(asking.Cancel);
        try
        {
            // On another thread, since SQLite blocks the one that asks.
            return await Task.Run(() => ask(asking.Token), cancellation).WaitAsync(limit, CancellationToken.None);
        }
        catch (TimeoutException)
        {
            // Not awaited: the driver cancels by calling the database, which is silent.
            _ = asking.CancelAsync();
            throw new RefusalException(ErrorCode.StoreUnavailable, new Message("STORE_SILENT"));
        }
    }
}
