using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Templates;

[ExtendObjectType(OperationTypeNames.Query)]
public static class TemplateQueries
{
    /// <summary>The template that documents of a kind are made with: the network's own, else the one for all, else the built-in one.</summary>
    /// <param name="kind">The kind of document.</param>
    /// <param name="network">The key of a network; without it, the template for all networks.</param>
    [Allow(Role.Legal)]
    public static async Task<TemplateNode?> GetActiveTemplateAsync(DocumentKind kind, string? network, Store store, CancellationToken cancellation)
    {
        var key = network is null ? null : store.Book.Network(network).Network.Key;
        return await TemplateNode.FindAsync(
            kind, await store.ReadAsync(db => TemplateLibrary.ActiveVersionAsync(db, kind, key, cancellation)), store, cancellation);
    }

    /// <summary>One template; null if there is none of this kind and version.</summary>
    /// <param name="kind">The kind of document.</param>
    /// <param name="version">Its version; without it, the built-in template.</param>
    [Allow(Role.Legal)]
    public static Task<TemplateNode?> GetTemplateAsync(DocumentKind kind, int? version, Store store, CancellationToken cancellation) =>
        TemplateNode.FindAsync(kind, version, store, cancellation);

    /// <summary>The uploaded templates, newest first.</summary>
    /// <param name="kind">Only those for this kind of document.</param>
    [Allow(Role.Legal), UsePaging(ConnectionName = "Template")]
    public static Task<Connection<TemplateNode>> GetTemplatesAsync(DocumentKind? kind, Store store, IResolverContext context) =>
        store.ReadAsync(db => Keyset.Of(context).PageAsync(
            db.Templates.Where(row => kind == null || row.Kind == kind),
            new Keyset.Order<TemplateRow, int>(
                row => row.Version, rows => rows.OrderByDescending(row => row.Version), last => row => row.Version < last),
            row => new TemplateNode(row.Kind, row)));

    /// <summary>Every tag that a template of a kind may use.</summary>
    /// <param name="kind">The kind of document.</param>
    public static IReadOnlyList<TagInfo> GetTemplateTags(DocumentKind kind) => DocumentTemplate.TagsOf(kind);
}
