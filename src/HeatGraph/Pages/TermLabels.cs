using HeatGraph.Disclosures;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pages;

/// <summary>A tariff's terms, as a form's labels and a chart's legend name them.</summary>
internal static class TermLabels
{
    public static (string Name, string? Unit) Of(string term, Tariff tariff) => term switch
    {
        Terms.Capacity => ("Anschlussleistung", "kW"),
        Terms.Consumption => ("Verbrauch", "kWh"),
        Terms.Area => ("Beheizte Fläche", "m²"),
        Terms.FlatCount => ("Zahl der Wohnungen", null),
        Terms.Flow => ("Volumenstrom", "l/h"),
        Terms.Size => ("Zählergröße qp", "m³/h"),
        Terms.Side => ("Ort der Messung", null),
        _ => tariff.Attributes.FirstOrDefault(attribute => attribute.Key == term) is { } own ? (own.Name, own.Unit) : (term, null),
    };

    public static string Value(string term, string value) => term == Terms.Side
        ? (value.Equals("primary", StringComparison.OrdinalIgnoreCase) ? "Primärseite" : "Sekundärseite")
        : Exact.TryParse(value) is { } number ? German.Number(number) : value;

    /// <summary>The row of its table that a price is for; null without a table.</summary>
    public static string? Tier(Price price, Tariff tariff)
    {
        if (price.Version.Tiering is not { By: var term })
        {
            return null;
        }

        var (name, unit) = Of(term, tariff);
        var band = price.Tier.Band switch
        {
            { Values: { } values } => $"{string.Join(" / ", values.Select(value => Value(term, value)))} {unit}".TrimEnd(),
            { Above: { } above, UpTo: { } upTo } => $"über {German.Number(above)} bis {German.Amount(upTo, unit)}",
            { Above: { } above } => $"über {German.Amount(above, unit)}",
            { UpTo: { } upTo } => $"bis {German.Amount(upTo, unit)}",
            _ => "beliebig",
        };
        return price.Tier.Label ?? $"{name} {band}";
    }
}
