using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Checking;

/// <summary>Refuses packages that would run code or fetch something on a reader's machine.</summary>
internal static class PackageCheck
{
    private static readonly Message Macros = new Message("TEMPLATE_WITH_MACROS");

    public static void DemandWordDocument(Package package)
    {
        if (package.RelationshipsOf(Package.Root).Exists(link => link.Type.StartsWith("http://purl.oclc.org/", StringComparison.Ordinal)))
        {
            throw Problems.Refusal(new Message("TEMPLATE_STRICT_FORMAT"));
        }

        if (package.Xml(package.MainPart).WordName() != "document" || package.Xml(package.MainPart).Child("body") is null)
        {
            throw Problems.NotWord();
        }
    }

    public static void Apply(Package package, Problems problems)
    {
        var types = package.Xml(Package.ContentTypes).Elements().Select(type => type.Attribute("ContentType")?.Value ?? "");
        if (types.Any(type => type.StartsWith("application/vnd.ms-word.", StringComparison.Ordinal) && type.Contains("macroEnabled")))
        {
            problems.Add(Problems.WholeFile, Macros);
        }

        var relationships = package.ReachableParts().Prepend(Package.Root).SelectMany(package.RelationshipsOf);
        foreach (var objection in relationships.Select(ObjectionTo).OfType<Message>())
        {
            problems.Add(Problems.WholeFile, objection);
        }
    }

    private static Message? ObjectionTo(Relationship relationship) => relationship.Kind switch
    {
        "hyperlink" when relationship.Target.Replace("%7b", "{", StringComparison.OrdinalIgnoreCase).Contains("{{") =>
            new Message("TEMPLATE_TAG_IN_LINK", new { target = relationship.Target }),
        "hyperlink" => null,
        "vbaProject" or "wordVbaData" => Macros,
        _ when relationship.IsExternal =>
            new Message("TEMPLATE_LOADS_OUTSIDE", new { target = relationship.Target }),
        "oleObject" or "package" => new Message("TEMPLATE_EMBEDS_FILE"),
        "control" or "activeXControlBinary" => new Message("TEMPLATE_WITH_ACTIVEX"),
        "aFChunk" => new Message("TEMPLATE_WITH_IMPORTED_FILE"),
        "webextension" or "webextensiontaskpanes" or "extensibility" =>
            new Message("TEMPLATE_WITH_ADD_IN"),
        _ => null,
    };
}
