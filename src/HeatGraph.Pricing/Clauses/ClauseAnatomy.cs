using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Clauses;

/// <summary>Finds the parts of a formula that a clause's wording speaks of: ratios, weighted terms and the factor.</summary>
public sealed class ClauseAnatomy(Clause clause)
{
    private readonly HashSet<string> inputs = [.. clause.Inputs.Select(input => input.Symbol)];

    /// <summary>Each input divided by something.</summary>
    public IEnumerable<Quotient> Ratios => All.OfType<Quotient>().Where(IsRatio);

    /// <summary>The bracketed sums of weights and weighted ratios, whose weights should add up to one.</summary>
    public IEnumerable<Sum> WeightedSums => All.OfType<Product>()
        .SelectMany(product => product.Factors).OfType<Brackets>().Select(brackets => brackets.Inner).OfType<Sum>()
        .Where(sum => sum.Terms.All(term => !term.IsSubtracted) && sum.SelfAndDescendants().Any(IsRatio));

    private IEnumerable<Expression> All => clause.Formula.Root.SelfAndDescendants();

    public IEnumerable<Expression> PartsAt(RoundingStage stage) => stage switch
    {
        RoundingStage.Ratio => Ratios,
        RoundingStage.Term => All.OfType<Brackets>().Select(brackets => brackets.Inner).OfType<Sum>()
            .SelectMany(sum => sum.Terms).Select(term => term.Value).Where(Moves),
        RoundingStage.Factor => Factors(clause.Formula.Root),
        RoundingStage.Result => [clause.Formula.Root],
        _ => [],
    };

    /// <summary>The base value of an input, also where the formula has it as a number or a constant, as in L/100.</summary>
    public decimal? BaseValueOf(ClauseInput input) => input.BaseValue ?? Ratios
        .Where(ratio => ratio.Dividend is Symbol symbol && symbol.Name == input.Symbol)
        .Select(ratio => ratio.Divisor switch
        {
            Literal literal => literal.Value,
            Symbol name => clause.Constants.FirstOrDefault(constant => constant.Symbol == name.Name)?.Values is [var only] ? only.Value : null,
            _ => (decimal?)null,
        })
        .FirstOrDefault();

    /// <summary>Whether a part depends on an index.</summary>
    public bool Moves(Expression part) => part.SelfAndDescendants().Any(inner => inner is Symbol symbol && inputs.Contains(symbol.Name));

    private bool IsRatio(Expression part) => part is Quotient { Dividend: Symbol symbol } && inputs.Contains(symbol.Name);

    /// <summary>The outermost brackets or ratios that something is multiplied by.</summary>
    private IEnumerable<Expression> Factors(Expression part) => part is Product product
        ? product.Factors.Where(factor => (factor is Brackets || IsRatio(factor)) && Moves(factor))
        : part.Children.SelectMany(Factors);
}
