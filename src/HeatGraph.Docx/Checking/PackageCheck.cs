using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Checking;

/// <summary>Refuses packages that would run code or fetch something on a reader's machine.</summary>
internal static class PackageCheck
{
    private const string Macros = "It contains macros or is of a type that may. Save it as a plain .docx.";

    public static void Apply(Package package, Problems problems)
    {
        if (package.RelationshipsOf(Package.Root).Exists(link => link.Type.StartsWith("http://purl.oclc.org/", StringComparison.Ordinal)))
        {
            throw Problems.Refusal("It is saved as \"Strict Open XML\". Save it as an ordinary \"Word Document (.docx)\".");
        }

        if (package.Xml(package.MainPart).WordName() != "document" || package.Xml(package.MainPart).Child("body") is null)
        {
            throw Problems.NotWord();
        }

        var types = package.Xml(Package.ContentTypes).Elements().Select(type => type.Attribute("ContentType")?.Value ?? "");
        if (types.Any(type => type.StartsWith("application/vnd.ms-word.", StringComparison.Ordinal) && type.Contains("macroEnabled")))
        {
            problems.Add(Problems.WholeFile, Macros);
        }

        var relationships = package.ReachableParts().Prepend(Package.Root).SelectMany(package.RelationshipsOf);
        foreach (var objection in relationships.Select(ObjectionTo).OfType<string>())
        {
            problems.Add(Problems.WholeFile, objection);
        }
    }

    private static string? ObjectionTo(Relationship relationship) => relationship.Kind switch
    {
        "hyperlink" when relationship.Target.Replace("%7b", "{", StringComparison.OrdinalIgnoreCase).Contains("{{") =>
            $"The address of the link to {relationship.Target} has a tag, which cannot be filled there. Remove the link and keep its text.",
        "hyperlink" => null,
        "vbaProject" or "wordVbaData" or "keyMapCustomizations" => Macros,
        "attachedTemplate" =>
            $"It is attached to the template {relationship.Target}. Clear that under Developer > Document Template, "
            + "or copy the text into a blank document.",
        _ when relationship.IsExternal =>
            $"It loads {relationship.Target} from outside. Break the link under File > Info > Edit Links to Files, or delete the item.",
        "oleObject" or "package" => "It has another program's file embedded, such as a workbook. Replace it with a picture or a table.",
        "control" or "activeXControlBinary" => "It contains an ActiveX control. Delete the control.",
        "aFChunk" => "It contains an imported file (altChunk). Open it in Word and save it again.",
        "webextension" or "webextensiontaskpanes" or "extensibility" =>
            "It loads an add-in. Remove that under File > Info > Inspect Document.",
        _ => null,
    };
}
