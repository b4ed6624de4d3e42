using System.Xml.Linq;

namespace HeatGraph.Docx.Compiling;

/// <summary>Removes what editing leaves behind in a part and a generated document must not carry or repeat.</summary>
internal static class Tidying
{
    public static void Apply(XElement root)
    {
        root.Descendants().Where(IsLeftover).Remove();
        root.DescendantsAndSelf().Attributes().Where(IsLeftover).Remove();

        // Generated markup relies on this prefix, whichever one the template used.
        root.SetAttributeValue(XNamespace.Xmlns + "w", W.Namespace);

        foreach (var data in root.DescendantNodes().OfType<XCData>().ToList())
        {
            data.ReplaceWith(new XText(data.Value));
        }
    }

    private static bool IsLeftover(XElement element) => element.WordName() switch
    {
        "proofErr" or "lastRenderedPageBreak" or "permStart" or "permEnd" => true,
        "commentRangeStart" or "commentRangeEnd" or "commentReference" => true,
        _ => false,
    };

    private static bool IsLeftover(XAttribute attribute) => attribute.IsNamespaceDeclaration
        ? attribute.Value == W.Namespace.NamespaceName || attribute.Name.LocalName == "w"
        : attribute.Name.LocalName is "paraId" or "textId" or "anchorId" or "editId" or ['r', 's', 'i', 'd', ..];
}
