using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Mending;

/// <summary>Drops what a file carries besides its text and looks: its editors' traces, and its ties to their machines.</summary>
internal static partial class Leftovers
{
    private static readonly string[] DroppedParts =
    [
        "comments", "commentsExtended", "commentsIds", "commentsExtensible", "people", "documenttasks", "intelligence",
        "core-properties", "extended-properties", "custom-properties", "thumbnail", "classificationlabels", "origin", "customXml",
        "glossaryDocument", "webSettings", "stylesWithEffects", "printerSettings", "attachedTemplate",
        "webextensiontaskpanes", "extensibility", "keyMapCustomizations", "attachedToolbars",
    ];

    private static readonly string[] DroppedSettings =
    [
        "attachedTemplate", "linkStyles", "mailMerge", "saveThroughXslt", "useXSLTWhenSaving", "attachedSchema", "schemaLibrary", "docVars",
        "trackRevisions", "revisionView", "rsids", "docId", "proofState", "activeWritingStyle", "formsDesign",
        "documentProtection", "writeProtection", "updateFields",
    ];

    public static void Drop(Package package, TemplateRules rules, Problems problems)
    {
        package.RelationshipsOf(Package.Root).Concat(package.RelationshipsOf(package.MainPart))
            .Where(link => DroppedParts.Contains(link.Kind)).Select(link => link.Element).Remove();

        var links = package.ReachableParts().Prepend(Package.Root).SelectMany(package.RelationshipsOf);
        foreach (var link in links.Where(link => link.LeadsToPart && package.Contains(link.TargetPart)).DistinctBy(link => link.TargetPart).ToList())
        {
            var part = link.TargetPart;
            switch (link.Kind)
            {
                case "settings":
                    package.Edit(part, root => root.Elements().Where(setting => DroppedSettings.Contains(setting.Name.LocalName)).Remove());
                    package.RelationshipList(part).RemoveNodes();
                    break;
                case "chart":
                    // A chart keeps a copy of the figures that it shows. Its workbook may hold any others.
                    package.Edit(part, root => root.Elements().Where(element => element.Name.LocalName == "externalData").Remove());
                    break;
                case "officeDocument" or "header" or "footer" or "footnotes" or "endnotes" or "styles" or "numbering":
                    package.Edit(part, root => Clean(root, rules, problems));
                    package.Edit(part, root => UnlinkFiles(root, package.RelationshipsOf(part)));
                    break;
            }

            if (link.Kind is "chart" or "diagramData" or "numbering" && HasTag(package.Xml(part)))
            {
                problems.Warn(Problems.WholeFile, new Message("TAG_IN_DIAGRAM"));
            }
        }
    }

    /// <summary>Whether a text names a file on its editor's machine or network.</summary>
    public static bool IsLocal(string text) => LocalPath().IsMatch(text);

    private static void UnlinkFiles(XElement root, List<Relationship> links)
    {
        var local = links.Where(link => link.Kind == "hyperlink" && IsLocal(link.Target)).Select(link => link.Id).ToHashSet();
        foreach (var link in root.Descendants(W.Name("hyperlink")).Where(link => Relationship.IdsIn(link).Take(1).Any(local.Contains)).ToList())
        {
            link.ReplaceWith(link.Detach());
        }
    }

    private static bool HasTag(XElement root) =>
        root.Value.Contains("{{") || root.Descendants().Any(element => element.Setting()?.Contains("{{") == true);

    private static void Clean(XElement root, TemplateRules rules, Problems problems)
    {
        root.Descendants().Where(IsTrace).Remove();
        foreach (var element in root.Descendants().ToList())
        {
            if (element.WordName() == "object" && element.Own("OLEObject") is { } embedded && element.Find("imagedata") is not null)
            {
                KeepPictureOnly(element, embedded, problems);
            }

            // A picture that is both stored and linked does without its link.
            if (element.Attribute(Relationship.Attribute("embed")) is not null || element.Name == W.Vml + "imagedata")
            {
                var isStored = element.Name.LocalName == "blip" || element.Attribute(Relationship.Attribute("id")) is not null;
                element.Attributes().Where(attribute => isStored && attribute.Name.LocalName is "link" or "href").Remove();
            }
        }

        if (rules.Language is { } language)
        {
            SetLanguage(root, language);
        }
    }

    // A tracked change of format has no text that could be in dispute, and is accepted by forgetting the old format.
    private static bool IsTrace(XElement element) => element.WordName() is "printerSettings" or "divId" or "rsid"
        or "rPrChange" or "pPrChange" or "sectPrChange" or "tblPrChange" or "tblPrExChange" or "tblGridChange" or "trPrChange" or "tcPrChange"
        or "numberingChange";

    private static void KeepPictureOnly(XElement holder, XElement embedded, Problems problems)
    {
        if (embedded.Plain("DrawAspect") == "Icon")
        {
            problems.Warn(Problems.WholeFile, new Message("TEMPLATE_ATTACHMENT_DROPPED"));
        }

        holder.Name = W.Name("pict");
        holder.RemoveAttributes();
        holder.Elements().Where(child => child.Name.Namespace != W.Vml).Remove();
        holder.Elements().Attributes().Where(attribute => attribute.Name.LocalName == "ole").Remove();
    }

    // Word takes tags for English, and a letterhead has the language of its designer's machine. Screen readers and hyphenation go by it.
    private static void SetLanguage(XElement root, string language)
    {
        if (root.WordName() == "styles")
        {
            var defaults = root.Properties("docDefaults").Properties("rPrDefault").Properties("rPr");
            defaults.Put(W.New("lang", "val", language), "eastAsianLayout specVanish oMath");
        }

        foreach (var stated in root.Descendants(W.Name("lang")).Attributes(W.Name("val")))
        {
            stated.Value = language;
        }
    }

    [GeneratedRegex(@"\b[A-Za-z]:\\|\\\\\w|\bfile:/|^cid:|^/(Users|home|Volumes)/")]
    private static partial Regex LocalPath();
}
