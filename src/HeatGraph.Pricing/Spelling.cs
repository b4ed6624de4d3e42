using Fastenshtein;

namespace HeatGraph.Pricing;

/// <summary>Remedies for a name that is not known.</summary>
public static class Spelling
{
    private const int MostListed = 12;
    private const int LongestQuoted = 60;

    /// <summary>A sentence that offers the nearest known name, or else lists the known ones.</summary>
    public static string Suggest(string name, IEnumerable<string> known) => Hint(name, known).ToString();

    /// <inheritdoc cref="Suggest"/>
    public static Message Hint(string name, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        var typed = new Levenshtein(Shorten(name).ToUpperInvariant());
        var nearest = names.MinBy(candidate => typed.DistanceFrom(candidate.ToUpperInvariant()));
        if (nearest is null)
        {
            return new Message("HINT_NONE_DEFINED");
        }
        if (typed.DistanceFrom(nearest.ToUpperInvariant()) <= Math.Max(2, name.Length / 3))
        {
            return new Message("HINT_NEAREST", new { name = nearest });
        }
        return names.Count > MostListed
            ? new Message("HINT_ONE_OF_MANY", new { names = names.Take(MostListed) })
            : new Message("HINT_ONE_OF", new { names });
    }

    /// <summary>Users' text, cut to a length that a message can quote.</summary>
    public static string Shorten(string text) =>
        text.Length <= LongestQuoted ? text : $"{text[..(char.IsHighSurrogate(text[LongestQuoted - 1]) ? LongestQuoted - 1 : LongestQuoted)]}…";
}
