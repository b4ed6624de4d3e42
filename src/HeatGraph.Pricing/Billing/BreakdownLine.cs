using Fractions;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>One line of a breakdown: a component over days of equal price, terms and VAT, or a surcharge for one VAT rate.</summary>
public sealed record BreakdownLine
{
    /// <summary>The German name of the component or surcharge.</summary>
    public required string Name { get; init; }

    /// <summary>The days that it covers.</summary>
    public required DateRange Period { get; init; }

    /// <summary>The component that is charged; null on a surcharge's line.</summary>
    public PriceComponent? Component { get; init; }

    /// <summary>The surcharge or cap, with the percentage that this customer has; null on a component's line.</summary>
    public Surcharge? Surcharge { get; init; }

    /// <summary>
    /// The tariff's prices behind the line, oldest first, each with its derivation. All have the same net. Empty for an agreed price or a
    /// surcharge.
    /// </summary>
    public IReadOnlyList<Price> Prices { get; init; } = [];

    /// <summary>
    /// How much is charged: kWh, m³, kW, m², flats, meters or l/h as the unit says, 1 for a flat amount, or the euros that a surcharge is
    /// taken on.
    /// </summary>
    public required decimal Quantity { get; init; }

    /// <summary>How the quantity was found.</summary>
    public required QuantitySource QuantitySource { get; init; }

    /// <summary>How the quantity of these days follows from the one agreed or measured; null where it is simply that.</summary>
    public QuantityOrigin? Origin { get; init; }

    /// <summary>Where the clause is applied to the sum of the zones, the slices whose base prices make up that sum; else empty.</summary>
    public IReadOnlyList<ZonePart> SumOfZones { get; init; } = [];

    /// <summary>Whether the price follows by the clause from a base price that was agreed for this contract.</summary>
    public bool HasAgreedBasePrice { get; init; }

    /// <summary>On a cap's line, the figures behind the reduction; else null.</summary>
    public CapFigures? Cap { get; init; }

    /// <summary>The net price per unit; null on a surcharge's line.</summary>
    public decimal? UnitPrice { get; init; }

    /// <summary>The unit of that price. Quantities are in kWh, kW and l/h even where the price is per MWh, GJ, MW or m³/h.</summary>
    public PriceUnit? Unit { get; init; }

    /// <summary>Whether the price was agreed for this contract, in place of the tariff's.</summary>
    public bool IsAgreedPrice => Component is not null && (Prices.Count == 0 || HasAgreedBasePrice);

    /// <summary>How a yearly price was prorated; null for other prices.</summary>
    public Proration? Proration { get; init; }

    /// <summary>The years or months that a yearly or monthly price is charged for, shown to eight decimals; null for other lines.</summary>
    public decimal? Duration => ExactDuration?.ForDisplay();

    /// <summary>The percentage of the price that a multiplier charges; null without one.</summary>
    public decimal? MultiplierPercent { get; init; }

    /// <summary>The amount in euros without VAT, rounded to the cent.</summary>
    public required decimal Net { get; init; }

    /// <summary>The VAT rate that the line is taxed at, in percent.</summary>
    public required decimal VatPercent { get; init; }

    /// <summary>Whether its price may still change.</summary>
    public bool IsProvisional => Prices.Any(price => price.Status == PriceStatus.Provisional) || TakenOn.Any(line => line.IsProvisional);

    internal Fraction? ExactDuration { get; init; }

    /// <summary>The surcharges that this line is subject to.</summary>
    internal IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <summary>The lines that a surcharge is taken on.</summary>
    internal IReadOnlyList<BreakdownLine> TakenOn { get; init; } = [];
}
