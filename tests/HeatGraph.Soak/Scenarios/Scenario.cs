using HeatGraph.Storage.Archive;

namespace HeatGraph.Soak.Scenarios;

/// <summary>A piece of work to be killed. Unless it says otherwise, it must be stored whole or not at all.</summary>
internal abstract class Scenario
{
    /// <summary>With it, the same command finishes the work wherever the kill fell, as a script's retry would.</summary>
    protected static readonly string[] Key = ["--idempotency-key", "soak"];

    /// <summary>What is killed. It is known once the store is prepared.</summary>
    public abstract string[] Command { get; }

    public virtual int RepeatedMails => 0;

    /// <summary>Fills an empty store with what the work needs.</summary>
    public abstract Task PrepareAsync(Executable heatgraph, Site site);

    /// <summary>How far into the work to kill, for a lot that is even between 0 and 1.</summary>
    public virtual double ShareFor(double lot) => lot;

    /// <summary>Is called for each copy of the prepared store, before the work starts there.</summary>
    public virtual void Begin(Site site)
    {
    }

    /// <summary>Checks work that goes in steps, wherever it was stopped.</summary>
    /// <returns>How far it has come; null for work that has no steps.</returns>
    public virtual Task<string?> CheckInterruptedAsync(Site site, Snapshot before) => Task.FromResult<string?>(null);

    public virtual Task FinishAsync(Executable heatgraph, Site site) => heatgraph.RunAsync(site, Command);

    /// <summary>Holds the result to what the data calls for. The comparison with undisturbed work would not notice if both did nothing.</summary>
    public abstract Task CheckFinishedAsync(Site site);

    protected static async Task RequireIntactArchiveAsync(Site site)
    {
        using var store = site.Store();
        var (_, faults) = await store.VerifyAsync(default);
        FaultException.Unless(faults.Count == 0, $"The archive has {faults.Count} faults. {faults.FirstOrDefault()}");
    }

    protected static string RunOf(Site site) => site.Texts("SELECT id FROM runs WHERE mode = 'Final'").Single();
}
