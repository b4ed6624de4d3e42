using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;
using HeatGraph.Docx.Packaging;
using static HeatGraph.Docx.Formatting.Lengths;

namespace HeatGraph.Docx.Mending;

/// <summary>Keeps the address where an envelope has its window. Heights are from the paper's top to the first line, by DIN 5008.</summary>
internal static class AddressWindow
{
    /// <summary>Where the address field of form A begins.</summary>
    private const double Highest = 27 * Millimetre;

    /// <summary>Where form B has the first line.</summary>
    private const double Usual = 62.7 * Millimetre;

    /// <summary>Four lines from here end with the field of form B, at 90 mm.</summary>
    private const double Lowest = 73 * Millimetre;

    /// <param name="headers">By the id of their relationship.</param>
    public static void Keep(OpenText text, IReadOnlyDictionary<string, XElement> headers)
    {
        var name = text.Root.DescendantNodes().OfType<TagMarker>().FirstOrDefault(tag => tag.IsValue() && tag.Tag.Names(text.Rules.AddresseeTag));
        if (name?.Closest(W.Paragraph) is not { } paragraph)
        {
            return;
        }

        var (ruler, page) = (new Ruler(text.Design.Styles), text.Design.PageOf(name));
        var holders = paragraph.AncestorsAndSelf().TakeWhile(holder => holder.WordName() is "p" or "tc" or "tr" or "tbl").ToList();
        var above = holders.Where(holder => holder.Name != W.Cell).SelectMany(Ruler.Before).ToList();
        var frame = text.Design.Styles.OfParagraph(paragraph, "framePr").FirstOrDefault();
        var floating = holders[^1].Child("tblPr").Child("tblpPr");
        double? top;
        if (holders[^1].Parent!.WordName() == "txbxContent")
        {
            top = Shape.Around(name, text.Design.PageOf)?.Top + above.Sum(ruler.HeightOf);
        }
        else if (frame is not null || floating is not null)
        {
            var isOnPage = (frame.Setting("vAnchor") ?? floating.Setting("vertAnchor")) == "page";
            top = isOnPage ? Twips(frame.Setting("y") ?? floating.Setting("tblpY")) : null;
        }
        else
        {
            var push = page.IsTopFixed ? 0 : Math.Max(0, BottomOf(FirstHeader(page, headers), page, ruler) - page.Top);
            top = page.Top + push + above.Sum(ruler.HeightOf) + ruler.Spacing(paragraph, "before");
            top -= Shorten(above.Where(element => element.Name == W.Row).Reverse(), Math.Min(push, top.Value - Usual), ruler);
        }

        if (top is < Highest or > Lowest)
        {
            text.Warn(name, new Message("TEMPLATE_ADDRESS_OUTSIDE_WINDOW", new { millimetres = (int)(top.Value / Millimetre) }));
        }
    }

    private static XElement? FirstHeader(Page page, IReadOnlyDictionary<string, XElement> headers)
    {
        var type = page.Section.Child("titlePg").IsOn() ? "first" : "default";
        var reference = page.Section?.Elements(W.Name("headerReference")).FirstOrDefault(candidate => candidate.Setting("type") == type);
        return headers.GetValueOrDefault(reference?.Attribute(Relationship.Attribute("id"))?.Value ?? "");
    }

    private static double BottomOf(XElement? header, Page page, Ruler ruler) => header is null ? 0 : Shape.In(header, _ => page)
        .Where(shape => shape.PushesText).Select(shape => (shape.Top ?? page.HeaderTop) + shape.Height)
        .Append(page.HeaderTop + ruler.HeightOf(header)).Max();

    // A header that outgrows its margin pushes the text down. The rows that only keep the address at its height give way.
    private static double Shorten(IEnumerable<XElement> rows, double wanted, Ruler ruler)
    {
        var gained = 0.0;
        foreach (var row in rows)
        {
            var height = Ruler.StatedHeightOf(row);
            if (Math.Min(wanted - gained, height - ruler.ContentHeightOf(row)) is > 0 and var spare)
            {
                row.Child("trPr").Child("trHeight")?.SetAttributeValue(W.Name("val"), (int)((height - spare) * TwipsPerPoint));
                gained += spare;
            }
        }

        return gained;
    }
}
