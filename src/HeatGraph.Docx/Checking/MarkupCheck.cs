using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Checking;

/// <summary>Refuses text that is not settled, embedded objects, and tags where none can be filled.</summary>
internal static class MarkupCheck
{
    public static void Apply(OpenText text)
    {
        foreach (var element in text.Root.Descendants())
        {
            if (ObjectionTo(element) is { } objection)
            {
                text.Refuse(element, objection);
            }
        }
    }

    private static Message? ObjectionTo(XElement element) => element.WordName() switch
    {
        "ins" or "del" or "moveFrom" or "moveTo" or "cellIns" or "cellDel" or "cellMerge" => new Message("TEMPLATE_TRACKED_CHANGE"),
        "object" or "control" or "altChunk" or "subDoc" => new Message("TEMPLATE_EMBEDDED_OBJECT"),
        null when element.Name.LocalName == "oMath" && element.Value.Contains("{{") => new Message("TAG_IN_EQUATION"),
        _ => null,
    };
}
