using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Operations.Formulas;

/// <summary>Evaluates a formula with given values, exactly as a clause would.</summary>
internal static class FormulaTrial
{
    public static FormulaResult Evaluate(string text, IEnumerable<(string Name, decimal Value)> given, int decimals, RoundingMode mode)
    {
        if (decimals is < 0 or > Exact.MaxDecimals)
        {
            var outOfRange = new Message("TRIAL_DECIMALS_OUT_OF_RANGE", new { most = Exact.MaxDecimals });
            throw new RefusalException(ErrorCode.Invalid, outOfRange, new(Field: "decimals"));
        }

        var values = ByName(given);
        var formula = Formula.Parse(text, values.Keys);
        var exact = formula.Evaluate(name => values[name].ToFraction());
        var filledIn = (FormulaPrinter.Plain with { ValueOf = name => values[name] }).Print(formula.Root);
        return new(new Rounding(decimals, mode).Apply(exact), exact.ForDisplay(), formula.ToString(), filledIn, Errors: []);
    }

    public static FormulaResult Refused(RefusalException refusal) => new(null, null, null, null, [.. refusal.Problems.Select(WithPosition)]);

    private static Problem WithPosition(Problem problem)
    {
        if (problem.Place?.Column is not { } position)
        {
            return problem;
        }

        var text = new Message("TRIAL_MISTAKE_AT_POSITION", new { position, mistake = problem.Text });
        return new(problem.Code, text, problem.Place with { Field = "formula" });
    }

    private static Dictionary<string, decimal> ByName(IEnumerable<(string Name, decimal Value)> given)
    {
        Dictionary<string, decimal> values = [];
        var refusals = new Refusals();
        foreach (var (i, (name, value)) in given.Index())
        {
            var place = new Place(Field: $"values[{i}].name");
            if (!SymbolName.IsValid(name))
            {
                refusals.Add(ErrorCode.Invalid, new Message("TRIAL_NAME_INVALID", new { name = Spelling.Shorten(name) }), place);
            }
            else if (!values.TryAdd(SymbolName.Normalize(name), value))
            {
                refusals.Add(ErrorCode.Invalid, new Message("TRIAL_NAME_TWICE", new { name = Spelling.Shorten(name) }), place);
            }
        }

        refusals.ThrowIfAny();
        return values;
    }
}

/// <summary>What a formula gives, or what is wrong with it.</summary>
/// <param name="Value">The rounded result; null if there are errors.</param>
/// <param name="Unrounded">The result before that rounding, shown to eight decimals.</param>
/// <param name="Formula">The formula as it was understood, with decimal points.</param>
/// <param name="FormulaWithValues">The same with the numbers put in.</param>
/// <param name="Errors">Each mistake, with its position as the place's column.</param>
public sealed record FormulaResult(decimal? Value, decimal? Unrounded, string? Formula, string? FormulaWithValues, IReadOnlyList<Problem> Errors);
