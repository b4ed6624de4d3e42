using Fractions;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Clauses;

/// <summary>
/// The shares of the price at its base values that stay fixed and that follow each kind of input, with nested weights
/// multiplied out. Before rounding they add up to 100. A cap or floor is left aside.
/// </summary>
/// <param name="FixedPercent">The share that follows no index, added or subtracted amounts included.</param>
/// <param name="FuelPercent">The share that follows fuel costs. It is not the fuel share of a price change.</param>
/// <param name="CostPercent">The share that follows other costs.</param>
/// <param name="MarketPercent">The share that follows the heat market.</param>
/// <param name="Inputs">The share of each input.</param>
public sealed record ClauseWeights(
    decimal FixedPercent, decimal FuelPercent, decimal CostPercent, decimal MarketPercent, IReadOnlyList<InputWeight> Inputs)
{
    private const int Decimals = 2;

    /// <summary>
    /// Null where the price is not a weighted sum of its inputs, an input among several has no base value, or the weights shift
    /// with a constant that changes, from row to row or with another price.
    /// </summary>
    public static ClauseWeights? Of(Clause clause, decimal? basePrice)
    {
        if (clause.References.Count > 0 || clause.Constants.Any(constant => constant.IsPerRow))
        {
            return null;
        }

        try
        {
            var weights = Of(clause, basePrice, varied: null);
            var changing = clause.Constants.Where(constant => constant.Changes);
            return weights is not null && changing.All(constant => weights.IsSameAs(Of(clause, basePrice, constant.Symbol))) ? weights : null;
        }
        catch (RefusalException)
        {
            // The formula has no value at its base values, as with a division by G − G0.
            return null;
        }
    }

    /// <summary>The value of a name that is not an input: a base value, a constant's first value or the base price.</summary>
    internal static decimal StandingValue(string name, Clause clause, decimal? basePrice) =>
        clause.Inputs.FirstOrDefault(input => input.BaseSymbol == name)?.BaseValue
        ?? clause.Constants.FirstOrDefault(constant => constant.Symbol == name)?.Values[0].Value
        ?? basePrice
        ?? 1;

    /// <summary>Drops roundings, and keeps of each min or max the argument that has the most base values.</summary>
    internal static Expression WithoutLimits(Expression part, Clause clause)
    {
        (int Based, int All) Weight(Expression argument)
        {
            var inputs = clause.Inputs.IntersectBy(argument.SelfAndDescendants().OfType<Symbol>().Select(s => s.Name), input => input.Symbol)
                .ToList();
            return (inputs.Count(input => new ClauseAnatomy(clause).BaseValueOf(input) is not null), inputs.Count);
        }

        return part is FunctionCall call
            ? WithoutLimits(call.Arguments.MaxBy(Weight)!, clause)
            : part.WithChildren(child => WithoutLimits(child, clause));
    }

    /// <param name="varied">A constant that is given another value, to see whether the weights depend on it.</param>
    private static ClauseWeights? Of(Clause clause, decimal? basePrice, string? varied)
    {
        var body = WithoutLimits(clause.Formula.Root, clause);
        var movers = MoversOf(clause).IntersectBy(body.SelfAndDescendants().OfType<Symbol>().Select(symbol => symbol.Name), mover => mover.Symbol)
            .ToDictionary(mover => mover.Symbol);

        Fraction Standing(string name) => StandingValue(name, clause, basePrice).ToFraction();

        // The price with each mover at a multiple of its base value.
        Fraction PriceAt(Func<string, int> multiple) => Formula.Evaluate(body, name => name switch
        {
            _ when movers.TryGetValue(name, out var mover) => (mover.Base ?? 1).ToFraction() * multiple(name),
            _ when name == varied => (Standing(name) * 2) + 1,
            _ => Standing(name),
        });

        var atBase = PriceAt(_ => 1);
        var parts = movers.Keys.ToDictionary(symbol => symbol, symbol => PriceAt(name => name == symbol ? 2 : 1) - atBase);
        var moving = parts.Values.Total(part => part);
        var isLinear = PriceAt(_ => 3) == atBase + (moving * 2);
        var hasBases = movers.Values.All(mover => mover.Base is not null) || (movers.Count == 1 && moving == atBase);
        if (atBase.IsZero || !isLinear || !hasBases)
        {
            return null;
        }

        decimal Share(Fraction part) => (part / atBase * 100).Round(Decimals);
        decimal ShareOf(InputRole role) => Share(movers.Values.Where(mover => mover.Role == role).Total(mover => parts[mover.Symbol]));
        var inputs = clause.Inputs.Where(input => parts.ContainsKey(input.Symbol))
            .Select(input => new InputWeight(input, Share(parts[input.Symbol])));
        return new(Share(atBase - moving), ShareOf(InputRole.Fuel), ShareOf(InputRole.Cost), ShareOf(InputRole.Market), [.. inputs]);
    }

    /// <summary>The inputs, and the constants that act as one: they have a role, and are divided by a base value.</summary>
    private static IEnumerable<(string Symbol, InputRole Role, decimal? Base)> MoversOf(Clause clause)
    {
        var anatomy = new ClauseAnatomy(clause);
        foreach (var input in clause.Inputs)
        {
            yield return (input.Symbol, input.Role, anatomy.BaseValueOf(input));
        }

        foreach (var constant in clause.Constants)
        {
            if (constant.Role is { } role && anatomy.BaseValueOf(constant) is { } baseValue)
            {
                yield return (constant.Symbol, role, baseValue);
            }
        }
    }

    private bool IsSameAs(ClauseWeights? other) => other is not null && this with { Inputs = other.Inputs } == other;
}

/// <summary>One input's effective weight.</summary>
/// <param name="Input">The input, as the clause defines it.</param>
/// <param name="Percent">The share of the price at its base values that follows this input.</param>
public sealed record InputWeight(ClauseInput Input, decimal Percent);
