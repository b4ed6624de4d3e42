using System.Text;
using System.Text.RegularExpressions;

namespace HeatGraph.Import.Text;

/// <summary>Tells apart the code pages in which Excel saves German text: those of Windows, MS-DOS and the Mac.</summary>
internal static partial class CodePages
{
    private const int Sample = 256 << 10;
    private const int Lead = 8;

    private static readonly Encoding[] Candidates =
        [.. ((int[])[1252, 850, 10000]).Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)];

    /// <summary>Windows-1252, unless that garbles words and another makes better German of them.</summary>
    public static Encoding Of(ReadOnlySpan<byte> bytes)
    {
        var rest = bytes[Math.Max(bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - Lead, 0)..];
        var sample = rest[..Math.Min(rest.Length, Sample)].ToArray();
        return Garbled().IsMatch(Candidates[0].GetString(sample)) ? Candidates.MaxBy(page => Score(page.GetString(sample)))! : Candidates[0];
    }

    private static int Score(string text) => text.Count("äöüÄÖÜß".Contains) - (2 * Garbled().Count(text));

    /// <summary>What an umlaut or ß turns into when it is read in the wrong code page.</summary>
    [GeneratedRegex("""
        [\u0080-\u009FŸ\u2500-\u259F]
        | (?<=\p{L})[„”†§‚™](?=\p{Ll})
        | (?<=\p{Ll})[§„]
        | (?<=\p{Ll})[\p{Lu}-[A-Z]]
        | (?<=\p{L})[\p{Lu}-[A-Z]](?=\p{Ll})
        | (?<=[\p{L}-[aeiouAEIOU]])š(?=[\p{Ll}-[aeiou]])
        | (?<=a|ei|o)á
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Garbled();
}
