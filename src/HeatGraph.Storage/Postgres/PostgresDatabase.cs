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

    internal override Message Name => new Message("STORE_SERVER", new { database = settings.Database, host = settings.Host });

    public override string ToString() => Name.ToString();

    internal override Func<Db> CreateFactory() => Pooled(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(ConnectionString));

    internal override async Task<IDbContextTransaction> BeginWriteAsync(Db db, CancellationToken cancellation)
    {
        var transaction = await db.Database.BeginTransactionAsync(cancellation);
        db.Database.SetCommandTimeout(LockTimeout + TimeSpan.FromSeconds(30));
        var timeout = $"{(long)LockTimeout.TotalMilliseconds}";
        await db.Database.ExecuteSqlAsync(
            $"SELECT set_config('lock_timeout', {timeout}, true); SELECT pg_advisory_xact_lock({WriteLock})", cancellation);
        return transaction;
    }

    internal override Task<IDbContextTransaction> BeginSnapshotAsync(Db db, CancellationToken cancellation) =>
        db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);

    internal override Message? Explain(DbException failure) => failure switch
    {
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
        // A connection of its own, outside the pool: closing it lifts the lock.
        var connection = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, CommandTimeout = 0 }.ToString());
        await connection.OpenAsync(cancellation);
        await using var take = new NpgsqlCommand($"SELECT pg_advisory_lock({MigrationLock})", connection);
        await take.ExecuteNonQueryAsync(cancellation);
        return connection;
    }
}
