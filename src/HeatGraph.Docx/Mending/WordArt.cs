using System.Security;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Mending;

/// <summary>Handles the words that a drawing keeps in attributes: a watermark's are filled, and descriptions lose tags and paths.</summary>
internal static partial class WordArt
{
    public static void Mend(OpenText text)
    {
        foreach (var path in text.Root.Descendants(W.Vml + "textpath").Where(path => !string.IsNullOrWhiteSpace(path.Plain("string"))).ToList())
        {
            if (!path.IsInFallback() && path.Plain("string")!.Contains("{{")
                && path.Closest(W.Run) is { Parent: not null } run && !TryFill(path, run, text))
            {
                text.Warn(run, new Message("TAG_IN_WATERMARK", new { words = path.Plain("string") }));
                path.Closest(W.Name("pict"))?.Remove();
            }
        }

        // Word itself describes a text box by its text, and a picture by the file that it came from.
        var descriptions = text.Root.Descendants().Attributes().Where(IsDescription);
        foreach (var attribute in descriptions.Where(words => words.Value.Contains("{{") || Leftovers.IsLocal(words.Value)))
        {
            attribute.Value = "";
        }
    }

    private static bool IsDescription(XAttribute attribute) => attribute.Parent!.WordName() switch
    {
        null => attribute.Name.LocalName is "descr" or "title" or "name" or "alt" or "string" or "tooltip",
        "tblCaption" or "tblDescription" => true,
        _ => attribute.Name.LocalName == "tooltip",
    };

    // The watermark is put into a condition on each of its values, so that it vanishes rather than stands empty.
    private static bool TryFill(XElement path, XElement run, OpenText text)
    {
        var pieces = Tags().Split(path.Plain("string")!.Trim());
        var tags = pieces.Where((_, index) => index % 2 == 1).Select(Tag.Parse).ToList();
        var scope = new Scope(text.Model);
        List<Tag> conditions = [];
        if (tags is [{ Role: TagRole.Open, Keyword: not Tag.Each } first, .., { Role: TagRole.Close }] && pieces is ["", .., ""])
        {
            conditions.Add(first);
            pieces = pieces[2..^2];
        }

        List<Step> steps = [];
        foreach (var (index, piece) in pieces.Index())
        {
            if (index % 2 == 0 && !piece.Contains("{{"))
            {
                steps.Add(new Literal(SecurityElement.Escape(piece)));
            }
            else if (Tag.Parse(piece) is { Role: TagRole.Value } tag && scope.Resolve(tag.Name) is { Target.Kind: TagKind.Text } value)
            {
                steps.Add(new PrintPlain(value));
                conditions.Add(new Tag(TagRole.Open, "if", tag.Name));
            }
            else
            {
                return false;
            }
        }

        if (conditions.Exists(condition => scope.Resolve(condition.Name) is null))
        {
            return false;
        }

        CutXml.CutAttribute(path, "string", new StepMarker(new Sequence([.. steps])));
        foreach (var condition in conditions)
        {
            run.AddBeforeSelf(new TagMarker(condition, text.PlaceOf(run)));
            run.AddAfterSelf(new TagMarker(new Tag(TagRole.Close, condition.Keyword, ""), text.PlaceOf(run)));
        }

        return true;
    }

    [GeneratedRegex(@"\{\{([^{}]*)\}\}")]
    private static partial Regex Tags();
}
