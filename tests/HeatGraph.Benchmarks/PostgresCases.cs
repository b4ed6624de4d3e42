using System.Text.Json;
using HeatGraph.Access;

namespace HeatGraph.Benchmarks;

/// <summary>Breakdowns and runs on a copy of the store in a PostgreSQL that shares the cores, and writes through to the disk.</summary>
internal static class PostgresCases
{
    public static async Task RunAsync(Requests requests, Site sqlite, Report report)
    {
        // Its server may run as another user, who cannot enter our folders.
        var (script, cluster) = (Repository.PathOf(".ci/postgres"), Path.Combine(Path.GetTempPath(), $"heatgraph-benchmark-{Guid.NewGuid():N}"));
        var connection = (await Site.ExecuteAsync(script, "start", cluster, "-c fsync=on")).Output.Trim();
        try
        {
            await sqlite.RunAsync("move-to-postgres", connection);
            var postgres = sqlite.Beside("postgres", sqlite.Contracts);
            postgres.Write("settings.json", [JsonSerializer.Serialize(new { Postgres = connection })]);
            File.Copy(Path.Combine(sqlite.Folder, OwnTokens.KeyFileName), Path.Combine(postgres.Folder, OwnTokens.KeyFileName));

            await sqlite.ServeAsync(one => postgres.ServeAsync(other => CompareBreakdownsAsync(requests, postgres, one, other, report)));
            var (theirs, ours) = (await RunRateAsync(postgres), await RunRateAsync(sqlite));
            report.AddRate("A run of 10,000 on PostgreSQL, beside SQLite", new(theirs, ours, theirs / ours), 0.5);
        }
        finally
        {
            await Site.ExecuteAsync(script, "stop", cluster);
            Directory.Delete(cluster, recursive: true);
        }
    }

    private static async Task<int> CompareBreakdownsAsync(Requests requests, Site site, Server sqlite, Server postgres, Report report)
    {
        Load[] plain = [new(sqlite, requests.Breakdowns), new(postgres, requests.Breakdowns)];
        Load[] daily = [new(sqlite, requests.DailyBreakdowns), new(postgres, requests.DailyBreakdowns)];
        await Load.MeasureAsync(site, [.. plain, .. daily]);
        report.AddRate("A year's breakdown on PostgreSQL, beside SQLite", plain[1].Against(plain[0]), 0.5);
        report.AddRate("The same with zones and ten years of daily readings", daily[1].Against(daily[0]), 0.5);
        return 0;
    }

    /// <summary>The first two runs warm the server up.</summary>
    private static async Task<double> RunRateAsync(Site site)
    {
        var seconds = await TimedRun.SecondsOfEachAsync(site, "2025-04-30", "2025-05-31", "2025-07-31", "2025-08-31", "2025-10-31");
        return site.Contracts / 10 / Report.Median(seconds.Skip(2));
    }
}
