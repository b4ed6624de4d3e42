using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Checking;

/// <summary>Warns of what floats where only the laid-out page can show whether text is lost.</summary>
internal static class FloatingCheck
{
    /// <summary>Anything smaller is an icon, a rule or a fold mark.</summary>
    private const double SmallestWidth = 30 * Lengths.Millimetre;
    private const double SmallestHeight = 4 * Lengths.Millimetre;

    /// <summary>Above a letter's address there is only its letterhead.</summary>
    private const double LetterheadHeight = 60 * Lengths.Millimetre;

    public static void Apply(XElement root, OpenText text)
    {
        // What floats in a header lies behind the main text, and a list there is one of short lines.
        if (root.WordName() != "document")
        {
            return;
        }

        // A box or a frame cannot continue on the next page.
        foreach (var loop in root.DescendantNodes().OfType<TagMarker>().Where(tag => tag.Tag is { Role: TagRole.Open, Keyword: Tag.Each }))
        {
            var isFramed = loop.Closest(W.Paragraph) is { } paragraph && text.Design.Styles.OfParagraph(paragraph, "framePr").Any();
            if (isFramed || loop.Closest(W.Name("txbxContent")) is not null)
            {
                text.Warn(loop, new Message("TEMPLATE_LIST_IN_BOX"));
            }
        }

        foreach (var shape in Shape.In(root, text.Design.PageOf).Where(shape => !shape.Element.Words().Any()))
        {
            if (shape is { IsBehindText: false, IgnoresText: true, IsPainted: true, Width: >= SmallestWidth, Height: >= SmallestHeight }
                && MayReachText(shape, text.Design.PageOf(shape.Element)))
            {
                text.Warn(shape.Element, new Message("TEMPLATE_SHAPE_COVERS"));
            }
        }
    }

    private static bool MayReachText(Shape shape, Page page) => !(shape.Left > page.Width - page.Right || shape.Left + shape.Width < page.Left
        || shape.Top > page.Height - page.Bottom || shape.Top + shape.Height < LetterheadHeight);
}
