using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace HeatGraph.Disclosures.Tests.Support;

/// <summary>A generated document. Constructing one asserts that it passes the OpenXmlValidator and has what Word needs besides.</summary>
public sealed class Printed
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public Printed(byte[] docx)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(docx), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package);
        Assert.Equal("", string.Join('\n', errors.Select(error => $"{error.Path?.XPath}: {error.Description}")));

        using var zip = new ZipArchive(new MemoryStream(docx));
        Parts = zip.Entries.Where(entry => Path.GetExtension(entry.Name) != ".png")
            .ToDictionary(entry => entry.FullName, entry => XElement.Load(entry.Open(), LoadOptions.PreserveWhitespace));
        Assert.All(All("tc"), cell => Assert.Equal(W + "p", cell.Elements().Last().Name));
        Text = string.Join('|', Parts["word/document.xml"].Descendants(W + "p").Select(paragraph => string.Concat(
            paragraph.Descendants().Select(part => part.Name.LocalName switch { "t" => part.Value, "br" or "tab" => " ", _ => "" }))))
            .Replace('\u00A0', ' ');
    }

    public Dictionary<string, XElement> Parts { get; }

    /// <summary>The main text, with a bar between paragraphs and cells.</summary>
    public string Text { get; }

    public IEnumerable<XElement> All(string name) => Parts.Values.Descendants().Where(element => element.Name.LocalName == name);

    public void Lacks(params string[] texts) => Assert.All(texts, text => Assert.DoesNotContain(text, Text));

    public void Shows(params string[] texts) => Assert.All(texts, text => Assert.True(Text.Contains(text), $"No '{text}' in: {Text}"));
}

public static class Printing
{
    public static Printed Final(this Disclosure document) => new(document.Bytes(DocumentMode.Final));

    public static Printed Draft(this Disclosure document) => new(document.Bytes(DocumentMode.Draft));

    public static byte[] Bytes(this Disclosure document, DocumentMode mode) => document.Render(DocumentTemplate.BuiltIn(document.Kind), mode).Bytes;

    /// <summary>The ids of the items that warn.</summary>
    public static string[] Warnings(this Disclosure document) =>
        [.. document.Check().Items.Where(item => item is { IsBlocking: false, Status: ComplianceStatus.Missing }).Select(item => item.Id)];

    /// <summary>The document as the correction of another.</summary>
    public static Disclosure Replacing(this Disclosure document, Disclosure earlier)
    {
        var data = earlier.Render(DocumentTemplate.BuiltIn(earlier.Kind), DocumentMode.Final).DataJson;
        return document.Under(new() { Replaces = EarlierVersion.Read(earlier.IssuedOn, data, Figures.Read(data)) });
    }

    public static ComplianceReport Check(this Disclosure document) => document.Check(DocumentTemplate.BuiltIn(document.Kind));

    public static ComplianceItem Item(this Disclosure document, string id) => document.Check().Items.Single(item => item.Id == id);

    /// <summary>The built-in template, with its main text edited.</summary>
    public static DocumentTemplate Edited(this DocumentKind kind, Func<string, string> edit, string part = "word/document.xml") =>
        DocumentTemplate.BuiltIn(kind).Edited(edit, part);

    public static DocumentTemplate Edited(this DocumentTemplate template, Func<string, string> edit, string part) =>
        DocumentTemplate.Compile(template.Kind, WordFiles.Edited(template.Bytes, edit, part));
}
