using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Runs;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Runs;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class RunQueries
{
    /// <summary>One run, to follow its progress; null if there is none with this id.</summary>
    [AllowStaff]
    public static Task<RunNode?> GetDocumentRunAsync([ID("DocumentRun")] string id, Caller caller, IResolverContext context) =>
        RunNode.GetAsync(id, caller, context);

    /// <summary>The runs, newest first.</summary>
    /// <param name="network">Only those over this network, by key.</param>
    [AllowStaff, UsePaging(ConnectionName = "DocumentRun")]
    public static Task<Connection<RunNode>> GetDocumentRunsAsync(string? network, DocumentRuns runs, IResolverContext context) =>
        runs.ListAsync(network, context.Keyset()).ToConnectionAsync(row => new RunNode(row));
}
