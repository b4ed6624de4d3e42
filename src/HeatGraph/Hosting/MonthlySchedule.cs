using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Runs;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>Every replica looks once an hour whether the monthly information is due, and the store lets one of them start it.</summary>
internal sealed class MonthlySchedule(MonthlyRuns runs, Settings settings, TimeProvider clock, ILogger<MonthlySchedule> log) : BackgroundService
{
    private DateTimeOffset lastLook;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => settings.MonthlyRunByDay is { } day
        ? Polling.RepeatAsync(TimeSpan.FromSeconds(1), log, () => LookAsync(day, stoppingToken), stoppingToken)
        : Task.CompletedTask;

    private async Task LookAsync(int byDay, CancellationToken cancellation)
    {
        // A clock that ran ahead and was set right must not stop it until that time has come.
        var now = clock.GetUtcNow();
        if ((now - lastLook).Duration() < TimeSpan.FromHours(1))
        {
            return;
        }

        lastLook = now;
        try
        {
            await runs.StartWhatIsDueAsync(German.Today(now), byDay, cancellation);
        }
        catch (RefusalException refusal)
        {
            Log.Waiting(log, refusal.Message);
        }
    }
}
