namespace HeatGraph.Pricing.Formulas;

/// <summary>A part of a formula. Positions count characters from 1.</summary>
public abstract record Expression
{
    public IEnumerable<Expression> Children => this switch
    {
        Negation negation => [negation.Operand],
        Brackets brackets => [brackets.Inner],
        Sum sum => sum.Terms.Select(term => term.Value),
        Product product => product.Factors,
        Quotient quotient => [quotient.Dividend, quotient.Divisor],
        Power power => [power.Base, power.Exponent],
        FunctionCall call => call.Arguments,
        _ => [],
    };

    public IEnumerable<Expression> SelfAndDescendants() => Children.SelectMany(child => child.SelfAndDescendants()).Prepend(this);

    /// <summary>The same kind of part, with each child replaced.</summary>
    internal Expression WithChildren(Func<Expression, Expression> replace) => this switch
    {
        Negation negation => new Negation(replace(negation.Operand)),
        Brackets brackets => new Brackets(replace(brackets.Inner)),
        Sum sum => new Sum([.. sum.Terms.Select(term => term with { Value = replace(term.Value) })]),
        Product product => new Product([.. product.Factors.Select(replace)]),
        Quotient quotient => quotient with { Dividend = replace(quotient.Dividend), Divisor = replace(quotient.Divisor) },
        Power power => power with { Base = replace(power.Base), Exponent = replace(power.Exponent) },
        FunctionCall call => call with { Arguments = [.. call.Arguments.Select(replace)] },
        _ => this,
    };
}

public sealed record Literal(decimal Value) : Expression;

public sealed record Symbol(string Name, int Position) : Expression;

public sealed record Negation(Expression Operand) : Expression;

/// <summary>Brackets stay in the tree, so that a formula prints as it was written.</summary>
public sealed record Brackets(Expression Inner) : Expression;

public sealed record Sum(IReadOnlyList<Term> Terms) : Expression;

public sealed record Term(Expression Value, bool IsSubtracted);

public sealed record Product(IReadOnlyList<Expression> Factors) : Expression;

/// <summary>Binds tighter than a product: 0.7 × L/L0 holds the ratio L/L0, which a clause may round. The value is the same.</summary>
public sealed record Quotient(Expression Dividend, Expression Divisor, int Position) : Expression;

/// <summary>As in 1,01^N. The exponent is a whole number, so that the value stays exact.</summary>
public sealed record Power(Expression Base, Expression Exponent, int Position) : Expression;

public sealed record FunctionCall(Function Function, IReadOnlyList<Expression> Arguments) : Expression
{
    /// <summary>The rule that round or trunc applies; null for min and max.</summary>
    public Rounding? Rounding => Function is Function.Round or Function.Trunc && Arguments[1] is Literal decimals
        ? new((int)decimals.Value, Function == Function.Round ? RoundingMode.HalfAwayFromZero : RoundingMode.Truncate)
        : null;
}

public enum Function
{
    Min,
    Max,
    Round,
    Trunc,
}
