using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Documents;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Documents;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class DocumentQueries
{
    /// <summary>The archived documents that the caller may see, newest first. Without a token those are the final price sheets.</summary>
    /// <param name="filter">What they must match.</param>
    [UsePaging(ConnectionName = "Document")]
    public static Task<Connection<DocumentNode>> GetDocumentsAsync(
        DocumentFilter? filter, DocumentArchive archive, Caller caller, IResolverContext context) =>
        archive.ListAsync(filter ?? new(), caller, context.Keyset()).ToConnectionAsync(row => new DocumentNode(row));

    /// <summary>
    /// The final documents whose figures have changed since they were issued and that nothing has replaced yet, newest first. Each
    /// candidate is calculated anew, so narrow a large archive with the filter.
    /// </summary>
    /// <param name="filter">What they must match.</param>
    [AllowStaff, UsePaging(ConnectionName = "Document")]
    public static Task<Connection<DocumentNode>> GetOutdatedDocumentsAsync(DocumentFilter? filter, ArchiveReview review, IResolverContext context) =>
        review.ListOutdatedAsync(filter ?? new(), context.Keyset()).ToConnectionAsync(row => new DocumentNode(row));
}
