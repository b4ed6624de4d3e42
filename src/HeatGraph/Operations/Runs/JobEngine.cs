using HeatGraph.Operations.Deliveries;
using HeatGraph.Storage;
using HeatGraph.Storage.Postgres;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Quartz;

namespace HeatGraph.Operations.Runs;

/// <summary>
/// Quartz with a persistent store: clustered in the PostgreSQL database, or in a file of its own beside the SQLite store.
/// Each batch of a run is one job, which whichever replica is free takes, and which another takes over if that one dies.
/// The outbox is one job too, so that its rate holds for all replicas together.
/// </summary>
internal sealed class JobEngine : IAsyncDisposable
{
    private readonly ServiceProvider services;
    private readonly FileStream? exclusive;
    private IScheduler scheduler = null!;

    private JobEngine(Installation installation, ILoggerFactory logs, FileStream? exclusive)
    {
        this.exclusive = exclusive;
        services = new ServiceCollection().AddSingleton(logs).AddLogging().AddSingleton(installation.Batches)
            .AddSingleton(installation.Courier).AddQuartz(quartz => quartz
            .UseTypeLoader(types => types.Map(BatchJob.NameInRelease01, typeof(BatchJob)))
            .ConfigureScheduler(options =>
            {
                (options.InstanceName, options.InstanceId) = ("heatgraph", exclusive is null ? Write.NewId() : "single");
                options.IdleWaitTime = TimeSpan.FromSeconds(1);
                options.ShutdownJobInterruption = ShutdownJobInterruption.Always;
            })
            // One more for the outbox, which mostly waits.
            .UseDefaultThreadPool(installation.Settings.RunWorkers + 1)
            .UsePersistentStore(store => Connect(store, installation).ProvisionSchema().ConfigureStore(options =>
            {
                options.StoreJobDataAsStrings = true;
                options.DbRetryInterval = TimeSpan.FromSeconds(2);
            })))
            .BuildServiceProvider();
    }

    /// <summary>Null while another process runs the engine of this SQLite store, which cannot be clustered.</summary>
    public static async Task<JobEngine?> TryStartAsync(Installation installation, ILoggerFactory logs, CancellationToken cancellation)
    {
        var isClustered = installation.Store.Database is PostgresDatabase;
        var exclusive = isClustered ? null : FileLock.TryTake(Path.Combine(installation.Folder, "jobs.lock"));
        if (!isClustered && exclusive is null)
        {
            return null;
        }

        var engine = new JobEngine(installation, logs, exclusive);
        try
        {
            engine.scheduler = await engine.services.GetRequiredService<ISchedulerFactory>().GetScheduler(cancellation);
            await engine.scheduler.Start(cancellation);
            return engine;
        }
        catch
        {
            await engine.DisposeAsync();
            throw;
        }
    }

    /// <summary>Makes sure that each of a run's batches has its job.</summary>
    public async Task ScheduleAsync(string runId, IEnumerable<int> batches, CancellationToken cancellation)
    {
        var scheduled = (await scheduler.GetJobKeys(GroupMatcher<JobKey>.GroupEquals(runId), cancellation)).Select(key => key.Name).ToHashSet();
        var jobs = batches.Where(number => !scheduled.Contains($"{number}"))
            .ToDictionary(number => JobOf<BatchJob>($"{number}", runId), number => Once($"{number}", runId, priority: -number));
        await ScheduleAsync(jobs, cancellation);
    }

    /// <summary>Makes sure that someone works on the outbox, before any batch.</summary>
    public async Task ScheduleOutboxAsync(CancellationToken cancellation)
    {
        const string Name = "outbox";
        if ((await scheduler.GetJobKeys(GroupMatcher<JobKey>.GroupEquals(Name), cancellation)).Count == 0)
        {
            await ScheduleAsync(new() { [JobOf<OutboxJob>(Name, Name)] = Once(Name, Name, priority: 1) }, cancellation);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (scheduler?.Shutdown(waitForJobsToComplete: true) ?? ValueTask.CompletedTask);
        await services.DisposeAsync();
        await (exclusive?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    private static IJobDetail JobOf<TJob>(string name, string group)
        where TJob : IJob => JobBuilder.Create<TJob>().WithIdentity(name, group).RequestRecovery(true).Build();

    private static IReadOnlyCollection<ITrigger> Once(string name, string group, int priority) =>
    [
        TriggerBuilder.Create().WithIdentity(name, group).WithPriority(priority)
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
            .Build(),
    ];

    private async Task ScheduleAsync(Dictionary<IJobDetail, IReadOnlyCollection<ITrigger>> jobs, CancellationToken cancellation)
    {
        try
        {
            if (jobs.Count > 0)
            {
                await scheduler.ScheduleJobs(jobs, default, cancellation);
            }
        }
        catch (ObjectAlreadyExistsException)
        {
            // Another replica saw the work at the same moment.
        }
    }

    private static IPersistentStoreBuilder Connect(IPersistentStoreBuilder store, Installation installation) =>
        installation.Store.Database is PostgresDatabase postgres
            ? store.UsePostgres(Npgsql.NpgsqlFactory.Instance, postgres.ConnectionStringForJobs)
                .UseClustering(cluster =>
                    (cluster.CheckinInterval, cluster.CheckinMisfireThreshold) = (TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(4)))
            : store.UseSqlite(
                SqliteFactory.Instance, new SqliteConnectionStringBuilder { DataSource = Path.Combine(installation.Folder, "jobs.db") }.ToString());
}

/// <summary>One batch of one run, named by its job's group and name. Quartz stores this type's name.</summary>
internal sealed class BatchJob(RunBatches batches, ILogger<BatchJob> log) : IJob
{
    /// <summary>The jobs of a run that was interrupted before an upgrade still have this name.</summary>
    public const string NameInRelease01 = "HeatGraph.Runs.BatchJob, heatgraph";

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await batches.DoAsync(context.JobDetail.Key.Group, int.Parse(context.JobDetail.Key.Name), log, cancellationToken);
        }
        catch (RefusalException refusal)
        {
            // The store is down or full. The batch is still there, and is scheduled again.
            Log.Waiting(log, refusal.Message);
        }
    }
}

/// <summary>Sends what is due. Quartz stores this type's name.</summary>
internal sealed class OutboxJob(Courier courier, ILogger<OutboxJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await courier.DeliverAsync(log, cancellationToken);
        }
        catch (RefusalException refusal)
        {
            Log.Waiting(log, refusal.Message);
        }
    }
}
