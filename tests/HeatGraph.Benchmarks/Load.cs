using System.Text.Json;

namespace HeatGraph.Benchmarks;

/// <summary>One kind of request on one server, sent by wrk, which shares the cores with it.</summary>
internal sealed class Load(Server server, Request[] requests)
{
    // Short rounds in turn, so that a case and its baseline meet the same noise.
    private const int Rounds = 11;
    private const int RoundSeconds = 2;
    private const int WarmUpSeconds = 12;

    private readonly List<Round> rounds = [];

    /// <summary>In milliseconds.</summary>
    public double P99 => Report.Median(rounds.Select(round => round.P99));

    private string File { get; set; } = "";

    public static async Task MeasureAsync(Site site, params Load[] loads)
    {
        foreach (var (i, load) in loads.Index())
        {
            await load.WarmUpAsync(site, $"requests-{i}.txt");
        }

        for (var i = 0; i < Rounds; i++)
        {
            foreach (var load in loads)
            {
                load.rounds.Add(await load.SendAsync(RoundSeconds));
            }
        }
    }

    public Comparison Against(Load baseline) => new(
        Report.Median(rounds.Select(round => round.Rate)),
        Report.Median(baseline.rounds.Select(round => round.Rate)),
        Report.Median(rounds.Zip(baseline.rounds, (own, other) => own.Rate / other.Rate)));

    /// <summary>The answers are checked now. The timed rounds do not read them, which would take the server's processor time.</summary>
    private Task WarmUpAsync(Site site, string name)
    {
        File = site.Write(name, requests.Select(each => $"{each.Token}\t{each.Body}"));
        var checking = Parallel.ForEachAsync(
            requests, new ParallelOptions { MaxDegreeOfParallelism = 32 }, async (request, _) => await server.CheckAsync(request));
        return Task.WhenAll(SendAsync(WarmUpSeconds), checking);
    }

    private async Task<Round> SendAsync(int seconds)
    {
        var script = Repository.PathOf("tests/HeatGraph.Benchmarks/requests.lua");
        var outcome = await Site.ExecuteAsync("wrk", "-t1", "-c32", $"-d{seconds}s", "--timeout", "30s", "-s", script, server.Url, "--", File);
        var round = JsonSerializer.Deserialize<Round>(outcome.Output.Trim().Split('\n')[^1])!;
        Report.Require(round.Failures == 0, $"Requests failed: {outcome.Output}");
        return round;
    }

    private sealed record Round(double Rate, double P99, int Failures);
}
