using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Gives words the room that they need. A value is longer than its tag, so a size that fits in the template cuts it off.</summary>
internal static class Room
{
    private const string AfterSpacing =
        "ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr";

    /// <summary>Lines that are closer than this share of their font's size run into each other.</summary>
    private const double TightestLines = 0.9;

    public static void Make(XElement root, OpenText text)
    {
        foreach (var element in root.Descendants().ToList())
        {
            switch (element.WordName())
            {
                case "tr" when element.Child("trPr").Child("trHeight") is { } height && element.Words().Any():
                    LetGrow(height);
                    break;
                case "tc" when element.HasValues():
                    element.Elements(W.Name("tcPr")).Elements().Where(setting => setting.WordName() is "noWrap" or "tcFitText").Remove();
                    break;
                case "p":
                    LetLinesGrow(element, text);
                    OnPaper.PullTabsIn(element, text.Design);
                    break;
                case "txbxContent" when element.HasValues():
                    LetBoxGrow(element.Parent!);
                    break;
                case "tbl" when element.Container() is null && element.Child("tblPr").Child("tblpPr") is null && element.Words().Any():
                    OnPaper.Fit(element, text);
                    break;
            }
        }

        LetFramesGrow(root, text.Design.Styles);
        OnPaper.KeepBoxes(root, text);
    }

    /// <summary>Lets a paragraph's lines be higher than a height in twips, but no lower.</summary>
    public static void SetLeastLineHeight(XElement paragraph, int twips)
    {
        var properties = paragraph.Properties("pPr");
        var spacing = properties.Child("spacing") ?? W.New("spacing");
        spacing.SetAttributeValue(W.Name("line"), twips);
        spacing.SetAttributeValue(W.Name("lineRule"), "atLeast");
        properties.Put(spacing, AfterSpacing);
    }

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
        var frames = framed.GroupBy(entry => entry.frame.ToString()).ToList();
        foreach (var equal in frames.Where(equal => equal.Any(entry => entry.paragraph.HasValues())))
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
            SetLeastLineHeight(paragraph, (int)Math.Abs(line * Lengths.TwipsPerPoint));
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
}
