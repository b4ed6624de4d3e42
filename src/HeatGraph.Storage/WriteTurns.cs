using System.Diagnostics;
using HeatGraph.Pricing;
using Microsoft.EntityFrameworkCore.Storage;

namespace HeatGraph.Storage;

/// <summary>Lets writes take turns: first those of this process, then those of all. Both waits together are bounded.</summary>
/// <param name="notice">Is told of a long wait, and of each writer that is cut off.</param>
internal sealed class WriteTurns(Database database, Action<Message> notice) : IDisposable
{
    private static readonly TimeSpan LongWait = TimeSpan.FromSeconds(3);

    private readonly SemaphoreSlim queue = new(1);

    /// <summary>Runs work in a transaction that no other write runs beside. The work commits it, if it is to stay.</summary>
    public async Task<T> TakeAsync<T>(Db db, TimeSpan patience, Func<IDbContextTransaction, Task<T>> work, CancellationToken cancellation)
    {
        // Writes of this process queue here, where waiting holds no thread and no connection.
        var waiting = Stopwatch.StartNew();
        if (!await queue.WaitAsync(patience, cancellation))
        {
            throw new RefusalException(ErrorCode.StoreUnavailable, new Message("STORE_WRITE_WAITING"));
        }

        try
        {
            await using var transaction = await BeginAsync(db, waiting, patience, cancellation);
            using var life = database.ShowLife();
            return await work(transaction);
        }
        finally
        {
            queue.Release();
        }
    }

    public async Task CutOffStalledAsync(Db db, CancellationToken cancellation)
    {
        foreach (var writer in await database.CutOffStalledAsync(db, cancellation))
        {
            notice(new Message("STORE_WRITER_CUT_OFF", new { writer }));
        }
    }

    public void Dispose() => queue.Dispose();

    private async Task<IDbContextTransaction> BeginAsync(Db db, Stopwatch waiting, TimeSpan patience, CancellationToken cancellation)
    {
        var isNoticed = false;
        while (true)
        {
            if (await database.TryBeginWriteAsync(db, cancellation) is { } transaction)
            {
                return transaction;
            }

            await CutOffStalledAsync(db, cancellation);
            var writer = await database.FindWriterAsync(db, cancellation);
            var waited = waiting.Elapsed;
            if (!isNoticed && (waited >= LongWait || waited >= database.LockTimeout))
            {
                isNoticed = true;
                notice(new Message("STORE_WAITING_FOR_WRITER", new { writer = writer ?? (object)new Message("STORE_WRITER_UNNAMED") }));
            }

            if (waited >= patience)
            {
                var locked = writer is null
                    ? new Message("STORE_LOCKED", new { store = database.Name })
                    : new Message("STORE_LOCKED_BY", new { store = database.Name, writer = Database.NameOfWriter(writer) });
                throw new RefusalException(ErrorCode.StoreUnavailable, locked);
            }
        }
    }
}
