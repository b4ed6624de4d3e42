using System.Text.Json.Nodes;

namespace HeatGraph.Benchmarks;

/// <summary>The whole effect command with its CSV, for a draft that raises the meter price, beside a billing run over the same contracts.</summary>
internal static class EffectCase
{
    public static async Task RunAsync(DataSet data, Site site, Outcome billingRun, Report report)
    {
        var stored = await File.ReadAllTextAsync(Path.Combine(site.Folder, $"{DataSet.NetworkKey(0)}.yaml"));
        var (draft, csv) = (site.Write("draft.yaml", [stored.Replace("price: 7.50", "price: 8.50")]), Path.Combine(site.Folder, "effect.csv"));

        var effect = await site.RunAsync("effect", DataSet.NetworkKey(0), "--year", "2025", "--with", draft, "--out", csv, "--json");

        var totals = JsonNode.Parse(effect.Output)!["totals"]!;
        var revenue = Enumerable.Range(0, site.Contracts).Sum(data.GrossOf);
        Report.Require(decimal.Parse((string)totals["before"]!["gross"]!) == revenue, "The effect has the wrong revenue.");
        Report.Require(decimal.Parse((string)totals["change"]!["net"]!) == 12m * site.Contracts, "The effect has the wrong change.");
        Report.Require(File.ReadLines(csv).Count() == site.Contracts + 1, "The effect's CSV does not have a row for each contract.");
        report.Add(
            $"The effect on {site.Contracts:N0} contracts",
            $"{effect.Seconds:F1} s, {effect.PeakMegabytes} MB",
            $"a run: {billingRun.Seconds:F1} s",
            $"{effect.Seconds / billingRun.Seconds:F2} × the time",
            "under 1 × and 500 MB",
            effect.Seconds < billingRun.Seconds && effect.PeakMegabytes < 500);
    }
}
