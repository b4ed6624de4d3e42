using System.Diagnostics;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Operations.Runs;

/// <summary>
/// Hands the batches of unfinished runs, and the outbox, to the job engine, which it starts with the first. Work is stored in one
/// transaction with its order and scheduled from here, so none is lost between the two stores, nor in a restore that has no jobs.
/// </summary>
internal sealed class RunDispatcher(Installation installation, ILoggerFactory logs) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Reconciliation = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan OutboxInterval = TimeSpan.FromSeconds(1);

    private readonly ILogger log = logs.CreateLogger<RunDispatcher>();
    private readonly Dictionary<(string Run, int PdfBatches), long> scheduledAt = [];
    private long? outboxSeenAt;
    private JobEngine? engine;

    /// <summary>Works on runs and the outbox, beside any server that does, until something is done.</summary>
    /// <param name="progress">Is called every two seconds.</param>
    public static async Task WorkUntilAsync(Installation installation, Func<Task<bool>> isDone, Action progress, CancellationToken cancellation)
    {
        using var logs = LoggerFactory.Create(builder => builder.AddLogs(installation.Settings));
        using var dispatcher = new RunDispatcher(installation, logs);
        await dispatcher.StartAsync(cancellation);
        try
        {
            for (var tick = 1; !await isDone(); tick++)
            {
                await Task.Delay(100, cancellation);
                if (tick % 20 == 0)
                {
                    progress();
                }
            }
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

    /// <summary>Changes when a run has all its documents, so that the last batches of PDFs need not wait to be noticed.</summary>
    private static (string, int) StageOf(RunRow run) => (run.Id, run.Succeeded + run.Failed == run.Total ? run.PdfBatches : 0);

    private async Task DispatchAsync(CancellationToken cancellation)
    {
        var store = installation.Store;
        var unfinished = await store.ReadAsync(db => db.Runs.Where(row => row.EndedAt == null).ToListAsync(cancellation));
        foreach (var (stage, _) in scheduledAt.Where(entry => Stopwatch.GetElapsedTime(entry.Value) > Reconciliation).ToList())
        {
            scheduledAt.Remove(stage);
        }

        foreach (var run in unfinished.Where(run => !scheduledAt.ContainsKey(StageOf(run))))
        {
            if (await EngineAsync(cancellation) is { } started)
            {
                var batches = await store.ReadAsync(db =>
                    db.RunBatches.Where(row => row.RunId == run.Id).Select(row => row.Number).ToListAsync(cancellation));
                await started.ScheduleAsync(run.Id, batches, cancellation);
                scheduledAt[StageOf(run)] = Stopwatch.GetTimestamp();
            }
        }

        if (outboxSeenAt is not { } seen || Stopwatch.GetElapsedTime(seen) > OutboxInterval)
        {
            outboxSeenAt = Stopwatch.GetTimestamp();
            if (await installation.Courier.HasWorkAsync(cancellation) && await EngineAsync(cancellation) is { } started)
            {
                await started.ScheduleOutboxAsync(cancellation);
            }
        }
    }

    private async Task<JobEngine?> EngineAsync(CancellationToken cancellation) =>
        engine ??= await JobEngine.TryStartAsync(installation, logs, cancellation);
}
