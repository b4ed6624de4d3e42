using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

internal static class PriceWording
{
    public const string InDoubt = "wird geprüft";

    public static string Name(PriceComponent component) => component.Name == component.Key ? component.Name : $"{component.Name} ({component.Key})";

    /// <summary>What a reader must know before relying on a price.</summary>
    public static string? Reservation(Price price) => Prose.Join(
        "; ",
        price.Status == PriceStatus.Provisional ? "vorläufig" : null,
        price.IsInDoubt ? InDoubt : null,
        price is not { Origin: PriceOrigin.Published, Version.Clause: not null } || price.ClauseNet == price.Net ? null
        : price.ClauseNet is { } clause ? $"veröffentlichter Preis, die Klausel ergibt netto {German.Number(clause)}"
        : "veröffentlichter Preis, nicht nach der Klausel nachgerechnet");

    /// <summary>Why there is no figure.</summary>
    public static Phrase? Lack(Price price, Gaps gaps) =>
        price.Status == PriceStatus.Unavailable && !gaps.IsPending(price)
            ? gaps.Mark(Prose.List(price.Missing.Select(Describe).Distinct()))
            : null;

    public static string? Periods(MissingInput missing) =>
        missing.Periods is [var first, ..] ? German.PeriodName(new(first.Start, missing.Periods[^1].Range.To)) : null;

    private static string Describe(MissingInput missing) => missing.Kind switch
    {
        MissingKind.IndexValues or MissingKind.IndexSeries => $"Indexwert {missing.Symbol}",
        MissingKind.Constant => $"Wert für {missing.Symbol}",
        MissingKind.PublishedPrice => "veröffentlichter Preis",
        _ => "Ergebnis der Formel",
    };
}
