using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Prices;

/// <summary>What keeps a price from being calculated.</summary>
public enum MissingKind
{
    /// <summary>An index lacks values for some periods.</summary>
    IndexValues,

    /// <summary>An index has no series on the base year of the base value, or none that fits the window.</summary>
    IndexSeries,

    /// <summary>A constant has no value for the day.</summary>
    Constant,

    /// <summary>The component has neither a clause nor a fixed price, and none was published for the day.</summary>
    PublishedPrice,

    /// <summary>The formula has no result for these values, as with a division by zero.</summary>
    Result,
}

/// <summary>One reason why a price is unavailable.</summary>
/// <param name="Kind">What sort of thing is missing.</param>
/// <param name="Message">What is missing and how to supply it, in English.</param>
public sealed record MissingInput(MissingKind Kind, string Message)
{
    /// <summary>The name in the formula that has no value.</summary>
    public string? Symbol { get; init; }

    /// <summary>The index that lacks something.</summary>
    public PriceIndex? Index { get; init; }

    /// <summary>The base year of the series that is needed.</summary>
    public int? BaseYear { get; init; }

    /// <summary>The periods that have no value.</summary>
    public IReadOnlyList<IndexPeriod> Periods { get; init; } = [];

    /// <summary>Whether the value is not yet published, as opposed to a hole in the series.</summary>
    internal bool IsBeyondLastValue => Kind switch
    {
        MissingKind.IndexSeries => true,
        MissingKind.IndexValues => Index!.SeriesOn(BaseYear)?.Horizon is not { } horizon || Periods[^1].Start > horizon,
        _ => false,
    };

    internal static MissingInput Values(string symbol, PriceIndex index, int? baseYear, IReadOnlyList<IndexPeriod> periods) =>
        new(MissingKind.IndexValues, $"Index '{index.Key}'{OnBase(baseYear)} has no value for {List(periods)}. Import or record it.")
        {
            Symbol = symbol,
            Index = index,
            BaseYear = baseYear,
            Periods = periods,
        };

    internal static MissingInput Series(string symbol, string key, PriceIndex? index, int? baseYear) =>
        new(MissingKind.IndexSeries, $"Index '{key}' has no series{OnBase(baseYear)} that fits {symbol}. Import one, or add a rebasing to {symbol}.")
        {
            Symbol = symbol,
            Index = index,
            BaseYear = baseYear,
        };

    internal static MissingInput BaseMonths(string symbol, int baseYear) =>
        new(MissingKind.Result, $"{symbol} cannot be worked out on base {baseYear}. Give its input baseMonths, or its rebasing a chainFactor.")
        {
            Symbol = symbol,
        };

    private static string OnBase(int? baseYear) => baseYear is null ? "" : $" (base {baseYear})";

    private static string List(IReadOnlyList<IndexPeriod> periods) =>
        periods.Count > 2 && periods.Zip(periods.Skip(1)).All(pair => pair.First.Next == pair.Second)
            ? $"{periods[0]} to {periods[^1]}"
            : string.Join(", ", periods);
}
