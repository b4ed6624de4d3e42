using System.Globalization;

namespace HeatGraph.Docx.Formatting;

/// <summary>Reads Word's three ways of writing a length. Each gives points, or null for what is absent or no length.</summary>
internal static class Lengths
{
    public const double Millimetre = 72 / 25.4;
    public const int TwipsPerPoint = 20;
    public const int EmusPerPoint = 12_700;

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    public static double? Twips(string? text) => Number(text) / TwipsPerPoint ?? WithUnit(text);

    public static double? Emus(string? text) => Number(text) / EmusPerPoint;

    public static double? WithUnit(string? text) => text switch
    {
        [.. var number, 'p', 't'] => Number(number),
        [.. var number, 'i', 'n'] => Number(number) * 72,
        [.. var number, 'c', 'm'] => Number(number) * 10 * Millimetre,
        [.. var number, 'm', 'm'] => Number(number) * Millimetre,
        "0" => 0,
        _ => null,
    };
}
