using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Compiling;

/// <summary>The tags of one loop or condition.</summary>
internal sealed class Block(TagMarker open)
{
    public TagMarker Open { get; } = open;

    public TagMarker? Else { get; private set; }

    public TagMarker? Close { get; private set; }

    public TagMarker[] Markers => [.. new[] { Open, Else, Close }.OfType<TagMarker>()];

    /// <summary>Pairs up the block tags, and returns the complete blocks with outer ones first.</summary>
    public static List<Block> Match(XElement root, Problems problems)
    {
        List<Block> all = [];
        List<Block> open = [];
        foreach (var marker in root.DescendantNodes().OfType<TagMarker>())
        {
            switch (marker.Tag.Role)
            {
                case TagRole.Open when open.Count == Limits.BlockDepth:
                    var tooDeep = new Message("BLOCKS_TOO_DEEP", new { most = Limits.BlockDepth });
                    throw new TemplateException([TemplateProblem.At(marker.Place, tooDeep)]);
                case TagRole.Open:
                    open.Add(new Block(marker));
                    all.Add(open[^1]);
                    break;
                case TagRole.Else when open is [.., { Else: null } innermost]:
                    innermost.Else = marker;
                    break;
                case TagRole.Else:
                    problems.Add(marker.Place, new Message("BLOCK_ELSE_MISPLACED"));
                    break;
                case TagRole.Close:
                    CloseOneOf(open, marker, problems);
                    break;
            }
        }

        foreach (var unclosed in open.Select(block => block.Open))
        {
            problems.Add(unclosed.Place, new Message("BLOCK_UNCLOSED", new { opener = unclosed.Tag, closer = unclosed.Tag.Closer }));
        }

        return all.FindAll(block => block.Close is not null);
    }

    private static void CloseOneOf(List<Block> open, TagMarker close, Problems problems)
    {
        if (open.FindLast(block => block.Open.Tag.Keyword == close.Tag.Keyword) is not { } block)
        {
            problems.Add(close.Place, new Message("BLOCK_UNOPENED", new { closer = close.Tag, keyword = close.Tag.Keyword }));
            return;
        }

        if (block == open[^1])
        {
            block.Close = close;
        }
        else
        {
            var inner = open[^1].Open.Tag;
            problems.Add(close.Place, new Message("BLOCKS_CROSS", new { closer = close.Tag, inner, innerCloser = inner.Closer }));
        }

        open.Remove(block);
    }
}
