using System.Diagnostics;
using System.Globalization;

namespace HeatGraph.Pricing.Formulas;

/// <summary>Writes a formula as one line of text.</summary>
/// <param name="Number">How a number is written.</param>
public sealed record FormulaPrinter(Func<decimal, string> Number)
{
    public static FormulaPrinter Plain { get; } = new(value => value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The numbers to put in for names. A name without one stays.</summary>
    public Func<string, decimal?> ValueOf { get; init; } = _ => null;

    public string Print(Expression part) => part switch
    {
        Literal literal => Number(literal.Value),
        Symbol symbol => ValueOf(symbol.Name) switch
        {
            null => symbol.Name,
            decimal value => value < 0 ? $"(−{Number(-value)})" : Number(value),
        },
        Negation negation => $"−{Print(negation.Operand)}",
        Brackets brackets => $"({Print(brackets.Inner)})",
        Sum sum => string.Concat(sum.Terms.Select((term, i) => (i == 0 ? "" : term.IsSubtracted ? " − " : " + ") + Print(term.Value))),
        Product product => string.Join(" × ", product.Factors.Select(Print)),
        Quotient quotient => $"{Print(quotient.Dividend)}/{Print(quotient.Divisor)}",
        Power power => $"{Print(power.Base)}^{Print(power.Exponent)}",
        FunctionCall call => $"{call.Function.ToString().ToLowerInvariant()}({string.Join("; ", call.Arguments.Select(Print))})",
        _ => throw new UnreachableException(),
    };
}
