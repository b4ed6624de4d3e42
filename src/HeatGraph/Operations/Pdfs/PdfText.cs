using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using UglyToad.PdfPig;

namespace HeatGraph.Operations.Pdfs;

/// <summary>A PDF, read back before it is kept. One that is cut short, or lacks a formula or a clipped line, lacks a figure too.</summary>
/// <param name="Letters">In the order of drawing, and without spaces, so that no line break parts a figure.</param>
internal sealed partial record PdfText(int Pages, string Letters)
{
    /// <summary>Null if it does not open, or is blank.</summary>
    public static PdfText? Read(byte[] pdf)
    {
        try
        {
            using var document = PdfDocument.Open(pdf, ParsingOptions.LenientParsingOff);
            var letters = document.GetPages().SelectMany(page => page.Letters, (_, letter) => letter.Value);
            var text = string.Concat(letters.Where(letter => !string.IsNullOrWhiteSpace(letter)));
            return text.Length == 0 ? null : new(document.NumberOfPages, text);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The reader has no one exception for a damaged file.
            return null;
        }
    }

    /// <summary>The first amount or price of a Word file that it does not show; null if it shows all.</summary>
    public string? FirstLostFrom(byte[] docx)
    {
        using var zip = new ZipArchive(new MemoryStream(docx));
        using var body = zip.GetEntry("word/document.xml")?.Open();
        var figures =
            from text in body is null ? [] : XDocument.Load(body).Descendants()
            where text.Name.LocalName == "t" && !IsHidden(text.Parent!)
            from match in Figure().Matches(text.Value)
            select match.Value;
        return figures.FirstOrDefault(figure => !Letters.Contains(figure, StringComparison.Ordinal));
    }

    private static bool IsHidden(XElement run) => run.Descendants().Any(property => property.Name.LocalName == "vanish");

    [GeneratedRegex(@"\d+,\d{2,}")]
    private static partial Regex Figure();
}
