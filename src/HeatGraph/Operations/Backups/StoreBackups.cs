using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Postgres;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Backups;

/// <summary>Copies the whole store, in either direction, and checks what it holds.</summary>
internal sealed class StoreBackups(Store store, string dataFolder, TimeProvider clock)
{
    /// <returns>How many rows were copied.</returns>
    public async Task<long> BackUpAsync(string path, CancellationToken cancellation)
    {
        await RequireDataAsync(cancellation);
        if (Path.Exists(path))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("BACKUP_FILE_EXISTS", new { path }));
        }

        return await store.BackUpAsync(path, cancellation);
    }

    /// <returns>How many rows were copied.</returns>
    public async Task<long> RestoreAsync(FileInfo backup, CancellationToken cancellation)
    {
        // An older backup is migrated on the way, which must not touch the backup itself.
        var scratch = PrivateFile.CreateFolder(Path.Combine(dataFolder, $"restore.{Write.NewId()}"));
        try
        {
            var copy = backup.CopyTo(Path.Combine(scratch.FullName, backup.Name));
            copy.IsReadOnly = false;
            using var source = SqliteStore(copy.FullName);
            if (!await OpensWholeAsync(source, cancellation))
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("BACKUP_DAMAGED", new { path = backup }));
            }

            return await CopyAsync(source, store, cancellation);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Copies the data folder's SQLite store, which stays as it is.</summary>
    /// <returns>The name of the target, and how many rows were copied.</returns>
    public async Task<(Message Database, long Rows)> MoveToPostgresAsync(string connection, CancellationToken cancellation)
    {
        using var target = new Store(new PostgresDatabase(connection, store.Database.LockTimeout), clock);
        await target.OpenAsync(cancellation);
        var path = Path.Combine(dataFolder, SqliteDatabase.FileName);
        if (!File.Exists(path))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("MOVE_SOURCE_MISSING", new { path }));
        }

        using var source = SqliteStore(path);
        await source.OpenAsync(cancellation);
        return (target.Database.Title, await CopyAsync(source, target, cancellation));
    }

    /// <summary>Checks every archived document and template against its hash.</summary>
    public async Task<(int Checked, List<Message> Faults)> VerifyAsync(CancellationToken cancellation)
    {
        await RequireDataAsync(cancellation);
        return await store.FindFaultsAsync(cancellation);
    }

    private static async Task<bool> OpensWholeAsync(Store backup, CancellationToken cancellation)
    {
        try
        {
            await backup.OpenAsync(cancellation);
            return await backup.ReadAsync(db => db.Database.SqlQueryRaw<string>("PRAGMA quick_check").ToListAsync(cancellation)) is ["ok"];
        }
        catch (RefusalException refusal) when (refusal.Problems[0].Code == ErrorCode.StoreUnavailable)
        {
            return false;
        }
    }

    private static async Task<long> CopyAsync(Store source, Store target, CancellationToken cancellation)
    {
        var rows = await source.CopyToAsync(target, cancellation);
        if (rows == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("COPY_SOURCE_EMPTY"));
        }

        return rows;
    }

    private Store SqliteStore(string path) => new(new SqliteDatabase(path, store.Database.LockTimeout), clock);

    /// <summary>A mistyped folder opens as a new store, whose backup would look like a success.</summary>
    private async Task RequireDataAsync(CancellationToken cancellation)
    {
        if (!await store.ReadAsync(db => db.AuditLog.AnyAsync(cancellation)))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("STORE_HOLDS_NOTHING", new { database = store.Database.Title }));
        }
    }
}
