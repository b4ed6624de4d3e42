using System.Text;
using System.Xml.Linq;

namespace HeatGraph.Docx.Rendering;

/// <summary>A tag's run properties as bytes, in each variant that a value can ask for.</summary>
internal sealed class RunFormat
{
    private static readonly string[] SchemaOrder =
    [
        "rStyle", "rFonts", "b", "bCs", "i", "iCs", "caps", "smallCaps", "strike", "dstrike", "outline", "shadow", "emboss", "imprint",
        "noProof", "snapToGrid", "vanish", "webHidden", "color", "spacing", "w", "kern", "position", "sz", "szCs", "highlight", "u",
        "effect", "bdr", "shd", "fitText", "vertAlign", "rtl", "cs", "em", "lang", "eastAsianLayout", "specVanish", "oMath",
    ];

    private readonly byte[][] styled;
    private readonly byte[][] linked;

    public RunFormat(XElement? properties)
    {
        XElement[] link = [Property("color", "0563C1"), Property("u", "single")];
        styled = [.. Enum.GetValues<SpanStyle>().Select(style => Merge(properties, Overlay(style)))];
        linked = [.. Enum.GetValues<SpanStyle>().Select(style => Merge(properties, [.. Overlay(style), .. link]))];

        var font = new XElement(
            W.Name("rFonts"), new XAttribute(W.Name("ascii"), "Cambria Math"), new XAttribute(W.Name("hAnsi"), "Cambria Math"));
        MathUpright = Merge(properties, [font, Property("i", "0")]);
        MathItalic = Merge(properties, [font, Property("i")]);
    }

    public byte[] Plain => For(SpanStyle.Plain, isLink: false);

    public byte[] MathUpright { get; }

    public byte[] MathItalic { get; }

    public byte[] For(SpanStyle style, bool isLink) => (isLink ? linked : styled)[(int)style];

    private static XElement[] Overlay(SpanStyle style) => style switch
    {
        SpanStyle.Strong => [Property("b")],
        SpanStyle.Subscript => [Property("vertAlign", "subscript")],
        SpanStyle.Gap => [Property("b"), Property("highlight", "yellow")],
        _ => [],
    };

    private static XElement Property(string name, string? value = null) =>
        new(W.Name(name), value is null ? null : new XAttribute(W.Name("val"), value));

    private static byte[] Merge(XElement? properties, XElement[] overlay)
    {
        var children = overlay.UnionBy(properties?.Elements() ?? [], child => child.Name).OrderBy(Rank);
        var merged = new XElement(W.RunProperties, new XAttribute(XNamespace.Xmlns + "w", W.Namespace), children);

        // The root of every compiled part declares the prefix already.
        var xml = merged.ToString(SaveOptions.DisableFormatting).Replace($" xmlns:w=\"{W.Namespace}\"", "");
        return merged.HasElements ? Encoding.UTF8.GetBytes(xml) : [];
    }

    private static int Rank(XElement property) =>
        Array.IndexOf(SchemaOrder, property.WordName()) is >= 0 and var rank ? rank : SchemaOrder.Length;
}
