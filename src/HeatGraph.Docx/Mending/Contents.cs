using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Mending;

/// <summary>Where a table of contents stood, and how many levels of headings it had.</summary>
internal sealed class ContentsMarker(int depth) : Marker
{
    public int Depth { get; } = depth;
}

/// <summary>Builds a table of contents anew. Its entries stand in copies of their headings' blocks, and so repeat and vanish with them.</summary>
internal sealed class Contents(Design design, Page page, int depth, int number)
{
    private const int AllLevels = 9;
    private const int MostTables = 5;

    private int headings;

    /// <summary>Null for a table of something other than headings.</summary>
    public static int? DepthOf(WordField table) => (table.Switch('o') ?? table.Switch('u')) switch
    {
        null => table.Code.Contains('\\') ? null : AllLevels,
        [.., >= '1' and <= '9' and var last] => last - '0',
        _ => AllLevels,
    };

    public static void Build(XElement root, Design design)
    {
        var tables = root.DescendantNodes().OfType<ContentsMarker>().Index()
            .Select(table => (Marker: table.Item, Entries: EntriesFor(table.Item, table.Index)))
            .ToList();
        tables.ForEach(table => table.Marker.ReplaceWith(table.Entries));

        List<XNode> EntriesFor(ContentsMarker marker, int index) =>
            index < MostTables ? [.. new Contents(design, design.PageOf(marker), marker.Depth, index).Outline(root)] : [];
    }

    private static XNode Copy(XNode node) => node is TagMarker tag ? tag.Echo() : new XElement(W.Run, ((XElement)node).Elements(W.Text));

    private IEnumerable<XNode> Outline(XElement parent) => parent.Nodes().ToList().SelectMany(node => node switch
    {
        TagMarker tag => [tag.Echo()],
        XElement paragraph when paragraph.Name == W.Paragraph => LevelOf(paragraph) is { } level ? [Entry(paragraph, level)] : [],
        XElement other => Outline(other),
        _ => [],
    });

    private int? LevelOf(XElement paragraph) =>
        Lengths.Number(design.Styles.OfParagraph(paragraph, "outlineLvl", "val")) is { } level && level < depth && paragraph.OwnWords().Any()
            ? (int)level + 1
            : null;

    private XElement Entry(XElement heading, int level)
    {
        var name = $"_Ref_heading_{number}_{++headings}";
        var words = heading.DescendantNodes()
            .Where(node => (node is TagMarker || (node as XElement)?.Name == W.Run) && node.Closest(W.Paragraph) == heading)
            .Select(Copy).ToList();
        heading.Properties("pPr").AddAfterSelf(new StepMarker(new HeadingTarget(name)));

        var style = design.Styles.IdOf($"toc {level}") ?? design.Styles.IdOf($"Contents {level}");
        var properties = new XElement(W.ParagraphProperties, style is null ? null : W.New("pStyle", "val", style));
        var entry = new XElement(W.Paragraph, properties, words, new StepMarker(new HeadingPage(name)));

        // The style's tab stops may be for a heading's number or another paper.
        var edge = (int)(page.TextWidth * Lengths.TwipsPerPoint);
        var stops = design.Styles.OfParagraph(entry, "tabs").Elements().Select(tab => tab.Setting("pos") ?? "0").Except([$"{edge}"]);
        var cleared = stops.Select(position => W.New("tab", "val", "clear", "pos", position));
        properties.Add(new XElement(W.Name("tabs"), cleared, W.New("tab", "val", "right", "leader", "dot", "pos", edge)));
        return entry;
    }
}
