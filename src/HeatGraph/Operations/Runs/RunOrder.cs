using HeatGraph.Disclosures;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Runs;

/// <summary>Which documents a run is to make, and for whom. All limits that are set must hold.</summary>
/// <param name="Period">For notices, the one day on which the prices change.</param>
internal sealed record RunOrder(DocumentKind Kind, string Network, DateRange Period, DocumentMode Mode)
{
    /// <summary>The numbers of the chosen contracts; null for all.</summary>
    public IReadOnlyList<string>? Contracts { get; init; }

    public bool RemotelyReadOnly { get; init; }

    public bool OwedOnly { get; init; }

    public bool WantsPdfs { get; init; }

    /// <summary>As the audit log keeps it. That has only a hash of the contracts, so that erasing a customer need not search it.</summary>
    public object Audited() => new
    {
        Kind,
        Period,
        Mode,
        ContractsSha256 = Contracts is null ? null : Hash.Of(string.Join('\n', Contracts)),
        RemotelyReadOnly,
        OwedOnly,
        WantsPdfs,
    };
}
