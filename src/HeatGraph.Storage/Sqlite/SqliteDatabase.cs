using System.Data.Common;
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

    private string ConnectionString =>
        new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = Math.Max(1, (int)LockTimeout.TotalSeconds) }.ToString();

    internal override Message Name => new Message("STORE_FILE", new { path });

    public override string ToString() => Name.ToString();

    /// <summary>Closes the idle connections, which folds the write-ahead log into the file.</summary>
    public void CloseIdleConnections()
    {
        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
    }

    // With a list of keys as one parameter, a statement's text is the same for any number of them, and EF can keep it.
    internal override Func<Db> CreateFactory() => Pooled(new DbContextOptionsBuilder<SqliteDb>()
        .UseSqlite(ConnectionString, sqlite => sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)));

    // The driver's default is BEGIN IMMEDIATE, which takes the file's write lock at once.
    internal override Task<IDbContextTransaction> BeginWriteAsync(Db db, CancellationToken cancellation) =>
        db.Database.BeginTransactionAsync(cancellation);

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
}
