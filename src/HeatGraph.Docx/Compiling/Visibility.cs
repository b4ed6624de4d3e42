using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Compiling;

/// <summary>Decides whether a reader sees what is left once hidden text is removed.</summary>
internal static class Visibility
{
    public static bool Shows(XElement element) => element.Annotation<Unreadable>() is null && !element.Ancestors().Any(Hides);

    /// <summary>The ids of the headers and footers that some section displays.</summary>
    public static HashSet<string> DisplayedHeadersAndFooters(IEnumerable<XElement> sections, XElement? settings)
    {
        HashSet<string> displayed = [];

        // A section inherits what it does not set.
        Dictionary<(XName, string?), string> current = [];
        foreach (var section in sections)
        {
            foreach (var reference in section.Elements().Where(child => child.WordName() is "headerReference" or "footerReference"))
            {
                var id = reference.Attribute(XName.Get("id", Relationship.OfficeNamespace));
                current[(reference.Name, reference.Setting("type"))] = id?.Value ?? "";
            }

            foreach (var ((_, type), id) in current)
            {
                var isDisplayed = type switch
                {
                    "first" => section.Child("titlePg").IsOn(),
                    "even" => settings.Child("evenAndOddHeaders").IsOn(),
                    _ => true,
                };
                if (isDisplayed)
                {
                    displayed.Add(id);
                }
            }
        }

        return displayed;
    }

    private static bool Hides(XElement element) => element.WordName() switch
    {
        "tc" => element.Child("tcPr").Child("vMerge") is { } merge && merge.Setting() != "restart",
        null => element.Name.LocalName == "Fallback",
        _ => false,
    };
}
