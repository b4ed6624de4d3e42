using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Runs;

/// <summary>How far a run has come.</summary>
public enum RunStatus
{
    /// <summary>Contracts remain. It carries on after a restart.</summary>
    Running,

    /// <summary>Every contract has its document or its failure.</summary>
    Finished,

    /// <summary>It was stopped. The documents made until then stay.</summary>
    Cancelled,
}

internal static class RunStatuses
{
    public static RunStatus Status(this RunRow run) => run switch
    {
        { IsCancelled: true } => RunStatus.Cancelled,
        { EndedAt: null } => RunStatus.Running,
        _ => RunStatus.Finished,
    };
}
