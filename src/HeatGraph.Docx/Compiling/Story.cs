using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Compiling;

/// <summary>Text within which blocks must balance (the main text, a header, one note), ready to be bound to the model.</summary>
/// <param name="Sections">The sections that no block can remove.</param>
internal sealed record Story(CutXml Content, string EndTag, List<XElement> Sections)
{
    public static Story Prepare(XElement root, Places places, Visibility visibility, Problems problems)
    {
        MarkNoteReferences(root, places, visibility);
        new TagScanner(places, visibility, problems).Scan(root);

        var blocks = Block.Match(root, problems);
        BlockPlacer.Place(root, blocks, problems);
        foreach (var start in blocks.SelectMany(block => block.Markers.Zip(block.Markers.Skip(1))))
        {
            start.First.IsVisible = ShowsText(start.First.NodesAfterSelf().TakeWhile(node => node != start.Second), visibility);
        }

        CheckFieldsAreWhole(Regions.Of(root), places, problems);
        Layout.Secure(root);

        var elements = Regions.Of(root);
        Renumbering.Apply(elements);
        var (content, endTag) = CutXml.Of(root);
        var sections = elements.Where(entry => entry.Element.Name == W.Section && entry.Region is null).Select(entry => entry.Element);
        return new Story(content, endTag, [.. sections]);
    }

    private static void MarkNoteReferences(XElement root, Places places, Visibility visibility)
    {
        foreach (var reference in root.Descendants().Where(element => element.WordName() is "footnoteReference" or "endnoteReference"))
        {
            var kind = reference.Name.LocalName.Replace("Reference", "s");
            var marker = new NoteMarker(kind, reference.Setting("id") ?? "", places.Of(reference), visibility.Shows(reference));
            CutXml.CutAttribute(reference, W.Name("id"), marker);
        }
    }

    private static bool ShowsText(IEnumerable<XNode> nodes, Visibility visibility) => nodes.Any(node => node switch
    {
        TagMarker marker => marker is { Tag.Role: TagRole.Value, IsVisible: true },
        XElement run when run.Name == W.Run => run.IsContent() && visibility.Shows(run),
        XElement element => ShowsText(element.Nodes(), visibility),
        _ => false,
    });

    private static void CheckFieldsAreWhole(List<(XElement Element, Marker? Region)> elements, Places places, Problems problems)
    {
        Stack<Marker?> open = [];
        foreach (var (element, region) in elements.Where(entry => entry.Element.WordName() is "fldChar" or "instrText"))
        {
            var type = element.Setting("fldCharType");
            if (type == "begin")
            {
                open.Push(region);
            }
            else if (open.TryPeek(out var begun) && begun != region)
            {
                problems.Add(((region ?? begun) as TagMarker)?.Place ?? places.Of(element), new Message("BLOCK_SPLITS_FIELD"));
            }

            if (type == "end")
            {
                open.TryPop(out _);
            }
        }
    }
}
