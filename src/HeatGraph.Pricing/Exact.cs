using System.Globalization;
using System.Numerics;
using Fractions;

namespace HeatGraph.Pricing;

/// <summary>Between the decimals that people write and the fractions that are calculated with.</summary>
public static class Exact
{
    /// <summary>With <see cref="MaxDecimals"/> this is 27 digits, which a <see cref="decimal"/> always holds.</summary>
    public const int MaxWholeDigits = 15;

    public const int MaxDecimals = 12;

    public const string Limits = "at most 15 digits before the decimal sign and 12 after it";

    private const decimal TooLarge = 1_000_000_000_000_000m;
    private const int DecimalsForDisplay = 8;

    public static bool IsWithinLimits(decimal value) => Math.Abs(value) < TooLarge && value.Scale <= MaxDecimals;

    public static bool IsWithinLimits(Fraction value) => BigInteger.Abs(value.Numerator) < (long)TooLarge * BigInteger.Abs(value.Denominator);

    /// <summary>Reads digits with an optional sign and decimal point. Null where that would round or overflow.</summary>
    public static decimal? TryParse(ReadOnlySpan<char> text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
        && IsWithinLimits(value)
            ? value
            : null;

    public static Fraction ToFraction(this decimal value) => Fraction.FromDecimal(value);

    public static Fraction Percent(this decimal percent) => percent.ToFraction() / 100;

    /// <summary>Negative for a value below the basis, which must not be zero.</summary>
    public static Fraction PercentAbove(this decimal value, decimal basis) => (value - basis).ToFraction() * 100 / basis.ToFraction();

    /// <summary>Rounds half away from zero, as merchants do (kaufmännisch).</summary>
    public static decimal Round(this Fraction value, int decimals) => new Rounding(decimals).Apply(value);

    public static decimal ToCents(this Fraction euros) => euros.Round(2);

    /// <summary>For showing a value that the calculation keeps exact: up to eight decimals, without trailing zeros.</summary>
    public static decimal ForDisplay(this Fraction value) => value.Round(DecimalsForDisplay).WithoutTrailingZeros();

    public static decimal WithoutTrailingZeros(this decimal value) => value / 1.0000000000000000000000000000m;

    /// <summary>Pads with zeros; never rounds.</summary>
    public static decimal WithAtLeast(this decimal value, int decimals) => value + new decimal(0, 0, 0, false, (byte)decimals);

    public static Fraction Total<T>(this IEnumerable<T> items, Func<T, Fraction> amount) =>
        items.Aggregate(Fraction.Zero, (sum, item) => sum + amount(item));

    /// <summary>Splits a total in proportion to the weights. The running sum is rounded, so the parts add up to the total.</summary>
    public static decimal[] Apportion(decimal total, IReadOnlyList<Fraction> weights, int decimals)
    {
        var whole = weights.Total(weight => weight);
        var parts = new decimal[weights.Count];
        var (weightSoFar, soFar) = (Fraction.Zero, 0m);
        for (var i = 0; i < parts.Length; i++)
        {
            weightSoFar += weights[i];

            // Weights of both signs may cancel out, and leave no proportion to go by.
            var upToHere = weightSoFar == whole || whole.IsZero ? total : (total.ToFraction() * weightSoFar / whole).Round(decimals);

            // A total with more decimals than its parts must not be overshot by rounding up.
            if (weightSoFar.Abs() < whole.Abs() && Math.Abs(upToHere) > Math.Abs(total))
            {
                upToHere = total;
            }

            (parts[i], soFar) = (upToHere - soFar, upToHere);
        }

        return parts;
    }
}
