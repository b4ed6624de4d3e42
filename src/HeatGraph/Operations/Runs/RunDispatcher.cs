using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Operations.Runs;

/// <summary>
/// Hands the batches of unfinished runs to the job engine, which it starts with the first. A run is stored with its batches in
/// one transaction and scheduled from here, so none is lost between the two stores, nor in a restore that has no jobs.
/// </summary>
internal sealed class RunDispatcher(Installation installation, ILoggerFactory logs) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Reconciliation = TimeSpan.FromSeconds(5);

    private readonly ILogger log = logs.CreateLogger<RunDispatcher>();
    private readonly Dictionary<string, DateTime> scheduledAt = [];
    private JobEngine? engine;

    /// <summary>Works on runs, beside any server that does, until one of them has ended.</summary>
    /// <param name="progress">Hears how far it has come, every two seconds.</param>
    public static async Task<RunRow> FinishAsync(Installation installation, RunRow run, Action<RunRow> progress, CancellationToken cancellation)
    {
        using var logs = LoggerFactory.Create(builder => builder.AddLogs(installation.Settings));
        using var dispatcher = new RunDispatcher(installation, logs);
        await dispatcher.StartAsync(cancellation);
        try
        {
            for (var tick = 1; run.EndedAt is null; tick++)
            {
                await Task.Delay(100, cancellation);
                run = await installation.Runs.GetAsync(run.Id, cancellation);
                if (tick % 20 == 0)
                {
                    progress(run);
                }
            }

            return run;
        }
        finally
        {
            await dispatcher.StopAsync(CancellationToken.None);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await Polling.RepeatAsync(Interval, log, () => DispatchAsync(stoppingToken), stoppingToken);
        }
        finally
        {
            await (engine?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
    }

    private async Task DispatchAsync(CancellationToken cancellation)
    {
        var store = installation.Store;
        var unfinished = await store.ReadAsync(db => db.Runs.Where(row => row.EndedAt == null).Select(row => row.Id).ToListAsync(cancellation));
        foreach (var id in unfinished.Where(id => DateTime.UtcNow - scheduledAt.GetValueOrDefault(id) > Reconciliation))
        {
            engine ??= await JobEngine.TryStartAsync(installation, logs, cancellation);
            if (engine is { } started)
            {
                var batches = await store.ReadAsync(db =>
                    db.RunBatches.Where(row => row.RunId == id).Select(row => row.Number).ToListAsync(cancellation));
                await started.ScheduleAsync(id, batches, cancellation);
                scheduledAt[id] = DateTime.UtcNow;
            }
        }
    }
}
