using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Clauses;

/// <summary>What an input stands for under AVBFernwärmeV § 24 Abs. 4.</summary>
public enum InputRole
{
    /// <summary>The cost of fuel (Brennstoffkosten), whose share in each price change must be shown.</summary>
    Fuel,

    /// <summary>Another cost of making and delivering heat, such as wages or capital goods (Kostenelement).</summary>
    Cost,

    /// <summary>The state of the heat market (Marktelement).</summary>
    Market,
}

/// <summary>What a clause uses while a window is not yet complete. The price is provisional meanwhile.</summary>
public enum StandIn
{
    /// <summary>The window of the latest earlier adjustment that is complete.</summary>
    LatestWindow,

    /// <summary>The latest complete run of as many months.</summary>
    LatestMonths,
}

/// <summary>A name in a formula that follows an index.</summary>
/// <param name="Symbol">Its name in the formula, such as "L".</param>
/// <param name="Index">The key of the index.</param>
/// <param name="Window">Which of the index's values it takes.</param>
/// <param name="Role">Whether it stands for fuel, another cost or the heat market.</param>
/// <param name="Schedule">When it is read anew.</param>
public sealed record ClauseInput(string Symbol, string Index, Window Window, InputRole Role, Schedule Schedule)
{
    /// <summary>The base value as first agreed (Basiswert); null where the formula needs none.</summary>
    public decimal? BaseValue { get; init; }

    /// <summary>The base year of that base value; null for a price or wage.</summary>
    public int? BaseYear { get; init; }

    /// <summary>The months whose mean the base value is, where the clause says so.</summary>
    public DateRange? BaseMonths { get; init; }

    /// <summary>How the window's value is rounded; null if it stays exact.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>What is used while the window is incomplete; null if there is no price meanwhile.</summary>
    public StandIn? StandIn { get; init; }

    /// <summary>The energy carrier that a fuel input stands for, named as in the energy quality; null if that is not stated.</summary>
    public string? Carrier { get; init; }

    /// <summary>Its moves to newer base years, oldest first.</summary>
    public IReadOnlyList<Rebasing> Rebasings { get; init; } = [];

    /// <summary>The formula's name for the base value where it is not the symbol and a zero, as "Walt" is for "Wneu"; else null.</summary>
    public string? OwnBaseSymbol { get; init; }

    /// <summary>The formula's name for the base value, such as "L0".</summary>
    public string BaseSymbol => OwnBaseSymbol ?? SymbolName.BaseOf(Symbol);

    /// <summary>The base year of the series that it reads for the price of a day.</summary>
    public int? BaseYearOn(DateOnly day) => Rebasings.LastOrDefault(rebasing => rebasing.From <= day)?.BaseYear ?? BaseYear;
}
