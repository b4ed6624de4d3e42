using Fractions;
using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Prices;

/// <summary>A number as it is calculated with, and as it is printed.</summary>
internal readonly record struct Figure(Fraction Exact, decimal Shown)
{
    public static implicit operator Figure(decimal value) => new(value.ToFraction(), value);

    /// <summary>Rounds where there is a rule, and notes the step.</summary>
    public static Figure Of(Fraction exact, Rounding? rounding, RoundingStage stage, string subject, List<RoundingStep>? steps)
    {
        if (rounding is null)
        {
            return new(exact, exact.ForDisplay());
        }

        var rounded = rounding.Apply(exact);
        steps?.Add(new(stage, subject, exact.ForDisplay(), rounded, rounding));
        return rounded;
    }
}
