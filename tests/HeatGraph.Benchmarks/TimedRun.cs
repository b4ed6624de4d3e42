using System.Diagnostics;
using System.Text.Json.Nodes;
using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Storage.Archive;

namespace HeatGraph.Benchmarks;

/// <summary>Billing runs for 2025 on a server that has warmed up on the same kind of document.</summary>
internal sealed class TimedRun(Server server, string token)
{
    private const int WarmUpRuns = 3;

    public static async Task<Outcome> MedianAsync(DataSet data, Site site, int runs)
    {
        var outcome = await site.ServeAsync(async server =>
        {
            var run = new TimedRun(server, site.Tokens.Issue(Role.Legal, "benchmark", null, TimeSpan.FromHours(1)));
            for (var i = 0; i < WarmUpRuns; i++)
            {
                await run.SecondsAsync("2025-11-30", DataSet.Contracts / 10);
            }

            List<double> seconds = [];
            for (var i = 0; i < runs; i++)
            {
                seconds.Add(await run.SecondsAsync("2025-12-31", site.Contracts));
            }

            return new Outcome("", Report.Median(seconds), server.PeakMegabytes());
        });
        await CheckAsync(data, site, runs);
        return outcome;
    }

    /// <summary>Runs over the first tenth of the contracts, one for each last day, on one server.</summary>
    public static Task<List<double>> SecondsOfEachAsync(Site site, params string[] lastDays) => site.ServeAsync(async server =>
    {
        var run = new TimedRun(server, site.Tokens.Issue(Role.Legal, "benchmark", null, TimeSpan.FromHours(1)));
        List<double> seconds = [];
        foreach (var lastDay in lastDays)
        {
            seconds.Add(await run.SecondsAsync(lastDay, DataSet.Contracts / 10));
        }

        return seconds;
    });

    private static async Task CheckAsync(DataSet data, Site site, int runs)
    {
        using var installation = new Installation(site.Folder, new(), TimeProvider.System);
        var counts = new int[site.Contracts];
        await foreach (var (document, file) in installation.Store.EachDocumentAsync(null, default).Where(found => found.Document.LastDay.Month == 12))
        {
            var contract = int.Parse(document.ContractNumber![2..]);
            var gross = Figures.Read(file!.Unpack()).ChangesSince(new()).Single(figure => figure.Figure == "gross").Current!;
            Report.Require(decimal.Parse(gross) == data.GrossOf(contract), $"{document.Title} has the wrong total.");
            counts[contract]++;
        }

        Report.Require(counts.All(count => count == runs), "A contract does not have exactly one document from each run.");
    }

    /// <summary>The time until a run has archived so many documents. Then it is cancelled, if any are left.</summary>
    private async Task<double> SecondsAsync(string lastDay, int documents)
    {
        var clock = Stopwatch.StartNew();
        var input = $"""network: "{DataSet.NetworkKey(0)}", from: "2025-01-01", to: "{lastDay}", mode: FINAL""";
        var id = (await AskAsync($"mutation {{ startBillingRun(input: {{ {input} }}) {{ run {{ id }} }} }}"))["run"]!["id"];
        while (await AskAsync($$"""{ documentRun(id: "{{id}}") { succeeded failed } }""") is var run && (int)run["succeeded"]! < documents)
        {
            Report.Require((int)run["failed"]! == 0, "A contract got no document.");
            await Task.Delay(100);
        }

        var seconds = clock.Elapsed.TotalSeconds;
        await AskAsync($$"""mutation { cancelRun(input: { run: "{{id}}" }) { run { id } } }""");
        return seconds;
    }

    private async Task<JsonNode> AskAsync(string query) => (await server.AskAsync(Server.Body(query), token)).AsObject().Single().Value!;
}
