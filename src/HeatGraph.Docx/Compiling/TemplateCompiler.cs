using System.IO.Compression;
using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Packaging;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Takes a template from bytes to its compiled form: unpack, check, compile the text, pack the rest.</summary>
internal static class TemplateCompiler
{
    private const string DocumentContentType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";

    // These speak of the template and its editors, and readers of a document should get none of it.
    private static readonly string[] DroppedKinds =
        ["comments", "commentsExtended", "commentsIds", "commentsExtensible", "people", "thumbnail", "core-properties"];

    public static CompiledTemplate Compile(ReadOnlyMemory<byte> docx, Field model)
    {
        if (docx.Length > Limits.FileBytes)
        {
            throw Problems.Refusal(new Message("TEMPLATE_TOO_LARGE", new { megabytes = Limits.FileBytes / Limits.Megabyte }));
        }

        var problems = new Problems();
        CompiledTemplate template;
        try
        {
            template = Compile(docx.ToArray(), model, problems);
        }
        catch (TemplateException fatal)
        {
            throw problems.EndedBy(fatal);
        }

        problems.ThrowIfAny();
        return template;
    }

    private static CompiledTemplate Compile(byte[] file, Field model, Problems problems)
    {
        var package = new Package(Archive.Unpack(file));
        PackageCheck.Apply(package, problems);
        SchemaCheck.Apply(file, problems);

        package.RelationshipsOf(Package.Root).Concat(package.RelationshipsOf(package.MainPart))
            .Where(link => DroppedKinds.Contains(link.Kind)).Select(link => link.Element).Remove();
        var kept = package.ReachableParts();

        var binding = new Binding(problems);
        var textParts = new TextCompiler(package, model, binding).Compile();
        var others = kept.Except(textParts.Select(part => part.Name), StringComparer.OrdinalIgnoreCase).ToList();
        CheckBuildingBlocks(package, others, problems);

        var propertiesName = kept.Contains("docProps/core.xml", StringComparer.OrdinalIgnoreCase)
            ? package.UnusedNamePrefix("docProps/core") + ".xml"
            : "docProps/core.xml";
        package.Relate(Package.Root, CoreProperties.RelationshipType, propertiesName);
        package.DropContentTypesExcept(kept);
        package.SetContentType(propertiesName, CoreProperties.ContentType);
        package.SetContentType(package.MainPart, DocumentContentType);
        package.SetDefaultContentType("rels", "application/vnd.openxmlformats-package.relationships+xml");

        return new CompiledTemplate
        {
            Model = model,
            TextParts = textParts,
            FixedParts =
            [
                .. others.Prepend(Package.Root).Where(HasRelationships)
                    .Select(name => OpenPart.OfList(Package.RelationshipsName(name), package.RelationshipList(name)).Close()),
                .. others.Select(name => PackedPart.Of(name, CompressionLevel.Optimal, package.Bytes(name))),
            ],
            ContentTypes = OpenPart.OfList(Package.ContentTypes, package.Xml(Package.ContentTypes)),
            PropertiesName = propertiesName,
            ChartPrefix = package.UnusedNamePrefix("word/charts/chart"),
            NeverShown = binding.NeverShown(model),
            Fonts = [.. binding.Fonts],
        };

        bool HasRelationships(string name) => package.RelationshipList(name).HasElements;
    }

    // Building blocks are copied unfilled, but may hold the same fields and objects as any other text.
    private static void CheckBuildingBlocks(Package package, List<string> parts, Problems problems)
    {
        var links = parts.Prepend(package.MainPart).SelectMany(package.RelationshipsOf).Where(link => link.LeadsToPart);
        foreach (var link in links.Where(link => link.Kind is "glossaryDocument" or "header" or "footer" or "footnotes" or "endnotes"))
        {
            if (parts.Contains(link.TargetPart))
            {
                var root = package.Xml(link.TargetPart);
                new MarkupCheck(new Places(root, new Message("TEMPLATE_BUILDING_BLOCKS")), problems).Apply(root);
            }
        }
    }
}
