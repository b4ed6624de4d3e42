using System.CommandLine;

namespace HeatGraph.Commands;

internal static class StoreCommands
{
    public static Command Backup()
    {
        var target = new Argument<string>("FILE") { Description = "A file that does not exist yet, in a folder that does." };
        return new Command("backup", "Copies the whole store into one SQLite file, also while it is being served. Keys are not in it.")
        {
            target,
        }.Does(async call =>
        {
            var path = call.Get(target);
            var rows = await call.Installation.Backups.BackUpAsync(path, call.Remark, call.Cancellation);
            call.Say(new Message("BACKUP_WRITTEN", new { database = call.Store.Database.Title, rows, path }));
            return 0;
        });
    }

    public static Command Restore()
    {
        var source = new Argument<FileInfo>("FILE") { Description = "A backup of this or an earlier version." }.AcceptExistingOnly();
        return new Command("restore", "Fills an empty store, SQLite or PostgreSQL, from a backup.") { source }.Does(async call =>
        {
            var rows = await call.Installation.Backups.RestoreAsync(call.Get(source), call.Remark, call.Cancellation);
            call.Say(new Message("COPY_DONE", new { database = call.Store.Database.Title, rows }));
            return 0;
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
        return new Command("move-to-postgres", "Copies the data folder's SQLite store, which stays as it is, into PostgreSQL. Stop the server first.")
        {
            connection,
        }.Does(async call =>
        {
            if ((call.Get(connection) ?? call.Installation.Settings.Postgres) is not { } postgres)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("MOVE_TARGET_MISSING"));
            }

            var (database, rows) = await call.Installation.Backups.MoveToPostgresAsync(postgres, call.Remark, call.Cancellation);
            call.Say(new Message("COPY_DONE", new { database, rows }));
            return 0;
        });
    }

    public static Command Verify() => new Command("verify", "Checks every archived document and template against its SHA-256.").Does(async call =>
    {
        call.Remark(new Message("VERIFY_STARTED", new { database = call.Store.Database.Title }));
        var (count, faults) = await call.Installation.Backups.VerifyAsync(call.Cancellation);
        faults.ForEach(call.Remark);
        if (faults.Count > 0)
        {
            call.Say(new Message("VERIFY_FOUND_DAMAGE", new { count, damaged = faults.Count }));
            return 1;
        }

        call.Say(new Message("VERIFY_FOUND_ALL_INTACT", new { count }));
        return 0;
    });
}
