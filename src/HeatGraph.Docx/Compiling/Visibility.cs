using System.Xml.Linq;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Compiling;

/// <summary>Decides whether a reader sees a run. Where styles disagree it says no, so that an omission is reported.</summary>
internal sealed class Visibility(XElement? styles)
{
    private const int LongestStyleChain = 50;

    private readonly ILookup<string?, XElement> stylesById = StylesIn(styles).ToLookup(style => style.Setting("styleId"));

    private readonly ILookup<string?, XElement> defaultsByType =
        StylesIn(styles).Where(style => style.Setting("default") is "1" or "true" or "on").ToLookup(style => style.Setting("type"));

    private readonly bool hiddenByDefault = styles.Child("docDefaults").Child("rPrDefault").Child("rPr").Child("vanish").IsOn();

    public bool Shows(XElement run) => !run.AncestorsAndSelf().Any(Hides);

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

    private static IEnumerable<XElement> StylesIn(XElement? styles) => styles?.Elements(W.Name("style")) ?? [];

    private bool Hides(XElement element) => element.WordName() switch
    {
        "r" => element.Child("rPr").Child("vanish") is { } direct ? direct.IsOn() : InheritsHiding(element),
        "tr" => element.Child("trPr").Child("hidden").IsOn(),
        "tc" => element.Child("tcPr").Child("vMerge") is { } merge && merge.Setting() != "restart",
        null => element.Name.LocalName == "Fallback" || element.Elements().Any(IsHiddenShape),
        _ => false,
    };

    private static bool IsHiddenShape(XElement element) =>
        element.Name.LocalName == "docPr" && element.Attribute("hidden")?.Value is "1" or "true";

    private bool InheritsHiding(XElement run) =>
        hiddenByDefault
        || StyleHides("character", run.Child("rPr").Child("rStyle"))
        || StyleHides("paragraph", run.Closest(W.Paragraph).Child("pPr").Child("pStyle"))
        || (run.Closest(W.Table) is { } table && StyleHides("table", table.Child("tblPr").Child("tblStyle")));

    private bool StyleHides(string type, XElement? reference)
    {
        var style = Find(reference) ?? defaultsByType[type].FirstOrDefault();
        for (var depth = 0; style is not null && depth < LongestStyleChain; depth++)
        {
            if (style.Descendants(W.Name("vanish")).ToList() is [_, ..] settings)
            {
                return settings.Exists(setting => setting.IsOn());
            }

            style = Find(style.Child("basedOn"));
        }

        return false;
    }

    private XElement? Find(XElement? reference) => reference is null ? null : stylesById[reference.Setting()].FirstOrDefault();
}
