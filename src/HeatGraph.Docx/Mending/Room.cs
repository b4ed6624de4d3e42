using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Gives words the room that they need. A value is longer than its tag, so a size that fits in the template cuts it off.</summary>
internal static class Room
{
    public const string AfterSpacing =
        "ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr";

    /// <summary>About a text box's inner margin, and what a printer cannot reach.</summary>
    private const double Edge = 3 * Lengths.Millimetre;

    /// <summary>Lines that are closer than this share of their font's size run into each other.</summary>
    private const double TightestLines = 0.9;

    /// <summary>The boxes of a letter's head are anchored in its first few paragraphs or tables, and have space kept free for them.</summary>
    private const int OpeningBlocks = 3;

    public static void Make(XElement root, OpenText text)
    {
        foreach (var element in root.Descendants().ToList())
        {
            switch (element.WordName())
            {
                case "tr" when element.Child("trPr").Child("trHeight") is { } height && element.Words().Any():
                    LetGrow(height);
                    break;
                case "tc" when HasValues(element):
                    element.Elements(W.Name("tcPr")).Elements().Where(setting => setting.WordName() is "noWrap" or "tcFitText").Remove();
                    break;
                case "p":
                    LetLinesGrow(element, text);
                    PullTabsIn(element, text.Design);
                    break;
                case "txbxContent" when HasValues(element):
                    LetBoxGrow(element.Parent!);
                    break;
                case "tbl" when element.Container() is null && element.Child("tblPr").Child("tblpPr") is null && element.Words().Any():
                    Fit(element, text);
                    break;
            }
        }

        LetFramesGrow(root, text.Design.Styles);
        var boxes = Shape.In(root, text.Design.PageOf).Where(shape => HasValues(shape.Element));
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

    private static bool IsInRunningText(Shape shape) => shape.Element.Ancestors().Where(block => block.Parent?.WordName() == "body")
        .SelectMany(block => block.ElementsBeforeSelf()).Where(block => block.Words().Any()).Skip(OpeningBlocks).Any();

    private static bool HasValues(XElement element) => element.DescendantNodes().Any(Nodes.IsValue);

    private static void LetGrow(XElement size)
    {
        if (size.Setting("hRule") == "exact")
        {
            size.SetAttributeValue(W.Name("hRule"), "atLeast");
        }
    }

    // Neighbouring paragraphs share a frame only while their settings are equal. An empty frame, such as a fold mark, keeps its size.
    private static void LetFramesGrow(XElement root, Styles styles)
    {
        var framed = root.Descendants(W.Paragraph)
            .SelectMany(paragraph => styles.OfParagraph(paragraph, "framePr").Select(frame => (paragraph, frame)));
        foreach (var equal in framed.GroupBy(entry => entry.frame.ToString()).Where(equal => equal.Any(entry => HasValues(entry.paragraph))).ToList())
        {
            foreach (var (_, frame) in equal)
            {
                LetGrow(frame);
            }
        }
    }

    private static void LetLinesGrow(XElement paragraph, OpenText text)
    {
        var styles = text.Design.Styles;
        var words = paragraph.OwnWords().ToList();
        words.OfType<TagMarker>().Select(tag => tag.RunProperties.Child("fitText")).Where(width => width?.Parent is not null).Distinct().Remove();
        if (words.Count == 0 || Lengths.Twips(styles.OfParagraph(paragraph, "spacing", "line")) is not { } line)
        {
            return;
        }

        var isTall = words.OfType<TagMarker>().Any(tag => !text.MayBe(tag, TagKind.Text));
        var isTight = styles.OfParagraph(paragraph, "spacing", "lineRule") switch
        {
            "exact" => isTall || line < words.Max(styles.PointsOf) * TightestLines,
            "atLeast" => false,
            _ => line / Ruler.SingleSpacing * Ruler.Leading < TightestLines,
        };
        if (isTight)
        {
            var properties = paragraph.Properties("pPr");
            var spacing = properties.Child("spacing") ?? W.New("spacing");
            spacing.SetAttributeValue(W.Name("line"), (int)Math.Abs(line * Lengths.TwipsPerPoint));
            spacing.SetAttributeValue(W.Name("lineRule"), "atLeast");
            properties.Put(spacing, AfterSpacing);
        }
    }

    private static void PullTabsIn(XElement paragraph, Design design)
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

    private static void LetBoxGrow(XElement box)
    {
        if (box.Name.Namespace == W.Vml)
        {
            Shape.SetCss(box, "mso-fit-shape-to-text", "t");
        }
        else if (box.Parent.Own("bodyPr") is { } body && body.Plain("vert") is null or "horz")
        {
            body.Elements().Where(child => child.Name.LocalName is "noAutofit" or "normAutofit" or "spAutoFit").Remove();
            Action<object> add = body.Own("prstTxWarp") is { } warp ? warp.AddAfterSelf : body.AddFirst;
            add(new XElement(XName.Get("spAutoFit", "http://schemas.openxmlformats.org/drawingml/2006/main")));
        }
    }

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

    // A column was added or a margin widened, and the amounts at the table's right edge would leave the paper.
    private static void Fit(XElement table, OpenText text)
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
}
