using System.Data;
using System.Data.Common;
using HeatGraph.Pricing;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace HeatGraph.Storage.Postgres;

/// <summary>A store in PostgreSQL, which replicas on several machines may use at once.</summary>
public sealed class PostgresDatabase : Database
{
    // Advisory locks are numbers that an application agrees on with itself.
    private const long WriteLock = 0x4865_6174_0001;
    private const long MigrationLock = 0x4865_6174_0002;

    private const string JobsName = "heatgraph jobs";
    private const string Sessions = "pg_stat_activity session WHERE datname = current_database()";
    private const string SessionName = "coalesce(nullif(application_name, ''), 'session ' || pid)";

    // pg_locks shows a lock's number in two halves.
    private static readonly string HasTheTurn =
        $"pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted AND (classid::bigint << 32 | objid::bigint) = {WriteLock})";

    // PostgreSQL keeps 63 bytes of a name, and the pulse adds to it.
    private static readonly string WriterName = $"heatgraph[{Environment.ProcessId}]@{string.Concat(Environment.MachineName.Take(30))}";

    private readonly NpgsqlConnectionStringBuilder settings;

    public PostgresDatabase(string connectionString, TimeSpan lockTimeout)
        : base(lockTimeout)
    {
        try
        {
            settings = new(connectionString);
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or KeyNotFoundException)
        {
            settings = [];
        }

        if (settings.Host is null)
        {
            // The string is not quoted, since it may hold a password.
            throw new RefusalException(ErrorCode.Invalid, new Message("STORE_CONNECTION_STRING_UNREADABLE"));
        }
    }

    public string ConnectionString => settings.ConnectionString;

    /// <summary>For the job engine, whose locks all replicas share too. Its transactions are short, so one that stays open has stalled.</summary>
    public string ConnectionStringForJobs => new NpgsqlConnectionStringBuilder(ConnectionString) { ApplicationName = JobsName }.ToString();

    private protected override Message Whereabouts => new Message("STORE_SERVER", new { database = settings.Database, host = settings.Host });

    public override string ToString() => Title.ToString();

    internal override Func<Db> CreateFactory() => Pooled(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(ConnectionString));

    internal override async Task<IDbContextTransaction?> TryBeginWriteAsync(Db db, CancellationToken cancellation)
    {
        var transaction = await db.Database.BeginTransactionAsync(cancellation);
        db.Database.SetCommandTimeout(LockTimeout + TimeSpan.FromSeconds(30));
        var timeout = $"{(long)LockTimeout.TotalMilliseconds}";
        try
        {
            await db.Database.ExecuteSqlAsync(
                $"""
                SELECT set_config('application_name', {WriterName}, true), set_config('lock_timeout', '1s', true);
                SELECT pg_advisory_xact_lock({WriteLock});
                SELECT set_config('lock_timeout', {timeout}, true)
                """,
                cancellation);
            return transaction;
        }
        catch (PostgresException failure) when (failure.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            await transaction.DisposeAsync();
            return null;
        }
    }

    internal override IDisposable ShowLife() => new Pulse(ConnectionString, Pulse.Prefix + WriterName);

    // A session of another database user shows no state, and so cannot be told from a stalled one.
    internal override async Task<string?> FindWriterAsync(Db db, CancellationToken cancellation) =>
        (await TextsAsync(db, $"SELECT {SessionName} FROM {Sessions} AND {HasTheTurn} AND state IS NOT NULL", cancellation)).FirstOrDefault();

    // The server's own idle_in_transaction_session_timeout would end an import that computes, and miss one that stops within a COPY.
    internal override Task<List<string>> CutOffStalledAsync(Db db, CancellationToken cancellation)
    {
        var longAgo = $"now() - interval '{StallLimit.TotalSeconds} seconds'";
        var statement = $"""
            WITH stalled AS MATERIALIZED (
                SELECT pid, {SessionName} AS name FROM {Sessions}
                AND state_change < {longAgo} AND xact_start IS NOT NULL AND pg_has_role(usesysid, 'USAGE')
                AND ({HasTheTurn} OR (application_name = '{JobsName}' AND state = 'idle in transaction'))
                AND NOT EXISTS (
                    SELECT FROM pg_stat_activity pulse
                    WHERE pulse.datid = session.datid AND pulse.application_name = '{Pulse.Prefix}' || session.application_name
                    AND pulse.state_change >= {longAgo}))
            SELECT name FROM stalled WHERE pg_terminate_backend(pid)
            """;
        return TextsAsync(db, statement, cancellation);
    }

    internal override async Task<Message?> FindObstacleAsync(Db db, CancellationToken cancellation) =>
        await TextsAsync(db, "SHOW transaction_read_only", cancellation) is ["on"] ? new Message("STORE_READ_ONLY", new { store = Name }) : null;

    internal override Task<IDbContextTransaction> BeginSnapshotAsync(Db db, CancellationToken cancellation) =>
        db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);

    internal override Message? Explain(DbException failure) => failure switch
    {
        not NpgsqlException => null,
        PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable } => new Message("STORE_BUSY", new { store = Name }),
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => new Message("STORE_DISK_FULL", new { store = Name }),
        // The first two characters are the class: 28 is for authorization, 3D for the database's name, 57 for a shutdown.
        PostgresException { SqlState: ['2', '8', ..] } => new Message("STORE_LOGIN_REFUSED", new { store = Name }),
        PostgresException { SqlState: ['3', 'D', ..] } => new Message("STORE_MISSING", new { store = Name }),
        PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } => new Message("STORE_ACCESS_REFUSED", new { store = Name }),
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => new Message("STORE_READ_ONLY", new { store = Name }),
        PostgresException { IsTransient: false, SqlState: not ['5', '7', ..] } => null,
        _ => new Message("STORE_UNREACHABLE", new { store = Name }),
    };

    private protected override async Task<IAsyncDisposable> LockForMigrationAsync(Db db, CancellationToken cancellation)
    {
        // An index on a large archive takes longer than the usual 30 seconds, and would do so at every try.
        db.Database.SetCommandTimeout(0);

        // A connection of its own, outside the pool: closing it lifts the lock.
        var connection = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, CommandTimeout = 0 }.ToString());
        await connection.OpenAsync(cancellation);
        await using var take = new NpgsqlCommand($"SELECT pg_advisory_lock({MigrationLock})", connection);
        await take.ExecuteNonQueryAsync(cancellation);
        return connection;
    }

    private static async Task<List<string>> TextsAsync(Db db, string statement, CancellationToken cancellation)
    {
        await db.Database.OpenConnectionAsync(cancellation);
        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = statement;
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        List<string> texts = [];
        while (await rows.ReadAsync(cancellation))
        {
            texts.Add(rows.GetString(0));
        }

        return texts;
    }
}
