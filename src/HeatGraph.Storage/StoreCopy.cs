using HeatGraph.Pricing;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace HeatGraph.Storage;

/// <summary>How many of a store's rows have been copied.</summary>
public readonly record struct CopyProgress(long Done, long Total);

/// <summary>Copies a whole store into an empty one, on either database. Backups, restores and the move to PostgreSQL are all this.</summary>
public static class StoreCopy
{
    private const int RowsPerReport = 1000;

    private interface ITable
    {
        Task<long> CountAsync(Db db, CancellationToken cancellation);

        Task CopyAsync(Store source, Db from, Db to, Action onRow, CancellationToken cancellation);
    }

    /// <summary>The source may be in use: the copy is of one moment. The target gets all of it, or nothing.</summary>
    /// <returns>The number of rows.</returns>
    public static Task<long> CopyToAsync(this Store source, Store target, CancellationToken cancellation) =>
        source.CopyToAsync(target, _ => { }, cancellation);

    /// <inheritdoc cref="CopyToAsync(Store, Store, CancellationToken)"/>
    public static Task<long> CopyToAsync(this Store source, Store target, Action<CopyProgress> progress, CancellationToken cancellation) =>
        source.ReadSnapshotAsync(from => target.TransactAsync(new("copy"), commit: true, async write =>
        {
            if (await write.Db.AuditLog.AnyAsync(cancellation))
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("STORE_NOT_EMPTY", new { store = target.Database.Name }));
            }

            // From the model, so that a new table cannot be forgotten. Those that others refer to come first.
            var tables = from.Model.GetEntityTypes().OrderBy(Depth)
                .Select(table => (ITable)Activator.CreateInstance(typeof(Table<>).MakeGenericType(table.ClrType))!).ToList();

            // Counting is the one statement whose time grows with the store.
            from.Database.SetCommandTimeout(TimeSpan.FromHours(1));
            long done = 0, total = 0;
            foreach (var table in tables)
            {
                total += await table.CountAsync(from, cancellation);
            }

            void OnRow()
            {
                if (++done % RowsPerReport == 0)
                {
                    progress(new(done, total));
                }
            }

            foreach (var table in tables)
            {
                await table.CopyAsync(source, from, write.Db, OnRow, cancellation);
            }

            return done;
        }, cancellation), cancellation);

    /// <summary>Writes a backup, which is a SQLite store whatever the source is. The file appears only when it is complete.</summary>
    public static Task<long> BackUpAsync(this Store source, string path, CancellationToken cancellation) =>
        source.BackUpAsync(path, _ => { }, cancellation);

    /// <inheritdoc cref="BackUpAsync(Store, string, CancellationToken)"/>
    public static async Task<long> BackUpAsync(this Store source, string path, Action<CopyProgress> progress, CancellationToken cancellation)
    {
        // A folder that is missing is mostly a drive that is not mounted, and the backup would land on the store's own disk.
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("BACKUP_FOLDER_MISSING", new { folder }));
        }

        var scratch = PrivateFile.CreateFolder($"{Path.GetFullPath(path)}.{Write.NewId()}.partial");
        try
        {
            var partial = Path.Combine(scratch.FullName, SqliteDatabase.FileName);
            await PrivateFile.Create(partial).DisposeAsync();
            long rows;
            using (var backup = new Store(new SqliteDatabase(partial, source.Database.LockTimeout), TimeProvider.System))
            {
                await backup.OpenAsync(cancellation);
                rows = await source.CopyToAsync(backup, progress, cancellation);

                // Closing would do this too, but keeps quiet if the disk fills up, and the rows would stay behind in the log.
                await backup.ReadAsync(db => db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)", cancellation));
            }

            await BackupChecksum.AppendAsync(partial, cancellation);
            File.Move(partial, path);
            return rows;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static int Depth(IEntityType table) => table.GetForeignKeys().Select(key => 1 + Depth(key.PrincipalEntityType)).DefaultIfEmpty().Max();

    private sealed class Table<TRow> : ITable
        where TRow : class
    {
        public Task<long> CountAsync(Db db, CancellationToken cancellation) => db.Set<TRow>().LongCountAsync(cancellation);

        public Task CopyAsync(Store source, Db from, Db to, Action onRow, CancellationToken cancellation) =>
            to.InsertAsync(Rows(source, from, onRow), cancellation);

        private static IEnumerable<TRow> Rows(Store source, Db db, Action onRow)
        {
            using var rows = db.Set<TRow>().AsEnumerable().GetEnumerator();
            while (ReadNext(source, rows))
            {
                yield return rows.Current;
                onRow();
            }
        }

        /// <summary>Names the source in a failure, which would else pass for one of the target.</summary>
        private static bool ReadNext(Store source, IEnumerator<TRow> rows)
        {
            try
            {
                return rows.MoveNext();
            }
            catch (Exception failure) when (source.Explain(failure) is { } explanation)
            {
                throw new RefusalException(ErrorCode.StoreUnavailable, explanation);
            }
            catch (Exception failure) when (failure is FormatException or OverflowException or ArgumentException or InvalidOperationException)
            {
                throw new RefusalException(ErrorCode.StoreUnavailable, new Message("STORE_DAMAGED", new { store = source.Database.Name }));
            }
        }
    }
}
