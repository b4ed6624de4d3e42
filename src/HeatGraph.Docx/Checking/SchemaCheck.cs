using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;

namespace HeatGraph.Docx.Checking;

/// <summary>Has the Open XML SDK read the template and check its structure.</summary>
internal static class SchemaCheck
{
    public static void Apply(byte[] file, Problems problems)
    {
        try
        {
            using var document = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
            var validator = new OpenXmlValidator(FileFormatVersions.Microsoft365) { MaxNumberOfErrors = 0 };

            // Saving the file again mends every such fault, so the first is enough.
            if (validator.Validate(document).FirstOrDefault(IsStructural) is { } error)
            {
                var (part, child, parent) = (error.Part?.Uri, error.RelatedNode?.LocalName, error.Node?.LocalName);
                problems.Add(Problems.WholeFile, Problems.Damage(new Message("DAMAGE_MISPLACED_ELEMENT", new { part, child, parent })));
            }
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The SDK has no fixed set of exceptions for malformed input.
            throw Problems.Damaged(new Message("DAMAGE_STRUCTURE"));
        }
    }

    // Word and LibreOffice both save files that stray from the schema in details of formatting, and both open them.
    private static bool IsStructural(ValidationErrorInfo error) => error is
    {
        Id: "Sch_InvalidElementContentExpectingComplex",
        Node: Body or Header or Footer or Table or TableRow or TableCell or Paragraph or Run,
        RelatedNode.LocalName: "p" or "r" or "t" or "tbl" or "tr" or "tc",
    };
}
