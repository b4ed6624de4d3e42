using System.Xml.Linq;

namespace HeatGraph.Docx.Checking;

/// <summary>The pieces of a text that an editor can count.</summary>
internal enum TemplatePiece
{
    Paragraph,
    Table,
    Row,
    Cell,
    Note,
}

/// <summary>Names places as an editor would count them. Built before compiling moves anything.</summary>
internal sealed class Places
{
    private const int Context = 25;

    private readonly Message part;
    private readonly Dictionary<XElement, Message> names = [];

    public Places(XElement root, Message part)
    {
        this.part = part;
        Count(root, part, []);
    }

    public Message Of(XElement element)
    {
        var paragraph = element.AncestorsAndSelf(W.Paragraph).FirstOrDefault();
        return Of(element, string.Concat(paragraph?.OwnTexts().Select(text => text.Value) ?? []), 0, Context);
    }

    /// <summary>The element's place, with the words around a stretch of its text.</summary>
    public Message Of(XElement element, string text, int index, int length)
    {
        var place = element.AncestorsAndSelf().Select(names.GetValueOrDefault).FirstOrDefault(name => name is not null) ?? part;
        var start = Math.Max(0, index - Context);
        var end = Math.Min(text.Length, index + Math.Min(length, 3 * Context) + Context);
        var words = text[start..end].Trim();
        if (words.Length == 0)
        {
            return place;
        }

        words = (start > 0 ? "…" : "") + words + (end < text.Length ? "…" : "");
        return new Message("TEMPLATE_AT_WORDS", new { within = place, words });
    }

    private void Count(XElement parent, Message place, Dictionary<TemplatePiece, int> counts)
    {
        foreach (var element in parent.Elements())
        {
            if (element.WordName() == "txbxContent")
            {
                Count(element, new Message("TEMPLATE_TEXT_BOX", new { within = place }), []);
            }
            else if (PieceOf(element) is { } piece)
            {
                counts[piece] = counts.GetValueOrDefault(piece) + 1;
                names[element] = new Message("TEMPLATE_PIECE", new { within = place, piece, number = counts[piece] });
                Count(element, names[element], []);
            }
            else
            {
                Count(element, place, counts);
            }
        }
    }

    private static TemplatePiece? PieceOf(XElement element) => element.WordName() switch
    {
        "p" => TemplatePiece.Paragraph,
        "tbl" => TemplatePiece.Table,
        "tr" => TemplatePiece.Row,
        "tc" => TemplatePiece.Cell,
        "footnote" or "endnote" when element.Setting("type") is null or "normal" => TemplatePiece.Note,
        _ => null,
    };
}
