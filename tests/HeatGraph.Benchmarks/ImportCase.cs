namespace HeatGraph.Benchmarks;

/// <summary>Fills both stores, and times the import of the contracts with their first twelve readings.</summary>
internal static class ImportCase
{
    private const int Months = 12;

    public static async Task<Outcome> RunAsync(DataSet data, Site tenth, Site whole, Report report)
    {
        var (small, large) = (await FillAsync(data, tenth), await FillAsync(data, whole));
        report.Add(
            $"Import {whole.Contracts:N0} contracts and {whole.Contracts * Months:N0} readings",
            $"{large.Seconds:F1} s, {large.PeakMegabytes} MB",
            $"a tenth: {small.Seconds:F1} s",
            $"{large.Seconds / small.Seconds:F1} × the time",
            "under 60 s and 500 MB; at most 10 ×",
            large is { Seconds: < 60, PeakMegabytes: < 500 } && large.Seconds <= 10 * small.Seconds);
        return large;
    }

    private static async Task<Outcome> FillAsync(DataSet data, Site site)
    {
        await site.RunAsync(["import", .. data.WriteBook(site, DataSet.Networks)]);
        var timed = await site.RunAsync("import", data.WriteContracts(site, site.Contracts), data.WriteReadings(site, site.Contracts, 0, Months));
        await site.RunAsync("import", data.WriteReadings(site, site.Contracts, Months, DataSet.Readings - Months));
        return timed;
    }
}
