namespace HeatGraph.Benchmarks;

/// <summary>Fills both stores, and times the import of the contracts with their first twelve readings, and its undo.</summary>
internal static class ImportCase
{
    private const int Months = 12;

    public static async Task<Outcome> RunAsync(DataSet data, Site tenth, Site whole, Report report)
    {
        var ((small, _), (large, undo)) = (await FillAsync(data, tenth), await FillAsync(data, whole));
        report.Add(
            $"Import {whole.Contracts:N0} contracts and {whole.Contracts * Months:N0} readings",
            $"{large.Seconds:F1} s, {large.PeakMegabytes} MB",
            $"a tenth: {small.Seconds:F1} s",
            $"{large.Seconds / small.Seconds:F1} × the time",
            "under 60 s and 500 MB; at most 10 ×",
            large is { Seconds: < 60, PeakMegabytes: < 500 } && large.Seconds <= 10 * small.Seconds);
        report.Add(
            "Undo that import",
            $"{undo.Seconds:F1} s, {undo.PeakMegabytes} MB",
            $"the import: {large.Seconds:F1} s",
            $"{undo.Seconds / large.Seconds:F1} × the time",
            "at most 2 ×; under 500 MB",
            undo.Seconds <= 2 * large.Seconds && undo.PeakMegabytes < 500);
        return large;
    }

    private static async Task<(Outcome Import, Outcome Undo)> FillAsync(DataSet data, Site site)
    {
        await site.RunAsync(["import", .. data.WriteBook(site, DataSet.Networks)]);
        string[] files = [data.WriteContracts(site, site.Contracts), data.WriteReadings(site, site.Contracts, 0, Months)];
        var import = await site.RunAsync(["import", .. files]);
        var undo = await site.RunAsync("undo");

        var again = await site.RunAsync(["import", .. files]);
        Report.Require(again.Output == import.Output, "After the undo, the import did not find the store as it did at first.");
        await site.RunAsync("import", data.WriteReadings(site, site.Contracts, Months, DataSet.Readings - Months));
        return (import, undo);
    }
}
