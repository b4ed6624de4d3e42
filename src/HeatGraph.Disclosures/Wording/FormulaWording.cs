using System.Diagnostics;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Wording;

/// <summary>A formula as a Word equation, or as a line with German numbers.</summary>
internal static class FormulaWording
{
    private static readonly FormulaPrinter Printer = new(German.Number);

    public static string Text(Formula formula) => Spoken(Printer.Print(formula.Root));

    public static string WithValues(Derivation derivation) =>
        Spoken((Printer with { ValueOf = derivation.ShownValueOf }).Print(derivation.Clause.Formula.Root));

    public static Equation Equation(string result, Formula formula) =>
        new(new MathRow([new MathName(result), new MathText(" = "), Node(formula.Root)]));

    private static string Spoken(string formula) => formula.Replace("^", " hoch ");

    private static MathNode Node(Expression part) => part switch
    {
        Literal literal => new MathText(German.Number(literal.Value)),
        Symbol symbol => new MathName(Prose.Split(symbol.Name).Stem, Prose.Split(symbol.Name).Subscript),
        Negation negation => new MathRow([new MathText("−"), Node(negation.Operand)]),
        Brackets brackets => new MathBrackets(Node(brackets.Inner)),
        Sum sum => Row(sum.Terms.Select(term => (term.IsSubtracted ? " − " : " + ", term.Value))),
        Product product => Row(product.Factors.Select(factor => (" × ", factor))),
        Quotient quotient => new MathFraction(Bare(quotient.Dividend), Bare(quotient.Divisor)),
        Power power => new MathPower(Node(power.Base), Bare(power.Exponent)),
        FunctionCall call => new MathRow(
            [new MathText(call.Function.ToString().ToLowerInvariant()), new MathBrackets(Row(call.Arguments.Select(argument => ("; ", argument))))]),
        _ => throw new UnreachableException(),
    };

    // A fraction bar does the work of brackets.
    private static MathNode Bare(Expression part) => Node(part is Brackets brackets ? brackets.Inner : part);

    private static MathRow Row(IEnumerable<(string Sign, Expression Part)> parts) =>
        new([.. parts.SelectMany(part => (MathNode[])[new MathText(part.Sign), Node(part.Part)]).Skip(1)]);
}
