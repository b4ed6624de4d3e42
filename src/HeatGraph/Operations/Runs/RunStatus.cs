using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Runs;

/// <summary>How far a run has come.</summary>
public enum RunStatus
{
    /// <summary>Contracts or PDFs remain. It carries on after a restart.</summary>
    Running,

    /// <summary>Every contract has its document or its failure.</summary>
    Finished,

    /// <summary>It was stopped. The documents made until then stay.</summary>
    Cancelled,
}

internal static class RunStatuses
{
    public static bool IsMakingDocuments(this RunRow run) => !run.IsCancelled && run.Succeeded + run.Failed < run.Total;

    public static RunStatus Status(this RunRow run) => run switch
    {
        { EndedAt: null } => RunStatus.Running,
        { IsCancelled: true } => RunStatus.Cancelled,
        _ => RunStatus.Finished,
    };
}
