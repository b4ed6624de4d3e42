using System.Globalization;

namespace HeatGraph.Disclosures.Looks;

/// <summary>A colour in sRGB.</summary>
public readonly record struct Colour(byte Red, byte Green, byte Blue)
{
    public static Colour White { get; } = new(255, 255, 255);

    /// <summary>Six digits, such as 1F4E79.</summary>
    public string Hex => $"{Red:X2}{Green:X2}{Blue:X2}";

    /// <summary>Relative luminance, as WCAG 2 defines it.</summary>
    private double Luminance => (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue));

    /// <summary>Halfway between the strongest and the weakest channel, from 0 to 1.</summary>
    private double Lightness => (Strongest + Weakest) / 510.0;

    private double Saturation => Strongest == Weakest ? 0 : (Strongest - Weakest) / 255.0 / (1 - Math.Abs((2 * Lightness) - 1));

    private int Strongest => Math.Max(Red, Math.Max(Green, Blue));

    private int Weakest => Math.Min(Red, Math.Min(Green, Blue));

    /// <summary>Reads #1F4E79 or #F80, with or without the sign. Null for anything else.</summary>
    public static Colour? TryParse(string text)
    {
        var given = text.Trim();
        var digits = given.StartsWith('#') ? given[1..] : given;
        if (digits.Length is not (3 or 6) || !digits.All(char.IsAsciiHexDigit))
        {
            return null;
        }

        var value = int.Parse(digits.Length == 6 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}")), NumberStyles.HexNumber, null);
        return new((byte)(value >> 16), (byte)((value >> 8) & 0xFF), (byte)(value & 0xFF));
    }

    /// <summary>The contrast ratio of WCAG 2: from 1 for the same brightness to 21 for black on white.</summary>
    public double ContrastWith(Colour other) => (Math.Max(Luminance, other.Luminance) + 0.05) / (Math.Min(Luminance, other.Luminance) + 0.05);

    public override string ToString() => $"#{Hex}";

    /// <summary>The same hue, no darker than it takes to reach the contrast on a light ground.</summary>
    internal Colour DarkenedFor(Colour ground, double contrast)
    {
        var shade = this;
        for (var lightness = Lightness; shade.ContrastWith(ground) < contrast && lightness > 0; lightness -= 0.005)
        {
            shade = With(lightness, Saturation);
        }

        return shade;
    }

    /// <summary>The same hue, as pale as asked for and no more vivid than that.</summary>
    internal Colour Paled(double lightness, double mostSaturation) => With(lightness, Math.Min(Saturation, mostSaturation));

    private static double Linear(byte channel) => channel <= 10 ? channel / 255.0 / 12.92 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);

    // The hue is where each channel stands between the weakest and the strongest.
    private Colour With(double lightness, double saturation)
    {
        var (weakest, range) = (Weakest, Math.Max(Strongest - Weakest, 1));
        var chroma = (1 - Math.Abs((2 * lightness) - 1)) * saturation;
        byte Moved(byte channel) => (byte)Math.Round(255 * (lightness - (chroma / 2) + (chroma * (channel - weakest) / range)));
        return new(Moved(Red), Moved(Green), Moved(Blue));
    }
}
