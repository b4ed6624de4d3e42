using HeatGraph.Disclosures;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>An archived document. Triggers refuse every change but erasure, and let only drafts be deleted.</summary>
[PrimaryKey(nameof(Id))]
[Index(nameof(NetworkKey), nameof(Kind), nameof(Id))]
[Index(nameof(ContractNumber))]
[Index(nameof(CustomerNumber))]
[Index(nameof(CustomerNumber), nameof(RestrictedAt), nameof(NetworkKey))]
[Index(nameof(ReplacesId))]
[Index(nameof(Number))]
[Index(nameof(RunId), nameof(ContractNumber), IsUnique = true)]
public sealed record DocumentRow
{
    /// <summary>Sorts by the time of archiving.</summary>
    public required string Id { get; init; }

    public required DocumentKind Kind { get; init; }

    public required DocumentMode Mode { get; init; }

    public required string NetworkKey { get; init; }

    public string? TariffKey { get; init; }

    public string? ContractNumber { get; init; }

    /// <summary>The customer that it was addressed to, who alone among customers may read it.</summary>
    public string? CustomerNumber { get; init; }

    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    public required string Title { get; init; }

    /// <summary>The number that it prints. Null in a document of release 0.1.</summary>
    public string? Number { get; init; }

    /// <summary>Whether billing information settles nothing. Null for other kinds, and in a document of release 0.1.</summary>
    public bool? IsInterim { get; init; }

    public required int Size { get; init; }

    public required string Sha256 { get; init; }

    public required string DataSha256 { get; init; }

    /// <summary>The hash of the figures alone, which no change of wording touches.</summary>
    public required string FiguresSha256 { get; init; }

    /// <summary>Null for a built-in template.</summary>
    public int? TemplateVersion { get; init; }

    public required string TemplateSha256 { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public required string IssuedBy { get; init; }

    public string? RunId { get; init; }

    /// <summary>The final document that this one takes the place of.</summary>
    public string? ReplacesId { get; init; }

    /// <summary>The day of issue of the version that it says it corrects.</summary>
    public DateOnly? Corrects { get; init; }

    /// <summary>When its customer was erased. Since then it is kept only because the law demands it (GDPR Art. 17 (3) b).</summary>
    public DateTimeOffset? RestrictedAt { get; init; }

    /// <summary>When its file, title and numbers were erased. Its hashes stay.</summary>
    public DateTimeOffset? ErasedAt { get; init; }
}

/// <summary>A document's bytes, apart from its row so that lists stay quick.</summary>
/// <param name="Data">What it was made from: JSON, gzipped.</param>
[PrimaryKey(nameof(Id))]
public sealed record DocumentFileRow(string Id, byte[] Docx, byte[] Data);

/// <summary>That a customer has read a document. All customers of a tariff share its notices, so this is no column of the document.</summary>
[PrimaryKey(nameof(CustomerNumber), nameof(DocumentId))]
public sealed record ReadMarkRow(string CustomerNumber, string DocumentId, DateTimeOffset ReadAt);

/// <summary>A key that all replicas sign with.</summary>
[PrimaryKey(nameof(Purpose))]
public sealed record SigningKeyRow(string Purpose, byte[] Key);

/// <summary>The one PDF of a document, under the same id. Triggers guard it like the document's file.</summary>
/// <param name="Packed">Gzipped, which halves it. Hash and size are of the PDF itself.</param>
[PrimaryKey(nameof(Id))]
public sealed record DocumentPdfRow(string Id, string Sha256, int Size, int Pages, DateTimeOffset MadeAt, byte[] Packed);

/// <param name="Version">Counts all uploads, of whatever kind.</param>
[PrimaryKey(nameof(Version))]
public sealed record TemplateRow(int Version, DocumentKind Kind, string Name, string Sha256, DateTimeOffset UploadedAt, string UploadedBy);

[PrimaryKey(nameof(Version))]
public sealed record TemplateFileRow(int Version, byte[] Docx);

/// <summary>Activations stack up for each kind and network: the highest holds, and a rollback removes it.</summary>
/// <param name="NetworkKey">Empty for all networks.</param>
/// <param name="TemplateVersion">Null for the built-in template.</param>
[PrimaryKey(nameof(Kind), nameof(NetworkKey), nameof(Position))]
public sealed record ActivationRow(DocumentKind Kind, string NetworkKey, int Position, int? TemplateVersion);
