using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Deliveries;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class DeliveryQueries
{
    /// <summary>The outbox, newest first.</summary>
    /// <param name="filter">What they must match.</param>
    [AllowStaff, UsePaging(ConnectionName = "Delivery")]
    public static Task<Connection<DeliveryNode>> GetDeliveriesAsync(DeliveryFilterInput? filter, Outbox outbox, IResolverContext context) =>
        outbox.ListAsync(filter?.ToFilter() ?? new(), context.Keyset()).ToConnectionAsync(row => new DeliveryNode(row));

    /// <summary>How many deliveries are in each state.</summary>
    /// <param name="filter">What they must match.</param>
    [AllowStaff]
    public static async Task<DeliveryCounts?> GetDeliveryCountsAsync(DeliveryFilterInput? filter, Outbox outbox, CancellationToken cancellation) =>
        await outbox.CountAsync(filter?.ToFilter() ?? new(), cancellation);

    /// <summary>The print jobs, newest first.</summary>
    /// <param name="isPosted">Only those that were handed to the post, or only the others.</param>
    [AllowStaff, UsePaging(ConnectionName = "PrintJob")]
    public static Task<Connection<PrintJobNode>> GetPrintJobsAsync(bool? isPosted, PrintJobs jobs, IResolverContext context) =>
        jobs.ListAsync(isPosted, context.Keyset()).ToConnectionAsync(row => new PrintJobNode(row));

    /// <summary>Who has not had their letter: one entry for each network and each month or calendar year that has ended, latest first.</summary>
    /// <param name="network">Only this network, by key.</param>
    /// <param name="from">A day in the earliest month or year, up to twelve back. Without it, only the latest is looked at.</param>
    /// <param name="to">A day in the latest month or year that is wanted.</param>
    /// <param name="kind">MONTHLY_INFORMATION, which is owed where a meter is read remotely, or BILLING_INFORMATION.</param>
    [AllowStaff]
    public static IEnumerable<OwedLettersNode>? GetLettersOwed(
        string? network, DateOnly? from, DateOnly? to, Store store, TimeProvider clock, DocumentKind kind = DocumentKind.MonthlyInformation)
    {
        var networks = network is null ? store.Book.Networks : [store.Book.Network(network)];
        return OwedLetters.PeriodsOf(kind, from, German.Today(clock.GetUtcNow())).Where(period => to is null || period.From <= to)
            .SelectMany(_ => networks, (period, prices) => new OwedLettersNode(new(store, kind, prices.Network.Key, period), prices));
    }
}

/// <summary>What deliveries must match. All given fields must.</summary>
public sealed record DeliveryFilterInput
{
    /// <summary>The global id of the run that made their documents.</summary>
    [ID("DocumentRun")]
    public string? Run { get; init; }

    /// <summary>Their own ids.</summary>
    [GraphQLType<ListType<NonNullType<IdType>>>]
    public IReadOnlyList<string>? Ids { get; init; }

    /// <summary>The id of their print job.</summary>
    [GraphQLType<IdType>]
    public string? PrintJob { get; init; }

    /// <summary>The number of their customer.</summary>
    public string? Customer { get; init; }

    /// <summary>Where they are.</summary>
    public DeliveryState? Status { get; init; }

    /// <summary>Only those that are withheld, put off, or to be printed since their mail failed, and whose document nothing has replaced.</summary>
    [DefaultValue(false)]
    public bool NeedsAttention { get; init; }

    internal DeliveryFilter ToFilter() =>
        new() { Run = Run, Ids = Ids?.Bounded("ids"), PrintJob = PrintJob, Customer = Customer, State = Status, NeedsAttention = NeedsAttention };
}
