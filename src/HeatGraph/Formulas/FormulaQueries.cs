using HeatGraph.Api;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Formulas;

[ExtendObjectType(OperationTypeNames.Query)]
public static class FormulaQueries
{
    /// <summary>Tries a formula with given values, exactly as a clause would evaluate it. Anyone may.</summary>
    public static FormulaResult EvaluateFormula(EvaluateFormulaInput input, Budget budget)
    {
        try
        {
            budget.Spend(12);
            var rounding = input.Decimals is >= 0 and <= Exact.MaxDecimals
                ? new Rounding(input.Decimals, input.RoundingMode ?? RoundingMode.HalfAwayFromZero)
                : throw new RefusalException(ErrorCode.Invalid, $"Give from 0 to {Exact.MaxDecimals} decimals.", new(Field: "decimals"));
            var values = ValuesOf(input.Values.Bounded("values"));
            var formula = Formula.Parse(input.Formula, values.Keys);
            var exact = formula.Evaluate(name => values[name].ToFraction());
            var filledIn = (FormulaPrinter.Plain with { ValueOf = name => values[name] }).Print(formula.Root);
            return new(rounding.Apply(exact), exact.ForDisplay(), formula.ToString(), filledIn, []);
        }
        catch (RefusalException refusal)
        {
            return new(null, null, null, null, [.. refusal.Problems.Select(WithPosition)]);
        }
    }

    private static Problem WithPosition(Problem problem) => problem.Place?.Column is { } column
        ? problem with { Message = $"At position {column}: {problem.Message}", Place = problem.Place with { Field = "formula" } }
        : problem;

    private static Dictionary<string, decimal> ValuesOf(IReadOnlyList<NamedValueInput> given)
    {
        var (values, refusals) = (new Dictionary<string, decimal>(), new Refusals());
        foreach (var (i, (name, value)) in given.Index())
        {
            if (!SymbolName.IsValid(name) || !values.TryAdd(SymbolName.Normalize(name), value))
            {
                var remedy = SymbolName.IsValid(name)
                    ? "is given twice. Give it once"
                    : "cannot be a name. Start with a letter, and avoid x, min, max, round and trunc";
                refusals.Add(ErrorCode.Invalid, $"'{Spelling.Shorten(name)}' {remedy}.", new(Field: $"values[{i}].name"));
            }
        }

        refusals.ThrowIfAny();
        return values;
    }
}

/// <summary>A formula to try.</summary>
/// <param name="Formula">The formula as a price sheet prints it, with decimal commas or points; up to 2,000 characters, nested up to 32 deep.</param>
/// <param name="Values">A value for each name in it.</param>
/// <param name="Decimals">How many decimals the result is rounded to, from 0 to 12.</param>
/// <param name="RoundingMode">How it is rounded; half away from zero by default.</param>
public sealed record EvaluateFormulaInput(string Formula, IReadOnlyList<NamedValueInput>? Values, int Decimals, RoundingMode? RoundingMode);

/// <summary>The value of one name in a formula.</summary>
/// <param name="Name">The name. Letter case counts; L0, L₀ and L_0 are the same.</param>
/// <param name="Value">The number that is put in for it.</param>
public sealed record NamedValueInput(string Name, decimal Value);

/// <summary>What a formula gives, or what is wrong with it.</summary>
/// <param name="Value">The rounded result; null if there are errors.</param>
/// <param name="Unrounded">The result before that rounding, shown to eight decimals.</param>
/// <param name="Formula">The formula as it was understood, with decimal points.</param>
/// <param name="FormulaWithValues">The same with the numbers put in.</param>
/// <param name="Errors">Each mistake, with its position as the place's column.</param>
public sealed record FormulaResult(decimal? Value, decimal? Unrounded, string? Formula, string? FormulaWithValues, IReadOnlyList<Problem> Errors);
