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
        if (names.Count == 0)
        {
            return new Message("HINT_NONE_DEFINED");
        }

        // Between two that are equally near, a choice would be a guess.
        var typed = Shorten(name).ToUpperInvariant();
        var near = names.ToLookup(candidate => SlipsBetween(typed, candidate.ToUpperInvariant())).Where(same => same.Key <= MostSlipsIn(typed));
        if (near.MinBy(same => same.Key)?.ToList() is [var nearest])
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

    /// <summary>One letter makes AP out of GP, and two make "unit" out of "until".</summary>
    private static int MostSlipsIn(string typed) => typed.Length switch
    {
        <= 2 => 0,
        <= 5 => 1,
        _ => Math.Max(2, typed.Length / 4),
    };

    /// <summary>Two swapped letters are one slip. Other digits are no slip: W1 is not W0, and gas-2015 is not gas-2021.</summary>
    private static int SlipsBetween(string typed, string known)
    {
        var (typedDigits, knownDigits) = (typed.Where(char.IsAsciiDigit).ToList(), known.Where(char.IsAsciiDigit).ToList());
        if (typedDigits.Count > 0 && knownDigits.Count > 0 && !typedDigits.SequenceEqual(knownDigits))
        {
            return int.MaxValue;
        }

        var distance = Levenshtein.Distance(typed, known);
        return distance == 2 && typed.Order().SequenceEqual(known.Order()) ? 1 : distance;
    }
}
