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

    public override string ToString() => $"The store {path}";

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

    internal override string? Explain(DbException failure) => (failure as SqliteException)?.SqliteErrorCode switch
    {
        SQLITE_BUSY or SQLITE_LOCKED => $"{this} is locked by another program, or by a long import. Try again when that has finished.",
        SQLITE_FULL => $"{this} is on a disk that is full. Free some space, and try again.",
        SQLITE_IOERR => $"{this} cannot be written or read. Check that its disk is neither full nor faulty, and try again.",
        SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM => $"{this} cannot be opened for writing. Check the folder and its permissions.",
        SQLITE_CORRUPT or SQLITE_NOTADB => $"{this} is damaged, or is not a HeatGraph store. Restore a backup.",
        _ => null,
    };

    private protected override async Task<IAsyncDisposable> LockForMigrationAsync(Db db, CancellationToken cancellation)
    {
        var deadline = DateTime.UtcNow + LockTimeout;
        FileStream? held;
        while ((held = FileLock.TryTake(path + ".lock")) is null)
        {
            await (DateTime.UtcNow < deadline
                ? Task.Delay(50, cancellation)
                : throw new RefusalException(ErrorCode.StoreUnavailable, $"{this} is being upgraded by another process. Try again shortly."));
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
