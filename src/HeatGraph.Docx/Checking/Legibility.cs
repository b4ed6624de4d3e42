using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Checking;

/// <summary>Marks a run that is printed and cannot be read.</summary>
internal sealed class Unreadable;

/// <summary>Finds words that a reader cannot make out, which count as not shown, and warns of those that are hard to read.</summary>
internal sealed class Legibility(XElement root, OpenText text)
{
    private const double UnreadablePoints = 5;
    private const double SmallPoints = 6;
    private const double LargePoints = 14;
    private const double NarrowestPercent = 50;

    /// <summary>WCAG asks for 3 even in large text.</summary>
    private const double FaintContrast = 3;

    /// <summary>A narrower picture is a logo, and no ground for running text.</summary>
    private const double NarrowestBanner = 60 * Lengths.Millimetre;

    /// <summary>How many paragraphs or tables from its anchor a floating picture is taken to reach.</summary>
    private const int Reach = 2;

    private readonly Design design = text.Design;
    private readonly Styles styles = text.Design.Styles;
    private readonly List<Shape> shapes = [.. Shape.In(root, text.Design.PageOf)];

    /// <summary>Whether the words certainly have about the colour of what lies behind them.</summary>
    public bool Blends(XNode words) => ContrastOf(words) < (styles.PointsOf(words) < LargePoints ? 2 : 1.5) && !MayLieOnPicture(words);

    public void Review(IEnumerable<XNode> printed)
    {
        HashSet<(XElement?, string)> told = [];
        foreach (var words in printed)
        {
            var fault = FaultOf(words);
            if ((fault ?? DoubtOf(words)) is { } remark && told.Add((words.Closest(W.Paragraph), remark.Code)))
            {
                text.Warn(words, remark);
            }

            if (fault is not null && words is TagMarker tag)
            {
                (tag.IsVisible, tag.Obstacle) = (false, fault);
            }
            else if (fault is not null)
            {
                words.AddAnnotation(new Unreadable());
            }
        }
    }

    private Message? FaultOf(XNode words)
    {
        if (Shape.Around(words, design.PageOf) is { IsOffPage: true } || IsIndentedAway(words) || FloatsAway(words))
        {
            return new Message("TEXT_OFF_PAGE");
        }

        if (Blends(words) || (words is TagMarker tag ? tag.RunProperties : words as XElement).Find("textFill").Own("noFill") is not null)
        {
            return new Message("TEXT_BLENDS_IN");
        }

        var points = styles.PointsOf(words);
        var percent = Lengths.Number(styles.OfRun(words, "w").FirstOrDefault().Setting()?.TrimEnd('%'));
        var spacing = Lengths.Twips(styles.OfRun(words, "spacing").FirstOrDefault().Setting());
        if (points < UnreadablePoints || percent < NarrowestPercent || spacing < -points / 4)
        {
            return new Message("TEXT_TOO_SMALL");
        }

        if (styles.IsOn(words, "strike") || styles.IsOn(words, "dstrike"))
        {
            return new Message("TEXT_STRUCK_OUT");
        }

        return words.IsValue() && design.Typefaces.Of(words) is var font && Typefaces.IsPictorial(font)
            ? new Message("TEXT_IN_SYMBOL_FONT", new { font })
            : null;
    }

    private Message? DoubtOf(XNode words)
    {
        if (ContrastOf(words) < FaintContrast)
        {
            return MayLieOnPicture(words) ? new Message("TEXT_ON_PICTURE") : new Message("TEXT_FAINT");
        }

        if (styles.PointsOf(words) < SmallPoints)
        {
            return new Message("TEXT_SMALL");
        }

        return design.Paints.HighlightOf(words) is { } marker && marker != Colour.White ? new Message("TEXT_HIGHLIGHTED") : null;
    }

    /// <summary>A ground of unknown colour is taken as white. The automatic colour follows a fill, but not a highlighter.</summary>
    private double? ContrastOf(XNode words)
    {
        var ink = design.Paints.InkOf(words) ?? (design.Paints.HighlightOf(words) is null ? null : Colour.Black);
        return ink?.ContrastWith(design.Paints.GroundOf(words).Colour ?? Colour.White);
    }

    private bool MayLieOnPicture(XNode words)
    {
        var ground = design.Paints.GroundOf(words);
        if (!ground.IsPaper)
        {
            return ground.Colour is null;
        }

        if (Shape.Around(words, design.PageOf) is { } box)
        {
            return design.Letterhead.Concat(shapes).Any(other => other.Element != box.Element && other.IsPainted && MayOverlap(other, box));
        }

        if (root.WordName() is "hdr" or "ftr")
        {
            return shapes.Exists(shape => shape.IsPainted);
        }

        var block = words.BodyBlock();
        var before = block?.ElementsBeforeSelf().TakeLast(Reach + 1).ToList() ?? [];
        var near = before.TakeLast(Reach).Append(block).Concat(block?.ElementsAfterSelf().Take(Reach) ?? []).ToList();
        var candidates = shapes.Where(shape => shape.IsBehindText && near.Contains(shape.Element.BodyBlock()));
        return candidates.Concat(before.Count <= Reach ? design.Letterhead : []).Any(shape => shape.IsPainted && shape.Width >= NarrowestBanner);
    }

    private static bool MayOverlap(Shape one, Shape other) => !(one.Left > other.Left + other.Width || other.Left > one.Left + one.Width
        || one.Top > other.Top + other.Height || other.Top > one.Top + one.Height);

    private bool FloatsAway(XNode words)
    {
        var page = design.PageOf(words);
        return words.Ancestors(W.Table).Select(table => table.Child("tblPr").Child("tblpPr")).Any(position =>
            Math.Abs(Lengths.Twips(position.Setting("tblpX")) ?? 0) >= page.Width
            || Math.Abs(Lengths.Twips(position.Setting("tblpY")) ?? 0) >= page.Height);
    }

    private bool IsIndentedAway(XNode words)
    {
        if (words.Closest(W.Paragraph) is not { } paragraph || styles.OfParagraph(paragraph, "framePr").Any())
        {
            return false;
        }

        var page = design.PageOf(words);
        var (left, right) = (Indent("left") ?? Indent("start") ?? 0, Indent("right") ?? Indent("end") ?? 0);
        var cell = words.Container().Child("tcPr").Child("tcW");
        var isBeyondCell = cell.Setting("type") == "dxa" && Lengths.Twips(cell.Setting("w")) is > 0 and var width && left >= width;
        var isBeyondPaper = left < -page.Left || right < -page.Right || page.Left + left >= page.Width;
        return isBeyondCell || isBeyondPaper;

        double? Indent(string side) => Lengths.Twips(styles.OfParagraph(paragraph, "ind", side));
    }
}
