using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Formatting;

/// <summary>Estimates heights in points, for the head of a letter: no line wraps, and no block prints anything.</summary>
internal sealed class Ruler(Styles styles)
{
    /// <summary>A line of an ordinary font is this much higher than its size.</summary>
    public const double Leading = 1.15;

    /// <summary>Word counts a proportional line spacing in 240ths, which read as twips are 12ths.</summary>
    public const double SingleSpacing = 12;

    public static double StatedHeightOf(XElement row) => Lengths.Twips(row.Child("trPr").Child("trHeight").Setting()) ?? 0;

    /// <summary>The siblings before an element, nearest first, but for those in blocks that have ended.</summary>
    public static IEnumerable<XElement> Before(XElement element) => Unconditional(element.NodesBeforeSelf());

    public double HeightOf(XElement element) => element.WordName() switch
    {
        "p" => ParagraphHeight(element),
        "tr" => Math.Max(StatedHeightOf(element), ContentHeightOf(element)),
        "tbl" when element.Child("tblPr").Child("tblpPr") is not null => 0,
        "tbl" or "tc" or "hdr" => Unconditional(element.Nodes()).Sum(HeightOf),
        _ => 0,
    };

    public double ContentHeightOf(XElement row) => row.Elements(W.Cell).Select(HeightOf).DefaultIfEmpty().Max();

    public double Spacing(XElement paragraph, string side) => Lengths.Twips(styles.OfParagraph(paragraph, "spacing", side)) ?? 0;

    private static IEnumerable<XElement> Unconditional(IEnumerable<XNode> nodes)
    {
        var closed = 0;
        var isOtherBranch = false;
        foreach (var node in nodes.Reverse())
        {
            switch ((node as TagMarker)?.Tag.Role)
            {
                case TagRole.Close:
                    closed++;
                    break;
                case TagRole.Else when closed == 0:
                    isOtherBranch = true;
                    break;
                case TagRole.Open when closed == 0:
                    isOtherBranch = false;
                    break;
                case TagRole.Open:
                    closed--;
                    break;
                case null when closed == 0 && !isOtherBranch && node is XElement element:
                    yield return element;
                    break;
            }
        }
    }

    private double ParagraphHeight(XElement paragraph)
    {
        if (styles.OfParagraph(paragraph, "framePr").Any())
        {
            return 0;
        }

        var own = paragraph.Descendants().Where(element => element.Closest(W.Paragraph) == paragraph).ToList();
        var mark = paragraph.Child("pPr") ?? paragraph;
        var text = paragraph.OwnWords().DefaultIfEmpty(mark).Max(styles.PointsOf) * Leading;
        var picture = own.Select(InlineHeight).DefaultIfEmpty().Max();
        var stated = Lengths.Twips(styles.OfParagraph(paragraph, "spacing", "line")) ?? SingleSpacing;
        var (line, tallest) = styles.OfParagraph(paragraph, "spacing", "lineRule") switch
        {
            "exact" => (stated, 0),
            "atLeast" => (Math.Max(stated, text), picture),
            _ => (text * stated / SingleSpacing, picture),
        };
        var breaks = own.Count(element => element.WordName() == "br");
        return Spacing(paragraph, "before") + Math.Max(line, tallest) + (breaks * line) + Spacing(paragraph, "after");
    }

    private static double InlineHeight(XElement element)
    {
        if (element.Name.Namespace == W.Vml && element.Parent?.WordName() == "pict" && !Shape.IsFloating(element))
        {
            return Lengths.WithUnit(Shape.Css(element, "height")) ?? 0;
        }

        return element.Name.LocalName == "inline" ? Lengths.Emus(element.Own("extent").Plain("cy")) ?? 0 : 0;
    }
}
