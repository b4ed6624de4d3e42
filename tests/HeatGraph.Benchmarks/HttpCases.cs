using System.Text.Json;
using System.Text.Json.Nodes;
using HeatGraph.Access;

namespace HeatGraph.Benchmarks;

/// <summary>Loads a server on loopback with wrk, which shares the cores with it.</summary>
internal static class HttpCases
{
    // Short rounds in turn, so that a case and its baseline meet the same noise.
    private const int Rounds = 11;
    private const int RoundSeconds = 2;
    private const int WarmUpSeconds = 15;
    private const int Different = 20_000;

    private const string Prices = """
        query($key: String!, $on: LocalDate!) { network(key: $key) { tariffs { prices(on: $on) { component { key } status net gross unit } } } }
        """;

    private const string Breakdown = """
        query($number: String!) { contract(number: $number) { breakdown(from: "2025-01-01", to: "2025-12-31") {
          lines { name period { from to } quantity unitPrice unit net } net vat gross } } }
        """;

    public static async Task RunAsync(DataSet data, Site site, Report report)
    {
        var random = new Random(7);
        Request[] typename = [new("", Server.Body("{ __typename }"), answer => $"{answer["__typename"]}" == "Query")];
        var prices = Many(() => PricesOf(data, random.Next(DataSet.Networks), DataSet.FirstDay.AddDays(random.Next(3652))));
        var breakdowns = Many(() => BreakdownOf(data, random.Next(site.Contracts), site.Tokens));

        List<double> starts = [];
        foreach (var first in prices.Take(5))
        {
            starts.Add(await site.ServeAsync(async server =>
            {
                await CheckAsync(server, first);
                return server.Clock.Elapsed.TotalSeconds;
            }));
        }

        report.Add("Start to first answer", $"{Median(starts):F2} s", "", "", "under 3 s", Median(starts) < 3);

        var rounds = await site.ServeAsync(server => MeasureAsync(server, site, [typename, prices, breakdowns]));
        double RatioOf(int kind) => Median(rounds.Select(round => round[kind].Rate / round[0].Rate));
        string RateOf(int kind) => $"{Median(rounds.Select(round => round[kind].Rate)):N0}/s";

        var p99 = Median(rounds.Select(round => round[2].P99));
        report.Add("A network's prices on a day", RateOf(1), RateOf(0), $"{RatioOf(1):F2} ×", "0.6 ×", RatioOf(1) >= 0.6);
        report.Add(
            "A year's breakdown", $"{RateOf(2)}, p99 {p99:F1} ms", RateOf(0), $"{RatioOf(2):F3} ×", "0.15 ×; p99 under 25 ms",
            RatioOf(2) >= 0.15 && p99 < 25);
    }

    private static async Task<List<Load[]>> MeasureAsync(Server server, Site site, Request[][] kinds)
    {
        var files = kinds.Select((requests, i) => site.Write($"requests-{i}.txt", requests.Select(each => $"{each.Token}\t{each.Body}"))).ToList();

        // This also warms the server up. The timed rounds do not read the answers, which would take the server's processor time.
        foreach (var (file, requests) in files.Zip(kinds))
        {
            var checking = Parallel.ForEachAsync(
                requests, new ParallelOptions { MaxDegreeOfParallelism = 32 }, async (request, _) => await CheckAsync(server, request));
            await Task.WhenAll(LoadAsync(server, file, WarmUpSeconds), checking);
        }

        List<Load[]> rounds = [];
        for (var i = 0; i < Rounds; i++)
        {
            rounds.Add(await files.ToAsyncEnumerable().Select(async (file, _, _) => await LoadAsync(server, file, RoundSeconds)).ToArrayAsync());
        }

        return rounds;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private static Request[] Many(Func<Request> next) => [.. Enumerable.Range(0, Different).Select(_ => next())];

    private static decimal Number(JsonNode? value) => decimal.Parse($"{value}");

    private static Request PricesOf(DataSet data, int network, DateOnly day) => new(
        "",
        Server.Body(Prices, new { key = DataSet.NetworkKey(network), on = day }),
        answer => answer["network"]!["tariffs"]![0]!["prices"]!.AsArray().Select(price => Number(price!["net"]))
            .SequenceEqual(data.PricesOn(network, day)));

    private static Request BreakdownOf(DataSet data, int contract, OwnTokens tokens) => new(
        tokens.Issue(Role.Customer, DataSet.CustomerNumber(contract), DataSet.CustomerNumber(contract), TimeSpan.FromHours(1)),
        Server.Body(Breakdown, new { number = DataSet.ContractNumber(contract) }),
        answer => Number(answer["contract"]!["breakdown"]!["gross"]) == data.GrossOf(contract));

    private static async Task CheckAsync(Server server, Request request) =>
        Report.Require(request.IsRight(await server.AskAsync(request.Body, request.Token)), $"Wrong answer to {request.Body}");

    private static async Task<Load> LoadAsync(Server server, string requests, int seconds)
    {
        var script = Repository.PathOf("tests/HeatGraph.Benchmarks/requests.lua");
        var outcome = await Site.ExecuteAsync("wrk", "-t1", "-c32", $"-d{seconds}s", "-s", script, server.Url, "--", requests);
        var load = JsonSerializer.Deserialize<Load>(outcome.Output.Trim().Split('\n')[^1])!;
        Report.Require(load.Failures == 0, $"Requests failed: {outcome.Output}");
        return load;
    }

    private sealed record Request(string Token, string Body, Func<JsonNode, bool> IsRight);

    /// <param name="P99">In milliseconds.</param>
    private sealed record Load(double Rate, double P99, int Failures);
}
