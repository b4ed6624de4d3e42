using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Tests.Formulas;

/// <summary>Stores hold formulas in this notation, so these values hold whatever the parser learns.</summary>
public class StoredFormulaTests
{
    [Theory]
    [InlineData("39.20 × (0.3 + 0.7 × L/L0)", "66.64")]
    [InlineData("1.000 × L", "4")]
    [InlineData("L − L0 − 1", "1")]
    [InlineData("L/L0/2", "1")]
    [InlineData("−L/−L0 + −−1", "3")]
    [InlineData("max(L; min(L0; 1; 3)) × minimum_Öl", "40")]
    [InlineData("round(L0/3; 2) + trunc(L0/3; 2)", "1.33")]
    public void A_stored_formula_keeps_its_value_and_its_text(string stored, string value)
    {
        var values = new Dictionary<string, int> { ["L"] = 4, ["L0"] = 2, ["minimum_Öl"] = 10 };

        var formula = Formula.FromStored(stored);

        Assert.Equal(decimal.Parse(value).ToFraction(), formula.Evaluate(name => values[name]));
        Assert.Equal(stored, formula.ToString());
    }

    [Fact]
    public void A_ratio_binds_tighter_than_its_weight_since_a_clause_may_round_it() =>
        Assert.True(Formula.FromStored("0.7 × L/L0").Root is Product { Factors: [Literal, Quotient { Dividend: Symbol, Position: 8 }] });

    [Fact]
    public void The_limits_on_what_is_typed_do_not_apply_to_what_is_stored() =>
        Assert.Equal(1000, Formula.FromStored(string.Join(" + ", Enumerable.Repeat("1", 1000))).Evaluate(_ => 0));

    [Theory]
    [InlineData("")]
    [InlineData("0,7 × L")]
    [InlineData("0.7 L")]
    [InlineData("(L")]
    [InlineData("1.2.3")]
    public void Another_notation_is_not_guessed_at(string text) => Assert.Throws<FormatException>(() => Formula.FromStored(text));
}
