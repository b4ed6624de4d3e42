using System.Xml.Linq;

namespace HeatGraph.Docx.Compiling;

internal static class Nodes
{
    /// <summary>Takes an element's children out, so that adding them elsewhere moves them instead of copying.</summary>
    public static List<XNode> Detach(this XElement element)
    {
        var nodes = element.Nodes().ToList();
        element.RemoveNodes();
        return nodes;
    }

    public static bool IsBlockTag(this XNode node) => node is TagMarker { Tag.Role: not TagRole.Value };

    public static bool IsValue(this XNode node) => node is TagMarker { Tag.Role: TagRole.Value };

    public static bool HasValues(this XElement element) => element.DescendantNodes().Any(IsValue);

    /// <summary>What prints words within an element: its values, and its runs of text.</summary>
    public static IEnumerable<XNode> Words(this XElement element) =>
        element.DescendantNodes().Where(node => node.IsValue() || (node is XElement run && run.Name == W.Run && run.HasWords()));

    /// <summary>A paragraph's words, without those of the text boxes anchored in it.</summary>
    public static IEnumerable<XNode> OwnWords(this XElement paragraph) => paragraph.Words().Where(node => node.Closest(W.Paragraph) == paragraph);

    /// <summary>Whether a reader would miss the node. Block tags, white space, bookmarks and formatting are not content.</summary>
    public static bool IsContent(this XNode node) => node switch
    {
        TagMarker marker => marker.Tag.Role is TagRole.Value,
        XElement element => element.WordName() switch
        {
            "tr" or "tc" or "p" or "r" or "hyperlink" => element.Nodes().Any(IsContent),
            "t" => !string.IsNullOrWhiteSpace(element.Value),
            "pPr" => element.Element(W.Section) is not null,
            "rPr" or "tcPr" or "trPr" or "tblPrEx" or "tab" or "bookmarkStart" or "bookmarkEnd" => false,
            _ => true,
        },
        _ => false,
    };
}
