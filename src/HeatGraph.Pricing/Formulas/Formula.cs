using Fractions;

namespace HeatGraph.Pricing.Formulas;

/// <summary>A price formula (Preisformel), read as a price sheet prints it and evaluated exactly.</summary>
public sealed class Formula
{
    public const int MaxLength = 2000;
    public const int MaxNesting = 32;

    /// <summary>Bounds the work per step. A real clause stays below 300 bits.</summary>
    private const int MaxBits = 2048;

    private const int MaxExponent = 200;

    private Formula(Expression root)
    {
        Root = root;
        Names = [.. root.SelfAndDescendants().OfType<Symbol>().Select(symbol => symbol.Name).Distinct()];
    }

    public Expression Root { get; }

    /// <summary>The names that it uses, in order of appearance.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Reads a formula. Where the known names are given, every other name is refused.</summary>
    /// <exception cref="RefusalException">With the position of each mistake.</exception>
    public static Formula Parse(string text, IReadOnlyCollection<string>? knownNames = null)
    {
        RequireShort(text, new Message("FORMULA_TOO_LONG", new { length = text.Length, most = MaxLength }));
        var formula = new Formula(new FormulaParser(new FormulaScanner(text).Scan(), knownNames).Parse());

        // A formula is exported in its printed form, which must read back.
        var printed = formula.ToString();
        RequireShort(printed, new Message("FORMULA_TOO_LONG_WITH_SPACES", new { length = printed.Length, most = MaxLength }));
        return formula;
    }

    /// <summary>Reads what <see cref="ToString"/> wrote, in this or any earlier version, with the meaning that it had then.</summary>
    /// <exception cref="FormatException">On any other text.</exception>
    public static Formula FromStored(string text) => new(new StoredFormulaReader(text).Read());

    /// <param name="valueOf">The value of each name.</param>
    /// <param name="afterStep">Sees the value of each part, and may return it rounded.</param>
    /// <exception cref="RefusalException">On a division by zero, or a number beyond the limits.</exception>
    public Fraction Evaluate(Func<string, Fraction> valueOf, Func<Expression, Fraction, Fraction>? afterStep = null) =>
        Evaluate(Root, valueOf, afterStep);

    /// <summary>One spelling, with decimal points, that reads back as the same formula.</summary>
    public override string ToString() => FormulaPrinter.Plain.Print(Root);

    internal static Fraction Evaluate(Expression root, Func<string, Fraction> valueOf, Func<Expression, Fraction, Fraction>? afterStep = null)
    {
        return ValueOf(root);

        Fraction ValueOf(Expression part)
        {
            var value = part switch
            {
                Literal literal => literal.Value.ToFraction(),
                Symbol symbol => valueOf(symbol.Name),
                Negation negation => -ValueOf(negation.Operand),
                Brackets brackets => ValueOf(brackets.Inner),
                Sum sum => sum.Terms.Aggregate(
                    Fraction.Zero, (total, term) => Bounded(term.IsSubtracted ? total - ValueOf(term.Value) : total + ValueOf(term.Value))),
                Product product => product.Factors.Aggregate(Fraction.One, (total, factor) => Bounded(total * ValueOf(factor))),
                Quotient quotient => Divide(ValueOf(quotient.Dividend), ValueOf(quotient.Divisor), quotient),
                Power power => Raise(ValueOf(power.Base), ValueOf(power.Exponent), power),
                FunctionCall { Function: Function.Min } call => call.Arguments.Min(ValueOf),
                FunctionCall { Function: Function.Max } call => call.Arguments.Max(ValueOf),
                FunctionCall { Rounding: { } rounding } call => rounding.Apply(ValueOf(call.Arguments[0])).ToFraction(),
                _ => throw new System.Diagnostics.UnreachableException(),
            };
            return afterStep?.Invoke(part, value) ?? value;
        }
    }

    private static void RequireShort(string text, Message tooLong)
    {
        if (text.Length > MaxLength)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, tooLong);
        }
    }

    private static Fraction Divide(Fraction dividend, Fraction divisor, Quotient quotient)
    {
        if (divisor.IsZero)
        {
            throw Mistake.At(quotient.Position, new Message("DIVISION_BY_ZERO", new { divisor = FormulaPrinter.Plain.Print(quotient.Divisor) }));
        }

        return Bounded(dividend / divisor);
    }

    private static Fraction Raise(Fraction basis, Fraction exponent, Power power)
    {
        if (!(exponent.Numerator % exponent.Denominator).IsZero || exponent.Abs() > MaxExponent)
        {
            var written = FormulaPrinter.Plain.Print(power.Exponent);
            throw Mistake.At(power.Position, new Message("EXPONENT_NOT_WHOLE", new { exponent = written, most = MaxExponent }));
        }

        var times = (int)(exponent.Numerator / exponent.Denominator);
        var raised = Enumerable.Repeat(basis, Math.Abs(times)).Aggregate(Fraction.One, (total, factor) => Bounded(total * factor));
        return times < 0 ? Divide(Fraction.One, raised, new(new Literal(1), power.Base, power.Position)) : raised;
    }

    private static Fraction Bounded(Fraction value)
    {
        if (Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength()) > MaxBits)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("INTERMEDIATE_RESULT_TOO_LONG"));
        }

        return value;
    }
}
