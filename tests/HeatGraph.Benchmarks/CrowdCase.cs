using System.Diagnostics;

namespace HeatGraph.Benchmarks;

/// <summary>An ordinary query, while one stranger sends the costliest that are allowed over several connections, with no rate limit.</summary>
internal static class CrowdCase
{
    private const int Connections = 8;
    private const int Samples = 400;

    /// <summary>Each is repeated under as many aliases as the server takes.</summary>
    private static readonly Dictionary<string, string> Costly = new()
    {
        ["comparePrices"] = """comparePrices(on: "2025-01-01", consumptionKwh: 12345) { totalCount }""",
        ["whatIf"] = """
            networks(first: 1) { nodes { tariffs { whatIf(assumptions: [{ index: "INDEX", from: "2020-01-01", to: "2020-01-31", value: 100 }]) {
              prices(on: "2025-01-01") { net } } } } }
            """,
        ["knownAt"] = """network(key: "net-0000") { tariffs { knownAt(time: "2099-01-01T00:00:00Z") { prices(on: "2025-01-01") { net } } } }""",
        ["quote"] = """
            network(key: "zones") { tariffs { quote(input: { from: "2017-01-01", to: "2026-12-31", consumptionKwh: 999999, capacityKw: 50 }) {
              months { gross } } } }
            """,
        ["nested lists"] = "indices(first: 30) { nodes { networks(first: 100) { nodes { key name city tariffs { key name } } } } }",
    };

    public static Task RunAsync(Requests requests, Site site, Report report) => site.ServeAsync(async server =>
    {
        var indices = await server.AskAsync(Server.Body("""{ network(key: "net-0000") { indices { key } } }"""), "");
        List<(string Kind, double Idle, double Busy)> medians = [];
        foreach (var (kind, field) in Costly)
        {
            var body = await LargestAllowedAsync(server, field.Replace("INDEX", $"{indices["network"]!["indices"]![0]!["key"]}"));
            await MedianMillisecondsAsync(server, requests);
            var idle = await MedianMillisecondsAsync(server, requests);
            using var done = new CancellationTokenSource();
            var stranger = Task.WhenAll(Enumerable.Range(0, Connections).Select(_ => RepeatAsync(server, body, done.Token)));
            medians.Add((kind, idle, await MedianMillisecondsAsync(server, requests)));
            await done.CancelAsync();
            await stranger;
        }

        var worst = medians.MaxBy(each => each.Busy / each.Idle);
        report.Add(
            "An ordinary query beside a stranger's costliest",
            $"{worst.Busy:F2} ms, beside `{worst.Kind}`",
            $"idle: {worst.Idle:F2} ms",
            $"{worst.Busy / worst.Idle:F1} × the time",
            "at most 3 ×",
            worst.Busy <= 3 * worst.Idle);
        return 0;
    });

    private static async Task<string> LargestAllowedAsync(Server server, string field)
    {
        string Body(int aliases) => Server.Body($"{{ {string.Concat(Enumerable.Range(0, aliases).Select(i => $"a{i}: {field} "))} }}");

        var (allowed, refused) = (1, 1000);
        await server.AskAsync(Body(allowed), "");
        while (refused - allowed > 1)
        {
            var middle = (allowed + refused) / 2;
            using var response = await server.SendAsync(Body(middle), "");
            var isRefused = (await response.Content.ReadAsStringAsync()).Contains("LIMIT_EXCEEDED");
            (allowed, refused) = isRefused ? (allowed, middle) : (middle, refused);
        }

        return Body(allowed);
    }

    private static async Task RepeatAsync(Server server, string body, CancellationToken done)
    {
        while (!done.IsCancellationRequested)
        {
            using var response = await server.SendAsync(body, "");
            await response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null, CancellationToken.None);
        }
    }

    /// <summary>Of a customer's breakdown, asked for every few milliseconds.</summary>
    private static async Task<double> MedianMillisecondsAsync(Server server, Requests requests)
    {
        List<double> milliseconds = [];
        foreach (var request in requests.Breakdowns.Take(Samples))
        {
            await Task.Delay(5);
            var start = Stopwatch.GetTimestamp();
            await server.CheckAsync(request);
            milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return Report.Median(milliseconds);
    }
}
