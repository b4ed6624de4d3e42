using System.Data.Common;
using HeatGraph.Pricing;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace HeatGraph.Storage;

/// <summary>Where the tables are, and the few things that differ between SQLite and PostgreSQL.</summary>
/// <param name="lockTimeout">How long a write waits for the one before it.</param>
public abstract class Database(TimeSpan lockTimeout)
{
    public TimeSpan LockTimeout => lockTimeout;

    /// <summary>Sees each SQL statement. Tests count them.</summary>
    public IInterceptor? Interceptor { get; init; }

    /// <summary>Its name for the messages of other projects.</summary>
    public Message Title => Name;

    /// <summary>What messages call it, at the start of a sentence.</summary>
    internal abstract Message Name { get; }

    /// <summary>Brings the tables up to this version. Several processes may do so at once.</summary>
    /// <exception cref="RefusalException">If a newer version wrote them; they are then left untouched.</exception>
    internal async Task MigrateAsync(Db db, CancellationToken cancellation)
    {
        if (await IsBehindAsync())
        {
            await using var exclusive = await LockForMigrationAsync(db, cancellation);
            if (await IsBehindAsync())
            {
                await db.Database.MigrateAsync(cancellation);
            }
        }

        async Task<bool> IsBehindAsync()
        {
            var known = db.Database.GetMigrations().ToList();
            var applied = (await db.Database.GetAppliedMigrationsAsync(cancellation)).ToList();
            if (applied.Except(known).FirstOrDefault() is { } unknown)
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("STORE_NEWER", new { store = Name, migration = unknown }));
            }

            return applied.Count < known.Count;
        }
    }

    internal abstract Func<Db> CreateFactory();

    /// <summary>Starts a transaction that no other write runs beside, in any process.</summary>
    internal abstract Task<IDbContextTransaction> BeginWriteAsync(Db db, CancellationToken cancellation);

    /// <summary>Starts a transaction that sees one moment throughout, and holds up no write.</summary>
    internal abstract Task<IDbContextTransaction> BeginSnapshotAsync(Db db, CancellationToken cancellation);

    /// <summary>Cause and remedy, where a failure lies with the database's surroundings and not with our code.</summary>
    internal abstract Message? Explain(DbException failure);

    private protected abstract Task<IAsyncDisposable> LockForMigrationAsync(Db db, CancellationToken cancellation);

    private protected Func<Db> Pooled<TDb>(DbContextOptionsBuilder<TDb> options)
        where TDb : Db
    {
        options.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).EnableThreadSafetyChecks(false);
        return new PooledDbContextFactory<TDb>((Interceptor is null ? options : options.AddInterceptors(Interceptor)).Options).CreateDbContext;
    }
}
