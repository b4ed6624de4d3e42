using System.Data.Common;
using HeatGraph.Pricing;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>The database, and the price book that mirrors its networks and indices in memory.</summary>
public sealed class Store(Database database, TimeProvider clock) : IDisposable
{
    private readonly Func<Db> open = database.CreateFactory();
    private readonly SemaphoreSlim oneWrite = new(1);
    private readonly Lock swapping = new();
    private volatile StoredBook stored = StoredBook.Empty;

    /// <summary>Raised when there is a new book, whichever process wrote. Handlers must be quick.</summary>
    public event Action? BookChanged;

    public Database Database => database;

    public PriceBook Book => stored.Book;

    /// <summary>Migrates the tables and loads the book. Nothing else may be called before it.</summary>
    public async Task OpenAsync(CancellationToken cancellation)
    {
        var lacksSearchAids = await ReadAsync(async db =>
        {
            await database.MigrateAsync(db, cancellation);
            return await db.LacksSearchAidsAsync(cancellation);
        });
        await RefreshAsync(cancellation);
        if (lacksSearchAids)
        {
            await TransactAsync(new("upgrade"), commit: true, write => write.FillSearchAidsAsync(), cancellation);
        }
    }

    /// <summary>Picks up what other processes have written to networks and indices.</summary>
    public async Task RefreshAsync(CancellationToken cancellation) => Swap(await ReadAsync(db => stored.CatchUpAsync(db, cancellation)));

    /// <exception cref="RefusalException">With cause and remedy, if the database is down, locked or full.</exception>
    public async Task<T> ReadAsync<T>(Func<Db, Task<T>> read)
    {
        try
        {
            await using var db = open();
            return await read(db);
        }
        catch (Exception failure) when (Explain(failure) is { } explanation)
        {
            throw new RefusalException(ErrorCode.StoreUnavailable, explanation);
        }
        catch (DbException failure) when (failure.SqlState == Npgsql.PostgresErrorCodes.CharacterNotInRepertoire)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("STORE_TEXT_WITH_NUL"));
        }
    }

    /// <summary>Reads many statements as of one moment, while writes go on.</summary>
    public Task<T> ReadSnapshotAsync<T>(Func<Db, Task<T>> read, CancellationToken cancellation) => ReadAsync(async db =>
    {
        await using var snapshot = await database.BeginSnapshotAsync(db, cancellation);
        return await read(db);
    });

    /// <summary>Runs a write in one transaction with its audit entry and its idempotency receipt: all of it is stored, or none.</summary>
    /// <typeparam name="T">The result, which a repeat gets back from JSON.</typeparam>
    public Task<T> WriteAsync<T>(Change change, Func<Write, Task<T>> work, CancellationToken cancellation) =>
        change is { IsDryRun: true, RunsAside: true } ? PreviewAsync(change.By, work, cancellation) : WriteInTurnAsync(change, work, cancellation);

    public void Dispose()
    {
        oneWrite.Dispose();
        (database as Sqlite.SqliteDatabase)?.CloseIdleConnections();
    }

    /// <summary>A write without an audit entry of its own: a step of something that has one, such as a run.</summary>
    internal async Task<T> TransactAsync<T>(Writer by, bool commit, Func<Write, Task<T>> work, CancellationToken cancellation)
    {
        // Writes of this process queue here, where waiting holds no thread and no connection.
        if (!await oneWrite.WaitAsync(database.LockTimeout, cancellation))
        {
            throw new RefusalException(ErrorCode.StoreUnavailable, new Message("STORE_WRITE_WAITING"));
        }

        try
        {
            return await ReadAsync(async db =>
            {
                await using var transaction = await database.BeginWriteAsync(db, cancellation);
                var write = await BeginAsync(db, stored, by, cancellation);
                var result = await work(write);
                if (commit)
                {
                    await transaction.CommitAsync(CancellationToken.None);
                    Swap(write.Stored);
                }

                return result;
            });
        }
        finally
        {
            oneWrite.Release();
        }
    }

    private static async Task<ReceiptRow?> FindReceiptAsync(Write write, string key, Change change)
    {
        var place = new Place(Field: "idempotencyKey");
        if (key.Length is 0 or > Writer.MaxKeyLength || key.Any(char.IsControl))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("IDEMPOTENCY_KEY_MALFORMED", new { most = Writer.MaxKeyLength }), place);
        }

        var receipt = await write.Db.Receipts.FirstOrDefaultAsync(row => row.Actor == write.By.Name && row.Key == key, write.Cancellation);
        if (receipt is not null && !Fingerprint.Matches(receipt.RequestSha256, change))
        {
            throw new RefusalException(ErrorCode.IdempotencyKeyReused, new Message("IDEMPOTENCY_KEY_REUSED"), place);
        }

        return receipt;
    }

    private Task<T> WriteInTurnAsync<T>(Change change, Func<Write, Task<T>> work, CancellationToken cancellation) =>
        TransactAsync(change.By, commit: !change.IsDryRun, async write =>
        {
            var key = change.IsDryRun ? null : change.By.IdempotencyKey;
            if (key is not null && await FindReceiptAsync(write, key, change) is { } receipt)
            {
                return StoredJson.Read<T>(receipt.Result);
            }

            var result = await work(write);
            if (write.HasChanges)
            {
                var entry = new AuditRow(write.AuditId, write.Now, change.By.Name, change.Action, change.Subject, StoredJson.Write(change.Request));
                await write.InsertAsync([entry with { Edits = write.Edits, Undoes = write.Undoes }]);
            }

            if (key is not null)
            {
                var fresh = new ReceiptRow(change.By.Name, key, Fingerprint.Of(change), StoredFormat.Current.Write(result)) { At = write.Now };
                await write.InsertAsync([fresh]);
            }

            return result;
        }, cancellation);

    private async Task<Write> BeginAsync(Db db, StoredBook known, Writer by, CancellationToken cancellation)
    {
        var auditId = (await db.AuditLog.MaxAsync(row => (long?)row.Id, cancellation) ?? 0) + 1;
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());
        return new(db, await known.CatchUpAsync(db, cancellation), by, now, auditId, cancellation);
    }

    private Task<T> PreviewAsync<T>(Writer by, Func<Write, Task<T>> work, CancellationToken cancellation)
    {
        // Taken first, since a later book may be newer than the snapshot.
        var known = stored;
        return ReadAsync(async db =>
        {
            await using var snapshot = await database.BeginSnapshotAsync(db, cancellation);
            db.Preview = new(db);
            try
            {
                return await work(await BeginAsync(db, known, by, cancellation));
            }
            finally
            {
                // Context and connection go back to their pools.
                db.Preview = null;
                await snapshot.RollbackAsync(CancellationToken.None);
            }
        });
    }

    private void Swap(StoredBook newer)
    {
        lock (swapping)
        {
            if (newer.Revision > stored.Revision)
            {
                stored = newer;
                BookChanged?.Invoke();
            }
        }
    }

    private Message? Explain(Exception? failure) => failure switch
    {
        null => null,
        DbException own => database.Explain(own),
        _ => Explain(failure.InnerException),
    };
}
