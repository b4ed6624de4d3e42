using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Books;

namespace HeatGraph.Commands;

/// <summary>An import's report for the terminal. What did not occur is left out.</summary>
internal static class ImportSummary
{
    private const int MostListed = 25;

    public static IEnumerable<string> LinesOf(ImportReport report)
    {
        var revised = report.ValueEdits.Where(edit => edit.Before is not null).ToList();
        (string What, string? Counts)[] counts =
        [
            ("Networks", Describe(report.Networks)),
            ("Indices", Describe(report.Indices)),
            ("Index values", report.ValueEdits.Count == 0 ? null : $"{report.ValueEdits.Count - revised.Count} added, {revised.Count} revised"),
            ("Weather", Describe(report.Weather)),
            ("Contracts", Describe(report.Contracts)),
            ("Readings", report.ReadingsAdded == 0 ? null : $"{report.ReadingsAdded} added"),
            ("Instalments", report.InstalmentsAdded == 0 ? null : $"{report.InstalmentsAdded} added"),
        ];
        return
        [
            report.IsDryRun ? "Dry run: nothing was stored." : "Imported.",
            .. counts.Where(row => row.Counts is not null).Select(row => $"  {row.What,-14}{row.Counts}"),
            .. List("Revised values", revised, edit => $"{edit.IndexKey} {edit.After.Period}: {edit.Before!.Value} -> {edit.After.Value}"),
            .. List("Skipped", report.Skipped, skipped => $"{skipped.File}, {skipped.What}: {skipped.Reason}"),
            .. List("New findings", [.. report.NewFindings.SelectMany(Describe)], line => line),
            .. List("Prices that move (net)", [.. report.PriceMoves.OrderBy(move => move.Before is null)], Describe),
        ];
    }

    private static string[] List<T>(string heading, IReadOnlyList<T> items, Func<T, string> describe) => items.Count == 0 ? [] :
    [
        $"{heading}:",
        .. items.Take(MostListed).Select(item => $"  {describe(item)}"),
        .. items.Count > MostListed ? [$"  and {items.Count - MostListed} more, which --json lists"] : Array.Empty<string>(),
    ];

    private static string? Describe(Tally tally) =>
        tally == new Tally() ? null : $"{tally.Added} added, {tally.Changed} changed, {tally.Unchanged} unchanged";

    private static IEnumerable<string> Describe(NetworkFindings network) =>
        network.Findings.Select(finding => $"{network.NetworkKey}, {finding.Place}: {finding.Message}");

    private static string Describe(PriceMove move)
    {
        static string Figure(PriceFigures? price) =>
            price is null ? "none" : price.Status == PriceStatus.Final ? $"{price.Net}" : $"{price.Net} {PriceCommands.Words(price.Status)}".Trim();

        var name = string.Join('/', new[] { move.Network, move.Tariff, move.Component, move.Tier }.OfType<string>());
        return $"{name}, {move.Period}: {Figure(move.Before)} -> {Figure(move.After)} {(move.After ?? move.Before)!.Unit}";
    }
}
