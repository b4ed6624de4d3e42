using System.Xml.Linq;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Compiling;

/// <summary>A part's XML as text, with a marker between each piece and the next.</summary>
internal sealed record CutXml(string[] Pieces, Marker[] Markers)
{
    // An attribute cannot hold a node. This stands in for one, and is random so that no template contains it.
    private static readonly string Placeholder = Guid.NewGuid().ToString("N");

    /// <summary>Lets the marker's step write the end of an attribute's value. One such attribute per element.</summary>
    public static void CutAttribute(XElement element, XName attribute, Marker marker, string prefix = "")
    {
        element.SetAttributeValue(attribute, prefix + Placeholder);
        element.AddAnnotation(marker);
    }

    /// <summary>Leaves out the end tag, which is returned apart.</summary>
    public static (CutXml Content, string EndTag) Of(XElement root)
    {
        var (head, tail) = SafeXml.SplitAtEnd(root);
        var markers = root.DescendantNodesAndSelf().Select(node => node as Marker ?? node.Annotation<Marker>()).OfType<Marker>();
        return (new CutXml(head.Split([Marker.Serialised, Placeholder], StringSplitOptions.None), [.. markers]), tail);
    }
}
