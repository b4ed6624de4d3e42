using HeatGraph.Operations;
using HeatGraph.Operations.Privacy;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>Purges soon after the start, and then at intervals. Every replica may: a purge that finds nothing stores nothing.</summary>
internal sealed class PurgeSchedule(Eraser eraser, Settings settings, TimeProvider clock, ILogger<PurgeSchedule> log) : BackgroundService
{
    private DateTimeOffset next;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => settings.PurgeEveryHours is { } hours
        ? Polling.RepeatAsync(TimeSpan.FromSeconds(5), log, () => PurgeIfDueAsync(hours, stoppingToken), stoppingToken)
        : Task.CompletedTask;

    private async Task PurgeIfDueAsync(int hours, CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        if (now >= next)
        {
            await eraser.PurgeAsync(isDryRun: false, new(Polling.Actor), cancellation);
            next = now.AddHours(hours);
        }
    }
}
