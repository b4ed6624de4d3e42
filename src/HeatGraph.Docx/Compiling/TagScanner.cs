using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Compiling;

/// <summary>Finds tags in each paragraph's joined text, however Word has split it, and puts a marker between runs for each.</summary>
internal sealed partial class TagScanner(Places places, Problems problems)
{
    private int count;

    public void Scan(XElement root)
    {
        foreach (var paragraph in root.Descendants(W.Paragraph).ToList())
        {
            var texts = paragraph.OwnTexts().ToList();
            var tags = Find(paragraph, string.Concat(texts.Select(text => text.Value)));
            if (tags.Count == 0)
            {
                continue;
            }

            var runs = texts.Select(text => text.Parent!).Distinct().ToList();
            var offset = 0;
            foreach (var text in texts)
            {
                text.ReplaceWith(Cut(text, offset, tags).ToList());
                offset += text.Value.Length;
            }

            runs.ForEach(SplitAtMarkers);
        }
    }

    private Queue<Found> Find(XElement paragraph, string text)
    {
        Queue<Found> tags = [];
        foreach (Match match in Braces().Matches(text))
        {
            if (match.Groups["loose"].Success)
            {
                var tag = new Tag(TagRole.Value, "", match.Groups["loose"].Value);
                tags.Enqueue(new Found(tag, places.Of(paragraph, text, match.Index, match.Length), match, Typed: match.Value));
                continue;
            }

            if (++count > Limits.TagsPerPart)
            {
                throw Problems.Refusal(new Message("TEMPLATE_TOO_MANY_TAGS", new { most = Parameter.Grouped(Limits.TagsPerPart) }));
            }

            var place = places.Of(paragraph, text, match.Index, match.Length);
            if (!match.Groups["body"].Success)
            {
                problems.Add(place, match.Value == "{{"
                    ? new Message("TAG_UNCLOSED")
                    : new Message("TAG_UNOPENED"));
            }
            else if (Tag.Parse(match.Groups["body"].Value) is { } tag)
            {
                tags.Enqueue(new Found(tag, place, match, Typed: null));
            }
            else
            {
                problems.Add(place, new Message("TAG_MALFORMED", new { written = match.Value }));
            }
        }

        return tags;
    }

    // A tag goes to the run in which it begins, and so takes that run's format.
    private static IEnumerable<XNode> Cut(XElement text, int offset, Queue<Found> tags)
    {
        var (value, run, done) = (text.Value, text.Parent!, 0);
        while (tags.TryPeek(out var found) && found.Start < offset + value.Length)
        {
            if (found.Start - offset > done)
            {
                yield return TextElement(value[done..(found.Start - offset)]);
            }

            if (found.Start >= offset)
            {
                yield return new TagMarker(found.Tag, found.Place)
                {
                    RunProperties = run.Child("rPr"),
                    IsVisible = Visibility.Shows(run),
                    Typed = found.Typed,
                };
            }

            done = found.End - offset;
            if (done > value.Length)
            {
                yield break;
            }

            tags.Dequeue();
        }

        if (done < value.Length)
        {
            yield return TextElement(value[done..]);
        }
    }

    private static void SplitAtMarkers(XElement run)
    {
        var properties = run.Element(W.RunProperties);
        List<XNode> pieces = [];
        foreach (var node in run.Detach().Where(node => node != properties && node is not XText))
        {
            if (node is Marker)
            {
                pieces.Add(node);
            }
            else if (pieces is [.., XElement current])
            {
                current.Add(node);
            }
            else
            {
                pieces.Add(new XElement(W.Run, properties is null ? null : new XElement(properties), node));
            }
        }

        run.ReplaceWith(pieces);
    }

    private static XElement TextElement(string value) => new(W.Text, new XAttribute(XNamespace.Xml + "space", "preserve"), value);

    [GeneratedRegex(@"\{\{(?<body>[^{}]*)\}\}|\{\{|\}\}|\{\s*(\{\s*)?(?<loose>[A-Za-z]\w*(\.\w+)*)(\s*\})?\s*\}")]
    private static partial Regex Braces();

    private sealed record Found(Tag Tag, Message Place, Match Match, string? Typed)
    {
        public int Start => Match.Index;

        public int End => Match.Index + Match.Length;
    }
}
