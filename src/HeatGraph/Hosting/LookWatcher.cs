using HeatGraph.Operations;
using HeatGraph.Operations.Looks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>Brings a look that another replica or a command has set to this server's pages.</summary>
internal sealed class LookWatcher(LookRegister looks, ILogger<LookWatcher> log) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Polling.RepeatAsync(TimeSpan.FromSeconds(1), log, () => looks.RefreshAsync(stoppingToken), stoppingToken);
}
