using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Clauses;

/// <summary>Finds the parts of a formula that a clause's wording speaks of: ratios, weighted terms and the factor.</summary>
public sealed class ClauseAnatomy(Clause clause)
{
    private readonly Dictionary<string, ClauseInput> inputs = clause.Inputs.ToDictionary(input => input.Symbol);

    /// <summary>Each input divided by its base value. A division by another number, as in C/1000 beside the factor, converts a unit.</summary>
    public IEnumerable<Quotient> Ratios => All.OfType<Quotient>().Where(IsRatio);

    /// <summary>The bracketed sums of weights and weighted ratios, whose weights should add up to one.</summary>
    public IEnumerable<Sum> WeightedSums => All.OfType<Product>()
        .SelectMany(product => product.Factors).OfType<Brackets>().Select(brackets => brackets.Inner).OfType<Sum>()
        .Where(sum => sum.Terms.All(term => !term.IsSubtracted) && sum.SelfAndDescendants().Any(IsRatio));

    /// <summary>Where the whole formula is a min or max, the one argument that has the base price; else null.</summary>
    public Expression? WithinLimits
    {
        get
        {
            var part = Root;
            while (part is FunctionCall { Rounding: null } call && call.Arguments.Where(HasBasePrice).ToList() is [var only])
            {
                part = only;
            }

            return ReferenceEquals(part, Root) ? null : part;
        }
    }

    /// <summary>Whether the base price stands in several terms, as in P0 × 0,6 × G/G0 + P0 × 0,4. No part is then the factor.</summary>
    public bool IsMultipliedOut =>
        Root is Sum sum && sum.Terms.Count(term => HasBasePrice(term.Value)) > 1 && Factors.Count > 0;

    /// <summary>The formula with each input next to its base value: (0,5 × G)/G0 becomes 0,5 × G/G0. The value is the same.</summary>
    internal Expression Root => field ??= Regrouped(clause.Formula.Root);

    private IEnumerable<Expression> All => Root.SelfAndDescendants();

    /// <summary>The moving brackets and quotients that the base price is multiplied by.</summary>
    private List<Expression> Factors => field ??= [.. PriceProducts().SelectMany(product => product.Factors).Where(IsMovingFactor)];

    public IEnumerable<Expression> PartsAt(RoundingStage stage) => stage switch
    {
        RoundingStage.Ratio => All.Where(IsRoundedAsRatio),
        RoundingStage.Term => All.OfType<Brackets>().Select(brackets => brackets.Inner).OfType<Sum>()
            .SelectMany(sum => sum.Terms).Select(term => term.Value).Where(term => term.SelfAndDescendants().Any(IsRoundedAsRatio)),
        RoundingStage.Factor => Factors,
        RoundingStage.Result => [Root],
        _ => [],
    };

    /// <summary>The base value of an input, also where the formula has it as a number or a constant, as in L/100.</summary>
    public decimal? BaseValueOf(ClauseInput input) => input.BaseValue ?? DivisorOf(input.Symbol, Ratios);

    /// <summary>Whether a part depends on an index.</summary>
    public bool Moves(Expression part) => Names(part).Any(inputs.ContainsKey);

    /// <summary>What a constant is measured against, as in B/5,00.</summary>
    internal decimal? BaseValueOf(Constant constant) => DivisorOf(constant.Symbol, All.OfType<Quotient>());

    private static IEnumerable<string> Names(Expression part) => part.SelfAndDescendants().OfType<Symbol>().Select(symbol => symbol.Name);

    private decimal? DivisorOf(string name, IEnumerable<Quotient> quotients) => quotients
        .Where(quotient => quotient.Dividend is Symbol symbol && symbol.Name == name)
        .Select(quotient => FixedValueOf(quotient.Divisor))
        .FirstOrDefault();

