using System.IO.Compression;
using System.Xml.Linq;
using UglyToad.PdfPig;

namespace HeatGraph.Operations.Pdfs;

/// <summary>A Word file with a formula and a line in each of some fonts. Its PDF shows what LibreOffice lacks, which it never says.</summary>
internal sealed class TestPage(IReadOnlyList<string> fonts)
{
    private const string Numerator = "4711";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006";

    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static readonly XNamespace M = $"{Office}/math";

    /// <summary>Free fonts whose letters are as wide as the original's, so that every line breaks where it does in Word.</summary>
    private static readonly Dictionary<string, string> Twins = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Arial"] = "Liberation Sans",
        ["Helvetica"] = "Liberation Sans",
        ["Arial Narrow"] = "Liberation Sans Narrow",
        ["Times New Roman"] = "Liberation Serif",
        ["Times"] = "Liberation Serif",
        ["Courier New"] = "Liberation Mono",
        ["Calibri"] = "Carlito",
        ["Calibri Light"] = "Carlito",
        ["Cambria"] = "Caladea",
    };

    /// <summary>LibreOffice draws bullets and formulas with a font of its own.</summary>
    public static bool IsForSigns(string font) => font is "Symbol" or "OpenSymbol" or "Cambria Math" or "Webdings" || font.StartsWith("Wingdings");

    public byte[] ToDocx()
    {
        var formula = new XElement(M + "oMath", new XElement(M + "f", FormulaPart("num", Numerator), FormulaPart("den", "2")));
        var body = new XElement(W + "body", fonts.Append("Arial").Select(Line), new XElement(W + "p", formula));
        using var docx = new MemoryStream();
        using (var zip = new ZipArchive(docx, ZipArchiveMode.Create))
        {
            Add(zip, "[Content_Types].xml", $"""
                <Types xmlns="{Package}/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>
                """);
            Add(zip, "_rels/.rels", $"""
                <Relationships xmlns="{Package}/relationships">
                <Relationship Id="rId1" Type="{Office}/relationships/officeDocument" Target="word/document.xml"/></Relationships>
                """);
            Add(zip, "word/document.xml", new XElement(W + "document", new XAttribute(XNamespace.Xmlns + "w", W), body).ToString());
        }

        return docx.ToArray();
    }

    public List<Message> LacksShownBy(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        var letters = document.GetPages().SelectMany(page => page.Letters).ToList();
        var drawnIn = letters.Where(letter => letter.Value == "W").Select(letter => letter.FontName ?? "").ToList();
        List<Message> lacks = [.. fonts.Where((font, i) => !Serves(drawnIn.ElementAtOrDefault(i) ?? "", font)).Select(Missing)];
        if (!string.Concat(letters.Select(letter => letter.Value)).Contains(Numerator))
        {
            lacks.Add(new Message("PDF_FORMULAS_MISSING"));
        }

        return lacks;
    }

    private static Message Missing(string font) => Twins.TryGetValue(font, out var twin)
        ? new Message("PDF_FONT_AND_TWIN_MISSING", new { font, twin })
        : new Message("PDF_FONT_MISSING", new { font });

    /// <param name="drawnIn">Such as BAAAAA+LiberationSans-Regular.</param>
    private static bool Serves(string drawnIn, string font)
    {
        static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

        return Bare(drawnIn).Contains(Bare(font)) || Bare(drawnIn).Contains(Bare(Twins.GetValueOrDefault(font, font)));
    }

    private static XElement Line(string font) => new(W + "p", new XElement(
        W + "r",
        new XElement(W + "rPr", new XElement(W + "rFonts", new XAttribute(W + "ascii", font), new XAttribute(W + "hAnsi", font))),
        new XElement(W + "t", "W")));

    private static XElement FormulaPart(string name, string text) => new(M + name, new XElement(M + "r", new XElement(M + "t", text)));

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var part = new StreamWriter(zip.CreateEntry(name).Open());
        part.Write(xml);
    }
}
