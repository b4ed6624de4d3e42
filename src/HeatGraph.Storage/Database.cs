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
    public Message Title => Whereabouts;

    /// <summary>What messages call it, at the start of a sentence.</summary>
    internal IParameter Name => new ForStaff(Whereabouts, new Message("STORE_UNNAMED"));

    /// <summary>How long a writer may show no sign of life before it counts as stalled.</summary>
    private protected static TimeSpan StallLimit { get; } = TimeSpan.FromSeconds(10);

    /// <summary>Its name with its host or path.</summary>
    private protected abstract Message Whereabouts { get; }

    /// <summary>What messages call a program that writes.</summary>
    internal static IParameter NameOfWriter(string writer) => new ForStaff(Parameter.Of(writer), new Message("STORE_WRITER_UNNAMED"));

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
    /// <returns>Null if another write has kept its turn for a second.</returns>
    internal abstract Task<IDbContextTransaction?> TryBeginWriteAsync(Db db, CancellationToken cancellation);

    /// <summary>Shows other processes that the writer is alive, until the result is disposed. Null where they can see that anyway.</summary>
    internal virtual IDisposable? ShowLife() => null;

    /// <summary>The program whose turn it is to write; null if there is none, or if that cannot be found out.</summary>
    internal abstract Task<string?> FindWriterAsync(Db db, CancellationToken cancellation);

    /// <summary>Takes back the open transactions of programs that have stalled, where the database can.</summary>
    /// <returns>Their names.</returns>
    internal virtual Task<List<string>> CutOffStalledAsync(Db db, CancellationToken cancellation) => Task.FromResult<List<string>>([]);

    /// <summary>What would make any write fail now, as far as that can be seen without writing.</summary>
    internal abstract Task<Message?> FindObstacleAsync(Db db, CancellationToken cancellation);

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
