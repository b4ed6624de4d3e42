using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Operations.Templates;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Templates;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class TemplateQueries
{
    /// <summary>The template that documents of a kind are made with: the network's own, else the one for all, else the built-in one.</summary>
    /// <param name="kind">The kind of document.</param>
    /// <param name="network">The key of a network; without it, the template for all networks.</param>
    [AllowStaff]
    public static async Task<TemplateNode?> GetActiveTemplateAsync(
        DocumentKind kind, string? network, TemplateLibrary templates, CancellationToken cancellation) =>
        await TemplateNode.FindAsync(kind, await templates.ActiveVersionAsync(kind, network, cancellation), templates, cancellation);

    /// <summary>One template; null if there is none of this kind and version.</summary>
    /// <param name="kind">The kind of document.</param>
    /// <param name="version">Its version; without it, the built-in template.</param>
    [AllowStaff]
    public static Task<TemplateNode?> GetTemplateAsync(DocumentKind kind, int? version, TemplateLibrary templates, CancellationToken cancellation) =>
        TemplateNode.FindAsync(kind, version, templates, cancellation);

    /// <summary>The uploaded templates, newest first.</summary>
    /// <param name="kind">Only those for this kind of document.</param>
    [AllowStaff, UsePaging(ConnectionName = "Template")]
    public static Task<Connection<TemplateNode>> GetTemplatesAsync(DocumentKind? kind, TemplateLibrary templates, IResolverContext context) =>
        templates.ListAsync(kind, context.Keyset()).ToConnectionAsync(row => new TemplateNode(row.Kind, row));

    /// <summary>Every tag that a template of a kind may use.</summary>
    /// <param name="kind">The kind of document.</param>
    public static IReadOnlyList<TagInfo> GetTemplateTags(DocumentKind kind) => DocumentTemplate.TagsOf(kind);
}
