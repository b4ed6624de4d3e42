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
        Consumption => "consumptionKwh",
        Area => "areaM2",
        Flow => "flowLitresPerHour",
        FlatCount or Size or Side => name,
        _ => $"the attribute '{name}'",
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
            yield return new(ErrorCode.Invalid, $"{FieldOf(name)} is {NumberOf(name)}. Give a value above zero, or none.", new(Field: FieldOf(name)));
        }

        foreach (var name in BuiltIn.Where(name => !Exact.IsWithinLimits(NumberOf(name) ?? 0)))
        {
            yield return new(ErrorCode.LimitExceeded, $"{FieldOf(name)} is too long. A number has {Exact.Limits}.", new(Field: FieldOf(name)));
        }

        var declared = tariff.Attributes.Select(attribute => attribute.Key).ToList();
        foreach (var values in Attributes.GroupBy(attribute => attribute.Key))
        {
            var mistake = !declared.Contains(values.Key)
                ? $"Tariff '{tariff.Key}' has no attribute '{Spelling.Shorten(values.Key)}'. {Spelling.Suggest(values.Key, declared)}"
                : values.Count() > 1 ? $"The attribute '{values.Key}' is given twice. Give it once." : null;
            if (mistake is not null)
            {
                yield return new(ErrorCode.Invalid, mistake, new(Field: "attributes"));
            }
        }
    }
}
