using System.Text;
using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Packaging;

/// <summary>A template's parts while it is compiled. They are found by relationship, since their names vary.</summary>
internal sealed class Package(Dictionary<string, byte[]> parts)
{
    /// <summary>The source of the relationships that belong to the package as a whole.</summary>
    public const string Root = "";
    public const string ContentTypes = "[Content_Types].xml";

    private static readonly XNamespace RelationshipsNamespace = "http://schemas.openxmlformats.org/package/2006/relationships";

    private readonly Dictionary<string, XElement> loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> edited = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Names => parts.Keys;

    public string MainPart
    {
        get
        {
            if (RelationshipsOf(Root).Find(relationship => relationship.Kind == "officeDocument") is not { } main)
            {
                throw Problems.NotWord();
            }

            return main.TargetPart;
        }
    }

    public static string RelationshipsName(string part) => part.Insert(part.LastIndexOf('/') + 1, "_rels/") + ".rels";

    public bool Contains(string name) => parts.ContainsKey(name);

    public byte[] Bytes(string name)
    {
        if (!parts.TryGetValue(name, out var content))
        {
            throw Problems.Damaged(new Message("DAMAGE_PART_MISSING", new { part = name }));
        }

        return edited.Contains(name) ? Encoding.UTF8.GetBytes(SafeXml.Declaration + Xml(name).ToString(SaveOptions.DisableFormatting)) : content;
    }

    /// <summary>Changes a part, and drops the relationships that it then no longer refers to.</summary>
    public void Edit(string name, Action<XElement> change)
    {
        var root = Xml(name);
        var before = Relationship.IdsIn(root).ToList();
        change(root);
        edited.Add(name);
        Unrelate(name, before.Except(Relationship.IdsIn(root)));
    }

    public void Unrelate(string source, IEnumerable<string> ids)
    {
        var dropped = ids.ToHashSet();
        RelationshipsOf(source).Where(link => dropped.Contains(link.Id)).Select(link => link.Element).Remove();
    }

    public XElement Xml(string name) => loaded.GetValueOrDefault(name) ?? (loaded[name] = SafeXml.Load(name, Bytes(name)));

    /// <summary>The list of a part's relationships, begun if there is none.</summary>
    public XElement RelationshipList(string part)
    {
        var name = RelationshipsName(part);
        return Contains(name) || loaded.ContainsKey(name) ? Xml(name) : loaded[name] = new(RelationshipsNamespace + "Relationships");
    }

    public List<Relationship> RelationshipsOf(string part) =>
        [.. RelationshipList(part).Elements().Select(element => new Relationship(part, element))];

    /// <summary>The content of the main part's styles, settings or the like.</summary>
    public XElement? Companion(string kind) =>
        RelationshipsOf(MainPart).Find(relationship => relationship.LeadsToPart && relationship.Kind == kind) is { } found
            ? Xml(found.TargetPart)
            : null;

    public void Relate(string source, string type, string target)
    {
        var list = RelationshipList(source);
        list.Add(new XElement(
            RelationshipsNamespace + "Relationship",
            new XAttribute("Id", UnusedIdPrefix(source) + "0"),
            new XAttribute("Type", type),
            new XAttribute("Target", target)));
    }

    /// <summary>A generated document can serve as a template again, so no prefix is free for certain.</summary>
    public string UnusedIdPrefix(string part) => UnusedPrefix("rel", "x", RelationshipsOf(part).Select(relationship => relationship.Id));

    public string UnusedNamePrefix(string wanted) => UnusedPrefix(wanted, "_", Names);

    public void SetContentType(string part, string contentType)
    {
        var types = Xml(ContentTypes);
        types.Elements().Where(type => part.Equals(PartOf(type), StringComparison.OrdinalIgnoreCase)).Remove();
        types.Add(new XElement(
            types.Name.Namespace + "Override", new XAttribute("PartName", "/" + part), new XAttribute("ContentType", contentType)));
    }

    public void SetDefaultContentType(string extension, string contentType)
    {
        var types = Xml(ContentTypes);
        types.Elements().Where(type => extension.Equals(type.Attribute("Extension")?.Value, StringComparison.OrdinalIgnoreCase)).Remove();
        types.AddFirst(new XElement(
            types.Name.Namespace + "Default", new XAttribute("Extension", extension), new XAttribute("ContentType", contentType)));
    }

    public void DropContentTypesExcept(IEnumerable<string> kept)
    {
        var names = kept.ToHashSet(StringComparer.OrdinalIgnoreCase);
        Xml(ContentTypes).Elements().Where(type => PartOf(type) is { } part && !names.Contains(part)).Remove();
    }

    /// <summary>The parts that a chain of relationships leads to. Word ignores the rest, and documents go without them.</summary>
    public List<string> ReachableParts()
    {
        List<string> found = [Root];
        for (var i = 0; i < found.Count; i++)
        {
            var targets = RelationshipsOf(found[i]).Where(relationship => relationship.LeadsToPart).Select(link => link.TargetPart);
            found.AddRange([.. targets.Except(found, StringComparer.OrdinalIgnoreCase)]);
        }

        return found[1..];
    }

    private static string? PartOf(XElement contentType) => contentType.Attribute("PartName")?.Value.TrimStart('/');

    private static string UnusedPrefix(string prefix, string padding, IEnumerable<string> taken)
    {
        foreach (var name in taken)
        {
            while (name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            {
                prefix += padding;
            }
        }

        return prefix;
    }
}
