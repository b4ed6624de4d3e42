using HeatGraph.Pricing;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>Copies a whole store into an empty one, on either database. Backups, restores and the move to PostgreSQL are all this.</summary>
public static class StoreCopy
{
    /// <summary>The source may be in use: the copy is of one moment. The target gets all of it, or nothing.</summary>
    /// <returns>The number of rows.</returns>
    public static Task<long> CopyToAsync(this Store source, Store target, CancellationToken cancellation) =>
        source.ReadSnapshotAsync(from => target.TransactAsync(new("copy"), commit: true, async write =>
        {
            if (await write.Db.AuditLog.AnyAsync(cancellation))
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("STORE_NOT_EMPTY", new { store = target.Database.Name }));
            }

            // From the model, so that a new table cannot be forgotten. Those that others refer to come first.
            long rows = 0;
            foreach (var table in from.Model.GetEntityTypes().OrderBy(Depth))
            {
                rows += await ((ITable)Activator.CreateInstance(typeof(Table<>).MakeGenericType(table.ClrType))!)
                    .CopyAsync(from, write.Db, cancellation);
            }

            return rows;
        }, cancellation), cancellation);

    /// <summary>Writes a backup, which is a SQLite store whatever the source is. The file appears only when it is complete.</summary>
    public static async Task<long> BackUpAsync(this Store source, string path, CancellationToken cancellation)
    {
        var scratch = Directory.CreateDirectory($"{Path.GetFullPath(path)}.{Write.NewId()}.partial");
        try
        {
            var partial = Path.Combine(scratch.FullName, SqliteDatabase.FileName);
            await PrivateFile.Create(partial).DisposeAsync();
            long rows;
            using (var backup = new Store(new SqliteDatabase(partial, source.Database.LockTimeout), TimeProvider.System))
            {
                await backup.OpenAsync(cancellation);
                rows = await source.CopyToAsync(backup, cancellation);
            }

            File.Move(partial, path);
            return rows;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static int Depth(Microsoft.EntityFrameworkCore.Metadata.IEntityType table) =>
        table.GetForeignKeys().Select(key => 1 + Depth(key.PrincipalEntityType)).DefaultIfEmpty().Max();

    private interface ITable
    {
        Task<long> CopyAsync(Db from, Db to, CancellationToken cancellation);
    }

    private sealed class Table<TRow> : ITable
        where TRow : class
    {
        public async Task<long> CopyAsync(Db from, Db to, CancellationToken cancellation)
        {
            await to.InsertAsync(from.Set<TRow>().AsEnumerable(), cancellation);
            return await to.Set<TRow>().LongCountAsync(cancellation);
        }
    }
}
