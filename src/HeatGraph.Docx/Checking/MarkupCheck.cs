using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace HeatGraph.Docx.Checking;

/// <summary>Refuses tracked changes, embedded objects, fields that reach outside, and tags where none can be filled.</summary>
internal sealed partial class MarkupCheck(Places places, Problems problems)
{
    private readonly Stack<(XElement Start, StringBuilder Code)> openFields = [];

    public void Apply(XElement root)
    {
        foreach (var element in root.Descendants())
        {
            if (ObjectionTo(element) is { } objection)
            {
                problems.Add(places.Of(element), objection);
            }

            FollowField(element);
        }

        while (openFields.TryPop(out var field))
        {
            CheckField(field.Start, field.Code.ToString());
        }
    }

    private static Message? ObjectionTo(XElement element) => element.WordName() switch
    {
        "ins" or "del" or "moveFrom" or "moveTo" or "cellIns" or "cellDel" or "cellMerge" or "numberingChange" or "rPrChange"
            or "pPrChange" or "sectPrChange" or "tblPrChange" or "tblPrExChange" or "tblGridChange" or "trPrChange" or "tcPrChange" =>
            new Message("TEMPLATE_TRACKED_CHANGE"),
        "object" or "control" or "altChunk" or "subDoc" => new Message("TEMPLATE_EMBEDDED_OBJECT"),
        null when element.Name.LocalName == "oMath" && element.Value.Contains("{{") =>
            new Message("TAG_IN_EQUATION"),
        null when element.Name.LocalName == "docPr" && element.Attributes().Any(attribute => attribute.Value.Contains("{{")) =>
            new Message("TAG_IN_PICTURE"),
        _ => null,
    };

    // A field's code may be spread over any number of runs, and hold further fields.
    private void FollowField(XElement element)
    {
        switch (element.WordName(), element.Setting("fldCharType"))
        {
            case ("fldSimple", _):
                NoteNestedField();
                CheckField(element, element.Setting("instr") ?? "");
                break;
            case ("fldChar", "begin"):
                NoteNestedField();
                openFields.Push((element, new StringBuilder()));
                break;
            case ("instrText", _) when openFields.TryPeek(out var open):
                open.Code.Append(element.Value);
                break;
            case ("fldChar", "end") when openFields.TryPop(out var closed):
                CheckField(closed.Start, closed.Code.ToString());
                break;
        }
    }

    private void NoteNestedField()
    {
        if (openFields.TryPeek(out var outer))
        {
            outer.Code.Append('\0');
        }
    }

    private void CheckField(XElement start, string code)
    {
        if (OutsideField().Match(code) is { Success: true } match)
        {
            problems.Add(places.Of(start), new Message("TEMPLATE_FIELD_LOADS_OUTSIDE", new { field = match.Groups[1].Value }));
        }
        else if (ComputedFieldName().IsMatch(code))
        {
            problems.Add(places.Of(start), new Message("TEMPLATE_FIELD_COMPUTED"));
        }
        else if (code.Contains("{{"))
        {
            problems.Add(places.Of(start), new Message("TAG_IN_FIELD"));
        }
    }

    [GeneratedRegex("""^[\s"]*(DDE|DDEAUTO|INCLUDE\w*|IMPORT|LINK|DATABASE|RD)\b""", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideField();

    [GeneratedRegex(@"^\s*(?!PAGE|REF)[A-Z]*\0", RegexOptions.IgnoreCase)]
    private static partial Regex ComputedFieldName();
}
