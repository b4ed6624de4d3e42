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
