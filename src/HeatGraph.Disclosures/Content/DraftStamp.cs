using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace HeatGraph.Disclosures.Content;

/// <summary>Keeps a draft from passing for a final document, whatever its template does.</summary>
internal static class DraftStamp
{
    public const string Word = "ENTWURF";
    public const string Requirement = "DRAFT";

    public static byte[] Ensure(RenderedDocument draft)
    {
        if (!draft.Omissions.Any(omission => omission.Requirement == Requirement))
        {
            return draft.Bytes;
        }

        using var file = new MemoryStream();
        file.Write(draft.Bytes);
        using (var package = WordprocessingDocument.Open(file, isEditable: true))
        {
            var format = new RunProperties(new Bold(), new Vanish { Val = false }, new Highlight { Val = HighlightColorValues.Yellow });
            package.MainDocumentPart?.Document?.Body?.PrependChild(new Paragraph(new Run(format, new Text(Word))));
        }

        return file.ToArray();
    }
}
