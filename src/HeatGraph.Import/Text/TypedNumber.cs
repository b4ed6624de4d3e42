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

        // 200,- is a whole number of euros.
        var plain = GroupingSpace().Replace(text is [.., ',', '-' or '–'] ? $"{text[..^1]}00" : text.Replace('−', '-'), "");
        return new(
            PointNumber().IsMatch(plain) ? Exact.TryParse(plain.Replace(",", "")) : null,
            CommaNumber().IsMatch(plain) ? Exact.TryParse(plain.Replace(".", "").Replace(',', '.')) : null);
    }

    public decimal? With(DecimalSign sign) => sign == DecimalSign.Point ? WithPoint : WithComma;

    [GeneratedRegex(@"(?<=[0-9])[ \u00A0\u202F\u2009'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex GroupingSpace();

    [GeneratedRegex(@"^[-+]?(([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?|\.[0-9]+)$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[-+]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]+)?$")]
    private static partial Regex CommaNumber();
}
