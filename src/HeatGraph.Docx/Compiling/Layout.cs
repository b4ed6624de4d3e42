using System.Xml.Linq;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Keeps a document sound when blocks print nothing: no blank line, no table without rows, no cell without a paragraph.</summary>
internal static class Layout
{
    public static void Secure(XElement root)
    {
        foreach (var element in root.Descendants().Where(element => element.WordName() is "p" or "tbl").ToList())
        {
            var content = element.Name == W.Table ? element.Elements(W.Row) : element.Nodes().Where(Nodes.IsContent);
            if (element.Nodes().Any(Nodes.IsBlockTag) && !OutsideBlocks(element).Intersect(content).Any())
            {
                MakeOptional(element, [.. content]);
            }
        }

        foreach (var container in root.DescendantsAndSelf().Where(NeedsFinalParagraph).ToList())
        {
            var last = container.Nodes().LastOrDefault(node => node is Marker || (node as XElement)?.WordName() is "p" or "tbl" or "sdt");
            if (last is null && container.WordName() != "body")
            {
                container.Add(new XElement(W.Paragraph));
            }
            else if (last is Marker or XElement { Name.LocalName: "tbl" })
            {
                last.AddAfterSelf(new StepMarker(new EndWithParagraph()));
            }
        }
    }

    private static bool NeedsFinalParagraph(XElement element) =>
        element.WordName() is "tc" or "txbxContent" or "hdr" or "ftr" or "footnote" or "endnote" or "body";

    private static IEnumerable<XNode> OutsideBlocks(XElement parent)
    {
        var depth = 0;
        foreach (var node in parent.Nodes())
        {
            depth += (node as TagMarker)?.Tag.Role switch
            {
                TagRole.Open => 1,
                TagRole.Close => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                yield return node;
            }
        }
    }

    private static void MakeOptional(XElement element, List<XNode> content)
    {
        element.AddBeforeSelf(new StepMarker(new BeginOptional()));
        content.ForEach(node => node.AddAfterSelf(new StepMarker(new KeepOptional())));
        element.AddAfterSelf(new StepMarker(new EndOptional()));
    }
}
