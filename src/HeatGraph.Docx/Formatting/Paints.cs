using System.Globalization;
using System.Xml.Linq;

namespace HeatGraph.Docx.Formatting;

/// <summary>What lies behind some words.</summary>
/// <param name="Colour">Null for a picture, a gradient or whatever else has no one colour.</param>
/// <param name="IsPaper">Whether nothing that holds the words is filled, so that a floating picture would shine through.</param>
internal readonly record struct Ground(Colour? Colour, bool IsPaper = false);

/// <summary>Tells the colour of words, and of what lies behind them.</summary>
internal sealed class Paints(Styles styles, XElement? theme, XElement? pageBackground)
{
    private const double DrawingPercent = 100_000;

    private readonly XElement? scheme = theme.Find("clrScheme");

    /// <summary>Null for the automatic colour, which Word turns white on a dark fill.</summary>
    public Colour? InkOf(XNode words) => Stated(styles.OfRun(words, "color").FirstOrDefault(), "val", "themeColor", "theme");

    public Colour? HighlightOf(XNode words) => Colour.Parse(styles.OfRun(words, "highlight").FirstOrDefault().Setting());

    public Ground GroundOf(XNode words)
    {
        if ((HighlightOf(words) ?? Shade(styles.OfRun(words, "shd"))) is { } own)
        {
            return new(own);
        }

        foreach (var holder in words.Ancestors())
        {
            if (holder.WordName() == "txbxContent")
            {
                // A box floats, so the paragraph that it is anchored in is not what lies behind it.
                return FillOf(holder.Parent?.Parent) ?? Paper();
            }

            if (ShadeOf(holder) is { } shade)
            {
                return new(shade);
            }
        }

        return Paper();
    }

    private static double? Share(string? hex) =>
        byte.TryParse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var share) ? share / 255.0 : null;

    private Ground Paper() => new(Colour.Parse(pageBackground.Setting("color")) ?? Colour.White, IsPaper: true);

    private Colour? ShadeOf(XElement holder) => holder.WordName() switch
    {
        "p" => Shade(styles.OfParagraph(holder, "shd")),
        "tc" => Shade(styles.OfCell(holder, "shd")),
        "tr" => Shade(holder.Elements(W.Name("tblPrEx")).Elements(W.Name("shd"))),
        "tbl" => Shade(styles.OfTable(holder, "shd")),
        _ => null,
    };

    private Colour? Shade(IEnumerable<XElement> settings)
    {
        var shading = settings.FirstOrDefault();
        var (fill, pattern) = (Stated(shading, "fill", "themeFill", "themeFill"), Stated(shading, "color", "themeColor", "theme") ?? Colour.Black);
        return shading.Setting() switch
        {
            "nil" => null,
            "solid" => pattern,
            ['p', 'c', 't', .. var percent] => (fill ?? Colour.White).MixedWith(pattern, (Lengths.Number(percent) ?? 0) / 100),
            _ => fill,
        };
    }

    // A theme's colour goes before the value that is stored beside it.
    private Colour? Stated(XElement? setting, string value, string themed, string modifier)
    {
        var colour = Themed(setting.Setting(themed))
            ?.MixedWith(Colour.White, 1 - (Share(setting.Setting(modifier + "Tint")) ?? 1))
            .MixedWith(Colour.Black, 1 - (Share(setting.Setting(modifier + "Shade")) ?? 1));
        return colour ?? Colour.Parse(setting.Setting(value));
    }

    private Colour? Themed(string? name)
    {
        var slot = name switch
        {
            "text1" or "dark1" or "tx1" => "dk1",
            "text2" or "dark2" or "tx2" => "dk2",
            "background1" or "light1" or "bg1" => "lt1",
            "background2" or "light2" or "bg2" => "lt2",
            _ => name ?? "",
        };
        var colour = scheme.Own(slot)?.Elements().FirstOrDefault();
        return Colour.Parse(colour.Plain("lastClr") ?? colour.Plain("val"));
    }

    /// <summary>Null for a shape without a fill.</summary>
    private Ground? FillOf(XElement? shape)
    {
        if (shape?.Name.Namespace == W.Vml)
        {
            var colour = shape.Own("fill").Plain("type") is null ? Colour.Parse(shape.Plain("fillcolor") ?? "white") : null;
            return shape.Plain("filled") is "f" or "false" ? Unfilled(shape) : new(colour);
        }

        var stated = shape.Own("spPr")?.Elements().FirstOrDefault(child => child.Name.LocalName.EndsWith("Fill", StringComparison.Ordinal));
        return (stated ?? shape.Own("style").Own("fillRef")) switch
        {
            null or { Name.LocalName: "noFill" } => Unfilled(shape),
            var fill when fill.Plain("idx") == "0" => Unfilled(shape),
            { Name.LocalName: "solidFill" or "fillRef" } fill => new(Drawn(fill.Elements().FirstOrDefault())),
            _ => new(null),
        };
    }

    // Within a group, any of the other shapes may lie behind it.
    private static Ground? Unfilled(XElement? shape) => shape?.Parent?.Name.LocalName is "wgp" or "grpSp" or "wpc" or "group" ? new(null) : null;

    private Colour? Drawn(XElement? colour)
    {
        if (colour is null || colour.Elements().Any(change => change.Name.LocalName is not ("lumMod" or "lumOff")))
        {
            return null;
        }

        var plain = colour.Name.LocalName == "schemeClr" ? Themed(colour.Plain("val")) : Colour.Parse(colour.Plain("lastClr") ?? colour.Plain("val"));
        var kept = (Lengths.Number(colour.Own("lumMod").Plain("val")) ?? DrawingPercent) / DrawingPercent;
        return plain?.MixedWith(colour.Own("lumOff") is null ? Colour.Black : Colour.White, 1 - kept);
    }
}
