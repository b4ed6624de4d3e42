using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace HeatGraph.Docx.Tests.Support;

/// <summary>A rendered document. Constructing one asserts what the schema and Word demand of every file.</summary>
internal sealed class Output
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public Output(RenderedDocument document)
    {
        Document = document;
        using var package = WordprocessingDocument.Open(new MemoryStream(document.Bytes), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package);
        Assert.Equal("", string.Join('\n', errors.Select(error => $"{error.Path?.XPath}: {error.Description}")));

        using var zip = new ZipArchive(new MemoryStream(document.Bytes));
        Assert.Distinct(zip.Entries.Select(entry => entry.FullName));
        Parts = zip.Entries.Where(entry => Path.GetExtension(entry.Name) != ".png")
            .ToDictionary(entry => entry.FullName, entry => XElement.Load(entry.Open(), LoadOptions.PreserveWhitespace));

        Assert.All(All("tc"), cell => Assert.Equal(W + "p", cell.Elements().Last().Name));
        Assert.All(All("tbl"), table => Assert.NotEmpty(table.Elements(W + "tr")));
        Assert.Distinct(Values("docPr", "id"));
        Assert.Distinct(Values("bookmarkStart", "name"));
        Assert.Equal(Values("bookmarkStart", "id").Order(), Values("bookmarkEnd", "id").Order());
    }

    public RenderedDocument Document { get; }

    public Dictionary<string, XElement> Parts { get; }

    /// <summary>The main text's paragraphs, with a bar between them.</summary>
    public string Text => TextOf(Template.Main);

    public string TextOf(string part) => string.Join('|', Parts[part].Descendants(W + "p").Select(paragraph => string.Concat(
        paragraph.Descendants().Where(element => element.Ancestors(W + "p").First() == paragraph).Select(TextOf))));

    public IEnumerable<XElement> All(string name) => Parts.Values.DescendantsAndSelf().Where(element => element.Name.LocalName == name);

    public IEnumerable<string> Values(string element, string attribute) =>
        All(element).Attributes().Where(candidate => candidate.Name.LocalName == attribute).Select(found => found.Value);

    private static string TextOf(XElement element) => element.Name.LocalName switch
    {
        "t" => element.Value,
        "br" => "\n",
        "tab" when element.Parent!.Name == W + "r" => "\t",
        _ => "",
    };
}
