using System.CommandLine;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Postgres;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Commands;

internal static class StoreCommands
{
    public static Command Backup()
    {
        var target = new Argument<string>("FILE") { Description = "A file that does not exist yet." };
        return new Command("backup", "Copies the whole store into one SQLite file, also while it is being served. Keys are not in it.")
        {
            target,
        }.Does(async call =>
        {
            await RequireDataAsync(call);
            var path = call.Get(target);
            var rows = Path.Exists(path)
                ? throw new RefusalException(ErrorCode.Conflict, $"{path} exists, and is left untouched. Name a new file.")
                : await call.Store.BackUpAsync(path, call.Cancellation);
            await call.Output.WriteLineAsync($"{call.Store.Database} has {rows} rows. Wrote them to {path}");
            return 0;
        });
    }

    public static Command Restore()
    {
        var source = new Argument<FileInfo>("FILE") { Description = "A backup of this or an earlier version." }.AcceptExistingOnly();
        return new Command("restore", "Fills an empty store, SQLite or PostgreSQL, from a backup.") { source }.Does(async call =>
        {
            // An older backup is migrated on the way, which must not touch the backup itself.
            var scratch = PrivateFile.CreateFolder(Path.Combine(call.Installation.Folder, $"restore.{Write.NewId()}"));
            try
            {
                var copy = call.Get(source).CopyTo(Path.Combine(scratch.FullName, call.Get(source).Name));
                copy.IsReadOnly = false;
                return await CopyAsync(call, copy.FullName, call.Store);
            }
            catch (RefusalException refusal) when (refusal.Problems[0].Code == ErrorCode.StoreUnavailable && refusal.Message.Contains(scratch.Name))
            {
                throw new RefusalException(ErrorCode.Invalid, $"{call.Get(source)} cannot be read as a whole backup. Take another one.");
            }
            finally
            {
                scratch.Delete(recursive: true);
            }
        });
    }

    public static Command MoveToPostgres()
    {
        var connection = new Argument<string?>("CONNECTION")
        {
            Description =
                "The connection string of an empty database; by default the setting Postgres, which keeps the password off the command line.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        return new Command("move-to-postgres", "Copies the data folder's SQLite store into PostgreSQL. The SQLite file stays as it is.")
        {
            connection,
        }.Does(async call =>
        {
            var postgres = call.Get(connection) ?? call.Installation.Settings.Postgres
                ?? throw new RefusalException(ErrorCode.Invalid, "Say where to: give a connection string, or set HEATGRAPH_POSTGRES.");
            using var target = new Store(new PostgresDatabase(postgres, call.Store.Database.LockTimeout), call.Installation.Clock);
            await target.OpenAsync(call.Cancellation);
            return await CopyAsync(call, Path.Combine(call.Installation.Folder, SqliteDatabase.FileName), target);
        });
    }

    public static Command Verify() => new Command("verify", "Checks every archived document and template against its SHA-256.").Does(async call =>
    {
        await RequireDataAsync(call);
        await call.Error.WriteLineAsync($"{call.Store.Database} is being checked.");
        var (count, faults) = await call.Store.VerifyAsync(call.Cancellation);
        faults.ForEach(call.Error.WriteLine);
        await call.Output.WriteLineAsync(
            $"Checked {count} files: {(faults.Count == 0 ? "all are intact." : $"{faults.Count} are damaged. Restore a backup.")}");
        return faults.Count == 0 ? 0 : 1;
    });

    /// <summary>A mistyped folder opens as a new store, whose backup would look like a success.</summary>
    private static async Task RequireDataAsync(Invocation call)
    {
        if (!await call.Store.ReadAsync(db => db.AuditLog.AnyAsync(call.Cancellation)))
        {
            throw new RefusalException(ErrorCode.NotFound, $"{call.Store.Database} is empty. Check --data and the setting Postgres.");
        }
    }

    private static async Task<int> CopyAsync(Invocation call, string sqliteFile, Store target)
    {
        if (!File.Exists(sqliteFile))
        {
            throw new RefusalException(ErrorCode.NotFound, $"There is no store {sqliteFile}. Name its folder with --data.");
        }

        using var source = new Store(new SqliteDatabase(sqliteFile, target.Database.LockTimeout), call.Installation.Clock);
        await source.OpenAsync(call.Cancellation);
        var rows = await source.CopyToAsync(target, call.Cancellation);
        await call.Output.WriteLineAsync(rows > 0
            ? $"{target.Database} now holds the {rows} rows."
            : throw new RefusalException(ErrorCode.Invalid, "The source holds no HeatGraph data. Check the file."));
        return 0;
    }
}
