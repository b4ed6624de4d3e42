using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeatGraph.Access;

namespace HeatGraph.Benchmarks;

/// <summary>Loads a server on loopback with wrk, which shares the cores with it.</summary>
internal static class HttpCases
{
    private const int Rounds = 3;
    private const int Seconds = 8;
    private const int Different = 20_000;

    private const string Prices = """
        query($key: String!, $on: LocalDate!) { network(key: $key) { tariffs { prices(on: $on) { component { key } status net gross unit } } } }
        """;

    private const string Breakdown = """
        query($number: String!) { contract(number: $number) { breakdown(from: "2025-01-01", to: "2025-12-31") {
          lines { name period { from to } quantity unitPrice unit net } net vat gross } } }
        """;

    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    public static async Task RunAsync(DataSet data, Site site, Report report)
    {
        var random = new Random(7);
        var tokens = new OwnTokens(Path.Combine(site.Folder, OwnTokens.KeyFileName), TimeProvider.System);
        Request[] typename = [new("", Body("{ __typename }", null), answer => $"{answer["__typename"]}" == "Query")];
        var prices = Many(() => PricesOf(data, random.Next(DataSet.Networks), DataSet.FirstDay.AddDays(random.Next(3652))));
        var breakdowns = Many(() => BreakdownOf(data, random.Next(site.Contracts), tokens));

        List<double> starts = [];
        for (var i = 0; i < Rounds; i++)
        {
            await ServeAsync(site, prices[i], (_, seconds) => Task.Run(() => starts.Add(seconds)));
        }

        var start = Report.Median(starts, seconds => seconds);
        report.Add("Start to first answer", $"{start:F2} s", "", "", "under 3 s", start < 3);

        await ServeAsync(site, prices[0], async (url, _) =>
        {
            var files = new[] { typename, prices, breakdowns }
                .Select((requests, i) => site.Write($"requests-{i}.txt", requests.Select(each => $"{each.Token}\t{each.Body}"))).ToList();

            // This also warms the server up. The timed rounds do not read the answers, which would take the server's processor time.
            foreach (var (file, requests) in files.Zip([typename, prices, breakdowns]))
            {
                await Task.WhenAll(LoadAsync(url, file), Parallel.ForEachAsync(requests, async (request, _) => await CheckAsync(url, request)));
            }

            List<(Load Base, Load Prices, Load Breakdowns)> rounds = [];
            for (var i = 0; i < Rounds; i++)
            {
                rounds.Add((await LoadAsync(url, files[0]), await LoadAsync(url, files[1]), await LoadAsync(url, files[2])));
            }

            var (baseline, load, _) = Report.Median(rounds, round => round.Prices.Rate / round.Base.Rate);
            var ratio = load.Rate / baseline.Rate;
            report.Add("A network's prices on a day", $"{load.Rate:N0}/s", $"{baseline.Rate:N0}/s", $"{ratio:F2} ×", "0.6 ×", ratio >= 0.6);

            (baseline, var _, load) = Report.Median(rounds, round => round.Breakdowns.Rate / round.Base.Rate);
            ratio = load.Rate / baseline.Rate;
            var p99 = Report.Median(rounds.Select(round => round.Breakdowns.P99), milliseconds => milliseconds);
            report.Add(
                "A year's breakdown",
                $"{load.Rate:N0}/s, p99 {p99:F1} ms",
                $"{baseline.Rate:N0}/s",
                $"{ratio:F2} ×",
                "0.15 ×; p99 under 25 ms",
                ratio >= 0.15 && p99 < 25);
        });
    }

    private static Request[] Many(Func<Request> next) => [.. Enumerable.Range(0, Different).Select(_ => next())];

    private static string Body(string query, object? variables) => JsonSerializer.Serialize(new { query, variables });

    private static decimal Number(JsonNode? value) => decimal.Parse($"{value}");

    private static Request PricesOf(DataSet data, int network, DateOnly day) => new(
        "",
        Body(Prices, new { key = DataSet.NetworkKey(network), on = day }),
        answer => answer["network"]!["tariffs"]![0]!["prices"]!.AsArray().Select(price => Number(price!["net"]))
            .SequenceEqual(data.PricesOn(network, day)));

    private static Request BreakdownOf(DataSet data, int contract, OwnTokens tokens) => new(
        tokens.Issue(Role.Customer, DataSet.CustomerNumber(contract), DataSet.CustomerNumber(contract), TimeSpan.FromHours(1)),
        Body(Breakdown, new { number = DataSet.ContractNumber(contract) }),
        answer => Number(answer["contract"]!["breakdown"]!["gross"]) == data.GrossOf(contract));

    /// <summary>Starts a server, and hands over its address and the seconds to its first right answer.</summary>
    private static async Task ServeAsync(Site site, Request first, Func<string, double, Task> use)
    {
        var clock = Stopwatch.StartNew();
        using var server = site.Serve();
        try
        {
            string? line;
            while ((line = await server.StandardOutput.ReadLineAsync()) is not null && !line.Contains("GraphQL IDE"))
            {
            }

            Report.Require(line is not null, "The server did not start.");
            var url = line!.Split(' ')[^1].TrimEnd('/');
            await CheckAsync(url, first);
            await use(url, clock.Elapsed.TotalSeconds);
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private static async Task CheckAsync(string url, Request request)
    {
        using var message = new HttpRequestMessage(HttpMethod.Post, url);
        message.Content = new StringContent(request.Body, Encoding.UTF8, "application/json");
        message.Headers.Authorization = request.Token == "" ? null : new("Bearer", request.Token);
        using var response = await Http.SendAsync(message);
        var reply = JsonNode.Parse(await response.Content.ReadAsStreamAsync())!;
        Report.Require(reply["errors"] is null && request.IsRight(reply["data"]!), $"Wrong answer to {request.Body}: {reply}");
    }

    private static async Task<Load> LoadAsync(string url, string requests)
    {
        var script = Repository.PathOf("tests/HeatGraph.Benchmarks/requests.lua");
        var outcome = await Site.ExecuteAsync("wrk", "-t1", "-c32", $"-d{Seconds}s", "-s", script, url, "--", requests);
        var load = JsonSerializer.Deserialize<Load>(outcome.Output.Trim().Split('\n')[^1])!;
        Report.Require(load.Failures == 0, $"Requests failed: {outcome.Output}");
        return load;
    }

    private sealed record Request(string Token, string Body, Func<JsonNode, bool> IsRight);

    /// <param name="P99">In milliseconds.</param>
    private sealed record Load(double Rate, double P99, int Failures);
}
