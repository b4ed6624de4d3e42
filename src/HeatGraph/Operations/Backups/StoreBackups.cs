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
    public async Task<long> BackUpAsync(string path, Action<Message> remark, CancellationToken cancellation)
    {
        await RequireDataAsync(cancellation);
        if (Path.Exists(path))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("BACKUP_FILE_EXISTS", new { path }));
        }

        return await store.BackUpAsync(path, ProgressTo(remark), cancellation);
    }

    /// <returns>How many rows were copied.</returns>
    public async Task<long> RestoreAsync(FileInfo backup, Action<Message> remark, CancellationToken cancellation)
    {
        // An older backup is migrated on the way, which must not touch the backup itself.
        var scratch = PrivateFile.CreateFolder(Path.Combine(dataFolder, $"restore.{Write.NewId()}"));
        var damaged = new RefusalException(ErrorCode.Invalid, new Message("BACKUP_DAMAGED", new { path = backup }));
        try
        {
            var copy = backup.CopyTo(Path.Combine(scratch.FullName, backup.Name));
            copy.IsReadOnly = false;
            var hasChecksum = BackupChecksum.IsIn(copy.FullName);
            if (hasChecksum && !await BackupChecksum.MatchesAsync(copy.FullName, cancellation))
            {
                throw damaged;
            }

            using var source = new Store(SqliteAt(copy.FullName), clock);
            if (hasChecksum)
            {
                await source.OpenAsync(cancellation);
            }
            else
            {
                remark(new Message("BACKUP_WITHOUT_CHECKSUM", new { path = backup }));
                if (!await OpensWholeAsync(source, cancellation))
                {
                    throw damaged;
                }
            }

            return await CopyAsync(source, store, remark, cancellation);
        }
        catch (RefusalException refusal) when (refusal.Problems[0].Text?.Code == "STORE_DAMAGED")
        {
            throw damaged;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Copies the data folder's SQLite store, which stays as it is.</summary>
    /// <returns>The name of the target, and how many rows were copied.</returns>
    public async Task<(Message Database, long Rows)> MoveToPostgresAsync(string connection, Action<Message> remark, CancellationToken cancellation)
    {
        using var target = new Store(new PostgresDatabase(connection, store.Database.LockTimeout), clock);
        await target.OpenAsync(cancellation);
        var path = Path.Combine(dataFolder, SqliteDatabase.FileName);
        if (!File.Exists(path))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("MOVE_SOURCE_MISSING", new { path }));
        }

        // Whatever a server wrote from here on would stay behind.
        var file = SqliteAt(path);
        using var source = new Store(file, clock);
        if (!file.TryKeepAlone())
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("MOVE_SOURCE_IN_USE", new { path }));
        }

        await source.OpenAsync(cancellation);
        return (target.Database.Title, await CopyAsync(source, target, remark, cancellation));
    }

    /// <summary>Checks every archived document and template against its hash.</summary>
    public async Task<(int Checked, List<Message> Faults)> VerifyAsync(CancellationToken cancellation)
    {
        await RequireDataAsync(cancellation);
        return await store.FindFaultsAsync(cancellation);
    }

    /// <summary>What can be checked without a checksum: pages, indices, references, the book and the archive's hashes.</summary>
    private static async Task<bool> OpensWholeAsync(Store backup, CancellationToken cancellation)
    {
        Task<List<string>> AskAsync(string statement) => backup.ReadAsync(db => db.Database.SqlQueryRaw<string>(statement).ToListAsync(cancellation));

        try
        {
            if (await AskAsync("PRAGMA integrity_check") is not ["ok"] || await AskAsync("SELECT parent FROM pragma_foreign_key_check") is not [])
            {
                return false;
            }

            await backup.OpenAsync(cancellation);
            return (await backup.FindFaultsAsync(cancellation)).Faults.Count == 0;
        }
        catch (Exception failure) when (failure is not (RefusalException or OperationCanceledException or IOException or OutOfMemoryException))
        {
            // A damaged value can fail in any reader.
            return false;
        }
    }

    /// <summary>Remarks on each further twentieth.</summary>
    private static Action<CopyProgress> ProgressTo(Action<Message> remark)
    {
        long told = 0;
        return progress =>
        {
            if (progress.Done - told >= progress.Total / 20)
            {
                told = progress.Done;
                remark(new Message("COPY_PROGRESS", new { done = progress.Done, total = progress.Total }));
            }
        };
    }

    private static async Task<long> CopyAsync(Store source, Store target, Action<Message> remark, CancellationToken cancellation)
    {
        var rows = await source.CopyToAsync(target, ProgressTo(remark), cancellation);
        if (rows == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("COPY_SOURCE_EMPTY"));
        }

        return rows;
    }

    private SqliteDatabase SqliteAt(string path) => new(path, store.Database.LockTimeout);

    /// <summary>A mistyped folder opens as a new store, whose backup would look like a success.</summary>
    private async Task RequireDataAsync(CancellationToken cancellation)
    {
        if (!await store.ReadAsync(db => db.AuditLog.AnyAsync(cancellation)))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("STORE_HOLDS_NOTHING", new { database = store.Database.Title }));
        }
    }
}
