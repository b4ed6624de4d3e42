using System.Xml.Linq;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Tells which elements are written together or not at all: those that have the same marker as their region.</summary>
internal static class Regions
{
    /// <summary>Every element in document order. The region is null for what is always written exactly once.</summary>
    public static List<(XElement Element, Marker? Region)> Of(XElement root)
    {
        List<(XElement, Marker?)> elements = [];
        Stack<Marker> open = [];
        foreach (var node in root.DescendantNodes())
        {
            if (node is TagMarker { Tag.Role: TagRole.Else or TagRole.Close } or StepMarker { Step: EndOptional })
            {
                open.TryPop(out _);
            }

            if (node is TagMarker { Tag.Role: TagRole.Open or TagRole.Else } or StepMarker { Step: BeginOptional })
            {
                open.Push((Marker)node);
            }

            if (node is XElement element)
            {
                elements.Add((element, open.TryPeek(out var region) ? region : null));
            }
        }

        return elements;
    }
}
