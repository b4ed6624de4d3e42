using System.Numerics;
using Fractions;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Pricing.Tests.Formulas;

public class ArithmeticTests
{
    [Theory]
    [InlineData(RoundingMode.HalfAwayFromZero, MidpointRounding.AwayFromZero)]
    [InlineData(RoundingMode.HalfToEven, MidpointRounding.ToEven)]
    [InlineData(RoundingMode.Truncate, MidpointRounding.ToZero)]
    [InlineData(RoundingMode.Up, MidpointRounding.ToPositiveInfinity)]
    public void Rounding_agrees_with_the_runtime_where_every_other_value_is_a_tie(RoundingMode mode, MidpointRounding reference)
    {
        var random = new Random(1);
        for (var i = 0; i < 4000; i++)
        {
            var decimals = random.Next(0, 12);
            var value = new decimal((random.Next(100_000_000) * 10) + (i % 2 == 0 ? 5 : random.Next(10)), 0, 0, false, (byte)(decimals + 1));
            var sign = random.Next(2) == 0 ? 1 : -1;

            var rounded = new Rounding(decimals, mode).Apply((sign * value).ToFraction());

            Assert.Equal((sign * Math.Round(value, decimals, reference), decimals), (rounded, rounded.Scale));
        }
    }

    [Fact]
    public void A_random_formula_has_the_value_of_schoolbook_fractions_and_prints_as_itself()
    {
        var random = new Random(2);
        for (var i = 0; i < 2000; i++)
        {
            var (text, top, bottom) = RandomSum(random, depth: 2);

            var formula = Formula.Parse(text);
            var printed = Formula.Parse(formula.ToString());

            Assert.Equal(new Fraction(top, bottom), formula.Evaluate(_ => 0));
            Assert.Equal((formula.ToString(), new Fraction(top, bottom)), (printed.ToString(), printed.Evaluate(_ => 0)));
            Assert.Equal(TreeOf(formula), TreeOf(Formula.FromStored(formula.ToString())));
        }

        static IEnumerable<string> TreeOf(Formula formula) =>
            formula.Root.SelfAndDescendants().Select(part => $"{part.GetType().Name} {FormulaPrinter.Plain.Print(part)}");
    }

    [Fact]
    public void A_tie_stays_a_tie_through_a_division()
    {
        var random = new Random(3);
        for (var i = 0; i < 500; i++)
        {
            var (cents, divisor) = (random.Next(100_000), random.Next(3, 1000));

            var value = Formula.Parse($"{divisor} × ({(cents + 0.5m) / 100}/{divisor})").Evaluate(_ => 0);

            Assert.Equal((cents + 1) / 100m, value.ToCents());
        }
    }

    [Fact]
    public void Apportioned_parts_add_up_whatever_the_signs_of_the_weights()
    {
        var random = new Random(4);
        for (var i = 0; i < 1000; i++)
        {
            var total = random.Next(-10_000, 10_000) / 100m;
            Fraction[] weights = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => new Fraction(random.Next(-2, 4)))];

            Assert.Equal(total, Exact.Apportion(total, weights, 2).Sum());
        }
    }

    [Fact]
    public void A_part_may_exceed_the_total_where_another_is_negative() => Assert.Equal([30m, -20m], Exact.Apportion(10, [3, -2], 2));

    [Fact]
    public void A_result_with_more_digits_than_a_decimal_holds_is_refused() =>
        Assert.Throws<RefusalException>(() => new Rounding(17).Apply(999_999_999_999_999));

    private static (string Text, BigInteger Top, BigInteger Bottom) RandomSum(Random random, int depth)
    {
        var (text, top, bottom) = RandomProduct(random, depth);
        for (var more = random.Next(3); more > 0; more--)
        {
            var (term, sign) = (RandomProduct(random, depth), random.Next(2) == 0 ? 1 : -1);
            text += (sign > 0 ? " + " : " - ") + term.Text;
            (top, bottom) = ((top * term.Bottom) + (sign * term.Top * bottom), bottom * term.Bottom);
        }

        return (text, top, bottom);
    }

    private static (string Text, BigInteger Top, BigInteger Bottom) RandomProduct(Random random, int depth)
    {
        var (text, top, bottom) = RandomOperand(random, depth);
        for (var more = random.Next(3); more > 0; more--)
        {
            var factor = RandomOperand(random, depth);
            (text, top, bottom) = factor.Top.IsZero || random.Next(2) == 0
                ? ($"{text}*{factor.Text}", top * factor.Top, bottom * factor.Bottom)
                : ($"{text}/{factor.Text}", top * factor.Bottom, bottom * factor.Top);
        }

        return (text, top, bottom);
    }

    private static (string Text, BigInteger Top, BigInteger Bottom) RandomOperand(Random random, int depth)
    {
        if (depth > 0 && random.Next(5) == 0)
        {
            var (text, top, bottom) = RandomSum(random, depth - 1);
            return ($"({text})", top, bottom);
        }

        var hundredths = random.Next(-500, 5000);
        return ($"{hundredths / 100m}".Replace('.', ','), hundredths, 100);
    }
}
