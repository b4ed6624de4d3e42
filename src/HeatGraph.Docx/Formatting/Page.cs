using System.Xml.Linq;

namespace HeatGraph.Docx.Formatting;

/// <summary>A section's paper and margins, in points. What it does not state is as on a German Word's blank A4 page.</summary>
internal sealed class Page(XElement? section)
{
    private const double UsualMargin = 25 * Lengths.Millimetre;

    public XElement? Section => section;

    public double Width { get; } = Lengths.Twips(section.Child("pgSz").Setting("w")) ?? 210 * Lengths.Millimetre;

    public double Height { get; } = Lengths.Twips(section.Child("pgSz").Setting("h")) ?? 297 * Lengths.Millimetre;

    public double Left => Margin("left") ?? UsualMargin;

    public double Right => Margin("right") ?? UsualMargin;

    public double Top => Math.Abs(Margin("top") ?? UsualMargin);

    public double Bottom => Math.Abs(Margin("bottom") ?? UsualMargin);

    public double HeaderTop => Margin("header") ?? UsualMargin / 2;

    /// <summary>A negative margin holds, however tall the header is.</summary>
    public bool IsTopFixed => Margin("top") < 0;

    public double TextWidth => Width - Left - Right;

    private double? Margin(string side) => Lengths.Twips(section.Child("pgMar").Setting(side));
}
