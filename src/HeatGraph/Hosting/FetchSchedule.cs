using HeatGraph.Operations;
using HeatGraph.Operations.Fetching;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>Every replica asks whether a fetch is due, and the store lets one of them do it.</summary>
internal sealed class FetchSchedule(Fetcher fetcher, Settings settings, ILogger<FetchSchedule> log) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) => settings.FetchEveryHours is { } hours
        ? Polling.RepeatAsync(TimeSpan.FromSeconds(5), log, () => fetcher.FetchIfDueAsync(TimeSpan.FromHours(hours), stoppingToken), stoppingToken)
        : Task.CompletedTask;
}
