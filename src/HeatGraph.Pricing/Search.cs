using System.Text;
using System.Text.RegularExpressions;

namespace HeatGraph.Pricing;

/// <summary>What someone typed to find a thing. Each word must occur in it, whatever the case, punctuation and spelling of umlauts.</summary>
public sealed partial class Search
{
    private const string Accented = "àáâãåąçćčďèéêëęěğìíîïıİłñńňòóôõőřśşšșťțùúûůűýÿźżž";
    private const string Plain = "aaaaaacccdeeeeeegiiiiiilnnnooooorssssttuuuuuyyzzz";

    public Search(string? text)
    {
        var words = Separators().Split(text ?? "").Select(Folded).Where(word => word.Length > 0).Distinct().ToList();

        // Signs alone find nothing, since no folded text has one.
        Words = words.Count == 0 && !string.IsNullOrWhiteSpace(text) ? ["?"] : words;
    }

    /// <summary>As they would occur in <see cref="TextOf"/>. Without any, everything is found.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>The text in which a thing with these fields is searched. Stores keep it, so a change here must have them fill it anew.</summary>
    public static string TextOf(params IEnumerable<string?> fields) => string.Join(' ', fields.OfType<string>().SelectMany(SpellingsOf));

    /// <summary>Sorts names as a telephone book does, where Müller stands with Mueller (DIN 5007-2).</summary>
    public static string SortKeyOf(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var letter in name.ToLowerInvariant())
        {
            key.Append(Accented.IndexOf(letter) is >= 0 and var position ? Plain[position] : letter);
        }

        // Some systems write an umlaut as its vowel and U+0308.
        return key.Replace("ä", "ae").Replace("ö", "oe").Replace("ø", "oe").Replace("ü", "ue").Replace("ß", "ss").Replace("ẞ", "ss")
            .Replace("a\u0308", "ae").Replace("o\u0308", "oe").Replace("u\u0308", "ue").ToString();
    }

    public bool Finds(params IEnumerable<string?> fields) => Words.Count == 0 || Words.All(TextOf(fields).Contains);

    /// <summary>With every e too, since not each is an umlaut's: "energie" is in "Bioenergie".</summary>
    private static IEnumerable<string> SpellingsOf(string field) =>
        new[] { string.Concat(Separators().Split(field).Select(Folded)), Letters(field) }.Distinct();

    private static string Folded(string word) => UmlautsE().Replace(Letters(word), "");

    private static string Letters(string text) => Signs().Replace(SortKeyOf(text), "");

    [GeneratedRegex(@"[\s,;]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"[^\p{L}\p{N}]")]
    private static partial Regex Signs();

    /// <summary>Without it, Müller, Mueller and Muller are one.</summary>
    [GeneratedRegex("(?<=[aou])e+")]
    private static partial Regex UmlautsE();
}
