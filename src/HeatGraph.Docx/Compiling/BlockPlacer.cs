using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Compiling;

/// <summary>Moves a block's tags until they are siblings, so that what lies between them can be repeated or left out whole.</summary>
internal static class BlockPlacer
{
    public static void Place(XElement root, List<Block> blocks, Problems problems)
    {
        DissolveMarkerRows(root);
        foreach (var block in blocks)
        {
            if (!TryPlace(block))
            {
                problems.Add(block.Open.Place, new Message("BLOCK_MISPLACED", new { opener = block.Open.Tag, closer = block.Open.Tag.Closer }));
            }
        }
    }

    private static void DissolveMarkerRows(XElement root)
    {
        foreach (var row in root.Descendants(W.Row).Where(row => !row.IsContent() && row.DescendantNodes().Any(Nodes.IsBlockTag)).ToList())
        {
            Dissolve(row);
        }
    }

    private static bool TryPlace(Block block)
    {
        var markers = block.Markers;
        if (FillsOnlyCell(block))
        {
            return TryPlaceAroundRows(block);
        }

        var paragraphs = markers.Select(ParagraphOf).ToArray();
        if (paragraphs.Contains(null) || paragraphs.Any(paragraph => paragraph!.Parent != paragraphs[0]!.Parent))
        {
            return TryPlaceAroundRows(block);
        }

        var common = block.Open.Ancestors().First(ancestor => markers.All(marker => marker.Ancestors().Contains(ancestor)));
        foreach (var marker in markers)
        {
            while (marker.Parent != common)
            {
                SplitParent(marker);
            }
        }

        return true;
    }

    // In a table of one column the first cell is also the last. The block then means the row only if nothing stands outside it.
    private static bool FillsOnlyCell(Block block)
    {
        if (block.Else is not null || CellOf(block.Open) is not { } cell || cell.Parent!.Elements(W.Cell).Count() != 1)
        {
            return false;
        }

        var content = cell.Nodes()
            .SelectMany(node => node is XElement element && element.Name == W.Paragraph ? element.Nodes() : [node])
            .Where(node => node is TagMarker || node.IsContent())
            .ToList();
        return content.FirstOrDefault() == block.Open && content.LastOrDefault() == block.Close;
    }

    private static bool TryPlaceAroundRows(Block block)
    {
        var tables = block.Markers.Select(marker => marker.Parent!.Name == W.Table ? marker.Parent : CellOf(marker)?.Parent?.Parent);
        if (tables.Distinct().ToList() is not [{ } table] || table.Name != W.Table)
        {
            return false;
        }

        var (first, last) = (CellOf(block.Open)?.Parent, CellOf(block.Close!)?.Parent);
        var middle = block.Else is null ? null : CellOf(block.Else)?.Parent;
        return TryMove(block.Open, before: true)
            && TryMove(block.Close!, before: false)
            && (middle is null
                || (middle != first && TryMove(block.Else!, before: true))
                || (middle != last && TryMove(block.Else!, before: false)));
    }

    private static bool TryMove(TagMarker marker, bool before)
    {
        if (CellOf(marker) is not { Parent: { } row } cell)
        {
            return true;
        }

        if ((before ? cell.ElementsBeforeSelf(W.Cell) : cell.ElementsAfterSelf(W.Cell)).Any())
        {
            return false;
        }

        var paragraph = ParagraphOf(marker)!;
        marker.Remove();
        Action<object> add = before ? row.AddBeforeSelf : row.AddAfterSelf;
        add(marker);
        if (cell.Elements(W.Paragraph).Count() > 1)
        {
            DissolveIfEmpty(paragraph);
        }

        return true;
    }

    private static void SplitParent(TagMarker marker)
    {
        var head = marker.Parent!;
        var tail = new XElement(head.Name, head.Attributes(), head.Element(W.ParagraphProperties));
        var nodes = head.Detach();
        var index = nodes.IndexOf(marker);
        head.Add(nodes[..index]);
        tail.Add(nodes[(index + 1)..]);
        head.Element(W.ParagraphProperties)?.Element(W.Section)?.Remove();
        head.AddAfterSelf(marker, tail);
        DissolveIfEmpty(head);
        DissolveIfEmpty(tail);
    }

    private static void DissolveIfEmpty(XElement element)
    {
        if (!element.IsContent() && !element.DescendantNodes().Any(Nodes.IsBlockTag))
        {
            Dissolve(element);
        }
    }

    private static void Dissolve(XElement element)
    {
        var survivors = element.DescendantNodes()
            .Where(node => node is Marker || (node as XElement)?.WordName() is "bookmarkStart" or "bookmarkEnd")
            .ToList();
        survivors.Remove();
        element.ReplaceWith(survivors);
    }

    // Null once the marker stands between rows, even if that table is in a text box and so within a paragraph.
    private static XElement? ParagraphOf(TagMarker marker) => marker.Parent!.Name == W.Table ? null : marker.Closest(W.Paragraph);

    private static XElement? CellOf(TagMarker marker) => ParagraphOf(marker)?.Parent is { } cell && cell.Name == W.Cell ? cell : null;
}
