using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>The kinds of figure that documents show.</summary>
public enum FigureKind
{
    /// <summary>A tariff's prices.</summary>
    Price,

    /// <summary>A table of prices as a whole, with the limits of all its rows.</summary>
    PriceTable,

    /// <summary>What a tariff's customers pay in all, which is wrong where a price is absent.</summary>
    Total,

    /// <summary>A contract's consumption.</summary>
    Consumption,

    /// <summary>A contract's terms and agreed prices.</summary>
    Terms,

    /// <summary>A contract's instalments.</summary>
    Instalments,

    /// <summary>A year's energy mix, emissions, renewable share and primary-energy factor.</summary>
    EnergyQuality,

    /// <summary>A year's network loss.</summary>
    NetworkLoss,

    /// <summary>A year's fuels and their CO2 price.</summary>
    Fuels,

    /// <summary>The use of average customers, which bills compare with.</summary>
    Averages,
}

/// <summary>Some figures, by kind and days: those that a finding puts in doubt, or those that a document shows.</summary>
/// <param name="Kind">The kind of figure.</param>
/// <param name="Days">The days that the figures are for.</param>
public sealed record FigureScope(FigureKind Kind, DateRange Days)
{
    /// <summary>The key of the tariff, for prices.</summary>
    public string? Tariff { get; init; }

    /// <summary>The key of the component, or for an average its category in capitals; null for all.</summary>
    public string? Component { get; init; }

    /// <summary>The rows of its table; null for all.</summary>
    public Coverage? Rows { get; init; }

    public static FigureScope TotalOf(Tariff tariff, DateRange days) => new(FigureKind.Total, days) { Tariff = tariff.Key };

    public bool Overlaps(FigureScope other) => Kind == other.Kind
        && Days.Overlaps(other.Days)
        && Tariff == other.Tariff
        && (Component is null || other.Component is null || Component == other.Component)
        && (Rows is null || other.Rows is null || Rows.Overlaps(other.Rows));
}
