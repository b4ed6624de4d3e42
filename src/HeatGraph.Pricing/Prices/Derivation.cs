using Fractions;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Prices;

/// <summary>How a clause led to a price (Herleitung), with everything needed to check it by hand. Figures are in the component's unit.</summary>
public sealed record Derivation
{
    /// <summary>The clause that was applied.</summary>
    public required Clause Clause { get; init; }

    /// <summary>The latest adjustment date behind this price. It may lie before the tariff's first day.</summary>
    public required DateOnly AdjustedOn { get; init; }

    /// <summary>The base price put in, in the clauseUnit; under a chained clause the last price. Null where the formula has it as a number.</summary>
    public required decimal? BasePrice { get; init; }

    /// <summary>The index values that were put in.</summary>
    public required IReadOnlyList<InputValue> Inputs { get; init; }

    /// <summary>The constants that were put in.</summary>
    public required IReadOnlyList<ConstantValue> Constants { get; init; }

    /// <summary>The prices of other components that were put in.</summary>
    public IReadOnlyList<ReferredPrice> Prices { get; init; } = [];

    /// <summary>The result without its cap or floor, where the chain goes on from that; else null.</summary>
    public decimal? BeforeLimits { get; init; }

    /// <summary>Every rounding, in the order in which it was done.</summary>
    public IReadOnlyList<RoundingStep> Roundings { get; init; } = [];

    /// <summary>The formula's result after the clause's rounding, in the price's clauseUnit; gross where the clause works on gross prices.</summary>
    public decimal Result { get; init; }

    /// <summary>Whether the result was far enough from the last price to replace it; null where the clause has no threshold.</summary>
    public ThresholdCheck? Threshold { get; init; }

    /// <summary>The net price that the clause sets, in the price's clauseUnit. Price.clauseNet has it in the unit shown.</summary>
    public decimal Net { get; init; }

    /// <summary>Whether it rests on a provisional, assumed or stand-in value.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>The formula's result before it is rounded as a price, in the price's clauseUnit and shown to eight decimals.</summary>
    public decimal Unrounded => ExactResult.ForDisplay();

    /// <summary>The formula with the numbers put in, with decimal points.</summary>
    public string FormulaWithValues => (FormulaPrinter.Plain with { ValueOf = ShownValueOf }).Print(Clause.Formula.Root);

    /// <summary>The price in force in the clause's own terms: the result, unless a threshold held it back.</summary>
    internal decimal InForce => Threshold is { IsExceeded: false } ? Threshold.PriceBefore : Result;

    /// <summary>The derivation that set the price in force, where a threshold held this one back. Null if the base price holds.</summary>
    internal Derivation? HeldAt { get; init; }

    /// <summary>The derivation whose result is the price in force: this one, unless a threshold held it back.</summary>
    internal Derivation? Decisive => Threshold is { IsExceeded: false } ? HeldAt : this;

    internal Fraction ExactResult { get; init; }

    /// <summary>The number that stands for a name of the formula.</summary>
    public decimal? ShownValueOf(string name) =>
        Inputs.FirstOrDefault(value => value.Input.Symbol == name)?.Value
        ?? Constants.FirstOrDefault(value => value.Constant.Symbol == name)?.Value
        ?? Inputs.FirstOrDefault(value => value.Input.BaseSymbol == name)?.BaseValue
        ?? Prices.FirstOrDefault(other => other.Symbol == name)?.Value
        ?? BasePrice;

    internal Dictionary<string, Fraction> ExactValues()
    {
        var values = Constants.ToDictionary(value => value.Constant.Symbol, value => value.Value.ToFraction());
        foreach (var input in Inputs)
        {
            values[input.Input.Symbol] = input.Current.Exact;
            if (input.Base is { } baseValue)
            {
                values[input.Input.BaseSymbol] = baseValue.Exact;
            }
        }

        foreach (var other in Prices)
        {
            values[other.Symbol] = other.Value.ToFraction();
        }

        if (Clause.BasePriceSymbol is { } symbol && BasePrice is { } basePrice)
        {
            values[symbol] = basePrice.ToFraction();
        }

        return values;
    }
}

/// <summary>An input of a clause, with the values that it took for one adjustment.</summary>
public sealed record InputValue
{
    /// <summary>The input, as the clause defines it.</summary>
    public required ClauseInput Input { get; init; }

    /// <summary>The index that was read, with its source.</summary>
    public required PriceIndex Index { get; init; }

    /// <summary>The base year of the series that was read; null for a price or wage.</summary>
    public required int? BaseYear { get; init; }

    /// <summary>The days that the window covered.</summary>
    public required DateRange Span { get; init; }

    /// <summary>The published values in the window.</summary>
    public required IReadOnlyList<IndexValue> Values { get; init; }

    /// <summary>Whether an earlier window stands in for one that is not yet complete.</summary>
    public required bool IsStandIn { get; init; }

    /// <summary>The rebasings that led to this value or its base value, oldest first.</summary>
    public IReadOnlyList<RebasingStep> Rebasings { get; init; } = [];

    /// <summary>The value put into the formula. One that the clause does not round is shown to eight decimals.</summary>
    public decimal Value => Current.Shown;

    /// <summary>The base value put into the formula, after any rebasing; null where the input has none.</summary>
    public decimal? BaseValue => Base?.Shown;

    /// <summary>Whether it is a stand-in, or it or its base value rests on a value that is not final.</summary>
    public bool IsProvisional => IsStandIn || Values.Concat(BaseValues).Any(value => value.Status != ValueStatus.Final);

    /// <summary>The published values that a restated base value was worked out from.</summary>
    internal IReadOnlyList<IndexValue> BaseValues { get; init; } = [];

    internal DateOnly ReadFor { get; init; }

    internal DateOnly AdjustedOn { get; init; }

    internal Figure Current { get; init; }

    internal Figure? Base { get; init; }

    internal IReadOnlyList<RoundingStep> Roundings { get; init; } = [];
}

/// <summary>A constant, with the value that it had for one adjustment.</summary>
/// <param name="Constant">The constant, as the clause defines it.</param>
/// <param name="Value">The value put into the formula.</param>
public sealed record ConstantValue(Constant Constant, decimal Value);

/// <summary>One rebasing, with its figures.</summary>
/// <param name="Rebasing">The rebasing, as the clause defines it.</param>
/// <param name="Before">The base value before it or, where index values are chained back, the value on the new base.</param>
/// <param name="After">The same figure after it.</param>
public sealed record RebasingStep(Rebasing Rebasing, decimal Before, decimal After);

/// <summary>One rounding on the way to a price.</summary>
/// <param name="Stage">The kind of figure that was rounded.</param>
/// <param name="Subject">The name or the part of the formula that was rounded.</param>
/// <param name="Before">The figure before, shown to eight decimals.</param>
/// <param name="After">The rounded figure, which the calculation goes on with.</param>
/// <param name="Rounding">The rule that was applied.</param>
public sealed record RoundingStep(RoundingStage Stage, string Subject, decimal Before, decimal After, Rounding Rounding);

/// <summary>The comparison of a clause's result with the price in force.</summary>
/// <param name="PriceBefore">The price in force before the adjustment.</param>
/// <param name="IsExceeded">Whether the result differs from it by more than the threshold, and so replaces it.</param>
public sealed record ThresholdCheck(decimal PriceBefore, bool IsExceeded);
