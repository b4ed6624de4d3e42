using System.Data.Common;
using System.Security.Cryptography;
using HeatGraph.Pricing;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>The database, and the price book that mirrors its networks and indices in memory.</summary>
public sealed class Store : IDisposable
{
    private readonly Database database;
    private readonly TimeProvider clock;
    private readonly Func<Db> open;
    private readonly WriteTurns turns;
    private readonly Lock swapping = new();
    private volatile StoredBook stored = StoredBook.Empty;
    private volatile Message? writeFailure;

    public Store(Database database, TimeProvider clock)
    {
        (this.database, this.clock) = (database, clock);
        open = database.CreateFactory();
        turns = new(database, notice => Noticed?.Invoke(notice));
    }

    /// <summary>Raised when there is a new book, whichever process wrote. Handlers must be quick.</summary>
    public event Action? BookChanged;

    /// <summary>Raised with what the operator should know: a write has waited long, or a stalled writer was cut off.</summary>
    public event Action<Message>? Noticed;

    public Database Database => database;

    public PriceBook Book => stored.Book;

    /// <summary>Why a write failed, if the next one would too, as on a full disk. Null again once one has been stored.</summary>
    public Message? WriteFailure => writeFailure;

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

    /// <summary>Whether the database holds the very book that is in memory. That costs one statement.</summary>
    public Task<bool> IsCurrentAsync(CancellationToken cancellation) => ReadAsync(db => stored.IsCurrentAsync(db, cancellation));

    /// <summary>Follows the database: to what other processes have written to networks and indices, or back to an earlier state.</summary>
    public async Task RefreshAsync(CancellationToken cancellation)
    {
        var known = stored;
        Swap(known, await ReadSnapshotAsync(db => known.CatchUpAsync(db, cancellation), cancellation));
    }

    /// <summary>Cuts off writers that have stalled, and after a <see cref="WriteFailure"/> tries whether writing works again.</summary>
    /// <returns>What would make any write fail now; null if nothing is seen.</returns>
    public async Task<Message?> InspectAsync(CancellationToken cancellation)
    {
        var obstacle = await ReadAsync(async db =>
        {
            await turns.CutOffStalledAsync(db, cancellation);
            return await database.FindObstacleAsync(db, cancellation);
        });
        if (obstacle is null && writeFailure is not null)
        {
            await TryWritingAsync(cancellation);
        }

        return obstacle;
    }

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
        turns.Dispose();
        (database as Sqlite.SqliteDatabase)?.CloseIdleConnections();
    }

    /// <summary>A write without an audit entry of its own: a step of something that has one, such as a run.</summary>
    internal Task<T> TransactAsync<T>(Writer by, bool commit, Func<Write, Task<T>> work, CancellationToken cancellation) =>
        TransactAsync(by, commit, database.LockTimeout, work, cancellation);

    /// <summary>Cause and remedy, where a failure lies with this database's surroundings.</summary>
    internal Message? Explain(Exception? failure) => failure switch
    {
        null => null,
        DbException own => database.Explain(own),
        _ => Explain(failure.InnerException),
    };

    /// <summary>Not so a writer that is known to be at work, nor a database that is away, which every read shows.</summary>
    private static bool WouldRecur(Message failure) => failure.Code
        is "STORE_DISK_FULL" or "STORE_DISK_FAULTY" or "STORE_NOT_WRITABLE" or "STORE_READ_ONLY" or "STORE_ACCESS_REFUSED" or "STORE_LOCKED";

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

    private async Task<T> TransactAsync<T>(Writer by, bool commit, TimeSpan patience, Func<Write, Task<T>> work, CancellationToken cancellation)
    {
        try
        {
            return await ReadAsync(db => turns.TakeAsync(db, patience, async transaction =>
            {
                var known = stored;
                var write = await BeginAsync(db, known, by, cancellation);
                var result = await work(write);
                if (commit)
                {
                    await transaction.CommitAsync(CancellationToken.None);
                    Swap(known, write.Stored);
                    writeFailure = write.HasChanges ? null : writeFailure;
                }

                return result;
            }, cancellation));
        }
        catch (RefusalException refusal) when (refusal.Problems[0].Text is { } failure && WouldRecur(failure))
        {
            writeFailure = failure;
            throw;
        }
    }

    /// <summary>Writes as much as a few documents take, and removes it in the same transaction.</summary>
    private async Task TryWritingAsync(CancellationToken cancellation)
    {
        ReceiptRow[] ballast = [new("trial", Write.NewId(), "", Convert.ToBase64String(RandomNumberGenerator.GetBytes(100_000)))];
        try
        {
            await TransactAsync(new("trial"), commit: true, patience: TimeSpan.FromSeconds(1), async write =>
            {
                await write.InsertAsync(ballast);
                await write.DeleteAsync(ballast);
                return true;
            }, cancellation);
        }
        catch (RefusalException)
        {
            // The failure stands.
        }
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

    /// <param name="known">The book in memory when the other was asked for. If it has been replaced since, the later revision wins.</param>
    private void Swap(StoredBook known, StoredBook found)
    {
        lock (swapping)
        {
            var isNews = ReferenceEquals(stored, known) ? !ReferenceEquals(found, known) : found.Revision > stored.Revision;
            if (isNews)
            {
                stored = found;
                BookChanged?.Invoke();
            }
        }
    }
}
