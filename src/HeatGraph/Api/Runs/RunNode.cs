using HeatGraph.Access;
using HeatGraph.Api.Documents;
using HeatGraph.Api.Networks;
using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Networks;
using HeatGraph.Operations.Runs;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Runs;

/// <summary>
/// Documents for the contracts of a network (Serienlauf), from the prices and the template that held when it started. Staff may
/// read it.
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

    /// <summary>Whether it makes PDFs too.</summary>
    public bool WantsPdfs => row.WantsPdfs;

    /// <summary>How many of its documents it has given their PDF so far.</summary>
    public int Pdfs => row.Pdfs;

    /// <summary>How many documents could get no PDF. They are among the failures.</summary>
    public int PdfsFailed => row.PdfsFailed;

    /// <summary>When it was started, which is its documents' time of issue.</summary>
    public DateTimeOffset StartedAt => row.StartedAt;

    /// <summary>Who started it.</summary>
    public string StartedBy => row.StartedBy;

    /// <summary>When it finished or was cancelled; null while it runs.</summary>
    public DateTimeOffset? EndedAt => row.EndedAt;

    [NodeResolver]
    public static async Task<RunNode?> GetAsync(string id, Caller caller, IResolverContext context) =>
        caller.IsStaff && await context.Service<DocumentRuns>().FindAsync(id, context.RequestAborted) is { } row ? new(row) : null;

    /// <summary>The network whose contracts it covers.</summary>
    public async Task<NetworkNode> GetNetworkAsync(BookHistory history, CancellationToken cancellation) =>
        new(await history.LatestAsync(row.NetworkKey, cancellation));

    /// <summary>GET it, with the caller's token, for a ZIP of the documents so far, with manifest.json.</summary>
    public string GetArchiveUrl(Links links) => links.RunArchive(Id);

    /// <summary>GET it, with the caller's token, for a ZIP of the PDFs so far, with manifest.json.</summary>
    public string GetPdfArchiveUrl(Links links) => links.RunPdfs(Id);

    /// <summary>GET it, with the caller's token, for its documents' amounts as CSV, exactly as issued. Null for notices, which have none.</summary>
    /// <param name="table">Which of the three tables.</param>
    public string? GetAmountsUrl(AmountsTable table, Links links) => Kind == DocumentKind.PriceChangeNotice ? null : links.RunAmounts(Id, table);

    /// <summary>How far its documents have come on their way to the customers.</summary>
    public Task<DeliveryCounts> GetDeliveryCountsAsync(IResolverContext context) =>
        context.Service<Outbox>().CountAsync(new() { Run = Id }, context.RequestAborted);

    /// <summary>Its failures by the kind of their problems, the commonest first. A contract may be under several.</summary>
    [Cost(100)]
    public Task<List<FailureCause>> GetFailureCausesAsync(IResolverContext context) =>
        context.Service<RunResults>().FailureCausesAsync(Id, context.RequestAborted);

    /// <summary>The contracts that got no document or no PDF, and why, in the order of their numbers.</summary>
    [UsePaging(ConnectionName = "RunFailure")]
    public Task<Connection<RunFailure>> GetFailuresAsync(IResolverContext context) =>
        context.Service<RunResults>().FailuresAsync(Id, context.Keyset()).ToConnectionAsync(failure => failure);

    /// <summary>The warnings of its documents, each cause once, the commonest first. The order is settled once the run has ended.</summary>
    [UsePaging(ConnectionName = "RunWarning")]
    public Task<Connection<RunWarningNode>> GetWarningsAsync(IResolverContext context) =>
        context.Service<RunResults>().WarningsAsync(Id, context.Keyset()).ToConnectionAsync(warning => new RunWarningNode(warning));

    /// <summary>Its documents, newest first.</summary>
    [UsePaging(ConnectionName = "Document")]
    public Task<Connection<DocumentNode>> GetDocumentsAsync(IResolverContext context) =>
        context.Service<RunResults>().DocumentsAsync(Id, context.Keyset()).ToConnectionAsync(document => new DocumentNode(document));
}
