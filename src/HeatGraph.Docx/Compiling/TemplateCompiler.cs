using System.IO.Compression;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Mending;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Packaging;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Takes a template from bytes to its compiled form: unpack, clean, check, compile the text, pack the rest.</summary>
internal static class TemplateCompiler
{
    private const string DocumentContentType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";

    public static CompiledTemplate Compile(ReadOnlyMemory<byte> docx, Field model, TemplateRules rules)
    {
        if (docx.Length > Limits.FileBytes)
        {
            throw Problems.Refusal(new Message("TEMPLATE_TOO_LARGE", new { megabytes = Limits.FileBytes / Limits.Megabyte }));
        }

        var problems = new Problems();
        CompiledTemplate template;
        try
        {
            template = Compile(docx.ToArray(), model, rules, problems);
        }
        catch (TemplateException fatal)
        {
            throw problems.EndedBy(fatal);
        }

        problems.ThrowIfAny();
        return template;
    }

    private static CompiledTemplate Compile(byte[] file, Field model, TemplateRules rules, Problems problems)
    {
        var package = new Package(Archive.Unpack(file));
        PackageCheck.DemandWordDocument(package);
        Leftovers.Drop(package, rules, problems);
        PackageCheck.Apply(package, problems);
        SchemaCheck.Apply(file, problems);

        var binding = new Binding(model, rules, problems);
        var textParts = new TextCompiler(package, binding).Compile();
        var kept = package.ReachableParts();
        var others = kept.Except(textParts.Select(part => part.Name), StringComparer.OrdinalIgnoreCase).ToList();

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
            PicturePrefix = package.UnusedNamePrefix("word/media/picture"),
            NeverShown = binding.NeverShown(),
            Warnings = problems.Warnings,
            Obstacles = binding.Obstacles,
            Fonts = [.. binding.Fonts],
        };

        bool HasRelationships(string name) => package.RelationshipList(name).HasElements;
    }
}
