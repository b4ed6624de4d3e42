using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

/// <summary>The terms that prices are charged on or chosen by, and their bands.</summary>
public static class TermWording
{
    public static string Name(string term, Tariff tariff) => Describe(term, tariff).Name;

    public static string Name(StandardCustomer customer) => customer switch
    {
        StandardCustomer.SingleFamilyHouse => "Einfamilienhaus",
        StandardCustomer.ApartmentBuilding => "Mehrfamilienhaus",
        _ => "Gewerbe",
    };

    public static string? Basis(PriceUnit unit) => unit.Quantity switch
    {
        Quantity.Hours => "nach Aufwand",
        _ when unit.Recurrence == Recurrence.Once => "einmalig",
        Quantity.Heat => "für die gelieferte Wärme",
        Quantity.HotWater => "für das gelieferte Warmwasser",
        Quantity.Capacity => "für die vereinbarte Leistung",
        Quantity.Area => "für die beheizte Fläche",
        Quantity.Flats => "je Wohnung",
        Quantity.Meters => "je Wärmezähler",
        Quantity.Flow => "für den vereinbarten Volumenstrom",
        _ => "je Anschluss",
    };

    /// <summary>The quantity of a component that has a rule for it.</summary>
    internal static (string Name, string? Unit) Charged(PriceComponent component, Tariff tariff) =>
        Terms.NameOf(component.Unit.Quantity) is { } term ? Describe(term, tariff) : ("Zahl der Wärmezähler", null);

    /// <summary>A few words on what a component is charged on.</summary>
    public static string? Basis(PriceComponent component, Tariff tariff) => component switch
    {
        { IsListedOnly: true } => RuleWording.MadeFrom(component, tariff) is { } others ? $"geht ein in {others}" : "nur bei Bedarf",
        { QuantityRule.Attribute: { } attribute } => $"nach {Name(attribute, tariff)}",
        _ => Basis(component.Unit),
    };

    /// <summary>The row of its table that a price is for; null without a table.</summary>
    public static string? Tier(Price price, Tariff tariff) => price.Version.Tiering is { } tiering
        ? Prose.Join(", ", Band(price.Tier.Band, tiering.By, tariff), price.Tier.Label, price.Tier.IsFlat ? "pauschal" : null)
        : null;

    public static string Band(Band band, string term, Tariff tariff)
    {
        var unit = Describe(term, tariff).Unit;
        return band switch
        {
            { Values: { } values } => Prose.Join("\u00A0", term == Terms.Size ? "qp" : null, Values(values), unit) ?? "",
            { Above: { } above, UpTo: { } upTo } => $"über {German.Number(above)} bis {German.Amount(upTo, unit)}",
            { Above: { } above } => $"über {German.Amount(above, unit)}",
            { UpTo: { } upTo } => $"bis {German.Amount(upTo, unit)}",
            _ => "alle Werte",
        };

        string Values(IEnumerable<string> values) => string.Join(" / ", values.Select(value => Value(term, value)));
    }

    public static string Value(string term, string value) => term == Terms.Side
        ? (value.Equals("primary", StringComparison.OrdinalIgnoreCase) ? "Primärseite" : "Sekundärseite")
        : Exact.TryParse(value) is { } number ? German.Number(number) : value;

    public static (string Name, string? Unit) Describe(string term, Tariff tariff) => term switch
    {
        Terms.Capacity => ("Anschlussleistung", "kW"),
        Terms.Consumption => ("Jahresverbrauch", "kWh"),
        Terms.Area => ("Fläche", "m²"),
        Terms.FlatCount => ("Zahl der Wohnungen", "Wohnungen"),
        Terms.Flow => ("Volumenstrom", "l/h"),
        Terms.Size => ("Zählergröße", "m³/h"),
        Terms.Side => ("Ort der Messung", null),
        Terms.FullLoadHours when tariff.FollowsUse(term) => ("Vollbenutzungsstunden", "h"),
        _ => tariff.Attributes.FirstOrDefault(attribute => attribute.Key == term) is { } own ? (own.Name, own.Unit) : (term, null),
    };
}
