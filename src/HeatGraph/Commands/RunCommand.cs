using System.CommandLine;
using HeatGraph.Disclosures;
using HeatGraph.Hosting;
using HeatGraph.Runs;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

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
                .Does(async call =>
                    await FollowAsync(call, await call.Installation.Runs.FindAsync(call.Get(Id), call.Cancellation) ?? throw DocumentRuns.NoSuchRun)),
            new Command("cancel", "Stops a run. The documents made so far stay.") { Id }.Does(async call =>
            {
                await call.Output.WriteLineAsync(Describe(await call.Installation.Runs.CancelAsync(call.Get(Id), call.Writer, call.Cancellation)));
                return 0;
            }),
            new Command("list", "Lists the runs, newest first.").Does(async call =>
            {
                var runs = await call.Store.ReadAsync(db => db.Runs.OrderByDescending(row => row.Id).ToListAsync(call.Cancellation));
                runs.ForEach(run => call.Output.WriteLine(Describe(run)));
                return 0;
            }),
        };
    }

    private static async Task<int> StartAsync(Invocation call, DocumentKind kind, DateRange period)
    {
        var run = await call.Installation.Runs.StartAsync(kind, call.Get(Arguments.Network), period, call.Mode(), call.Writer, call.Cancellation);
        await call.Error.WriteLineAsync($"Started run {run.Id}. If it is interrupted, a server or 'heatgraph run resume' carries it on.");
        return await FollowAsync(call, run);
    }

    private static async Task<int> FollowAsync(Invocation call, RunRow run)
    {
        using var logs = LoggerFactory.Create(builder => builder.AddLogs(call.Installation.Settings));
        using var dispatcher = new RunDispatcher(call.Installation, logs);
        await dispatcher.StartAsync(call.Cancellation);
        try
        {
            for (var tick = 1; run.EndedAt is null; tick++)
            {
                await Task.Delay(100, call.Cancellation);
                run = (await call.Installation.Runs.FindAsync(run.Id, call.Cancellation))!;
                await call.Error.WriteAsync(tick % 20 == 0 ? $"{run.Succeeded + run.Failed} of {run.Total} contracts{Environment.NewLine}" : "");
            }
        }
        finally
        {
            await dispatcher.StopAsync(CancellationToken.None);
        }

        await call.Output.WriteLineAsync(Describe(run));
        var failures = await call.Store.ReadAsync(db =>
            db.RunFailures.Where(row => row.RunId == run.Id).OrderBy(row => row.ContractNumber).Take(MostListed).ToListAsync(call.Cancellation));
        foreach (var failure in failures.Select(RunFailure.Of))
        {
            await call.Output.WriteLineAsync($"  {failure.ContractNumber}: {string.Join(" ", failure.Problems)}");
        }

        await call.Output.WriteAsync(
            run.Failed > MostListed ? $"  and {run.Failed - MostListed} more, which the manifest lists{Environment.NewLine}" : "");
        if (call.Get(Target) is { } path)
        {
            await Invocation.WriteFileAsync(path, output => RunArchive.WriteAsync(output, run, call.Store, call.Cancellation));
            await call.Output.WriteLineAsync($"Wrote {path}");
        }

        return run.Succeeded == run.Total ? 0 : 1;
    }

    private static string Describe(RunRow run) =>
        $"{run.Id} {Documents.FileNames.Of(run.Kind)} {run.NetworkKey} {new DateRange(run.FirstDay, run.LastDay)}: "
        + $"{RunNode.StatusOf(run).ToString().ToLowerInvariant()}, {run.Succeeded} of {run.Total} documents, {run.Failed} failed";
}
