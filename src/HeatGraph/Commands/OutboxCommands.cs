using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Commands;

/// <summary>What became of the documents that were sent, the letters for the post, and who is still owed one.</summary>
internal static class OutboxCommands
{
    private const int MostListed = 25;

    private static readonly Option<string> Run = new("--run") { Description = "Only the documents of this run.", HelpName = "RUN" };

    public static Command Outbox()
    {
        var run = new Argument<string>("RUN") { Description = "The id of the run." };
        return new Command("outbox", "Says where the deliveries are. Exits with 1 if any needs attention.")
        {
            Run,
            new Command("retry", "Sends what is waiting now, also what was put off.") { Run }.Does(async call =>
            {
                var filter = await OfRunAsync(call, call.Get(Run));
                await call.Installation.Outbox.RetryAsync(filter, call.Writer, call.Cancellation);
                return await SendCommand.FollowAsync(call, filter);
            }),
            new Command("cancel", "Stops those of a run's deliveries that have not left.") { run }.Does(async call =>
            {
                var filter = await OfRunAsync(call, call.Get(run));
                call.Warn((await call.Installation.Outbox.CancelAsync(filter, call.Writer, call.Cancellation)).Warnings);
                return await ReportAsync(call, filter);
            }),
        }.Does(async call => await ReportAsync(call, await OfRunAsync(call, call.Get(Run))));
    }

    public static Command Post()
    {
        var id = new Argument<string>("JOB") { Description = "The id of the print job." };
        var target = Arguments.Out("The ZIP file to write, with the PDFs, their list and a merged file for duplex printing.");
        var on = Arguments.Day("--on", "The day; today by default.");
        return new("post", "Letters on paper.")
        {
            new Command("print", "Gathers the letters that are to be printed into a print job, and writes it.") { Run, target }.Does(async call =>
            {
                var filter = await OfRunAsync(call, call.Get(Run));
                var job = await call.Installation.PrintJobs.CreateAsync(filter.Run, call.Writer, call.Cancellation);
                return await WriteAsync(call, job, call.Get(target)!);
            }),
            new Command("fetch", "Writes a print job again.") { id, target }.Does(async call =>
                await WriteAsync(call, await call.Installation.PrintJobs.GetAsync(call.Get(id), call.Cancellation), call.Get(target)!)),
            new Command("done", "Records that a print job was handed to the post.") { id, on }.Does(async call =>
            {
                call.Say(Describe(await call.Installation.PrintJobs.MarkPostedAsync(call.Get(id), call.Get(on), call.Writer, call.Cancellation)));
                return 0;
            }),
            new Command("list", "Lists the print jobs, newest first.").Does(async call =>
            {
                var jobs = await call.Installation.PrintJobs.ListAsync(isPosted: null, Keyset.All(call.Cancellation));
                call.Say(jobs.Items.Select(job => Describe(job).For(call.Reader)));
                return 0;
            }),
        };
    }

    public static Command Owed()
    {
        var since = Arguments.Day("--since", "A day in the earliest month or year to look at; by default only the latest that has ended.");
        var bills = new Option<bool>("--billing") { Description = "The calendar year's billing information, in place of the monthly one." };
        return new Command("owed", "Lists who has not had their monthly information. Exits with 1 if there is anyone.")
        {
            Arguments.Network, since, bills,
        }.Does(async call =>
        {
            var kind = call.Get(bills) ? DocumentKind.BillingInformation : DocumentKind.MonthlyInformation;
            var (network, count) = (call.Store.Book.Network(call.Get(Arguments.Network)).Network.Key, 0);
            foreach (var period in OwedLetters.PeriodsOf(kind, call.Get(since), call.Today))
            {
                await foreach (var (contract, stage, _) in new OwedLetters(call.Store, kind, network, period).EachAsync(null, call.Cancellation))
                {
                    call.Say(new Message("OWED_LINE", new { period, contract, stage }));
                    count++;
                }
            }

            call.Say(new Message("OWED_TOTAL", new { count }));
            return count == 0 ? 0 : 1;
        });
    }

    /// <returns>The exit code.</returns>
    public static async Task<int> ReportAsync(Invocation call, DeliveryFilter filter)
    {
        var outbox = call.Installation.Outbox;
        var (waiting, sent, toPrint, printing, posted, withheld, cancelled) = await outbox.CountAsync(filter, call.Cancellation);
        call.Say(new Message("OUTBOX_SUMMARY", new { waiting, sent, toPrint, printing, posted, withheld, cancelled }));

        var stuck = await outbox.ListAsync(filter with { NeedsAttention = true }, Keyset.First(MostListed, call.Cancellation));
        var ids = stuck.Items.Select(row => row.DocumentId).ToList();
        var documents = await call.Installation.Archive.FindAllAsync(ids, Caller.Operator, call.Cancellation);
        call.Say(from row in stuck.Items
                 let document = documents[row.DocumentId]
                 select $"  {document.ContractNumber} {document.Number ?? document.Id}: {row.LastProblem()?.For(call.Reader)}");
        if (stuck.HasNext)
        {
            call.Output.WriteLine($"  {new Message("AND_MORE", new { count = stuck.Total - MostListed }).For(call.Reader)}");
        }

        return stuck.Total == 0 ? 0 : 1;
    }

    /// <summary>A mistyped id is refused, or it would look like a run with nothing amiss.</summary>
    /// <param name="run">Null for the whole outbox.</param>
    private static async Task<DeliveryFilter> OfRunAsync(Invocation call, string? run) =>
        run is null ? new() : new() { Run = (await call.Installation.Runs.GetAsync(run, call.Cancellation)).Id };

    private static async Task<int> WriteAsync(Invocation call, PrintJobRow job, string path)
    {
        call.Say(Describe(job));
        await Invocation.WriteFileAsync(path, output => call.Installation.PrintArchive.WriteAsync(output, job, call.Cancellation));
        call.Say(new Message("FILE_WRITTEN", new { path }));
        return 0;
    }

    private static Message Describe(PrintJobRow job) => job.PostedOn is { } day
        ? new Message("PRINT_JOB_POSTED", new { job = job.Id, letters = job.Letters, day })
        : new Message("PRINT_JOB_OPEN", new { job = job.Id, letters = job.Letters });
}
