using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Templates;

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
    public string Name => row?.Name ?? $"{Documents.FileNames.Of(kind)}.docx";

    /// <summary>The SHA-256 of the file, in lower-case hexadecimal.</summary>
    public string Sha256 => row?.Sha256 ?? DocumentTemplate.BuiltIn(kind).Sha256;

    /// <summary>When it was uploaded; null for a built-in template.</summary>
    public DateTimeOffset? UploadedAt => row?.UploadedAt;

    /// <summary>Who uploaded it; null for a built-in template.</summary>
    public string? UploadedBy => row?.UploadedBy;

    [NodeResolver]
    public static async Task<TemplateNode?> GetAsync(string id, Store store, Caller caller, CancellationToken cancellation) =>
        caller.IsStaff && id.Split('/') is [var name, var number] && Enum.TryParse<DocumentKind>(name, out var kind) && Enum.IsDefined(kind)
            ? await FindAsync(kind, int.TryParse(number, out var version) ? version : null, store, cancellation)
            : null;

    /// <summary>GET it, with the caller's token, for the DOCX to edit.</summary>
    public string GetUrl(Links links) => links.Template(kind, Version);

    /// <summary>The mandatory items that it never shows. A document that needs one of them cannot be final.</summary>
    public async Task<IReadOnlyList<Problem>?> GetWarningsAsync(Store store, TemplateLibrary templates, CancellationToken cancellation) =>
        (await store.ReadAsync(db => templates.LoadAsync(db, kind, Version, cancellation))).Template.Warnings;

    internal static async Task<TemplateNode?> FindAsync(DocumentKind kind, int? version, Store store, CancellationToken cancellation)
    {
        if (version is null)
        {
            return new(kind, null);
        }

        var row = await store.ReadAsync(db => db.Templates.FirstOrDefaultAsync(row => row.Kind == kind && row.Version == version, cancellation));
        return row is null ? null : new(kind, row);
    }
}
