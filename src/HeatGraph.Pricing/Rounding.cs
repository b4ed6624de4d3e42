using System.Numerics;
using Fractions;

namespace HeatGraph.Pricing;

/// <summary>What happens to the digits that are dropped.</summary>
public enum RoundingMode
{
    /// <summary>To the nearest; a half goes away from zero (kaufmännisch).</summary>
    HalfAwayFromZero,

    /// <summary>To the nearest; a half goes to the even digit.</summary>
    HalfToEven,

    /// <summary>Towards zero: the digits are cut off (abrunden).</summary>
    Truncate,

    /// <summary>Away from zero, unless the dropped digits are all zero (aufrunden).</summary>
    Up,
}

/// <summary>A rule for rounding.</summary>
/// <param name="Decimals">How many decimals remain, from 0 to 12.</param>
/// <param name="Mode">What happens to the rest.</param>
public sealed record Rounding(int Decimals, RoundingMode Mode = RoundingMode.HalfAwayFromZero)
{
    private const int BitsOfDecimal = 96;

    /// <summary>For every scale that a decimal can have.</summary>
    private static readonly BigInteger[] PowersOfTen = [.. Enumerable.Range(0, 29).Select(exponent => BigInteger.Pow(10, exponent))];

    /// <summary>The result has exactly <see cref="Decimals"/> decimals, trailing zeros included.</summary>
    public decimal Apply(Fraction value)
    {
        if (!Exact.IsWithinLimits(value))
        {
            throw TooLarge();
        }

        var denominator = BigInteger.Abs(value.Denominator);
        var (units, rest) = BigInteger.DivRem(BigInteger.Abs(value.Numerator) * PowersOfTen[Decimals], denominator);
        var againstHalf = (rest * 2).CompareTo(denominator);
        var goesUp = Mode switch
        {
            RoundingMode.HalfAwayFromZero => againstHalf >= 0,
            RoundingMode.HalfToEven => againstHalf > 0 || (againstHalf == 0 && !units.IsEven),
            RoundingMode.Up => !rest.IsZero,
            _ => false,
        };
        units += goesUp ? 1 : 0;
        if (units.GetBitLength() > BitsOfDecimal)
        {
            throw TooLarge();
        }
        var digits = (UInt128)units;
        return unchecked(new decimal((int)digits, (int)(digits >> 32), (int)(digits >> 64), value.IsNegative && digits != 0, (byte)Decimals));
    }

    private static RefusalException TooLarge() =>
        new(ErrorCode.LimitExceeded, new Message("RESULT_TOO_LARGE", new { digits = Exact.MaxWholeDigits }));
}
