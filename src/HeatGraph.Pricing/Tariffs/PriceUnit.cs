using System.Collections.Concurrent;
using Fractions;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>What a price is charged on.</summary>
public enum Quantity
{
    /// <summary>The connection as a whole: a flat amount.</summary>
    Connection,

    /// <summary>Heat used, in kWh (Arbeit).</summary>
    Heat,

    /// <summary>Hot water used, in m³.</summary>
    HotWater,

    /// <summary>The agreed capacity, in kW (Leistung).</summary>
    Capacity,

    /// <summary>The heated area, in m².</summary>
    Area,

    /// <summary>The number of flats (Wohneinheiten).</summary>
    Flats,

    /// <summary>The number of heat meters.</summary>
    Meters,

    /// <summary>The agreed flow, in l/h.</summary>
    Flow,

    /// <summary>The length of a house connection, in metres. For one-off charges only.</summary>
    Length,

    /// <summary>Hours of work. Such a rate is on the price sheet and not in a breakdown.</summary>
    Hours,
}

/// <summary>How often a price falls due.</summary>
public enum Recurrence
{
    /// <summary>With each unit that is used.</summary>
    PerUse,

    /// <summary>Each year, and by days for a part of one.</summary>
    Yearly,

    /// <summary>Each month, and by days for a part of one.</summary>
    Monthly,

    /// <summary>Once, like a construction contribution. It is on the price sheet and not in a breakdown.</summary>
    Once,
}

/// <summary>A unit such as EUR/kW/year or ct/kWh. It says what the price is charged on, and how often.</summary>
public sealed record PriceUnit(bool InCents, Quantity Quantity, Recurrence Recurrence, bool PerMwh = false) : IParameter
{
    public const string Examples = "EUR/MWh, ct/kWh, EUR/year, EUR/month, EUR/kW/year, EUR/m2/month, EUR/flat/year, EUR/meter/year, "
        + "EUR/(l/h)/year, EUR/m3, or EUR, EUR/kW and EUR/m for one-off charges";

    private static readonly ConcurrentDictionary<PriceUnit, string> Spellings = [];
    private static readonly ConcurrentDictionary<PriceUnit, string> GermanSpellings = [];

    private static readonly (string Text, Quantity Quantity)[] Denominators =
    [
        ("kWh", Quantity.Heat), ("MWh", Quantity.Heat), ("m3", Quantity.HotWater), ("kW", Quantity.Capacity), ("m2", Quantity.Area),
        ("flat", Quantity.Flats), ("meter", Quantity.Meters), ("(l/h)", Quantity.Flow), ("m", Quantity.Length), ("h", Quantity.Hours),
    ];

    /// <summary>Further measures, with how many kWh, kW or l/h each is.</summary>
    private static readonly Dictionary<string, (Quantity Quantity, Fraction Size)> OtherMeasures = new()
    {
        ["GJ"] = (Quantity.Heat, new(2500, 9)),
        ["MW"] = (Quantity.Capacity, 1000),
        ["(m3/h)"] = (Quantity.Flow, 1000),
    };

    private static readonly Dictionary<string, PriceUnit> ByText = All().ToDictionary(unit => unit.ToString(), StringComparer.OrdinalIgnoreCase);

    public static PriceUnit CentsPerKwh { get; } = new(true, Quantity.Heat, Recurrence.PerUse);

    /// <summary>"GJ", "MW" or "(m3/h)" where the price is per one of those; else null.</summary>
    public string? OtherMeasure { get; private init; }

    /// <summary>How many kWh, kW or l/h the price is per.</summary>
    public Fraction Size => OtherMeasure is null ? (PerMwh ? 1000 : 1) : OtherMeasures[OtherMeasure].Size;

    /// <summary>What a price of 1 in this unit is in euros per kWh, kW, m² or piece.</summary>
    public Fraction InEuros => 1 / (Size * (InCents ? 100 : 1));

    /// <summary>The unit of a minimum block, which costs the same whatever the quantity.</summary>
    public PriceUnit Flat => this with { Quantity = Quantity.Connection, OtherMeasure = null };

    string IParameter.Value => ToString();

    /// <summary>Also reads units as sheets print them, such as "Cent je kWh" and "€/(kW·a)".</summary>
    public static PriceUnit? TryParse(string text) => ByText.GetValueOrDefault(text) ?? ByText.GetValueOrDefault(PrintedUnit.Normalize(text));

    /// <summary>Whether both are charged on the same thing, and as often.</summary>
    public bool ConvertsTo(PriceUnit other) => Quantity == other.Quantity && Recurrence == other.Recurrence;

    /// <summary>Keeps every digit: 30.30 EUR/MWh is 3.030 ct/kWh. Pads to two decimals. Only a conversion into GJ has to round.</summary>
    public decimal Convert(decimal price, PriceUnit target)
    {
        var factor = this == target ? Fraction.One : InEuros / target.InEuros;
        if (factor == Fraction.One)
        {
            return price.WithAtLeast(2);
        }

        var shown = factor.ForDisplay();
        var moreDecimals = shown.Scale > 0 ? shown.Scale : 1 - $"{shown}".Length;
        return (price.ToFraction() * factor).Round(Math.Clamp(price.Scale + moreDecimals, 2, 17));
    }

    /// <summary>EUR/kW/year in English, and €/kW/Jahr in German.</summary>
    public string For(Reader reader) => reader.ReadsGerman ? GermanSpellings.GetOrAdd(this, unit => unit.SpellInGerman()) : ToString();

    public override string ToString() => Spellings.GetOrAdd(this, unit => unit.Spell());

    private string SpellInGerman() => string.Join('/', ToString().Split('/').Select(part => part switch
    {
        "EUR" => "€",
        "m2" => "m²",
        "m3" => "m³",
        "(m3" => "(m³",
        "flat" => "Wohnung",
        "meter" => "Zähler",
        "year" => "Jahr",
        "month" => "Monat",
        _ => part,
    }));

    private string Spell() =>
        (InCents ? "ct" : "EUR")
        + (Quantity == Quantity.Connection ? "" : $"/{OtherMeasure ?? (PerMwh ? "MWh" : Denominators.First(per => per.Quantity == Quantity).Text)}")
        + Recurrence switch { Recurrence.Yearly => "/year", Recurrence.Monthly => "/month", _ => "" };

    private static IEnumerable<PriceUnit> All() =>
        from inCents in (bool[])[false, true]
        from per in Denominators.Concat(OtherMeasures.Select(other => (Text: other.Key, other.Value.Quantity)))
            .Append((Text: "", Quantity: Quantity.Connection))
        from recurrence in (Recurrence[])(per.Quantity switch
        {
            Quantity.Heat or Quantity.HotWater => [Recurrence.PerUse],
            Quantity.Length or Quantity.Hours => [Recurrence.Once],
            _ => [Recurrence.Yearly, Recurrence.Monthly, Recurrence.Once],
        })
        select new PriceUnit(inCents, per.Quantity, recurrence, per.Text == "MWh")
        {
            OtherMeasure = OtherMeasures.ContainsKey(per.Text) ? per.Text : null,
        };
}
