using System.Text.RegularExpressions;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Mending;

/// <summary>Leaves no field that could read differently on another day or machine, and refuses those that reach outside.</summary>
internal static partial class Fields
{
    private const int DeepestMended = 16;

    /// <summary>These follow from the document's own pages and paragraphs, or never change.</summary>
    private static readonly string[] Steady =
    [
        "PAGE", "NUMPAGES", "SECTION", "SECTIONPAGES", "PAGEREF", "NOTEREF", "STYLEREF", "SEQ", "LISTNUM", "AUTONUM", "AUTONUMLGL", "AUTONUMOUT",
        "SYMBOL", "EQ", "ADVANCE", "FORMCHECKBOX", "FORMDROPDOWN",
    ];

    private static readonly string[] Dates = ["DATE", "TIME", "CREATEDATE", "SAVEDATE", "PRINTDATE"];

    /// <summary>What these show is a prompt, a trial recipient, a sum of tags, or the editor's name and folder.</summary>
    private static readonly string[] Misleading =
    [
        "MERGEFIELD", "ADDRESSBLOCK", "GREETINGLINE", "MERGEREC", "MERGESEQ", "MERGEBARCODE", "NEXT", "NEXTIF", "SKIPIF", "MACROBUTTON",
        "=", "TOC", "INDEX", "TOA", "AUTHOR", "LASTSAVEDBY", "USERNAME", "USERINITIALS", "USERADDRESS", "FILENAME", "TEMPLATE",
    ];

    public static void Mend(OpenText text)
    {
        var fields = WordField.In(text.Root);
        var refused = false;
        foreach (var field in fields)
        {
            if (ObjectionTo(field) is { } objection)
            {
                text.Refuse(field.Start, objection);
                refused = true;
            }
        }

        // An outer field takes those within it along.
        foreach (var field in fields.Where(field => !refused && field is { IsClosed: true, Depth: < DeepestMended, Start.Parent: not null }))
        {
            Mend(field, text);
        }
    }

    private static Message? ObjectionTo(WordField field)
    {
        // What was once loaded from a file is stored in the result, and can stay without its field.
        var isStored = field is { IsClosed: true, Depth: < DeepestMended, Name: "INCLUDEPICTURE" or "INCLUDETEXT" or "LINK", Result.Count: > 0 };
        if (OutsideField().Match(field.Code) is { Success: true } match && !isStored)
        {
            return new Message("TEMPLATE_FIELD_LOADS_OUTSIDE", new { field = match.Groups[1].Value });
        }

        if (ComputedName().IsMatch(field.Code))
        {
            return new Message("TEMPLATE_FIELD_COMPUTED");
        }

        return field.Code.Contains("{{") ? new Message("TAG_IN_FIELD") : null;
    }

    private static void Mend(WordField field, OpenText text)
    {
        if (field is { Name: "HYPERLINK", InCode: [] } && !Leftovers.IsLocal(field.Code))
        {
            return;
        }

        if (field.Name == "TOC" && Contents.DepthOf(field) is { } depth && field.Start.Closest(W.Paragraph) is { } paragraph)
        {
            paragraph.AddAfterSelf(new ContentsMarker(depth));
            field.Remove();
        }
        else if (field.Name != "TOC" && field.ResultText.AsSpan().ContainsAny('{', '}'))
        {
            field.Freeze();
        }
        else if (Dates.Contains(field.Name) && !field.IsLocked && field.Start.Parent is { Parent: not null } run)
        {
            var format = (field.Result.FirstOrDefault()?.Parent ?? run).Child("rPr");
            var pattern = DatePattern(field.Switch('@')) ?? text.Rules.Dates.ShortDatePattern;
            run.AddBeforeSelf(new TagMarker(new Tag(TagRole.Value, "", field.Name), text.PlaceOf(run)) { RunProperties = format, Date = pattern });
            field.Remove();
        }
        else if (!IsSteady(field))
        {
            Settle(field, text);
        }
    }

    private static void Settle(WordField field, OpenText text)
    {
        if (field.InCode.Prepend(field).FirstOrDefault(each => Misleading.Contains(each.Name)) is { } misleading)
        {
            text.Warn(field.Start, new Message("TEMPLATE_FIELD_DROPPED", new { field = misleading.Name }));
            field.Remove();
            return;
        }

        var isNumberOfParagraph = field.Name == "REF" && (field.Switch('r') ?? field.Switch('n') ?? field.Switch('w')) is not null;
        if (isNumberOfParagraph || field.Name is "INCLUDETEXT" or "LINK" || field.InCode.Prepend(field).Any(each => Dates.Contains(each.Name)))
        {
            text.Warn(field.Start, new Message("TEMPLATE_FIELD_FROZEN", new { field = field.Name }));
        }

        field.Freeze();
    }

    // Letters announce their next page with { IF {PAGE} < {NUMPAGES} "- { = {PAGE} + 1 } -" }.
    private static bool IsSteady(WordField field) => field.Depth < DeepestMended
        && (Steady.Contains(field.Name) || (field.Name is "IF" or "=" && field.InCode.Count > 0))
        && field.InCode.TrueForAll(IsSteady);

    /// <summary>Word's pattern as .NET's, up to its last part of a date: a document has a day of issue, and no time.</summary>
    private static string? DatePattern(string? pattern)
    {
        var parts = DatePart().Matches(pattern ?? "").Select(match => match.Value).ToList();
        var (first, last) = (parts.FindIndex(IsOfDate), parts.FindLastIndex(IsOfDate));
        if (first < 0)
        {
            return null;
        }

        var start = parts[..first].Exists(part => part[0] is 'h' or 'H') ? first : 0;
        return "''" + string.Concat(parts[start..(last + 1)].Select(part => part[0] switch
        {
            'M' => part,
            _ when IsOfDate(part) => part.ToLowerInvariant(),
            _ => string.Concat(part.Trim('\'').Select(letter => $"\\{letter}")),
        }));

        static bool IsOfDate(string part) => part[0] is 'd' or 'D' or 'M' or 'y' or 'Y';
    }

    [GeneratedRegex("'[^']*'|[dD]{1,4}|M{1,4}|[yY]{1,4}|.")]
    private static partial Regex DatePart();

    [GeneratedRegex("""^[\s"]*(DDE|DDEAUTO|INCLUDE\w*|IMPORT|LINK|DATABASE|RD)\b""", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideField();

    [GeneratedRegex(@"^\s*(?!PAGE|REF|IF)[A-Z]*\0", RegexOptions.IgnoreCase)]
    private static partial Regex ComputedName();
}
