using System.Xml.Linq;

namespace HeatGraph.Docx.Packaging;

/// <summary>A reference from one part to another, or to something outside the file.</summary>
internal sealed record Relationship(string Source, XElement Element)
{
    public const string OfficeNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static XName Attribute(string localName) => XName.Get(localName, OfficeNamespace);

    /// <summary>The ids of the relationships that some markup refers to.</summary>
    public static IEnumerable<string> IdsIn(XElement root) => root.DescendantsAndSelf().Attributes()
        .Where(attribute => attribute.Name.NamespaceName == OfficeNamespace || attribute.Name.LocalName == "relid")
        .Select(attribute => attribute.Value);

    public string Id => Element.Attribute("Id")?.Value ?? "";

    public string Type => Element.Attribute("Type")?.Value ?? "";

    /// <summary>The last word of the type, such as "header".</summary>
    public string Kind => Type[(Type.LastIndexOf('/') + 1)..];

    public string Target => Element.Attribute("Target")?.Value ?? "";

    public bool IsExternal => Element.Attribute("TargetMode")?.Value is not (null or "Internal");

    public bool LeadsToPart => !IsExternal && Kind != "hyperlink";

    public string TargetPart
    {
        get
        {
            var path = Target.StartsWith('/') ? [] : Source.Split('/').SkipLast(1).ToList();
            foreach (var segment in Target.Split('/').Where(segment => segment is not ("" or ".")))
            {
                path = segment == ".." ? [.. path.SkipLast(1)] : [.. path, segment];
            }

            return string.Join('/', path);
        }
    }
}
