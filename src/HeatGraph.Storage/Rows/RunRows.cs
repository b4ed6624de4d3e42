using HeatGraph.Disclosures;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>A run over a network's contracts. Prices and template are pinned at its start, so that all its documents agree.</summary>
[PrimaryKey(nameof(Id))]
[Index(nameof(EndedAt))]
public sealed record RunRow
{
    /// <summary>Sorts by the time of starting.</summary>
    public required string Id { get; init; }

    public required DocumentKind Kind { get; init; }

    public required DocumentMode Mode { get; init; }

    public required string NetworkKey { get; init; }

    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    public required long BookRevision { get; init; }

    public required int? TemplateVersion { get; init; }

    /// <summary>Set when the run is stored. 0 is the built-in look.</summary>
    public int LookVersion { get; init; }

    public required DateTimeOffset StartedAt { get; init; }

    public required string StartedBy { get; init; }

    public required int Total { get; init; }

    public int Succeeded { get; set; }

    /// <summary>How many of the documents have a warning.</summary>
    public int Warned { get; set; }

    public int Failed { get; set; }

    /// <summary>Whether each batch of documents is followed by batches that make their PDFs.</summary>
    public bool WantsPdfs { get; set; }

    public int Pdfs { get; set; }

    public int PdfsFailed { get; set; }

    /// <summary>How many batches of PDFs it has had, so that no number is given twice.</summary>
    public int PdfBatches { get; set; }

    public bool IsCancelled { get; set; }

    public DateTimeOffset? EndedAt { get; set; }
}

/// <summary>Contracts that a run has yet to do. The row is deleted in the transaction that archives their documents.</summary>
/// <param name="Contracts">Their numbers as a JSON array.</param>
[PrimaryKey(nameof(RunId), nameof(Number))]
public sealed record RunBatchRow(string RunId, int Number, string Contracts)
{
    /// <summary>Whether they have their documents, and are to get the PDFs.</summary>
    public bool IsForPdfs { get; init; }
}

/// <param name="Problems">Why the contract got no document or no PDF, as JSON.</param>
[PrimaryKey(nameof(RunId), nameof(ContractNumber))]
public sealed record RunFailureRow(string RunId, string ContractNumber, string Problems);
