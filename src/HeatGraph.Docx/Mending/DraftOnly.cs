using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>What only a draft shows. Word anchors a picture wherever the cursor stood, and in a header that is often the draft's note.</summary>
internal static partial class DraftOnly
{
    /// <summary>Every such node, with the outermost tag that leaves it out of a final document.</summary>
    public static Dictionary<XNode, TagMarker> In(XElement root, string? draftTag)
    {
        Dictionary<XNode, TagMarker> found = [];
        Stack<(TagMarker Open, TagMarker? Excluder)> blocks = [];
        foreach (var node in root.DescendantNodes())
        {
            var marker = node as TagMarker;
            var open = marker?.Tag.Role is TagRole.Else or TagRole.Close && blocks.TryPop(out var ended) ? ended.Open : marker;
            var outer = blocks.TryPeek(out var enclosing) ? enclosing.Excluder : null;
            if (marker?.Tag.Role is TagRole.Open or TagRole.Else)
            {
                var isForDraft = open!.Tag.Names(draftTag) && (open.Tag.Keyword == Tag.Unless) == (marker != open);
                blocks.Push((open, outer ?? (isForDraft ? open : null)));
            }
            else if (outer is not null)
            {
                found[node] = outer;
            }
        }

        return found;
    }

    public static void RescuePictures(XElement root, OpenText text)
    {
        var draftOnly = In(root, text.Rules.DraftTag);
        foreach (var run in root.Descendants(W.Run).Where(run => draftOnly.ContainsKey(run) && IsLogo(run)).ToList())
        {
            var opener = draftOnly[run];
            var canMove = root.WordName() is "hdr" or "ftr" && run.Descendants().Any(Shape.IsFloating)
                && !run.HasWords() && opener.Parent!.IsContent();
            text.Warn(opener, canMove ? new Message("TEMPLATE_PICTURE_RESCUED") : new Message("TEMPLATE_PICTURE_IN_DRAFT_ONLY"));
            if (canMove)
            {
                run.Remove();
                opener.AddBeforeSelf(run);
            }
        }
    }

    private static bool IsLogo(XElement run) => (run.Find("blip") ?? run.Find("imagedata")) is { } picture && picture.Closest(W.Run) == run
        && !run.Descendants().Attributes().Any(attribute => attribute.Name.LocalName is "id" or "name" or "descr" or "title" or "alt"
            && Stamp().IsMatch(attribute.Value));

    [GeneratedRegex("watermark|wasserzeichen|entwurf|draft|stempel", RegexOptions.IgnoreCase)]
    private static partial Regex Stamp();
}
