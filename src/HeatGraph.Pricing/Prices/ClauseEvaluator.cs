using Fractions;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Prices;

/// <summary>Evaluates a clause's formula, rounding at the stages that the clause names.</summary>
internal sealed class ClauseEvaluator
{
    private readonly Clause clause;
    private readonly Expression root;
    private readonly Expression? withinLimits;
    private readonly ILookup<Expression, StageRounding> stages;

    public ClauseEvaluator(Clause clause)
    {
        var anatomy = new ClauseAnatomy(clause);
        (this.clause, root, withinLimits) = (clause, anatomy.Root, clause.ChainsBeforeLimits ? anatomy.WithinLimits : null);
        stages = clause.StageRoundings
            .Where(stage => stage.Stage != RoundingStage.Result)
            .OrderBy(stage => stage.Stage)
            .SelectMany(stage => anatomy.PartsAt(stage.Stage), (stage, part) => (Stage: stage, Part: part))
            .ToLookup(pair => pair.Part, pair => pair.Stage, (IEqualityComparer<Expression>)ReferenceEqualityComparer.Instance);
    }

    /// <summary>The result before it is rounded as a price.</summary>
    public Fraction Evaluate(IReadOnlyDictionary<string, Fraction> values, List<RoundingStep>? steps = null) => Evaluate(root, values, steps);

    /// <summary>The price without its cap or floor, where a chain goes on from that; else null.</summary>
    public decimal? BeforeLimits(IReadOnlyDictionary<string, Fraction> values) =>
        withinLimits is null ? null : RoundAsPrice(Evaluate(withinLimits, values, steps: null), subject: "");

    /// <summary>Rounds a result as a price, in two steps where the clause says so.</summary>
    public decimal RoundAsPrice(Fraction result, string subject, List<RoundingStep>? steps = null)
    {
        var first = clause.StageRoundings.FirstOrDefault(stage => stage.Stage == RoundingStage.Result)?.Rounding;
        var rounded = Figure.Of(result, first, RoundingStage.Result, subject, steps).Exact;
        return Figure.Of(rounded, clause.Rounding, RoundingStage.Price, subject, steps).Shown;
    }

    private Fraction Evaluate(Expression whole, IReadOnlyDictionary<string, Fraction> values, List<RoundingStep>? steps)
    {
        // The part evaluated just before a round or trunc is the value that it rounds.
        var last = Fraction.Zero;
        return Formula.Evaluate(whole, name => values[name], (part, value) =>
        {
            if (part is FunctionCall { Rounding: { } rule } call)
            {
                steps?.Add(new(RoundingStage.Function, FormulaPrinter.Plain.Print(call.Arguments[0]), last.ForDisplay(), rule.Apply(value), rule));
            }

            foreach (var stage in stages[part])
            {
                value = Figure.Of(value, stage.Rounding, stage.Stage, FormulaPrinter.Plain.Print(part), steps).Exact;
            }

            return last = value;
        });
    }
}
