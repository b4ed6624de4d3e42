using System.CommandLine;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Runs;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Commands;

/// <summary>Documents for all contracts of a network. The command works on the run itself, beside any server that does.</summary>
internal static class RunCommand
{
    private const int MostListed = 25;

    private static readonly Option<string> Target = Arguments.Out("The ZIP file to write, with the documents and a manifest.", isRequired: false);
    private static readonly Argument<string> Id = new("RUN") { Description = "The id that the run printed when it started." };

    public static Command Create()
    {
        var on = Arguments.Day("--on", "The first day of the new prices.");
        on.Required = true;
        return new("run", "Makes documents for all contracts of a network. Exits with 1 if any contract gets none.")
        {
            new Command("billing", "Makes the billing information for a period.")
            {
                Arguments.Network, Arguments.Year, Arguments.From, Arguments.To, Arguments.Draft, Target, Arguments.IdempotencyKey,
            }.Does(call => StartAsync(call, DocumentKind.BillingInformation, call.Period())),
            new Command("notices", "Makes the notices of a price change.")
            {
                Arguments.Network, on, Arguments.Draft, Target, Arguments.IdempotencyKey,
            }.Does(call => StartAsync(call, DocumentKind.PriceChangeNotice, DateRange.Checked(call.Get(on)!.Value, call.Get(on)!.Value))),
            new Command("resume", "Carries on with a run that was interrupted, or fetches the documents of one that has ended.") { Id, Target }
                .Does(async call => await FollowAsync(call, await call.Installation.Runs.GetAsync(call.Get(Id), call.Cancellation))),
            new Command("cancel", "Stops a run. The documents made so far stay.") { Id }.Does(async call =>
            {
                call.Say(Describe(await call.Installation.Runs.CancelAsync(call.Get(Id), call.Writer, call.Cancellation)));
                return 0;
            }),
            new Command("list", "Lists the runs, newest first.").Does(async call =>
            {
                foreach (var run in (await call.Installation.Runs.ListAsync(network: null, Keyset.All(call.Cancellation))).Items)
                {
                    call.Say(Describe(run));
                }

                return 0;
            }),
        };
    }

    private static async Task<int> StartAsync(Invocation call, DocumentKind kind, DateRange period)
    {
        var run = await call.Installation.Runs.StartAsync(kind, call.Get(Arguments.Network), period, call.Mode(), call.Writer, call.Cancellation);
        call.Remark(new Message("RUN_STARTED", new { run = run.Id }));
        return await FollowAsync(call, run);
    }

    private static async Task<int> FollowAsync(Invocation call, RunRow started)
    {
        void Report(RunRow now) => call.Remark(new Message("CONTRACTS_DONE", new { done = now.Succeeded + now.Failed, total = now.Total }));
        var run = await RunDispatcher.FinishAsync(call.Installation, started, Report, call.Cancellation);
        call.Say(Describe(run));
        await ListFailuresAsync(call, run);
        await ListWarningsAsync(call, run);
        if (call.Get(Target) is { } path)
        {
            var language = call.Reader.Language;
            await Invocation.WriteFileAsync(path, output => call.Installation.RunArchive.WriteAsync(output, run, language, call.Cancellation));
            call.Say(new Message("FILE_WRITTEN", new { path }));
        }

        return run.Succeeded == run.Total ? 0 : 1;
    }

    private static async Task ListFailuresAsync(Invocation call, RunRow run)
    {
        var failures = await call.Installation.Runs.FailuresAsync(run.Id, Keyset.First(MostListed, call.Cancellation));
        foreach (var (contract, problems) in failures.Items)
        {
            call.Output.WriteLine($"  {contract}: {string.Join(" ", problems.Select(problem => problem.For(call.Reader)))}");
        }

        SayRest(call, failures);
    }

    private static async Task ListWarningsAsync(Invocation call, RunRow run)
    {
        var warnings = await call.Installation.Runs.WarningsAsync(run.Id, Keyset.First(MostListed, call.Cancellation));
        foreach (var (problem, contracts) in warnings.Items)
        {
            var warning = problem.For(call.Reader);
            var line = contracts is [var contract]
                ? new Message("RUN_WARNING_FOR_ONE", new { contract, warning })
                : new Message("RUN_WARNING_FOR_MANY", new { count = contracts.Count, warning });
            call.Output.WriteLine($"  {line.For(call.Reader)}");
        }

        SayRest(call, warnings);
    }

    private static void SayRest<T>(Invocation call, Page<T> listed)
    {
        if (listed.HasNext)
        {
            call.Output.WriteLine($"  {new Message("MORE_IN_MANIFEST", new { count = listed.Total - MostListed }).For(call.Reader)}");
        }
    }

    private static Message Describe(RunRow run) => new Message("RUN_SUMMARY", new
    {
        run = run.Id,
        kind = Worded.Named(FileNames.Of(run.Kind), FileNames.GermanOf(run.Kind)),
        network = run.NetworkKey,
        period = new DateRange(run.FirstDay, run.LastDay),
        status = run.Status(),
        succeeded = run.Succeeded,
        total = run.Total,
        failed = run.Failed,
        warned = run.Warned,
    });
}
