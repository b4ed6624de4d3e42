using HeatGraph.Access;
using HeatGraph.Api.Documents;
using HeatGraph.Api.Networks;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Networks;
using HeatGraph.Operations.Runs;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Runs;

/// <summary>
/// Documents for all contracts of a network (Serienlauf), from the prices and the template that held when it started. Legal and
/// admins may read it.
/// </summary>
[GraphQLName("DocumentRun"), Node]
public sealed class RunNode(RunRow row)
{
    public string Id => row.Id;

    /// <summary>The kind of its documents.</summary>
    public DocumentKind Kind => row.Kind;

    /// <summary>Whether they are drafts or final.</summary>
    public DocumentMode Mode => row.Mode;

    /// <summary>The billing period or, for notices, the day of the change.</summary>
    public DateRange Period => new(row.FirstDay, row.LastDay);

    /// <summary>How far it has come.</summary>
    public RunStatus Status => row.Status();

    /// <summary>How many contracts it covers.</summary>
    public int Total => row.Total;

    /// <summary>How many of them have their document so far.</summary>
    public int Succeeded => row.Succeeded;

    /// <summary>How many of those documents have a warning.</summary>
    public int Warned => row.Warned;

    /// <summary>How many could get none so far.</summary>
    public int Failed => row.Failed;

    /// <summary>When it was started, which is its documents' time of issue.</summary>
    public DateTimeOffset StartedAt => row.StartedAt;

    /// <summary>Who started it.</summary>
    public string StartedBy => row.StartedBy;

    /// <summary>When it finished or was cancelled; null while it runs.</summary>
    public DateTimeOffset? EndedAt => row.EndedAt;

    [NodeResolver]
    public static async Task<RunNode?> GetAsync(string id, DocumentRuns runs, Caller caller, CancellationToken cancellation) =>
        caller.IsStaff && await runs.FindAsync(id, cancellation) is { } row ? new(row) : null;

    /// <summary>The network whose contracts it covers.</summary>
    public async Task<NetworkNode> GetNetworkAsync(BookHistory history, CancellationToken cancellation) =>
        new(await history.LatestAsync(row.NetworkKey, cancellation));

    /// <summary>GET it, with the caller's token, for a ZIP of the documents so far, with manifest.json.</summary>
    public string GetArchiveUrl(Links links) => links.RunArchive(Id);

    /// <summary>The contracts that got no document, and why, in the order of their numbers.</summary>
    [UsePaging(ConnectionName = "RunFailure")]
    public Task<Connection<RunFailure>> GetFailuresAsync(DocumentRuns runs, IResolverContext context) =>
        runs.FailuresAsync(Id, context.Keyset()).ToConnectionAsync(failure => failure);

    /// <summary>The warnings of its documents, each cause once, the commonest first. The order is settled once the run has ended.</summary>
    [UsePaging(ConnectionName = "RunWarning")]
    public Task<Connection<RunWarningNode>> GetWarningsAsync(DocumentRuns runs, IResolverContext context) =>
        runs.WarningsAsync(Id, context.Keyset()).ToConnectionAsync(warning => new RunWarningNode(warning));

    /// <summary>Its documents, newest first.</summary>
    [UsePaging(ConnectionName = "Document")]
    public Task<Connection<DocumentNode>> GetDocumentsAsync(DocumentRuns runs, IResolverContext context) =>
        runs.DocumentsAsync(Id, context.Keyset()).ToConnectionAsync(document => new DocumentNode(document));
}
