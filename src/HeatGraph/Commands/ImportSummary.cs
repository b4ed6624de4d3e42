using HeatGraph.Import;
using HeatGraph.Operations.Imports;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Books;

namespace HeatGraph.Commands;

/// <summary>An import's report for the terminal. What did not occur is left out.</summary>
internal sealed class ImportSummary(Reader reader)
{
    private const int MostListed = 25;

    public IEnumerable<string> LinesOf(ImportReport report, IReadOnlyList<Problem> warnings)
    {
        var revised = report.ValueEdits.Where(edit => edit.Before is not null).ToList();
        var values = new Message("SUMMARY_VALUE_COUNTS", new { added = report.ValueEdits.Count - revised.Count, revised = revised.Count });
        var readings = new Message("SUMMARY_READING_COUNTS", new { added = report.ReadingsAdded, replaced = report.ReadingsReplaced });
        (Message What, Message? Counts)[] counts =
        [
            (new Message("SUMMARY_NETWORKS"), Describe(report.Networks)),
            (new Message("SUMMARY_INDICES"), Describe(report.Indices)),
            (new Message("SUMMARY_INDEX_VALUES"), report.ValueEdits.Count == 0 ? null : values),
            (new Message("SUMMARY_WEATHER"), Describe(report.Weather)),
            (new Message("SUMMARY_CONTRACTS"), Describe(report.Contracts)),
            (new Message("SUMMARY_READINGS"), report.ReadingsReplaced == 0 ? Added(report.ReadingsAdded) : readings),
            (new Message("SUMMARY_INSTALMENTS"), Added(report.InstalmentsAdded)),
        ];
        return
        [
            (report.IsDryRun ? new Message("SUMMARY_DRY_RUN") : new Message("SUMMARY_IMPORTED")).For(reader),
            .. counts.Where(row => row.Counts is not null).Select(row => $"  {row.What.For(reader),-14}{row.Counts!.For(reader)}"),
            .. List(new Message("SUMMARY_REVISED_VALUES"), revised, Describe),
            .. List(new Message("SUMMARY_CHANGED_CUSTOMERS"), report.ChangedCustomers, each => $"{each.Number}: {each.Before} -> {each.After}"),
            .. List(new Message("SUMMARY_SKIPPED"), report.Skipped, Describe),
            .. LinesOf(report.PriceMoves, warnings),
        ];
    }

    /// <summary>What follows from any change.</summary>
    public IEnumerable<string> LinesOf(IReadOnlyList<PriceMove> moves, IReadOnlyList<Problem> warnings) =>
    [
        .. List(new Message("SUMMARY_WARNINGS"), warnings, warning => warning.For(reader)),
        .. List(new Message("SUMMARY_PRICE_MOVES"), [.. moves.OrderBy(move => move.Before is null)], Describe),
    ];

    private static Message? Added(int added) => added == 0 ? null : new Message("SUMMARY_ADDED", new { added });

    private static Message? Describe(Tally tally) => tally == new Tally()
        ? null
        : new Message("SUMMARY_COUNTS", new { added = tally.Added, changed = tally.Changed, unchanged = tally.Unchanged });

    private IEnumerable<string> List<T>(Message heading, IReadOnlyList<T> items, Func<T, string> describe)
    {
        if (items.Count > 0)
        {
            yield return $"{heading.For(reader)}:";
        }

        foreach (var item in items.Take(MostListed))
        {
            yield return $"  {describe(item)}";
        }

        if (items.Count > MostListed)
        {
            yield return $"  {new Message("MORE_IN_JSON", new { count = items.Count - MostListed }).For(reader)}";
        }
    }

    private string Describe(ValueEdit edit) => $"{edit.IndexKey} {Word(edit.After.Period)}: {Word(edit.Before!.Value)} -> {Word(edit.After.Value)}";

    private string Describe(Skipped skipped) =>
        $"{skipped.File}, {skipped.WhatText?.For(reader) ?? skipped.What}: {skipped.ReasonText?.For(reader) ?? skipped.Reason}";

    private string Describe(PriceMove move)
    {
        var name = string.Join('/', new[] { move.Network, move.Tariff, move.Component, move.Tier }.OfType<string>());
        var percent = move.Percent is { } change ? $" ({(change > 0 ? "+" : "")}{Word(change)} %)" : "";
        return $"{name}, {Word(move.Period)}: {Describe(move.Before)} -> {Describe(move.After)} {Word((move.After ?? move.Before)!.Unit)}{percent}";
    }

    private string Describe(PriceFigures? price) => price switch
    {
        null => new Message("SUMMARY_NO_PRICE").For(reader),
        { Status: PriceStatus.Final } => Word(price.Net),
        _ => $"{Word(price.Net)} {Word(price.Status)}".Trim(),
    };

    private string Word(object? value) => Parameter.Of(value).For(reader);
}
