using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>The kinds of figure that documents show.</summary>
public enum FigureKind
{
    /// <summary>A tariff's prices.</summary>
    Price,

    /// <summary>A table of prices as a whole, with the limits of all its rows.</summary>
    PriceTable,

    /// <summary>A contract's consumption, and the terms and agreed prices that it is charged by.</summary>
    Charges,

    /// <summary>A contract's instalments.</summary>
    Instalments,

    /// <summary>A year's energy mix, emissions, renewable share and primary-energy factor.</summary>
    EnergyQuality,

    /// <summary>A year's network loss.</summary>
    NetworkLoss,

    /// <summary>A year's fuels and their CO2 price.</summary>
    Fuels,
}

/// <summary>Some figures, by kind and days: those that a finding puts in doubt, or those that a document shows.</summary>
/// <param name="Kind">The kind of figure.</param>
/// <param name="Days">The days that the figures are for.</param>
public sealed record FigureScope(FigureKind Kind, DateRange Days)
{
    /// <summary>The key of the tariff, for prices.</summary>
    public string? Tariff { get; init; }

    /// <summary>The key of the component; null for all.</summary>
    public string? Component { get; init; }

    /// <summary>The rows of its table; null for all.</summary>
    public Coverage? Rows { get; init; }

    public static FigureScope Of(Tariff tariff, Price price, DateRange? days = null) =>
        new(FigureKind.Price, days ?? price.Validity) { Tariff = tariff.Key, Component = price.Component.Key, Rows = price.Coverage };

    public bool Overlaps(FigureScope other) => Kind == other.Kind
        && Days.Overlaps(other.Days)
        && Tariff == other.Tariff
        && (Component is null || other.Component is null || Component == other.Component)
        && (Rows is null || other.Rows is null || Rows.Overlaps(other.Rows));
}
