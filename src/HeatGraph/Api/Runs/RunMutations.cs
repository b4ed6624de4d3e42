using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Runs;

namespace HeatGraph.Api.Runs;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class RunMutations
{
    /// <summary>Starts making the billing information for every contract of a network that supplied in a period, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> StartBillingRunAsync(
        StartBillingRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var (period, by) = (DateRange.Checked(input.From, input.To), caller.Writing(input.IdempotencyKey));
        return new() { Run = new(await runs.StartAsync(DocumentKind.BillingInformation, input.Network, period, input.Mode, by, cancellation)) };
    }

    /// <summary>Starts making a price-change notice for every contract of a network that runs over a day, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> StartNoticeRunAsync(
        StartNoticeRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var (day, by) = (DateRange.Checked(input.On, input.On), caller.Writing(input.IdempotencyKey));
        return new() { Run = new(await runs.StartAsync(DocumentKind.PriceChangeNotice, input.Network, day, input.Mode, by, cancellation)) };
    }

    /// <summary>Stops a run. The documents made so far stay; a run that has ended is left as it is.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> CancelRunAsync(
        CancelRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation) =>
        new() { Run = new(await runs.CancelAsync(input.Run, caller.Writing(input.IdempotencyKey), cancellation)) };
}

/// <summary>Which billing information to make.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="Mode">With FINAL, a contract whose document is not compliant is listed as a failure.</param>
public sealed record StartBillingRunInput(string Network, DateOnly From, DateOnly To, DocumentMode Mode) : WriteInput;

/// <summary>Which notices to make.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="On">The first day of the new prices.</param>
/// <param name="Mode">With FINAL, a contract whose notice is not compliant is listed as a failure.</param>
public sealed record StartNoticeRunInput(string Network, DateOnly On, DocumentMode Mode) : WriteInput;

/// <summary>Which run to stop.</summary>
/// <param name="Run">Its global id.</param>
public sealed record CancelRunInput([property: ID("DocumentRun")] string Run) : WriteInput;

/// <summary>The outcome of starting or stopping a run. Its documents' warnings are the run's.</summary>
public sealed record DocumentRunPayload : Payload
{
    /// <summary>The run as it is now.</summary>
    public RunNode? Run { get; init; }
}
