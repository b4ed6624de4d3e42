using Microsoft.Extensions.Logging;

namespace HeatGraph.Operations;

internal static class Polling
{
    /// <summary>The name under which the audit log has what the server does by itself.</summary>
    public const string Actor = "schedule";

    /// <summary>Repeats a step until the host stops. A failure is logged when it starts and when it ends, not on every try.</summary>
    public static async Task RepeatAsync(TimeSpan interval, ILogger log, Func<Task> step, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(interval);
        var isFailing = false;
        try
        {
            while (await timer.WaitForNextTickAsync(stopping))
            {
                try
                {
                    await step();
                    if (isFailing)
                    {
                        Log.Recovered(log);
                    }

                    isFailing = false;
                }
                catch (Exception failure) when (!stopping.IsCancellationRequested)
                {
                    if (!isFailing)
                    {
                        Log.Waiting(log, failure.Message);
                    }

                    isFailing = true;
                }
            }
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            // Whatever a step was doing when the host stopped was not committed.
        }
    }
}
