namespace HeatGraph.Benchmarks;

/// <summary>The rates of queries, each beside that of an empty one on the same server.</summary>
internal static class HttpCases
{
    public static Task RunAsync(Requests requests, Site site, Report report) => site.ServeAsync(async server =>
    {
        Load Of(Request[] kind) => new(server, kind);
        var (typename, prices, breakdowns) = (Of(Requests.Typename), Of(requests.Prices), Of(requests.Breakdowns));
        var (weighted, daily, dashboards) = (Of(requests.WeightedBreakdowns), Of(requests.DailyBreakdowns), Of(requests.Dashboards));
        await Load.MeasureAsync(site, prices, typename, breakdowns, weighted, daily, dashboards);

        report.AddRate("A network's prices on a day", prices.Against(typename), 0.7);
        report.AddRate("A year's breakdown", breakdowns.Against(typename), 0.15);
        report.Add("Its 99th percentile", $"{breakdowns.P99:F1} ms", "", "", "under 25 ms", breakdowns.P99 < 25);
        report.AddRate("A breakdown with zones, a VAT change and weighting", weighted.Against(typename), 0.2);
        report.AddRate("The same with ten years of daily readings", daily.Against(weighted), 0.8);
        report.AddRate("The whole dashboard query", dashboards.Against(typename), 0.08);
        return 0;
    });
}
