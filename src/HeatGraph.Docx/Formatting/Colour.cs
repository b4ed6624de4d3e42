using System.Drawing;
using System.Globalization;

namespace HeatGraph.Docx.Formatting;

/// <summary>A colour in sRGB, with channels from 0 to 1.</summary>
internal readonly record struct Colour(double Red, double Green, double Blue)
{
    public static Colour Black => default;

    public static Colour White => new(1, 1, 1);

    public bool IsDark => ContrastWith(White) > ContrastWith(Black);

    private double Luminance => (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue));

    /// <summary>Reads "1F4E79", "#369 [3204]" or a name. Null for "auto" and whatever else is no colour.</summary>
    public static Colour? Parse(string? text)
    {
        var word = (text ?? "").Split(' ')[0].TrimStart('#');
        var digits = word is [var red, var green, var blue] ? $"{red}{red}{green}{green}{blue}{blue}" : word;
        var isNumber = int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var number) && digits.Length == 6;
        var colour = isNumber ? Color.FromArgb(number) : Color.FromName(word);
        return isNumber || colour.IsKnownColor ? new(colour.R / 255.0, colour.G / 255.0, colour.B / 255.0) : null;
    }

    /// <summary>WCAG's ratio, from 1 for equal colours to 21 for black on white.</summary>
    public double ContrastWith(Colour other) => (Math.Max(Luminance, other.Luminance) + 0.05) / (Math.Min(Luminance, other.Luminance) + 0.05);

    public Colour MixedWith(Colour other, double share) =>
        new(Red + ((other.Red - Red) * share), Green + ((other.Green - Green) * share), Blue + ((other.Blue - Blue) * share));

    private static double Linear(double channel) => channel <= 0.04045 ? channel / 12.92 : Math.Pow((channel + 0.055) / 1.055, 2.4);
}
