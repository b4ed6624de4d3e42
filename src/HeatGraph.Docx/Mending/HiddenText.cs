using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Removes hidden text and shapes, which any reader could make visible. Hidden block tags go on working.</summary>
internal static class HiddenText
{
    public static void Remove(XElement root, Styles styles)
    {
        var hidden = root.DescendantNodes().Where(node => (node.IsValue() || (node as XElement)?.Name == W.Run) && IsHidden(node, styles)).ToList();
        var paragraphs = hidden.Select(node => node.Closest(W.Paragraph)).OfType<XElement>().Distinct().ToList();
        foreach (var node in hidden)
        {
            // A field's marks stay, since its other end may be visible.
            if (node is not XElement run || (run.Child("fldChar") ?? run.Child("instrText")) is null)
            {
                node.Remove();
            }
        }

        root.Descendants().Where(IsHiddenShape).Remove();
        root.Descendants(W.Name("hyperlink")).Where(link => link.FirstNode is null).Remove();
        foreach (var paragraph in paragraphs.Where(paragraph => paragraph.Parent is not null && HasVanished(paragraph, styles)))
        {
            paragraph.Remove();
        }
    }

    private static bool IsHidden(XNode node, Styles styles) =>
        styles.IsOn(node, "vanish") || node.Ancestors(W.Row).Any(row => row.Child("trPr").Child("hidden").IsOn());

    private static bool IsHiddenShape(XElement element) => element.Parent!.Name == W.Run
        && (element.Find("docPr").Plain("hidden") is "1" or "true"
            || (element.WordName() == "pict" && element.Elements().Any(shape => Shape.Css(shape, "visibility") == "hidden")));

    // Without another paragraph beside it, it may be what ends a cell or keeps two tables apart.
    private static bool HasVanished(XElement paragraph, Styles styles) =>
        paragraph.Child("pPr") is { } mark && styles.IsOn(mark, "vanish")
        && !paragraph.IsContent() && !paragraph.DescendantNodes().OfType<Marker>().Any()
        && (paragraph.ElementsAfterSelf().FirstOrDefault()?.Name == W.Paragraph || (paragraph.PreviousNode as XElement)?.Name == W.Paragraph);
}
