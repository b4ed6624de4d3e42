using HeatGraph.Operations;
using HeatGraph.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>
/// Picks up what other replicas and commands have written. It asks for one number four times a second: unlike a notification,
/// that works on both databases, and cannot be missed while a connection is lost.
/// </summary>
internal sealed class BookWatcher(Store store, ILogger<BookWatcher> log) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Polling.RepeatAsync(TimeSpan.FromMilliseconds(250), log, () => store.RefreshAsync(stoppingToken), stoppingToken);
}
