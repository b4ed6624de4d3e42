using HeatGraph.Pricing.Formulas;
using static HeatGraph.Pricing.Tests.Support.Make;

namespace HeatGraph.Pricing.Tests.Formulas;

public class ParserTests
{
    private static readonly Dictionary<string, decimal> Values = new() { ["L"] = 101.9m, ["L0"] = 61.61m, ["EGIX"] = 3 };

    [Theory]
    [InlineData("173.84*(0.3+0.7*L/L0)", "253.42")]
    [InlineData("GP = 173,84 × (0,3 + 0,7 L/L₀)", "253.42")]
    [InlineData("173,84 x [0,3 + 0,7 · L ÷ L_0]", "253.42")]
    [InlineData("173,84 (30 % + 70% L/Lo)", "253.42")]
    [InlineData("173,84\u00A0×\u200B(1 − 0,7 +\n0,7 L/L0)", "253.42")]
    [InlineData("2.988,66 – 0,66", "2988.00")]
    [InlineData("20.365 * 2", "40.73")]
    [InlineData("0.125 × 2,0", "0.25")]
    [InlineData("min(1,5; 2; EGIX) + MAX(L, EGIX)", "103.40")]
    [InlineData("round(1,235; 2) + trunc(1,239; 2)", "2.47")]
    [InlineData("trunc(3 × (1/3); 4)", "1.00")]
    [InlineData("-3 × (0,335/3)", "-0.34")]
    [InlineData("34,47/12 × 322 × 9", "8324.51")]
    [InlineData("8/4/2 - -1 - 1", "1.00")]
    public void A_formula_reads_as_sheets_print_it(string text, string value) => Assert.Equal(value, $"{ValueOf(text)}");

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("2 × EGIY", 5, "Did you mean 'EGIX'?")]
    [InlineData("1/(L - L)", 2, "zero")]
    [InlineData("(1 + 2", 7, "Add ')'")]
    [InlineData("[1 + 2)", 7, "Add ']'")]
    [InlineData("1 + 2)", 6, "closes no bracket")]
    [InlineData("1 +", 4, "ends after '+'")]
    [InlineData("1 × × 2", 5, "must come before")]
    [InlineData("1 2", 3, "A sign is missing")]
    [InlineData("0, 7 × L", 2, "space after a decimal comma")]
    [InlineData(",5", 1, "Write 0,5")]
    [InlineData("1,2,3", 1, "not a number")]
    [InlineData("5 €", 3, "leave out units")]
    [InlineData("1 = 2", 3, "'=' may only follow")]
    [InlineData("min(1,2)", 1, "decimal comma")]
    [InlineData("round(L; 13)", 1, "from 0 to 12")]
    [InlineData("mini(1; 2)", 1, "Did you mean 'min'?")]
    [InlineData("0,5 × 1.000", 7, "1000 or as 1,000")]
    [InlineData("1/2 L", 5, "1/2 × L or as 1/(2 × L)")]
    public void A_mistake_has_its_position_and_cause(string text, int position, string words)
    {
        var problem = Refused(() => ValueOf(text));

        Assert.Contains(words, problem.Message);
        Assert.Equal(position, problem.Place?.Column);
    }

    [Theory]
    [InlineData("(", 33, "1")]
    [InlineData("(", 5000, "1")]
    [InlineData("-", 33, "1")]
    [InlineData("2/", 33, "1")]
    [InlineData("1+", 600, "1")]
    [InlineData("9", 16, "")]
    [InlineData("0", 1, ".0000000000001")]
    [InlineData("999999999999999*", 1, "2")]
    [InlineData("999999999999999*", 50, "0")]
    public void Each_limit_is_a_refusal(string part, int count, string end) =>
        Assert.Equal(ErrorCode.LimitExceeded, Refused(() => ValueOf(string.Concat(Enumerable.Repeat(part, count)) + end)).Code);

    [Fact]
    public void The_deepest_nesting_reads() => Assert.Equal(1, ValueOf(new string('(', 32) + "1" + new string(')', 32)));

    [Fact]
    public void Mangled_text_is_refused_or_else_reads_back_from_its_printed_form()
    {
        string[] pieces = [.. "()[]+-×/;,.=%x_₀o 019\0\uD83D".Select(sign => $"{sign}"), "L", "L0", "min(", "round(", "; 2)", "999999999999"];
        var (random, answered) = (new Random(5), 0);
        for (var i = 0; i < 10_000; i++)
        {
            var text = i % 2 == 0 ? "" : "min(39,20 × (0,3 + 0,7 L/L0); round(EGIX; 2))";
            for (var edits = random.Next(1, i % 2 == 0 ? 9 : 3); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text[..at] + pieces[random.Next(pieces.Length)] + text[Math.Min(text.Length, at + random.Next(2))..];
            }

            var value = 0m;
            if (new Refusals().Try(() => { value = ValueOf(text); }))
            {
                Assert.Equal(value, ValueOf(Formula.Parse(text, Values.Keys).ToString()));
                answered++;
            }
        }

        Assert.InRange(answered, 500, 9500);
    }

    private static decimal ValueOf(string text) => Formula.Parse(text, Values.Keys).Evaluate(name => Values[name].ToFraction()).Round(2);
}
