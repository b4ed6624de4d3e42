using System.Text;

namespace HeatGraph.Import.Text;

/// <summary>Compares words as a reader does: letter case, spaces, punctuation and the spelling of umlauts make no difference.</summary>
internal static class Words
{
    /// <summary>"Fläche (m²)" becomes "flaechem2".</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            _ = char.ToLowerInvariant(letter) switch
            {
                'ä' => folded.Append("ae"),
                'ö' => folded.Append("oe"),
                'ü' => folded.Append("ue"),
                '\u0308' => folded.Append('e'),
                'ß' or 'ẞ' => folded.Append("ss"),
                '²' => folded.Append('2'),
                '³' => folded.Append('3'),
                '€' => folded.Append("eur"),
                var lower when char.IsLetterOrDigit(lower) => folded.Append(lower),
                _ => folded,
            };
        }

        return folded.ToString();
    }

    /// <summary>A dictionary from folded words to what they mean. Each entry lists its words with commas between them.</summary>
    public static Dictionary<string, T> Meaning<T>(params (T Value, string Words)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(',').Select(word => KeyValuePair.Create(Fold(word), entry.Value))).ToDictionary();
}
