using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Api.Tariffs;

/// <summary>A price-adjustment clause (Preisänderungsklausel).</summary>
[GraphQLName("Clause")]
public sealed class ClauseNode(Clause clause, decimal? basePrice)
{
    /// <summary>The formula, with decimal points. Its result is in the component's unit.</summary>
    public string Formula => clause.Formula.ToString();

    /// <summary>The name that stands for each tier's base price, such as "GP0"; null where the formula has it as a number.</summary>
    public string? BasePriceSymbol => clause.BasePriceSymbol;

    /// <summary>The days of each year on which the price is adjusted. An input may have its own, or follow each change of its index.</summary>
    public IReadOnlyList<MonthDay> AdjustsOn => clause.AdjustsOn;

    /// <summary>The names that follow an index.</summary>
    public IReadOnlyList<ClauseInput> Inputs => clause.Inputs;

    /// <summary>The names whose values the tariff sets.</summary>
    public IReadOnlyList<Constant> Constants => clause.Constants;

    /// <summary>The keys of the tariff's other components whose prices the formula reads.</summary>
    public IReadOnlyList<string> ReferencedComponentKeys => clause.References;

    /// <summary>The day of the first adjustment, until which the base price holds; null where the formula applies from the start.</summary>
    public DateOnly? FirstAdjustment => clause.FirstAdjustment;

    /// <summary>Whether the formula is applied to the sum of a customer's zones, and rounded once, instead of to each zone's price.</summary>
    public bool AppliesToSum => clause.AppliesToSum;

    /// <summary>Whether a chain goes on from what the formula gives before its cap or floor.</summary>
    public bool ChainsBeforeLimits => clause.ChainsBeforeLimits;

    /// <summary>How the price is rounded in the end.</summary>
    public Rounding Rounding => clause.Rounding;

    /// <summary>Where it rounds on the way to the price. Everything else stays exact.</summary>
    public IReadOnlyList<StageRounding> StageRoundings => clause.StageRoundings;

    /// <summary>Whether each adjustment starts from the last price and the last index values instead of fixed base values.</summary>
    public bool IsChained => clause.IsChained;

    /// <summary>The price moves only when the formula differs from it by more than this percentage; null if it always moves.</summary>
    public decimal? ThresholdPercent => clause.ThresholdPercent;

    /// <summary>Set where the formula works on gross prices.</summary>
    public GrossBasis? GrossBasis => clause.GrossBasis;

    /// <summary>Its effective fixed, fuel, other-cost and market weights; null where the price is not a weighted sum of its inputs.</summary>
    public ClauseWeights? Weights => ClauseWeights.Of(clause, basePrice);
}

/// <summary>The kinds of window.</summary>
public enum WindowKind
{
    /// <summary>The mean over the months from firstMonth to lastMonth.</summary>
    MeanOfMonths,

    /// <summary>The mean over a calendar year.</summary>
    MeanOfYear,

    /// <summary>The value of the month, quarter or year that contains the key month (Stichmonat).</summary>
    ValueOfMonth,

    /// <summary>The value in force on the day of the adjustment, or some months before it.</summary>
    ValueInForce,
}

/// <summary>Which values of an index go into the formula at an adjustment (Referenzzeitraum).</summary>
[GraphQLName("Window")]
public sealed class WindowNode(Window window)
{
    /// <summary>How its value is found.</summary>
    public WindowKind Kind => window switch
    {
        MeanOfMonths => WindowKind.MeanOfMonths,
        MeanOfYear => WindowKind.MeanOfYear,
        ValueOfMonth => WindowKind.ValueOfMonth,
        _ => WindowKind.ValueInForce,
    };

    /// <summary>Its first or only month, counted from the month of the adjustment, which is 0; null for a calendar year.</summary>
    public int? FirstMonth => (window as MeanOfMonths)?.First ?? (window as ValueOfMonth)?.Month ?? (window as ValueInForce)?.Month;

    /// <summary>Its last or only month, counted likewise.</summary>
    public int? LastMonth => (window as MeanOfMonths)?.Last ?? FirstMonth;

    /// <summary>Its calendar year: 0 is the year of delivery, -1 the year before; null for other kinds.</summary>
    public int? Year => (window as MeanOfYear)?.Year;

    /// <summary>One weight for each month of a mean, in order; empty for a plain mean.</summary>
    public IReadOnlyList<decimal> Weights => (window as MeanWindow)?.Weights ?? [];

    /// <summary>The key dates whose exchange prices are averaged (Stichtage); empty for all trading days.</summary>
    public IReadOnlyList<MonthDay> KeyDates => (window as MeanWindow)?.KeyDates ?? [];

    /// <summary>Whether the next trading day stands in for a key date on which the exchange was closed.</summary>
    public bool OrNextTradingDay => window is MeanWindow { OrNextTradingDay: true };
}
