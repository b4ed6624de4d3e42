using Fastenshtein;

namespace HeatGraph.Pricing;

/// <summary>Remedies for a name that is not known.</summary>
public static class Spelling
{
    private const int MostListed = 12;
    private const int LongestQuoted = 60;

    /// <summary>A sentence that offers the nearest known name, or else lists the known ones.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        var typed = new Levenshtein(Shorten(name).ToUpperInvariant());
        var nearest = names.MinBy(candidate => typed.DistanceFrom(candidate.ToUpperInvariant()));
        if (nearest is null)
        {
            return "None is defined.";
        }

        return typed.DistanceFrom(nearest.ToUpperInvariant()) <= Math.Max(2, name.Length / 3)
            ? $"Did you mean '{nearest}'?"
            : $"Use one of: {string.Join(", ", names.Take(MostListed))}{(names.Count > MostListed ? ", …" : ".")}";
    }

    /// <summary>Users' text, cut to a length that a message can quote.</summary>
    public static string Shorten(string text) =>
        text.Length <= LongestQuoted ? text : $"{text[..(char.IsHighSurrogate(text[LongestQuoted - 1]) ? LongestQuoted - 1 : LongestQuoted)]}…";
}
