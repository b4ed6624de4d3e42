using System.CommandLine;
using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Runs;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Commands;

/// <summary>Documents for the contracts of a network. The command works on the run itself, beside any server that does.</summary>
internal static class RunCommand
{
    private const int MostListed = 25;

    private static readonly Option<string> Target = Arguments.Out("The ZIP file to write, with the documents and a manifest.", isRequired: false);
    private static readonly Argument<string> Id = new("RUN") { Description = "The id that the run printed when it started." };
    private static readonly Option<bool> Pdf = new("--pdf") { Description = "Make each document's PDF too, and put those into the ZIP." };
    private static readonly Option<bool> Remote = new("--remote") { Description = "Only contracts with a meter that is read remotely." };
    private static readonly Option<bool> Owed = new("--owed") { Description = "Only contracts that are still owed this document." };
    private static readonly Option<string[]> Chosen = new("--contract") { Description = "Only this contract; may be repeated.", HelpName = "NUMBER" };

    public static Command Create()
    {
        var on = Arguments.Day("--on", "The first day of the new prices.");
        on.Required = true;
        var folder = new Argument<DirectoryInfo>("FOLDER") { Description = "The folder to write to. It is made if it is not there." };
        return new("run", "Makes documents for the contracts of a network. Exits with 1 if any contract gets none.")
        {
            new Command("billing", "Makes the billing information for a period.") { Arguments.Year, Arguments.From, Arguments.To }
                .Starts(DocumentKind.BillingInformation, call => call.Period()),
            new Command("monthly", "Makes the monthly information.") { Arguments.Month }
                .Starts(DocumentKind.MonthlyInformation, call => call.Get(Arguments.Month).Days),
            new Command("notices", "Makes the notices of a price change.") { on }
                .Starts(DocumentKind.PriceChangeNotice, call => DateRange.Checked(call.Get(on)!.Value, call.Get(on)!.Value)),
            new Command("again", "Makes a new run for just those contracts that failed in an earlier one.") { Id, Target, Arguments.IdempotencyKey }
                .Does(async call => await StartAsync(call, await call.Installation.Runs.OrderForFailuresAsync(call.Get(Id), call.Cancellation))),
            new Command("resume", "Carries on with a run that was interrupted, or fetches the documents of one that has ended.") { Id, Pdf, Target }
                .Does(ResumeAsync),
            new Command("amounts", "Writes a run's lines, totals and VAT as three CSV files, for the billing system.") { Id, folder }
                .Does(call => WriteAmountsAsync(call, call.Get(folder))),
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

    private static Command Starts(this Command command, DocumentKind kind, Func<Invocation, DateRange> periodOf)
    {
        command.Add(Arguments.Network);
        foreach (var option in new Option[] { Chosen, Remote, Owed, Arguments.Draft, Pdf, Target, Arguments.IdempotencyKey })
        {
            command.Add(option);
        }

        return command.Does(call => StartAsync(call, new(kind, call.Get(Arguments.Network), periodOf(call), call.Mode())
        {
            Contracts = call.Get(Chosen) is [_, ..] chosen ? chosen : null,
            RemotelyReadOnly = call.Get(Remote),
            OwedOnly = call.Get(Owed),
            WantsPdfs = call.Get(Pdf),
        }));
    }

    private static async Task<int> StartAsync(Invocation call, RunOrder order)
    {
        var run = await call.Installation.Runs.StartAsync(order, isDryRun: false, call.Writer, call.Cancellation);
        call.Remark(new Message("RUN_STARTED", new { run = run.Id }));
        return await FollowAsync(call, run, order.WantsPdfs);
    }

    private static async Task<int> ResumeAsync(Invocation call)
    {
        var (runs, id, asPdf) = (call.Installation.Runs, call.Get(Id), call.Get(Pdf));
        var run = asPdf ? await runs.ConvertAsync(id, call.Writer, call.Cancellation) : await runs.GetAsync(id, call.Cancellation);
        return await FollowAsync(call, run, asPdf);
    }

    private static async Task<int> FollowAsync(Invocation call, RunRow run, bool asPdf)
    {
        async Task<bool> HasEndedAsync() => (run = await call.Installation.Runs.GetAsync(run.Id, call.Cancellation)).EndedAt is not null;
        void Report() => call.Remark(run.IsMakingDocuments()
            ? new Message("CONTRACTS_DONE", new { done = run.Succeeded + run.Failed, total = run.Total })
            : DescribePdfs(run));

        await RunDispatcher.WorkUntilAsync(call.Installation, HasEndedAsync, Report, call.Cancellation);
        call.Say(Describe(run));
        if (run.WantsPdfs)
        {
            call.Say(DescribePdfs(run));
        }

        await ListFailuresAsync(call, run);
        await ListWarningsAsync(call, run);
        if (call.Get(Target) is { } path)
        {
            var (archive, language) = (call.Installation.RunArchive, call.Reader.Language);
            await Invocation.WriteFileAsync(path, output => archive.WriteAsync(output, run, asPdf, language, call.Cancellation));
            call.Say(new Message("FILE_WRITTEN", new { path }));
        }

        return run.Succeeded == run.Total && (!asPdf || run.Pdfs == run.Total) ? 0 : 1;
    }

    private static async Task<int> WriteAmountsAsync(Invocation call, DirectoryInfo folder)
    {
        var run = await call.Installation.Runs.GetAsync(call.Get(Id), call.Cancellation);
        foreach (var table in Enum.GetValues<AmountsTable>())
        {
            var write = await call.Installation.RunArchive.OpenAmountsAsync(run, table, call.Cancellation);
            var path = Path.Combine(Directory.CreateDirectory(folder.FullName).FullName, FileNames.Of(table));
            await Invocation.WriteFileAsync(path, write);
            call.Say(new Message("FILE_WRITTEN", new { path }));
        }

        return 0;
    }

    private static async Task ListFailuresAsync(Invocation call, RunRow run)
    {
        var failures = await call.Installation.RunResults.FailuresAsync(run.Id, Keyset.First(MostListed, call.Cancellation));
        foreach (var (contract, problems) in failures.Items)
        {
            call.Output.WriteLine($"  {contract}: {string.Join(" ", problems.Select(problem => problem.For(call.Reader)))}");
        }

        SayRest(call, failures);
    }

    private static async Task ListWarningsAsync(Invocation call, RunRow run)
    {
        var warnings = await call.Installation.RunResults.WarningsAsync(run.Id, Keyset.First(MostListed, call.Cancellation));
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

    private static Message DescribePdfs(RunRow run) =>
        new Message("PDFS_DONE", new { done = run.Pdfs, total = run.Succeeded, failed = run.PdfsFailed });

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
