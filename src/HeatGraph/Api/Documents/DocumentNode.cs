using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Contracts;
using HeatGraph.Api.Networks;
using HeatGraph.Api.Tariffs;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Storage.Rows;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Documents;

/// <summary>
/// A Word document in the archive, where it never changes. Anyone may read a final price sheet, a customer their own final
/// documents and their tariff's notices, the portal all final ones, and staff drafts too.
/// </summary>
[GraphQLName("Document"), Node]
public sealed class DocumentNode(DocumentRow row)
{
    public string Id => row.Id;

    /// <summary>Which kind of document it is.</summary>
    public DocumentKind Kind => row.Kind;

    /// <summary>Whether it is a draft, or passed the compliance check.</summary>
    public DocumentMode Mode => row.Mode;

    /// <summary>Whether it is a draft that looks as the final document would, and is marked MUSTER.</summary>
    public bool IsSpecimen => row.Number == Disclosure.SpecimenNumber;

    /// <summary>Its German title.</summary>
    public string Title => row.Title;

    /// <summary>The number that it prints. A reissue with the same figures on the same day shares it. Null if issued by release 0.1.</summary>
    public string? Number => row.Number;

    /// <summary>The days that it is about.</summary>
    public DateRange Period => new(row.FirstDay, row.LastDay);

    /// <summary>A name to save it under.</summary>
    public string FileName => FileNames.Of(row);

    /// <summary>Its size in bytes.</summary>
    public int Size => row.Size;

    /// <summary>The SHA-256 of the file, in lower-case hexadecimal.</summary>
    public string Sha256 => row.Sha256;

    /// <summary>The SHA-256 of the JSON that it was made from.</summary>
    public string DataSha256 => row.DataSha256;

    /// <summary>The version of the uploaded template that it was made with; null for the built-in one.</summary>
    public int? TemplateVersion => row.TemplateVersion;

    /// <summary>The SHA-256 of that template.</summary>
    public string TemplateSha256 => row.TemplateSha256;

    /// <summary>When it was issued. It was checked against the law of that day.</summary>
    public DateTimeOffset IssuedAt => row.IssuedAt;

    /// <summary>Who issued it: the token's subject, or "cli:" and the user of a command.</summary>
    [AllowStaff]
    public string? IssuedBy => row.IssuedBy;

    /// <summary>When its customer was erased; else null. Since then only legal and admins can read it.</summary>
    [AllowStaff]
    public DateTimeOffset? RestrictedAt => row.RestrictedAt;

    /// <summary>When its file, title and numbers were erased; else null. Its hashes stay.</summary>
    [AllowStaff]
    public DateTimeOffset? ErasedAt => row.ErasedAt;

    [NodeResolver]
    public static async Task<DocumentNode?> GetAsync(string id, DocumentArchive archive, Caller caller, CancellationToken cancellation) =>
        Of(await archive.FindAsync(id, caller, cancellation));

    /// <summary>GET it, with the caller's token, for the DOCX.</summary>
    public string GetUrl(Links links) => links.Document(Id);

    /// <summary>GET it, with the caller's token, for its PDF. Where none can be made, that answers 503 and PDF_UNAVAILABLE.</summary>
    public string GetPdfUrl(Links links) => links.DocumentPdf(Id);

    /// <summary>Addresses that need no token, for a plain link. Null once its customer is erased.</summary>
    public async ValueTask<SignedLink?> GetSignedLinkAsync(Links links, IResolverContext context)
    {
        if (row is { Kind: DocumentKind.PriceSheet, Mode: DocumentMode.Final })
        {
            return new(links.Document(Id), links.DocumentPdf(Id), ExpiresAt: null);
        }

        if (row.RestrictedAt is not null)
        {
            return null;
        }

        var (pass, expiresAt) = await context.Service<LinkSigner>().SignAsync(Id, context.RequestAborted);
        return new(Links.With(pass, links.Document(Id)), Links.With(pass, links.DocumentPdf(Id)), expiresAt);
    }

    /// <summary>The final document that this one takes the place of; null for the first of its kind, subject and period.</summary>
    public async Task<DocumentNode?> GetReplacesAsync(DocumentLoader documents, Caller caller, CancellationToken cancellation) =>
        row.ReplacesId is { } id ? Of(await documents.LoadAsync((caller, id), cancellation)) : null;

    /// <summary>The final document that has taken the place of this one; null while it is the latest.</summary>
    public async Task<DocumentNode?> GetReplacedByAsync(ReplacementLoader replacements, Caller caller, CancellationToken cancellation) =>
        Of(await replacements.LoadAsync((caller, Id), cancellation));

    /// <summary>The figures that today's data gives differently. Empty while it is up to date, and null once its customer is erased.</summary>
    [AllowStaff]
    public async Task<IReadOnlyList<FigureChange>?> GetChangesAsync(FigureChangeLoader changes, CancellationToken cancellation) =>
        row.RestrictedAt is null ? await changes.LoadAsync(Id, cancellation) : null;

    /// <summary>GET it, with the caller's token, for the JSON that the document was made from.</summary>
    [AllowStaff]
    public string? GetDataUrl(Links links) => links.DocumentData(Id);

    /// <summary>The network that it is about, as it is stored now, or as it was when it was withdrawn.</summary>
    public async Task<NetworkNode> GetNetworkAsync(LatestNetworkLoader networks, CancellationToken cancellation) =>
        new(await networks.LoadRequiredAsync(row.NetworkKey, cancellation));

    /// <summary>The tariff that a notice for a whole tariff is about; else null.</summary>
    public async Task<TariffNode?> GetTariffAsync(LatestNetworkLoader networks, CancellationToken cancellation) =>
        row.TariffKey is null ? null : (await GetNetworkAsync(networks, cancellation)).GetTariff(row.TariffKey);

    /// <summary>The contract that it is about, as it is stored now; null for a price sheet or a tariff's notice.</summary>
    [AllowCustomers]
    public async Task<ContractNode?> GetContractAsync(ContractLoader contracts, Caller caller, CancellationToken cancellation) =>
        row is { ContractNumber: { } number, RestrictedAt: null } && await contracts.LoadAsync((caller, number), cancellation) is { } found
            ? new(found)
            : null;

    private static DocumentNode? Of(DocumentRow? found) => found is null ? null : new(found);
}

/// <summary>Addresses that open one document for whoever has them, for 15 minutes. Ask for them when the page is shown, and store none.</summary>
/// <param name="Url">The address of the DOCX.</param>
/// <param name="PdfUrl">The address of the PDF.</param>
/// <param name="ExpiresAt">When they stop working; null for a final price sheet, which is public.</param>
public sealed record SignedLink(string Url, string PdfUrl, DateTimeOffset? ExpiresAt);

internal static class DocumentTypes
{
    public static IRequestExecutorBuilder AddDocumentTypes(this IRequestExecutorBuilder schema) => schema
        .AddDataLoader<ContractLoader>()
        .AddDataLoader<DocumentLoader>()
        .AddDataLoader<LatestNetworkLoader>()
        .AddDataLoader<ContractDocumentsLoader>()
        .AddDataLoader<ReplacementLoader>()
        .AddDataLoader<FigureChangeLoader>()
        .Expose<FigureChange>()
        .Expose<ComplianceReport>()
        .Expose<ComplianceItem>();
}
