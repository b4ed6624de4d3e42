using System.Globalization;

namespace HeatGraph.Pricing.Formulas;

/// <summary>
/// Reads a formula as it is stored: <c>39.20 × (0.3 + 0.7 × L/L0) − min(A; −B)</c>. This notation never changes. It shares no code with
/// <see cref="FormulaParser"/>, so that can learn new spellings, functions and limits without touching what a stored formula means.
/// </summary>
internal sealed class StoredFormulaReader(string text)
{
    private static readonly (string Start, Function Function)[] Functions =
        [("min(", Function.Min), ("max(", Function.Max), ("round(", Function.Round), ("trunc(", Function.Trunc)];

    private int at;

    public Expression Read()
    {
        var root = Sum();
        Require(at == text.Length);
        return root;
    }

    private Expression Sum()
    {
        List<Term> terms = [new(Product(), IsSubtracted: false)];
        while (Skip(" − ") is var isSubtracted && (isSubtracted || Skip(" + ")))
        {
            terms.Add(new(Product(), isSubtracted));
        }

        return terms.Count == 1 ? terms[0].Value : new Sum(terms);
    }

    private Expression Product()
    {
        var factors = Several(Quotient, " × ");
        return factors.Count == 1 ? factors[0] : new Product(factors);
    }

    private Expression Quotient()
    {
        var quotient = Operand();
        while (Skip("/"))
        {
            var position = at;
            quotient = new Quotient(quotient, Operand(), position);
        }

        return quotient;
    }

    private Expression Operand()
    {
        if (Skip("−"))
        {
            return new Negation(Operand());
        }

        var basis = Primary();
        var position = at + 1;
        return Skip("^") ? new Power(basis, Operand(), position) : basis;
    }

    private Expression Primary()
    {
        if (Skip("("))
        {
            var inner = Sum();
            Require(Skip(")"));
            return new Brackets(inner);
        }

        foreach (var (start, function) in Functions)
        {
            if (Skip(start))
            {
                var arguments = Several(Sum, "; ");
                Require(Skip(")"));
                return new FunctionCall(function, arguments);
            }
        }

        return NumberOrName();
    }

    private Expression NumberOrName()
    {
        var start = at;
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '.' or '_'))
        {
            at++;
        }

        Require(at > start);
        return char.IsLetter(text[start])
            ? new Symbol(text[start..at], Position: start + 1)
            : new Literal(decimal.Parse(text[start..at], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture));
    }

    private List<Expression> Several(Func<Expression> read, string separator)
    {
        List<Expression> parts = [read()];
        while (Skip(separator))
        {
            parts.Add(read());
        }

        return parts;
    }

    private bool Skip(string expected)
    {
        var isNext = text.AsSpan(at).StartsWith(expected, StringComparison.Ordinal);
        at += isNext ? expected.Length : 0;
        return isNext;
    }

    private void Require(bool holds)
    {
        if (!holds)
        {
            throw new FormatException($"'{text}' is not in the stored notation at position {at + 1}.");
        }
    }
}
