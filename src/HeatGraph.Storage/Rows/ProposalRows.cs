using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>What has become of a proposal.</summary>
public enum ProposalStatus
{
    /// <summary>Nobody has decided on it, and nothing of it is in force.</summary>
    Waiting,

    /// <summary>It was imported.</summary>
    Released,

    /// <summary>It was turned down, or a later fetch took its place.</summary>
    Discarded,
}

/// <summary>An import that is kept waiting.</summary>
/// <param name="Id">That of the audit entry which made it.</param>
/// <param name="Options">The import's options as JSON.</param>
[PrimaryKey(nameof(Id))]
public sealed record ProposalRow(long Id, DateTimeOffset ProposedAt, string ProposedBy, string Options)
{
    /// <summary>For one that a fetch made, a hash of what was new in it; else null.</summary>
    public string? FetchedNews { get; init; }

    public ProposalStatus Status { get; init; }

    public DateTimeOffset? DecidedAt { get; init; }

    public string? DecidedBy { get; init; }

    /// <summary>The change that released it.</summary>
    public long? ChangeId { get; init; }
}

/// <param name="Content">Null once an upload has been decided on, since it may hold personal data. Fetched replies stay.</param>
/// <param name="IsImported">False for a reply that is only kept as evidence, beside the excerpt that is imported.</param>
[PrimaryKey(nameof(ProposalId), nameof(Position))]
public sealed record ProposalFileRow(long ProposalId, int Position, string Name, string Sha256, bool IsImported, byte[]? Content);

/// <summary>One fetch. Inserting it claims the turn among replicas.</summary>
/// <param name="Id">That of the audit entry which started it.</param>
[PrimaryKey(nameof(Id))]
public sealed record FetchRow(long Id, DateTimeOffset StartedAt)
{
    public DateTimeOffset? EndedAt { get; init; }

    /// <summary>The proposal that has what it found; null if nothing was new.</summary>
    public long? ProposalId { get; init; }

    /// <summary>What it could not get, as JSON. Null until it ends.</summary>
    public string? Failures { get; init; }
}