    private decimal? FixedValueOf(Expression part) => part switch
    {
        Literal literal => literal.Value,
        Symbol name when clause.Constants.FirstOrDefault(constant => constant.Symbol == name.Name)?.Values is [var only] => only.Value,
        _ => null,
    };

    private bool IsRatio(Expression part)
    {
        if (part is not Quotient { Dividend: Symbol symbol } quotient || !inputs.TryGetValue(symbol.Name, out var input))
        {
            return false;
        }

        // Another input's base value counts too, so that the slip can be found.
        return IsBaseOf(input, quotient.Divisor)
            || (quotient.Divisor is Symbol divisor && clause.Inputs.Any(other => other.BaseSymbol == divisor.Name))
            || (input.BaseValue is null && Factors.Any(factor => factor.SelfAndDescendants().Contains(part, ReferenceEqualityComparer.Instance)));
    }

    /// <summary>Also (G + N)/(G0 + N0), where several inputs are set against their base values at once.</summary>
    private bool IsRoundedAsRatio(Expression part) => IsRatio(part) || DividesByBase(part);

    private bool DividesByBase(Expression part) => part is Quotient quotient && Names(quotient.Dividend).Any(name =>
        inputs.TryGetValue(name, out var input) && Names(quotient.Divisor).Contains(input.BaseSymbol));

    private bool IsBaseOf(ClauseInput input, Expression divisor) =>
        (divisor is Symbol symbol && symbol.Name == input.BaseSymbol) || (input.BaseValue is { } agreed && FixedValueOf(divisor) == agreed);

    private bool IsMovingFactor(Expression part) => part is Brackets or Quotient && Moves(part) && !HasBasePrice(part);

    private bool HasBasePrice(Expression part) => clause.BasePriceSymbol is { } symbol && Names(part).Contains(symbol);

    /// <summary>The products that hold the base price. Where that is a mere number, those that look most like a clause.</summary>
    private IEnumerable<Product> PriceProducts()
    {
        if (HasBasePrice(Root))
        {
            return All.OfType<Product>().Where(product => product.Factors.Any(factor => HasBasePrice(factor) && !Moves(factor)));
        }

        return OutermostProducts(Root)
            .GroupBy(product => (
                HasBaseValue: product.SelfAndDescendants().Any(DividesByBase),
                HasWeightedRatios: product.Factors.OfType<Brackets>().Any(part => Moves(part) && part.SelfAndDescendants().OfType<Quotient>().Any())))
            .MaxBy(alike => alike.Key) ?? Enumerable.Empty<Product>();
    }

    private IEnumerable<Product> OutermostProducts(Expression part) =>
        part is Product product && product.Factors.Any(IsMovingFactor) ? [product] : part.Children.SelectMany(OutermostProducts);

    private Expression Regrouped(Expression part)
    {
        part = part.WithChildren(Regrouped);
        if (part is Quotient { Dividend: Brackets { Inner: Product above } } quotient && InputOver(quotient.Divisor, above) is { } dividend)
        {
            return new Product([.. above.Factors.Select(factor => factor == dividend ? quotient with { Dividend = dividend } : factor)]);
        }

        if (part is not Product product)
        {
            return part;
        }

        // 0,5/G0 × G
        var factors = product.Factors.SelectMany(factor => factor is Product inner ? inner.Factors : [factor]).ToList();
        foreach (var apart in factors.OfType<Quotient>().Where(apart => !Moves(apart)).ToList())
        {
            if (InputOver(apart.Divisor, new(factors)) is { } input)
            {
                factors[factors.IndexOf(apart)] = apart.Dividend;
                factors[factors.IndexOf(input)] = apart with { Dividend = input };
            }
        }

        return new Product(factors);
    }

    /// <summary>The factor of a product that is the input whose base value the divisor is.</summary>
    private Symbol? InputOver(Expression divisor, Product product) =>
        product.Factors.OfType<Symbol>().FirstOrDefault(symbol => inputs.TryGetValue(symbol.Name, out var input) && IsBaseOf(input, divisor));
}
