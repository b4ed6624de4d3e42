using HeatGraph.Api.Access;
using HeatGraph.Import.Catalogue;
using HeatGraph.Operations.Proposals;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Proposals;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class ProposalQueries
{
    /// <summary>One proposal; null if there is none with this id.</summary>
    /// <param name="id">The proposal's id.</param>
    [AllowStaff]
    public static Task<ProposalNode?> GetProposalAsync([GraphQLType<NonNullType<IdType>>] string id, IResolverContext context) =>
        ProposalNode.FindAsync(long.TryParse(id, out var number) ? number : null, context);

    /// <summary>The proposals, newest first.</summary>
    /// <param name="status">Only those in this state.</param>
    [AllowStaff, UsePaging(ConnectionName = "Proposal")]
    public static Task<Connection<ProposalNode>> GetProposalsAsync(ProposalStatus? status, IResolverContext context) =>
        context.Service<ProposalDesk>().ListAsync(status, context.Keyset()).ToConnectionAsync(row => new ProposalNode(row));

    /// <summary>The usual series of the Statistisches Bundesamt, which a network file can name as an index's source.</summary>
    /// <param name="text">Words, a code, or an old "lfd. Nr."; all entries without it.</param>
    public static IReadOnlyList<CatalogueEntry> GetIndexCatalogue(string? text) => IndexCatalogue.Search(text);
}
