using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Api.Deliveries;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class DeliveryMutations
{
    /// <summary>Puts a run's final documents into the outbox, each for its customer's channel, and answers at once. None goes twice.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DispatchPayload> SendRunAsync(SendRunInput input, Outbox outbox, Caller caller, CancellationToken cancellation) =>
        SendAsync(new(input.Run, Documents: null), input, outbox, caller, cancellation);

    /// <summary>Puts single final documents into the outbox, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DispatchPayload> SendDocumentsAsync(SendDocumentsInput input, Outbox outbox, Caller caller, CancellationToken cancellation)
    {
        var order = new SendOrder(Run: null, input.Documents.Bounded("documents")) { Channel = input.Channel, Again = input.Again };
        return SendAsync(order, input, outbox, caller, cancellation);
    }

    /// <summary>Stops deliveries that have not left. A mail that is being handed over at that moment still goes.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DeliveriesPayload> CancelDeliveriesAsync(
        CancelDeliveriesInput input, Outbox outbox, Caller caller, CancellationToken cancellation)
    {
        var (count, warnings) = await outbox.CancelAsync(input.Filter.ToFilter(), caller.Writing(input.IdempotencyKey), cancellation);
        return new() { Count = count, Warnings = warnings };
    }

    /// <summary>Tries mails that were put off again at once, as after mending the mail server. What was withheld needs sendDocuments.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DeliveriesPayload> RetryDeliveriesAsync(
        RetryDeliveriesInput input, Outbox outbox, Caller caller, CancellationToken cancellation) =>
        new() { Count = await outbox.RetryAsync(input.Filter.ToFilter(), caller.Writing(input.IdempotencyKey), cancellation) };

    /// <summary>Gathers up to 2,000 letters that are to be printed into a print job.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<PrintJobPayload> CreatePrintJobAsync(
        CreatePrintJobInput input, PrintJobs jobs, Caller caller, CancellationToken cancellation) =>
        new() { PrintJob = new(await jobs.CreateAsync(input.Run, caller.Writing(input.IdempotencyKey), cancellation)) };

    /// <summary>Records the day on which a print job's letters were handed to the post. Another call corrects the day.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<PrintJobPayload> MarkPostedAsync(MarkPostedInput input, PrintJobs jobs, Caller caller, CancellationToken cancellation) =>
        new() { PrintJob = new(await jobs.MarkPostedAsync(input.PrintJob, input.On, caller.Writing(input.IdempotencyKey), cancellation)) };

    private static async Task<DispatchPayload> SendAsync(
        SendOrder order, SendInput input, Outbox outbox, Caller caller, CancellationToken cancellation)
    {
        var (dispatch, warnings) = await outbox.SendAsync(order, input.DryRun, caller.Writing(input.IdempotencyKey), cancellation);
        return new() { Dispatch = dispatch, Warnings = warnings };
    }
}

public abstract record SendInput : WriteInput
{
    /// <summary>Only counts and warns, and sends nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

/// <summary>Which run to send.</summary>
/// <param name="Run">Its global id. It makes the PDFs that its documents lack first.</param>
public sealed record SendRunInput([property: ID("DocumentRun")] string Run) : SendInput;

/// <summary>Which documents to send.</summary>
/// <param name="Documents">The global ids of final documents about contracts.</param>
/// <param name="Channel">In place of each customer's own, this once.</param>
/// <param name="Again">Also sends what the customer has had, and takes the place of a delivery that has not left.</param>
public sealed record SendDocumentsInput(
    [property: ID("Document")] IReadOnlyList<string> Documents, DeliveryChannel? Channel, [property: DefaultValue(false)] bool Again) : SendInput;

/// <summary>Which deliveries to stop.</summary>
/// <param name="Filter">What they must match. An empty one matches all.</param>
public sealed record CancelDeliveriesInput(DeliveryFilterInput Filter) : WriteInput;

/// <summary>Which deliveries to try again.</summary>
/// <param name="Filter">What they must match. An empty one matches all.</param>
public sealed record RetryDeliveriesInput(DeliveryFilterInput Filter) : WriteInput;

/// <summary>Which letters to gather.</summary>
/// <param name="Run">Only those of this run, by its global id.</param>
public sealed record CreatePrintJobInput([property: ID("DocumentRun")] string? Run) : WriteInput;

/// <summary>Which print job was posted.</summary>
/// <param name="PrintJob">Its id.</param>
/// <param name="On">The day; today by default.</param>
public sealed record MarkPostedInput([property: GraphQLType<NonNullType<IdType>>] string PrintJob, DateOnly? On) : WriteInput;

/// <summary>The outcome of an order to send.</summary>
public sealed record DispatchPayload : Payload
{
    /// <summary>What was put into the outbox, or would be.</summary>
    public Dispatch? Dispatch { get; init; }
}

/// <summary>The outcome of stopping or retrying deliveries.</summary>
public sealed record DeliveriesPayload : Payload
{
    /// <summary>How many it applied to.</summary>
    public int? Count { get; init; }
}

/// <summary>The outcome of a step with a print job.</summary>
public sealed record PrintJobPayload : Payload
{
    /// <summary>The print job as it is now.</summary>
    public PrintJobNode? PrintJob { get; init; }
}
