using HeatGraph.Access;
using HeatGraph.Operations;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>
/// Keeps all that a server holds in memory as the database has it, and watches the database's health. It polls: unlike a notification,
/// that works on both databases, and cannot be missed while a connection is lost.
/// </summary>
internal sealed class StoreWatcher(Installation installation, LinkSigner links, ILogger<StoreWatcher> log) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        Task RepeatAsync(int milliseconds, Func<CancellationToken, Task> step) =>
            Polling.RepeatAsync(TimeSpan.FromMilliseconds(milliseconds), log, () => step(stoppingToken), stoppingToken);

        installation.Store.Noticed += notice => Log.Notice(log, notice);
        return Task.WhenAll(
            RepeatAsync(250, installation.Health.FollowAsync),
            RepeatAsync(1000, installation.Health.InspectAsync),
            RepeatAsync(1000, installation.Looks.RefreshAsync),
            RepeatAsync(1000, links.RefreshAsync));
    }
}
