using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace HeatGraph.Disclosures.Law;

/// <summary>The part of "barrierefrei" that a program can see. AVBFernwärmeV § 1a names no standard.</summary>
internal static class Accessibility
{
    /// <summary>Outline levels run from 0 to 8; 9 is body text.</summary>
    private const int BodyText = 9;

    /// <summary>The language needs no check, since every document is marked as German.</summary>
    public static bool HasHeadings(byte[] docx)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(docx), isEditable: false);
        if (package.MainDocumentPart is not { Document: { } text, StyleDefinitionsPart.Styles: { } styles })
        {
            return false;
        }

        var headings = styles.Elements<Style>()
            .Where(style => style.StyleParagraphProperties?.OutlineLevel?.Val?.Value < BodyText)
            .Select(style => style.StyleId?.Value)
            .ToHashSet();
        return text.Descendants<ParagraphStyleId>().Any(style => headings.Contains(style.Val?.Value));
    }
}
