using System.Xml.Linq;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Has drawings and bookmarks numbered as they are written, since Word offers to repair a file that repeats an id.</summary>
internal static class Renumbering
{
    private static readonly XName VmlShapeId = XName.Get("spid", "urn:schemas-microsoft-com:office:office");

    public static void Apply(List<(XElement Element, Marker? Region)> elements)
    {
        Dictionary<string, (XElement Element, Marker? Region)> starts = [];
        foreach (var (element, region) in elements)
        {
            if (element.Name.LocalName == "docPr")
            {
                CutXml.CutAttribute(element, "id", new StepMarker(new FreshNumber()));
            }
            else if (region is not null && element.Name.Namespace == W.Vml && element.Attribute("id") is { } id)
            {
                RenumberShape(element, id.Value);
            }
            else if (element.Name == W.BookmarkStart && !starts.TryAdd(element.Setting("id") ?? "", (element, region)))
            {
                element.Remove();
            }
            else if (element.Name == W.BookmarkEnd)
            {
                if (starts.Remove(element.Setting("id") ?? "", out var start))
                {
                    RenumberBookmark(start.Element, element, sameRegion: start.Region == region);
                }

                element.Remove();
            }
        }

        starts.Values.Select(unfinished => unfinished.Element).Remove();
    }

    private static void RenumberShape(XElement shape, string id)
    {
        // Shapes refer to a shape type by its id, so that keeps its id and is written once.
        if (shape.Name.LocalName == "shapetype")
        {
            shape.AddBeforeSelf(new StepMarker(new BeginOptional()));
            shape.AddAfterSelf(new StepMarker(new KeepOptionalOnce()), new StepMarker(new EndOptional()));
        }
        else
        {
            shape.SetAttributeValue(VmlShapeId, null);
            CutXml.CutAttribute(shape, "id", new StepMarker(new FreshNumber()), prefix: id + "_");
        }
    }

    // A bookmark that reaches into or out of a block shrinks to its start, or one half could be written without the other.
    private static void RenumberBookmark(XElement start, XElement end, bool sameRegion)
    {
        var begin = new BeginBookmark(start.Setting("name") ?? "");
        (sameRegion ? end : start).AddAfterSelf(new StepMarker(new EndBookmark(begin)));
        start.ReplaceWith(new StepMarker(begin));
    }
}
