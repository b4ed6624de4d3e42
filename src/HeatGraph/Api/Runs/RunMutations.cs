using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Runs;

namespace HeatGraph.Api.Runs;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class RunMutations
{
    /// <summary>Starts making the billing information for the contracts of a network that supplied in a period, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentRunPayload> StartBillingRunAsync(
        StartBillingRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var order = new RunOrder(DocumentKind.BillingInformation, input.Network, DateRange.Checked(input.From, input.To), input.Mode);
        return StartAsync(input.Limit(order), input, runs, caller, cancellation);
    }

    /// <summary>Starts making the monthly information for the contracts of a network that supplied in a month, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentRunPayload> StartMonthlyRunAsync(
        StartMonthlyRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var order = new RunOrder(DocumentKind.MonthlyInformation, input.Network, input.Month.Days, input.Mode);
        return StartAsync(input.Limit(order), input, runs, caller, cancellation);
    }

    /// <summary>Starts making a price-change notice for the contracts of a network that run over a day, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentRunPayload> StartNoticeRunAsync(
        StartNoticeRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var order = new RunOrder(DocumentKind.PriceChangeNotice, input.Network, DateRange.Checked(input.On, input.On), input.Mode);
        return StartAsync(input.Limit(order), input, runs, caller, cancellation);
    }

    /// <summary>Starts a run like an earlier one from today's data, for just those contracts that failed in it and still have no document.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> RerunFailuresAsync(
        RerunFailuresInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation) =>
        await StartAsync(await runs.OrderForFailuresAsync(input.Run, cancellation), input, runs, caller, cancellation);

    /// <summary>Has a run make the PDFs that its documents lack, also after it has ended, and answers at once.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> ConvertRunAsync(
        ConvertRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation) =>
        new() { Run = new(await runs.ConvertAsync(input.Run, caller.Writing(input.IdempotencyKey), cancellation)) };

    /// <summary>Stops a run. The documents made so far stay; a run that has ended is left as it is.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentRunPayload> CancelRunAsync(
        CancelRunInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation) =>
        new() { Run = new(await runs.CancelAsync(input.Run, caller.Writing(input.IdempotencyKey), cancellation)) };

    private static async Task<DocumentRunPayload> StartAsync(
        RunOrder order, StartInput input, DocumentRuns runs, Caller caller, CancellationToken cancellation)
    {
        var run = await runs.StartAsync(order, input.DryRun, caller.Writing(input.IdempotencyKey), cancellation);
        return new() { Run = input.DryRun ? null : new(run), Total = run.Total };
    }
}

public abstract record StartInput : WriteInput
{
    /// <summary>Checks and counts, and starts nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

public abstract record StartRunInput : StartInput
{
    /// <summary>Only the contracts with these numbers.</summary>
    public IReadOnlyList<string>? Contracts { get; init; }

    /// <summary>Only contracts with a meter that is read remotely in the period.</summary>
    [DefaultValue(false)]
    public bool RemotelyReadOnly { get; init; }

    /// <summary>Only contracts that have no such final document yet. Monthly information is owed only where a meter is read remotely.</summary>
    [DefaultValue(false)]
    public bool OwedOnly { get; init; }

    /// <summary>Also makes each document's PDF. The run is refused at once where LibreOffice, its formulas or a font are missing.</summary>
    [DefaultValue(false)]
    public bool Pdf { get; init; }

    internal RunOrder Limit(RunOrder order) => order with
    {
        Contracts = Contracts?.Bounded("contracts"),
        RemotelyReadOnly = RemotelyReadOnly,
        OwedOnly = OwedOnly,
        WantsPdfs = Pdf,
    };
}

/// <summary>Which billing information to make.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="Mode">With FINAL, a contract whose document is not compliant is listed as a failure.</param>
public sealed record StartBillingRunInput(string Network, DateOnly From, DateOnly To, DocumentMode Mode) : StartRunInput;

/// <summary>Which monthly information to make.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="Month">The month, such as "2026-01".</param>
/// <param name="Mode">With FINAL, a contract whose letter is not compliant is listed as a failure.</param>
public sealed record StartMonthlyRunInput(string Network, CalendarMonth Month, DocumentMode Mode) : StartRunInput;

/// <summary>Which notices to make.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="On">The first day of the new prices.</param>
/// <param name="Mode">With FINAL, a contract whose notice is not compliant is listed as a failure.</param>
public sealed record StartNoticeRunInput(string Network, DateOnly On, DocumentMode Mode) : StartRunInput;

/// <summary>Whose failures to try again.</summary>
/// <param name="Run">The global id of the earlier run.</param>
public sealed record RerunFailuresInput([property: ID("DocumentRun")] string Run) : StartInput;

/// <summary>Which run is to get its PDFs.</summary>
/// <param name="Run">Its global id.</param>
public sealed record ConvertRunInput([property: ID("DocumentRun")] string Run) : WriteInput;

/// <summary>Which run to stop.</summary>
/// <param name="Run">Its global id.</param>
public sealed record CancelRunInput([property: ID("DocumentRun")] string Run) : WriteInput;

/// <summary>The outcome of starting or stopping a run. Its documents' warnings are the run's.</summary>
public sealed record DocumentRunPayload : Payload
{
    /// <summary>The run as it is now; null for a dry run.</summary>
    public RunNode? Run { get; init; }

    /// <summary>How many contracts a run that is started covers, or would cover.</summary>
    public int? Total { get; init; }
}
