using System.ComponentModel;
using System.Diagnostics;

namespace HeatGraph.Soak;

/// <summary>One process of heatgraph, watched from outside. It has no hook for being killed.</summary>
internal sealed class Child(Process process, Site site) : IDisposable
{
    /// <summary>128 and the number of SIGKILL.</summary>
    private const int Killed = 137;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(10);

    private readonly Task<string> output = process.StandardOutput.ReadToEndAsync();
    private readonly Task<string> error = process.StandardError.ReadToEndAsync();
    private readonly Stopwatch age = Stopwatch.StartNew();

    /// <summary>Whether it has the writer's turn, which is to say an open transaction that writes.</summary>
    public bool IsWriting => site.IsWrittenBy(process.Id);

    /// <summary>The processor time that it has used. Unlike the clock, that tells how far it has come on a busy machine too.</summary>
    public TimeSpan Effort
    {
        get
        {
            try
            {
                process.Refresh();
                field = process.TotalProcessorTime;
            }
            catch (Exception gone) when (gone is InvalidOperationException or Win32Exception)
            {
                // It has ended, and the last look stands.
            }

            return field;
        }
    }

    /// <returns>False if it ended first.</returns>
    public bool RunsUntil(Func<bool> condition)
    {
        while (!condition())
        {
            if (process.WaitForExit(BetweenLooks))
            {
                return false;
            }

            FaultException.Unless(age.Elapsed < Patience, $"{this} hangs.");
        }

        return true;
    }

    /// <summary>Keeps looking, since a process that has ended can no longer be asked.</summary>
    public TimeSpan EffortAtEnd()
    {
        RunsUntil(() => Effort == TimeSpan.MaxValue);
        return Effort;
    }

    /// <returns>False if it had ended by itself.</returns>
    public bool Kill()
    {
        process.Kill();
        process.WaitForExit();
        return process.ExitCode == Killed;
    }

    public async Task RequireSuccessAsync()
    {
        FaultException.Unless(process.WaitForExit(Patience), $"{this} hangs.");
        FaultException.Unless(process.ExitCode == 0, $"{this} ended with {process.ExitCode}: {await error}{await output}");
    }

    public override string ToString() => $"heatgraph {string.Join(' ', process.StartInfo.ArgumentList.Take(2))}";

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
