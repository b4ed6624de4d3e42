using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Mending;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Compiling;

/// <summary>Text within which blocks must balance (the main text, a header, one note), ready to be bound to the model.</summary>
/// <param name="Sections">The sections that no block can remove.</param>
internal sealed record Story(CutXml Content, string EndTag, List<XElement> Sections)
{
    /// <param name="adjust">Runs once the blocks are in place.</param>
    public static Story Prepare(XElement root, OpenText text, Action? adjust = null)
    {
        var (places, problems) = (text.Places, text.Binding.Problems);
        new TagScanner(places, problems).Scan(root);
        MendAndReview(root, text);
        MarkNoteReferences(root, places);

        var blocks = Block.Match(root, problems);
        BlockPlacer.Place(root, blocks, problems);
        foreach (var start in blocks.SelectMany(block => block.Markers.Zip(block.Markers.Skip(1))))
        {
            start.First.IsVisible = ShowsText(start.First.NodesAfterSelf().TakeWhile(node => node != start.Second));
        }

        adjust?.Invoke();
        Contents.Build(root, text.Design);
        EquationLines.Add(root, text);
        CheckFieldsAreWhole(Regions.Of(root), places, problems);
        Layout.Secure(root);

        var elements = Regions.Of(root);
        Renumbering.Apply(elements);
        text.UsedIds.UnionWith(Relationship.IdsIn(root));
        var (content, endTag) = CutXml.Of(root);
        var sections = elements.Where(entry => entry.Element.Name == W.Section && entry.Region is null).Select(entry => entry.Element);
        return new Story(content, endTag, [.. sections]);
    }

    // The tags are markers by now, so the format of a block tag counts for nothing.
    private static void MendAndReview(XElement root, OpenText text)
    {
        HiddenText.Remove(root, text.Design.Styles);
        DraftOnly.RescuePictures(root, text);
        Room.Make(root, text);
        PictureRoom.Reserve(root, text);
        var legibility = new Legibility(root, text);
        TableHeadings.Mend(root, text.Design, legibility);

        var draftOnly = DraftOnly.In(root, text.Rules.DraftTag);
        legibility.Review(root.Words().Where(words => IsFinal(words) || IsDraftMark(words)));
        FloatingCheck.Apply(root, text);
        StrayWords.Find(root, text, IsFinal);
        text.Binding.Fonts.UnionWith(text.Design.Typefaces.NeededFor(root));

        bool IsFinal(XNode node) => !draftOnly.ContainsKey(node) && node.Parent is { } parent && Visibility.Shows(parent);

        bool IsDraftMark(XNode node) => node is TagMarker { IsVisible: true } tag && tag.Tag.Names(text.Rules.DraftTag) && legibility.Blends(tag);
    }

    private static void MarkNoteReferences(XElement root, Places places)
    {
        foreach (var reference in root.Descendants().Where(element => element.WordName() is "footnoteReference" or "endnoteReference"))
        {
            var kind = reference.Name.LocalName.Replace("Reference", "s");
            var marker = new NoteMarker(kind, reference.Setting("id") ?? "", places.Of(reference), Visibility.Shows(reference));
            CutXml.CutAttribute(reference, W.Name("id"), marker);
        }
    }

    private static bool ShowsText(IEnumerable<XNode> nodes) => nodes.Any(node => node switch
    {
        TagMarker marker => marker is { Tag.Role: TagRole.Value, IsVisible: true },
        XElement run when run.Name == W.Run => run.IsContent() && Visibility.Shows(run),
        XElement element => ShowsText(element.Nodes()),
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
