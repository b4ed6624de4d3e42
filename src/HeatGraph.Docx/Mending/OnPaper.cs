using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Brings back boxes, tab stops and tables that would take their words off the paper, or lay them over others.</summary>
internal static class OnPaper
{
    /// <summary>About a text box's inner margin, and what a printer cannot reach.</summary>
    private const double Edge = 3 * Lengths.Millimetre;

    /// <summary>The boxes of a letter's head are anchored in its first few paragraphs or tables, and have space kept free for them.</summary>
    private const int OpeningBlocks = 3;

    public static void KeepBoxes(XElement root, OpenText text)
    {
        var boxes = Shape.In(root, text.Design.PageOf).Where(shape => shape.Element.HasValues());
        foreach (var shape in boxes.Where(shape => shape is { IsUpright: true, IsOffPage: false }))
        {
            var page = text.Design.PageOf(shape.Element);
            MoveOntoPage(shape, across: true, Overhang(shape.Left, shape.Width, page.Width), text);
            MoveOntoPage(shape, across: false, Overhang(shape.Top, shape.Height, page.Height), text);
            if (shape is { IgnoresText: true, IsBehindText: false } && IsInRunningText(shape))
            {
                shape.WrapText();
                text.Warn(shape.Element.Words().First(), new Message("TEMPLATE_BOX_WRAPPED"));
            }
        }
    }

    public static void PullTabsIn(XElement paragraph, Design design)
    {
        var page = design.PageOf(paragraph);
        foreach (var stop in design.Styles.OfParagraph(paragraph, "tabs").Elements().Where(stop => stop.Setting() != "clear"))
        {
            if (page.Left + Lengths.Twips(stop.Setting("pos")) > design.WidestPaper && page.TextWidth > 0)
            {
                stop.SetAttributeValue(W.Name("val"), "right");
                stop.SetAttributeValue(W.Name("pos"), (int)(page.TextWidth * Lengths.TwipsPerPoint));
            }
        }
    }

    // A column was added or a margin widened, and the amounts at the table's right edge would leave the paper.
    public static void Fit(XElement table, OpenText text)
    {
        var page = text.Design.PageOf(table);
        var properties = table.Child("tblPr");
        var columns = table.Elements(W.Name("tblGrid")).Elements().ToList();
        var width = columns.Sum(column => Lengths.Twips(column.Setting("w")) ?? 0);
        var left = page.Left + properties.Child("jc").Setting() switch
        {
            "center" => (page.TextWidth - width) / 2,
            "right" or "end" => page.TextWidth - width,
            _ => Lengths.Twips(properties.Child("tblInd").Setting("w")) ?? 0,
        };
        if (width <= 0 || page.TextWidth <= 0 || Math.Abs(Overhang(left, width, page.Width)) <= Edge)
        {
            return;
        }

        text.Warn(table, new Message("TEMPLATE_TABLE_FITTED"));
        properties.Child("tblInd")?.Remove();
        var cells = table.Elements(W.Row).Elements(W.Cell).Select(cell => cell.Child("tcPr").Child("tcW"));
        foreach (var size in columns.Concat(cells).Append(properties.Child("tblW")).Where(size => size.Setting("type") is null or "dxa"))
        {
            var points = (Lengths.Twips(size.Setting("w")) ?? 0) * Math.Min(1, page.TextWidth / width);
            size?.SetAttributeValue(W.Name("w"), (int)(points * Lengths.TwipsPerPoint));
        }
    }

    private static bool IsInRunningText(Shape shape) =>
        shape.Element.BodyBlock()?.ElementsBeforeSelf().Count(block => block.Words().Any()) > OpeningBlocks;

    /// <summary>How far something reaches over the paper's far edge, or if negative over the near one.</summary>
    private static double Overhang(double? start, double size, double paper) => start < 0 ? start.Value : Math.Max(0, start + size - paper ?? 0);

    private static void MoveOntoPage(Shape shape, bool across, double overhang, OpenText text)
    {
        // One that is larger than the paper is a background, and would only reach over the other edge.
        var page = text.Design.PageOf(shape.Element);
        if (Math.Abs(overhang) > Edge && (across ? shape.Width <= page.Width : shape.Height <= page.Height))
        {
            shape.Move(across, -overhang);
            text.Warn(shape.Element.Words().First(), new Message("TEMPLATE_BOX_MOVED"));
        }
    }
}
