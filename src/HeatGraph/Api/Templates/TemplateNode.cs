using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Api.Templates;

/// <summary>A Word template (Vorlage): a built-in one, or one that legal uploaded. Legal and admins may read it.</summary>
[GraphQLName("Template"), Node]
public sealed class TemplateNode(DocumentKind kind, TemplateRow? row)
{
    public string Id => $"{kind}/{Version}";

    /// <summary>The kind of document that it is for.</summary>
    public DocumentKind Kind => kind;

    /// <summary>Its number among all uploads, from 1; null for a built-in template.</summary>
    public int? Version => row?.Version;

    /// <summary>The name of its file.</summary>
    public string Name => row?.Name ?? $"{FileNames.Of(kind)}.docx";

    /// <summary>The SHA-256 of the file, in lower-case hexadecimal.</summary>
    public string Sha256 => row?.Sha256 ?? DocumentTemplate.BuiltIn(kind).Sha256;

    /// <summary>When it was uploaded; null for a built-in template.</summary>
    public DateTimeOffset? UploadedAt => row?.UploadedAt;

    /// <summary>Who uploaded it; null for a built-in template.</summary>
    public string? UploadedBy => row?.UploadedBy;

    [NodeResolver]
    public static async Task<TemplateNode?> GetAsync(string id, TemplateLibrary templates, Caller caller, CancellationToken cancellation) =>
        caller.IsStaff && id.Split('/') is [var name, var number] && Enum.TryParse<DocumentKind>(name, out var kind) && Enum.IsDefined(kind)
            ? await FindAsync(kind, int.TryParse(number, out var version) ? version : null, templates, cancellation)
            : null;

    /// <summary>GET it, with the caller's token, for the DOCX to edit.</summary>
    public string GetUrl(Links links) => links.Template(kind, Version);

    /// <summary>The mandatory items that it never shows (NOT_COMPLIANT), without which a document cannot be final, and what is doubtful.</summary>
    public async Task<IReadOnlyList<Problem>?> GetWarningsAsync(TemplateLibrary templates, CancellationToken cancellation) =>
        await templates.WarningsAsync(kind, Version, cancellation);

    internal static async Task<TemplateNode?> FindAsync(DocumentKind kind, int? version, TemplateLibrary templates, CancellationToken cancellation)
    {
        if (version is null)
        {
            return new(kind, null);
        }

        return await templates.FindAsync(kind, version.Value, cancellation) is { } row ? new(kind, row) : null;
    }
}
