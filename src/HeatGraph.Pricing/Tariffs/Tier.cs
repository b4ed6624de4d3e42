namespace HeatGraph.Pricing.Tariffs;

/// <summary>How the rows of a price table are applied.</summary>
public enum TierMode
{
    /// <summary>Each slice of the quantity has the price of its own row (Zonenpreis).</summary>
    Zones,

    /// <summary>The row that the term falls in prices everything (Staffelpreis).</summary>
    Steps,

    /// <summary>The row is chosen by an exact value, such as the meter size.</summary>
    Table,
}

/// <summary>What chooses among a component's tiers.</summary>
/// <param name="By">The term: capacity, consumption (kWh a year), fullLoadHours, meterSize, area, flats, flow, meteringSide or an attribute.</param>
/// <param name="Mode">How the rows are applied.</param>
public sealed record Tiering(string By, TierMode Mode);

/// <summary>One row of a price table (Preisstufe).</summary>
/// <param name="Key">Its name within the component; its number from 1, unless the network file gives one.</param>
/// <param name="Band">The values of the term that it is for.</param>
public sealed record Tier(string Key, Band Band)
{
    /// <summary>The sheet's words for it, in German, such as a house type.</summary>
    public string? Label { get; init; }

    /// <summary>The fixed price or, under a clause, the base price, in the component's unit. It is net unless there is a grossBasis.</summary>
    public decimal? Amount { get; init; }

    /// <summary>The gross that the supplier's sheet prints beside that amount. It is checked, and never charged.</summary>
    public decimal? PrintedGross { get; init; }

    /// <summary>Whether the price is only given on request (auf Anfrage).</summary>
    public bool IsOnRequest { get; init; }

    /// <summary>Whether it is a minimum block: one amount, however much of the band is used.</summary>
    public bool IsFlat { get; init; }

    /// <summary>The values that constants of the formula have in this row.</summary>
    public IReadOnlyList<RowConstant> Constants { get; init; } = [];
}

/// <summary>A constant's value in one row of a table.</summary>
/// <param name="Symbol">Its name in the formula.</param>
/// <param name="Value">Its value for the customers of that row.</param>
public sealed record RowConstant(string Symbol, decimal Value);

/// <summary>A percentage of the price that depends on a term, such as the return temperature.</summary>
/// <param name="By">The term or attribute that chooses the row.</param>
/// <param name="Rows">The percentage of the price for each band of that term.</param>
public sealed record Multiplier(string By, IReadOnlyList<MultiplierRow> Rows);

/// <summary>One row of a multiplier.</summary>
/// <param name="Band">The values of the term that it is for.</param>
/// <param name="Percent">How much of the price is charged; 100 is all of it.</param>
public sealed record MultiplierRow(Band Band, decimal Percent);
