using HeatGraph.Storage;

namespace HeatGraph.Operations.Changes;

/// <summary>Who asks for a change to the data, and what they sent.</summary>
/// <param name="Action">Its name in the audit log, such as "recordReadings".</param>
/// <param name="Details">All that decides the outcome. It is audited, and a repeat under the same idempotency key must match it.</param>
internal sealed record ChangeRequest(Writer By, string Action, object Details)
{
    public bool IsDryRun { get; init; }

    /// <summary>Whether it may change networks and indices where that takes a second person: a release, an undo, an acceptance.</summary>
    public bool NeedsNoRelease { get; init; }

    /// <inheritdoc cref="Change.RunsAside"/>
    public bool RunsAside { get; init; }
}
