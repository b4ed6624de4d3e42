using System.Xml.Linq;

namespace HeatGraph.Docx.Checking;

/// <summary>Names places as an editor would count them. Built before compiling moves anything.</summary>
internal sealed class Places
{
    private const int Context = 25;

    private readonly string part;
    private readonly Dictionary<XElement, string> names = [];

    public Places(XElement root, string part)
    {
        this.part = part;
        Count(root, part, []);
    }

    public string Of(XElement element)
    {
        var paragraph = element.AncestorsAndSelf(W.Paragraph).FirstOrDefault();
        return Of(element, string.Concat(paragraph?.OwnTexts().Select(text => text.Value) ?? []), 0, Context);
    }

    /// <summary>The element's place, with the words around a stretch of its text.</summary>
    public string Of(XElement element, string text, int index, int length)
    {
        var place = element.AncestorsAndSelf().Select(names.GetValueOrDefault).FirstOrDefault(name => name is not null) ?? part;
        var start = Math.Max(0, index - Context);
        var end = Math.Min(text.Length, index + Math.Min(length, 3 * Context) + Context);
        var words = text[start..end].Trim();
        return words.Length == 0 ? place : $"{place}, at \"{(start > 0 ? "…" : "")}{words}{(end < text.Length ? "…" : "")}\"";
    }

    private void Count(XElement parent, string place, Dictionary<string, int> counts)
    {
        foreach (var element in parent.Elements())
        {
            if (element.WordName() == "txbxContent")
            {
                Count(element, $"{place}, text box", []);
            }
            else if (NounFor(element) is { } noun)
            {
                counts[noun] = counts.GetValueOrDefault(noun) + 1;
                Count(element, names[element] = $"{place}, {noun} {counts[noun]}", []);
            }
            else
            {
                Count(element, place, counts);
            }
        }
    }

    private static string? NounFor(XElement element) => element.WordName() switch
    {
        "p" => "paragraph",
        "tbl" => "table",
        "tr" => "row",
        "tc" => "cell",
        "footnote" or "endnote" when element.Setting("type") is null or "normal" => "note",
        _ => null,
    };
}
