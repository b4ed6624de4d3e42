using HeatGraph.Api.Access;
using HeatGraph.Operations.Formulas;

namespace HeatGraph.Api.Formulas;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class FormulaQueries
{
    /// <summary>Tries a formula with given values, exactly as a clause would evaluate it. Anyone may.</summary>
    public static FormulaResult EvaluateFormula(EvaluateFormulaInput input, Budget budget)
    {
        try
        {
            budget.Spend(12);
            var values = input.Values.Bounded("values").Select(given => (given.Name, given.Value));
            return FormulaTrial.Evaluate(input.Formula, values, input.Decimals, input.RoundingMode ?? RoundingMode.HalfAwayFromZero);
        }
        catch (RefusalException refusal)
        {
            return FormulaTrial.Refused(refusal);
        }
    }

    /// <summary>The names in a formula, so that a form can ask what each stands for.</summary>
    /// <param name="formula">The formula as a price sheet prints it.</param>
    /// <param name="component">The key of its component, such as "AP", by which the base price is recognised.</param>
    [AllowStaff]
    public static FormulaSymbols? GetFormulaSymbols(string formula, string component, Budget budget)
    {
        budget.Spend(12);
        return FormulaSymbols.Of(formula, component);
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
