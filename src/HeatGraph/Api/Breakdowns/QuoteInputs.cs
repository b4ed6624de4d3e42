using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Api.Breakdowns;

/// <summary>The facts about a connection that a tariff charges on or chooses by. Give those that the tariff needs.</summary>
public record TermsInput
{
    /// <summary>The agreed capacity in kW (Anschlussleistung), above zero.</summary>
    public decimal? CapacityKw { get; init; }

    /// <summary>The meter's nominal flow qp in m³/h (Zählergröße), such as 1.5.</summary>
    public decimal? MeterSize { get; init; }

    /// <summary>The heated area in m².</summary>
    public decimal? AreaM2 { get; init; }

    /// <summary>The number of flats (Wohneinheiten).</summary>
    public int? Flats { get; init; }

    /// <summary>The agreed flow in l/h (Volumenstrom).</summary>
    public decimal? FlowLitresPerHour { get; init; }

    /// <summary>Where the heat is metered; the primary side, until another is given.</summary>
    public MeteringSide? MeteringSide { get; init; }

    /// <summary>Values for the tariff's attributes, in a quote the measured ones too. The list replaces any earlier one whole.</summary>
    public IReadOnlyList<AttributeValue>? Attributes { get; init; }

    /// <summary>The terms that are given here, and for the rest those that held before.</summary>
    internal Terms Over(Terms before) => new()
    {
        CapacityKw = CapacityKw ?? before.CapacityKw,
        MeterSize = MeterSize ?? before.MeterSize,
        AreaM2 = AreaM2 ?? before.AreaM2,
        Flats = Flats ?? before.Flats,
        FlowLitresPerHour = FlowLitresPerHour ?? before.FlowLitresPerHour,
        MeteringSide = MeteringSide ?? before.MeteringSide,
        Attributes = (Attributes ?? before.Attributes).Bounded("attributes"),
    };
}

public abstract record ConsumerInput : TermsInput
{
    /// <summary>The heat used, in kWh: over the period of a quote, or in a year.</summary>
    public required decimal ConsumptionKwh { get; init; }

    /// <summary>The hot water used, in m³, where the tariff charges for it.</summary>
    public decimal? HotWaterM3 { get; init; }

    /// <summary>The number of heat meters; one by default.</summary>
    public int? Meters { get; init; }

    internal Quote ToQuote() => new(Over(new()), ConsumptionKwh) { HotWaterM3 = HotWaterM3, Meters = Meters ?? 1 };
}

/// <summary>A customer without a contract, and a period of up to ten years.</summary>
public sealed record QuoteInput(DateOnly From, DateOnly To) : ConsumerInput;

/// <summary>A customer without a contract, and the day whose prices are assumed.</summary>
/// <param name="On">The day whose prices and VAT are assumed for a whole year; today by default.</param>
public sealed record YearlyCostInput(DateOnly? On) : ConsumerInput;
