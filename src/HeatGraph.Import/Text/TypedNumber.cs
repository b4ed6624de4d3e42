using System.Text.RegularExpressions;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Text;

/// <summary>A number as someone typed it, read both ways. Most can be read one way only; 3.500 cannot.</summary>
/// <param name="WithPoint">Its value if the point is the decimal sign; null if it cannot be.</param>
/// <param name="WithComma">Its value if the comma is.</param>
internal readonly partial record struct TypedNumber(decimal? WithPoint, decimal? WithComma)
{
    public bool IsNumber => (WithPoint ?? WithComma) is not null;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal sign that this number proves its writer to use, if it does.</summary>
    public DecimalSign? Proves => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalSign.Point,
        (null, not null) => DecimalSign.Comma,
        _ => null,
    };

    public static TypedNumber Read(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            var whole = Exact.TryParse(text);
            return new(whole, whole);
        }

        if (Scientific().Match(text) is { Success: true } scientific)
        {
            return InFull(scientific.Groups["digits"].Value, int.Parse(scientific.Groups["exponent"].ValueSpan));
        }

        // Accounting systems put the minus last.
        if (text is [>= '0' and <= '9', .., '-'] && char.IsAsciiDigit(text[^2]))
        {
            return Read($"-{text[..^1]}");
        }

        // 200,- is a whole number of euros.
        var plain = GroupingSpace().Replace(text is [.., ',', '-' or '–'] ? $"{text[..^1]}00" : text.Replace('−', '-'), "");
        return new(
            PointNumber().IsMatch(plain) ? Exact.TryParse(plain.Replace(",", "")) : null,
            CommaNumber().IsMatch(plain) ? Exact.TryParse(plain.Replace(".", "").Replace(',', '.')) : null);
    }

    public decimal? With(DecimalSign sign) => sign == DecimalSign.Point ? WithPoint : WithComma;

    /// <summary>1.25E+01 is 12.5. But 4,4E+03 is no number: it is what a spreadsheet shows when the digits do not fit.</summary>
    private static TypedNumber InFull(string digits, int exponent)
    {
        if (Exact.TryParse(digits.Replace(',', '.')) is not { } number || exponent > number.Scale || number.Scale - exponent > Exact.MaxDecimals)
        {
            return default;
        }

        var whole = long.Parse(digits.Replace(",", "").Replace(".", ""));
        var value = whole * new decimal(1, 0, 0, isNegative: false, (byte)(number.Scale - exponent));
        return new(digits.Contains(',') ? null : value, digits.Contains('.') ? null : value);
    }

    [GeneratedRegex(@"^(?<digits>-?[0-9]([.,][0-9]{1,12})?)[Ee](?<exponent>[-+][0-9]{1,2})\z")]
    private static partial Regex Scientific();

    [GeneratedRegex(@"(?<=[0-9])[ \u00A0\u202F\u2009'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex GroupingSpace();

    [GeneratedRegex(@"^[-+]?(([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?|\.[0-9]+)$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[-+]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]+)?$")]
    private static partial Regex CommaNumber();
}
