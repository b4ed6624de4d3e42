namespace HeatGraph.Pricing.Tariffs;

/// <summary>Which side of the heat exchanger the meter sits on.</summary>
public enum MeteringSide
{
    /// <summary>The network's side (Primärseite). This is the default.</summary>
    Primary,

    /// <summary>The building's side (Sekundärseite).</summary>
    Secondary,
}

/// <summary>The value of one of a tariff's own attributes.</summary>
/// <param name="Key">The attribute's key, as the tariff declares it.</param>
/// <param name="Value">A word or a number.</param>
public sealed record AttributeValue(string Key, string Value);

/// <summary>The facts about a connection that a tariff charges on or chooses by. What is not agreed is null.</summary>
public sealed record Terms
{
    public const string Capacity = "capacity";
    public const string Consumption = "consumption";
    public const string Area = "area";
    public const string FlatCount = "flats";
    public const string Flow = "flow";
    public const string Size = "meterSize";
    public const string Side = "meteringSide";

    /// <summary>A year's consumption divided by the capacity (Vollbenutzungsstunden). A tariff's attribute of this name comes first.</summary>
    public const string FullLoadHours = "fullLoadHours";

    /// <summary>The terms that every tariff may choose by, without declaring an attribute.</summary>
    public static IReadOnlyList<string> BuiltIn { get; } = [Capacity, Consumption, Area, FlatCount, Flow, Size, Side];

    /// <summary>The agreed capacity in kW (Anschlussleistung).</summary>
    public decimal? CapacityKw { get; init; }

    /// <summary>The meter's nominal flow qp in m³/h (Zählergröße).</summary>
    public decimal? MeterSize { get; init; }

    /// <summary>The heated area in m².</summary>
    public decimal? AreaM2 { get; init; }

    /// <summary>The number of flats (Wohneinheiten).</summary>
    public int? Flats { get; init; }

    /// <summary>The agreed flow in l/h (Volumenstrom).</summary>
    public decimal? FlowLitresPerHour { get; init; }

    /// <summary>Where the heat is metered.</summary>
    public MeteringSide MeteringSide { get; init; }

    /// <summary>Values for the attributes that the tariff declares.</summary>
    public IReadOnlyList<AttributeValue> Attributes { get; init; } = [];

    /// <summary>The term that holds a quantity; null for what is not a term.</summary>
    public static string? NameOf(Quantity quantity) => quantity switch
    {
        Quantity.Capacity => Capacity,
        Quantity.Area => Area,
        Quantity.Flats => FlatCount,
        Quantity.Flow => Flow,
        Quantity.Heat => Consumption,
        _ => null,
    };

    /// <summary>How a caller supplies a term, for a message that asks for it.</summary>
    public static string FieldOf(string name) => name switch
    {
        Capacity => "capacityKw",
        FullLoadHours => "capacityKw and the consumption",
        Consumption => "consumptionKwh",
        Area => "areaM2",
        Flow => "flowLitresPerHour",
        FlatCount or Size or Side => name,
        _ => $"the attribute '{name}'",
    };

    /// <summary>A term as a message names it.</summary>
    public static IParameter Named(string name) => Worded.Named(name, GermanName(name));

    /// <summary>A term as a message asks for it: in English, by the field that supplies it.</summary>
    internal static IParameter Asked(string name) => new Worded(name, FieldOf(name), GermanName(name));

    private static string GermanName(string name) => name switch
    {
        Capacity => "Anschlussleistung",
        Consumption => "Jahresverbrauch",
        Area => "Fläche",
        FlatCount => "Zahl der Wohnungen",
        Flow => "Volumenstrom",
        Size => "Zählergröße",
        Side => "Ort der Messung",
        FullLoadHours => "Vollbenutzungsstunden",
        _ => name,
    };

    public decimal? NumberOf(string name) => name switch
    {
        Capacity => CapacityKw,
        Area => AreaM2,
        FlatCount => Flats,
        Flow => FlowLitresPerHour,
        Size => MeterSize,
        _ => null,
    };

    public string? ValueOf(string name) => name == Side
        ? (MeteringSide == MeteringSide.Primary ? "primary" : "secondary")
        : NumberOf(name)?.ToString() ?? Attributes.FirstOrDefault(attribute => attribute.Key == name)?.Value;

    /// <summary>What is wrong with these terms in themselves, or for the tariff.</summary>
    public IEnumerable<Problem> Problems(Tariff tariff)
    {
        foreach (var name in BuiltIn.Where(name => NumberOf(name) <= 0))
        {
            var text = new Message("TERM_NOT_POSITIVE", new { term = Asked(name), value = NumberOf(name) });
            yield return new(ErrorCode.Invalid, text, new(Field: FieldOf(name)));
        }

        foreach (var name in BuiltIn.Where(name => !Exact.IsWithinLimits(NumberOf(name) ?? 0)))
        {
            yield return new(ErrorCode.LimitExceeded, new Message("FIGURE_TOO_LONG", new { field = Asked(name) }), new(Field: FieldOf(name)));
        }

        var declared = tariff.Attributes.Select(attribute => attribute.Key).ToList();
        foreach (var values in Attributes.GroupBy(attribute => attribute.Key))
        {
            if (!declared.Contains(values.Key))
            {
                var (key, hint) = (Spelling.Shorten(values.Key), Spelling.Hint(values.Key, declared));
                yield return new(ErrorCode.Invalid, new Message("ATTRIBUTE_UNKNOWN", new { tariff, key, hint }), new(Field: "attributes"));
            }
            else if (values.Count() > 1)
            {
                yield return new(ErrorCode.Invalid, new Message("ATTRIBUTE_GIVEN_TWICE", new { key = values.Key }), new(Field: "attributes"));
            }
        }
    }
}
