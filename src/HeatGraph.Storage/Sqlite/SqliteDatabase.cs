using System.Data.Common;
using System.Diagnostics;
using HeatGraph.Pricing;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using static SQLitePCL.raw;

namespace HeatGraph.Storage.Sqlite;

/// <summary>A store in one file, which several processes on one machine may use at once.</summary>
public sealed class SqliteDatabase(string path, TimeSpan lockTimeout) : Database(lockTimeout)
{
    public const string FileName = "heatgraph.db";

    // Less than a batch of documents needs.
    private const long LeastFreeBytes = 1 << 20;

    private readonly Lock watching = new();
    private (LockHolder? Holder, long Since) lastSeen;

    private string ConnectionString =>
        new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = Math.Max(1, (int)LockTimeout.TotalSeconds) }.ToString();

    private protected override Message Whereabouts => new Message("STORE_FILE", new { path });

    public override string ToString() => Title.ToString();

    /// <summary>Closes the idle connections, which folds the write-ahead log into the file.</summary>
    public void CloseIdleConnections()
    {
        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
    }

    /// <summary>Shuts every other program out of the file, until <see cref="CloseIdleConnections"/>. Use one connection at a time.</summary>
    /// <returns>False if another has it open, as a server has at all times.</returns>
    public bool TryKeepAlone()
    {
        CloseIdleConnections();
        try
        {
            // The connection goes back to the pool with its lock.
            using var connection = new SqliteConnection(ConnectionString);
            connection.Open();

            // Two commands, since the driver hides the failure of a statement that follows one with a result.
            using var keep = new SqliteCommand("PRAGMA locking_mode = EXCLUSIVE", connection) { CommandTimeout = 1 };
            using var take = new SqliteCommand("BEGIN EXCLUSIVE; COMMIT", connection) { CommandTimeout = 1 };
            keep.ExecuteNonQuery();
            take.ExecuteNonQuery();
            return true;
        }
        catch (SqliteException failure)
        {
            CloseIdleConnections();
            if (failure.SqliteErrorCode != SQLITE_BUSY && Explain(failure) is { } explanation)
            {
                throw new RefusalException(ErrorCode.StoreUnavailable, explanation);
            }

            return false;
        }
    }

    // With a list of keys as one parameter, a statement's text is the same for any number of them, and EF can keep it.
    internal override Func<Db> CreateFactory() => Pooled(new DbContextOptionsBuilder<SqliteDb>()
        .UseSqlite(ConnectionString, sqlite => sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)));

    internal override async Task<IDbContextTransaction?> TryBeginWriteAsync(Db db, CancellationToken cancellation)
    {
        var connection = (SqliteConnection)db.Database.GetDbConnection();
        var usual = connection.DefaultTimeout;
        connection.DefaultTimeout = 1;
        try
        {
            // The driver's default is BEGIN IMMEDIATE, which takes the file's write lock at once.
            return await db.Database.BeginTransactionAsync(cancellation);
        }
        catch (SqliteException failure) when (failure.SqliteErrorCode == SQLITE_BUSY)
        {
            return null;
        }
        finally
        {
            connection.DefaultTimeout = usual;
        }
    }

    internal override async Task<string?> FindWriterAsync(Db db, CancellationToken cancellation) =>
        LockHolder.Of(await RealPathAsync(db, cancellation))?.Name;

    internal override async Task<Message?> FindObstacleAsync(Db db, CancellationToken cancellation)
    {
        var file = await RealPathAsync(db, cancellation);
        if (IsDiskFull(file))
        {
            return new Message("STORE_DISK_FULL", new { store = Name });
        }

        return StalledWriterOf(file) is { } writer ? new Message("STORE_WRITER_STALLED", new { store = Name, writer = NameOfWriter(writer) }) : null;
    }

    internal override async Task<IDbContextTransaction> BeginSnapshotAsync(Db db, CancellationToken cancellation)
    {
        // Closing the connection ends this transaction, which the context does not own.
        await db.Database.OpenConnectionAsync(cancellation);
        var deferred = ((SqliteConnection)db.Database.GetDbConnection()).BeginTransaction(deferred: true);
        return (await db.Database.UseTransactionAsync(deferred, cancellation))!;
    }

    internal override Message? Explain(DbException failure) => (failure as SqliteException)?.SqliteErrorCode switch
    {
        SQLITE_BUSY or SQLITE_LOCKED => new Message("STORE_LOCKED", new { store = Name }),
        SQLITE_FULL => new Message("STORE_DISK_FULL", new { store = Name }),
        SQLITE_IOERR => new Message("STORE_DISK_FAULTY", new { store = Name }),
        SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM => new Message("STORE_NOT_WRITABLE", new { store = Name }),
        SQLITE_CORRUPT or SQLITE_NOTADB => new Message("STORE_DAMAGED", new { store = Name }),
        _ => null,
    };

    private protected override async Task<IAsyncDisposable> LockForMigrationAsync(Db db, CancellationToken cancellation)
    {
        var deadline = DateTime.UtcNow + LockTimeout;
        FileStream? held;
        while ((held = FileLock.TryTake(path + ".lock")) is null)
        {
            if (DateTime.UtcNow >= deadline)
            {
                throw new RefusalException(ErrorCode.StoreUnavailable, new Message("STORE_BEING_UPGRADED", new { store = Name }));
            }

            await Task.Delay(50, cancellation);
        }

        try
        {
            // EF's own lock is a row, which a killed process leaves behind for ever. The file lock ends with its process.
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
            return held;
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }

    private static bool IsDiskFull(string file)
    {
        try
        {
            // A file system that cannot tell reports no size.
            return new DriveInfo(Path.GetDirectoryName(file)!) is { TotalSize: > 0, AvailableFreeSpace: < LeastFreeBytes };
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>As SQLite has opened it, with links resolved.</summary>
    private static async Task<string> RealPathAsync(Db db, CancellationToken cancellation)
    {
        await db.Database.OpenConnectionAsync(cancellation);
        return db.Database.GetDbConnection().DataSource;
    }

    /// <summary>A holder of the write lock that is stopped, or has used no processor time for long.</summary>
    private string? StalledWriterOf(string file)
    {
        var holder = LockHolder.Of(file);
        lock (watching)
        {
            if (holder != lastSeen.Holder)
            {
                lastSeen = (holder, Stopwatch.GetTimestamp());
            }

            return holder is { IsStopped: true } || Stopwatch.GetElapsedTime(lastSeen.Since) > StallLimit ? holder?.Name : null;
        }
    }
}
