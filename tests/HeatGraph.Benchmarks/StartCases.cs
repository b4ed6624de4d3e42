namespace HeatGraph.Benchmarks;

/// <summary>How soon a new process has done its first work, beside the first release. Each has a store of its own, from the same files.</summary>
internal static class StartCases
{
    private const string FirstRelease = "cfed0d9";
    private const int Contracts = 100;
    private const int Rounds = 9;
    private const double Target = 0.6;

    public static async Task RunAsync(Requests requests, Site site, Report report)
    {
        var source = site.Beside("source", 0).Folder;
        var data = new DataSet { Examples = Path.Combine(source, "examples") };
        var now = site.Beside("now", Contracts);
        var first = site.Beside("first", Contracts) with { Program = await BuildFirstReleaseAsync(source) };
        foreach (var each in (Site[])[now, first])
        {
            string[] files = [data.WriteContracts(each, Contracts), data.WriteReadings(each, Contracts, 0, DataSet.Readings)];
            await each.RunAsync(["import", .. data.WriteBook(each, DataSet.Networks), .. files]);
        }

        async Task CompareAsync(string name, Func<Site, int, Task<double>> secondsOf)
        {
            List<(double Now, double First)> rounds = [];
            for (var i = 0; i < Rounds; i++)
            {
                rounds.Add((await secondsOf(now, i), await secondsOf(first, i)));
            }

            var (ours, theirs) = (Report.Median(rounds.Select(round => round.Now)), Report.Median(rounds.Select(round => round.First)));
            report.Add(name, $"{ours:F2} s", $"release 0.1: {theirs:F2} s", $"{ours / theirs:F2} × the time", $"{Target} ×", ours <= Target * theirs);
        }

        await CompareAsync("Start to first answer", (each, round) => each.ServeAsync(async server =>
        {
            await server.CheckAsync(requests.Prices[round]);
            return server.Clock.Elapsed.TotalSeconds;
        }));
        await CompareAsync("`heatgraph billing`", async (each, round) =>
        {
            var bill = Path.Combine(each.Folder, $"bill-{round}.docx");
            var outcome = await each.RunAsync("billing", DataSet.ContractNumber(round), "--year", "2025", "--out", bill);
            var gross = Disclosures.German.Number(data.GrossOf(round));
            Report.Require(WordFiles.TextOf(await File.ReadAllBytesAsync(bill)).Contains(gross), $"{bill} does not show {gross}.");
            return outcome.Seconds;
        });
    }

    /// <summary>As its package had it.</summary>
    private static async Task<string> BuildFirstReleaseAsync(string folder)
    {
        var archive = Path.Combine(folder, "source.tar");
        await Site.ExecuteAsync("git", "-C", Repository.PathOf(""), "archive", "--output", archive, FirstRelease);
        await Site.ExecuteAsync("tar", "-xf", archive, "-C", folder);
        return await Site.InstallAsync(folder, Path.Combine(folder, "program"));
    }
}
