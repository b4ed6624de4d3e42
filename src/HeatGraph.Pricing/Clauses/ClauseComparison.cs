namespace HeatGraph.Pricing.Clauses;

/// <summary>Compares the clauses of two versions by content. Records compare their lists by reference, and a stored version has its own.</summary>
internal static class ClauseComparison
{
    /// <summary>Whether both give the same prices for the same reasons.</summary>
    public static bool IsSameAs(this Clause a, Clause b) => a.HasFormulaOf(b)
        && a.HasRulesOf(b)
        && a.HasIndicesOf(b)
        && a.HasBaseValuesOf(b)
        && Pairwise(a.Inputs, b.Inputs, (first, second) => first.Role == second.Role && first.Rebasings.SequenceEqual(second.Rebasings))
        && Pairwise(a.Constants, b.Constants, (first, second) => first.Role == second.Role && first.HasValuesOf(second));

    public static bool HasFormulaOf(this Clause a, Clause b) => a.Formula.ToString() == b.Formula.ToString() && a.GrossBasis == b.GrossBasis;

    public static bool HasIndicesOf(this Clause a, Clause b) => Pairwise(a.Inputs, b.Inputs, (x, y) => (x.Symbol, x.Index) == (y.Symbol, y.Index));

    public static bool HasBaseValuesOf(this Clause a, Clause b) =>
        Pairwise(a.Inputs, b.Inputs, (x, y) => (x.BaseValue, x.BaseYear, x.BaseMonths) == (y.BaseValue, y.BaseYear, y.BaseMonths));

    /// <summary>Dates, windows, roundings, chain and threshold.</summary>
    public static bool HasRulesOf(this Clause a, Clause b) =>
        (a.Rounding, a.BasePriceSymbol, a.IsChained, a.ThresholdPercent) == (b.Rounding, b.BasePriceSymbol, b.IsChained, b.ThresholdPercent)
        && (a.FirstAdjustment, a.AppliesToSum, a.ChainsBeforeLimits) == (b.FirstAdjustment, b.AppliesToSum, b.ChainsBeforeLimits)
        && a.AdjustsOn.SequenceEqual(b.AdjustsOn)
        && a.StageRoundings.SequenceEqual(b.StageRoundings)
        && Pairwise(a.Inputs, b.Inputs, IsReadAlike);

    public static bool HasValuesOf(this Constant a, Constant b) => a.Symbol == b.Symbol && a.Values.SequenceEqual(b.Values);

    private static bool IsReadAlike(ClauseInput a, ClauseInput b) =>
        (a.Rounding, a.StandIn, a.Schedule.OnChange) == (b.Rounding, b.StandIn, b.Schedule.OnChange)
        && a.Schedule.Dates.SequenceEqual(b.Schedule.Dates)
        && IsSameWindow(a.Window, b.Window);

    private static bool IsSameWindow(Window a, Window b)
    {
        if (a is not MeanWindow first || b is not MeanWindow second)
        {
            return a == b;
        }

        return first.Weights.SequenceEqual(second.Weights)
            && first.KeyDates.SequenceEqual(second.KeyDates)
            && first with { Weights = second.Weights, KeyDates = second.KeyDates } == second;
    }

    private static bool Pairwise<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, T, bool> isAlike) =>
        a.Count == b.Count && a.Zip(b, isAlike).All(alike => alike);
}
