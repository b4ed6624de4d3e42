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
            throw new RefusalException(
                ErrorCode.Invalid,
                "The PostgreSQL connection string cannot be read. Write it like Host=db;Database=heatgraph;Username=…;Password=….");
        }
    }

    public string ConnectionString => settings.ConnectionString;

    public override string ToString() => $"The database {settings.Database} on {settings.Host}";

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

    internal override string? Explain(DbException failure) => failure switch
    {
        PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable } =>
            $"{this} is busy with another write, such as a long import. Try again later.",
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => $"{this} is on a disk that is full. Free some space, and try again.",
        PostgresException { SqlState: ['2', '8', ..] or ['3', 'D', ..] or "42501" or "25006" } refused =>
            $"{this} refuses: {refused.MessageText}. Create the database, and check the user, the password and the rights.",
        PostgresException { IsTransient: false, SqlState: not ['5', '7', ..] } => null,
        _ => $"{this} cannot be reached. Check that it is running, and try again. Repeat a write with the same idempotency key.",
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
