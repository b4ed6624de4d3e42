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

    /// <summary>Null where the price is not a weighted sum of its inputs, or an input among several has no base value.</summary>
    public static ClauseWeights? Of(Clause clause, decimal? basePrice)
    {
        var anatomy = new ClauseAnatomy(clause);
        var body = WithoutLimits(clause.Formula.Root, clause);
        var used = body.SelfAndDescendants().OfType<Symbol>().Select(symbol => symbol.Name).ToHashSet();
        var inputs = clause.Inputs.Where(input => used.Contains(input.Symbol)).ToList();
        var bases = inputs.ToDictionary(input => input.Symbol, anatomy.BaseValueOf);

        // The price with each input at a multiple of its base value.
        Fraction PriceAt(Func<string, int> multiple) => Formula.Evaluate(body, name => bases.TryGetValue(name, out var value)
            ? (value ?? 1).ToFraction() * multiple(name)
            : StandingValue(name, clause, basePrice).ToFraction());

        try
        {
            var atBase = PriceAt(_ => 1);
            var parts = inputs.Select(input => (Input: input, Part: PriceAt(name => name == input.Symbol ? 2 : 1) - atBase)).ToList();
            var moving = parts.Total(part => part.Part);
            var isLinear = PriceAt(_ => 3) == atBase + (moving * 2);
            var hasBases = bases.Values.All(value => value is not null) || (inputs.Count == 1 && moving == atBase);
            if (atBase.IsZero || !isLinear || !hasBases)
            {
                return null;
            }

            decimal Share(Fraction part) => (part / atBase * 100).Round(Decimals);
            Fraction Of(InputRole role) => parts.Where(part => part.Input.Role == role).Total(part => part.Part);
            return new(
                Share(atBase - moving),
                Share(Of(InputRole.Fuel)),
                Share(Of(InputRole.Cost)),
                Share(Of(InputRole.Market)),
                [.. parts.Select(part => new InputWeight(part.Input, Share(part.Part)))]);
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
        Expression Plain(Expression inner) => WithoutLimits(inner, clause);
        (int Based, int All) Weight(Expression argument)
        {
            var inputs = clause.Inputs.IntersectBy(argument.SelfAndDescendants().OfType<Symbol>().Select(s => s.Name), input => input.Symbol)
                .ToList();
            return (inputs.Count(input => new ClauseAnatomy(clause).BaseValueOf(input) is not null), inputs.Count);
        }

        return part switch
        {
            FunctionCall call => Plain(call.Arguments.MaxBy(Weight)!),
            Negation negation => new Negation(Plain(negation.Operand)),
            Brackets brackets => new Brackets(Plain(brackets.Inner)),
            Sum sum => new Sum([.. sum.Terms.Select(term => term with { Value = Plain(term.Value) })]),
            Product product => new Product([.. product.Factors.Select(Plain)]),
            Quotient quotient => quotient with { Dividend = Plain(quotient.Dividend), Divisor = Plain(quotient.Divisor) },
            _ => part,
        };
    }
}

/// <summary>One input's effective weight.</summary>
/// <param name="Input">The input, as the clause defines it.</param>
/// <param name="Percent">The share of the price at its base values that follows this input.</param>
public sealed record InputWeight(ClauseInput Input, decimal Percent);
