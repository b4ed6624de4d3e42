using System.Text.RegularExpressions;
using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Checking;

/// <summary>Warns of words that look like an editor's notes or another program's placeholders. They are printed as they stand.</summary>
internal static partial class StrayWords
{
    /// <param name="isFinal">Whether a final document may show a node.</param>
    public static void Find(XElement root, OpenText text, Func<XNode, bool> isFinal)
    {
        foreach (var paragraph in root.Descendants(W.Paragraph))
        {
            var words = string.Concat(paragraph.OwnTexts().Where(piece => isFinal(piece)).Select(piece => piece.Value));
            if (Stray().Match(words) is { Success: true } found)
            {
                text.Warn(paragraph, new Message("TEMPLATE_STRAY_WORDS", new { words = found.Value }));
            }
        }

        foreach (var path in root.Descendants(W.Vml + "textpath").Where(path => isFinal(path) && path.Annotation<Marker>() is null))
        {
            if (path.Plain("string") is { Length: > 0 } words)
            {
                text.Warn(path, new Message("TEMPLATE_FIXED_WATERMARK", new { words }));
            }
        }
    }

    [GeneratedRegex(
        """
        \{[^{}]{1,60}\} | «[^«»\s]{1,60}» | <<[^<>]{1,60}>> | \[\[[^\[\]]{1,60}\]\]
        | \[[^\[\]]{0,60}(einfügen|eingeben|ergänzen|einsetzen|prüfen|name|datum|firma|adresse|anschrift|anrede|betreff|●|\?)[^\[\]]{0,60}\]
        | (klicken|tippen)\ Sie\ hier,\ um\ \w+(\ \w+)?\ einzugeben | Wählen\ Sie\ ein\ Element\ aus | here\ to\ enter
        | lorem\ ipsum | \bx{3,}\b
        | Fehler!\ (Verweisquelle|Textmarke) | Error!\ (Reference|Bookmark) | ^\s*intern: | (?-i:\b(ENTWURF|TODO|TBD)\b)
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Stray();
}
