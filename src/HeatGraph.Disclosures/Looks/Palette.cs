namespace HeatGraph.Disclosures.Looks;

/// <summary>The shades that documents and pages are drawn in. Whatever the supplier's colours are, text in these can be read.</summary>
/// <param name="Text">Headings, links and the ground of white text. Its contrast with white and with the tint is 4.5 to 1 at least.</param>
/// <param name="Tint">The pale ground of tiles and totals.</param>
/// <param name="Hairline">The lines between the rows of a table.</param>
/// <param name="Accent">Rules that only decorate: the accent colour, or else the main one, exactly as it was given.</param>
/// <param name="Chart">Columns and lines of charts: the accent, with a contrast of 3 to 1 at least on white.</param>
public sealed record Palette(Colour Text, Colour Tint, Colour Hairline, Colour Accent, Colour Chart)
{
    /// <summary>WCAG 2, criterion 1.4.3.</summary>
    private const double ForText = 4.5;

    /// <summary>WCAG 2, criterion 1.4.11.</summary>
    private const double ForGraphics = 3;

    /// <summary>The colours of the built-in templates and pages.</summary>
    public static Palette BuiltIn { get; } = new(
        Text: new(0x1F, 0x4E, 0x79),
        Tint: new(0xEA, 0xF1, 0xF7),
        Hairline: new(0xC9, 0xD3, 0xDC),
        Accent: new(0x1F, 0x4E, 0x79),
        Chart: new(0x4F, 0x73, 0x91));

    public static Palette Of(Colour? main, Colour? accent)
    {
        var palette = BuiltIn;
        if (main is { } own)
        {
            var tint = own.Paled(lightness: 0.95, mostSaturation: 0.7);

            // The pages' warnings and errors have grounds of their own, none darker than the built-in tint.
            var text = own.DarkenedFor(tint, ForText).DarkenedFor(BuiltIn.Tint, ForText);
            palette = palette with { Text = text, Tint = tint, Hairline = own.Paled(lightness: 0.83, mostSaturation: 0.2) };
        }

        return (accent ?? main) is { } second ? palette with { Accent = second, Chart = second.DarkenedFor(Colour.White, ForGraphics) } : palette;
    }

    /// <summary>What the built-in colours become in a document; null where they stay.</summary>
    internal ColourScheme? Scheme() => this == BuiltIn ? null : new(
    [
        new(BuiltIn.Text.Hex, Text.Hex) { InBorders = Accent.Hex },
        new(BuiltIn.Tint.Hex, Tint.Hex),
        new(BuiltIn.Hairline.Hex, Hairline.Hex),
        new(BuiltIn.Chart.Hex, Chart.Hex),
    ]);
}
