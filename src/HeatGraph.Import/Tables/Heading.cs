using Fastenshtein;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Tables;

/// <summary>A column that a kind of table may have, by all the names that people give it.</summary>
internal sealed class Heading
{
    private readonly HashSet<string> names;

    /// <param name="names">With commas between them. The first is the one that exports write.</param>
    /// <param name="units">The folded units that may follow a name, as in "Zählerstand in MWh", or a number in the column.</param>
    public Heading(string names, params string[] units)
    {
        Name = names.Split(',')[0];
        Units = units;
        this.names = [.. names.Split(',').Select(Words.Fold)];
    }

    public string Name { get; }

    public IReadOnlyList<string> Units { get; }

    /// <summary>Whether any words may follow a name, as the years do in "Mittelwert 2009-2018".</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>Whether its numbers show which decimal sign the table's writer uses.</summary>
    public bool ShowsNotation { get; init; }

    /// <summary>Whether its numbers are euros and cents.</summary>
    public bool IsMoney { get; init; }

    /// <summary>Whether it is taken only as written, and only once. Its name is too common for anything like it to be a slip of the pen.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Further names, which count only in a header that has none of the usual ones.</summary>
    public Heading? Otherwise { get; init; }

    /// <summary>"Datum (TT.MM.JJJJ)" is a date, but a remark on an amount, as in "Preis (brutto)", changes what it means.</summary>
    private bool TakesRemarks => Units.Count == 0 && !ShowsNotation;

    public bool Matches(string text)
    {
        var folded = Words.Fold(text);
        return names.Contains(folded)
            || (IsOpenEnded && names.Any(name => folded.StartsWith(name, StringComparison.Ordinal)))
            || (TakesRemarks && names.Contains(WithoutRemark(text)))
            || (UnitIn(text) is { } unit && folded[..^unit.Length] is var name
                && (names.Contains(name) || (name is [.. var bare, 'i', 'n'] && names.Contains(bare))));
    }

    public string? UnitIn(string text) => Units.FirstOrDefault(unit => Words.Fold(text).EndsWith(unit, StringComparison.Ordinal));

    /// <summary>Whether the text is most likely this heading with a slip of the pen, or with a unit that is not known.</summary>
    public bool Resembles(string text)
    {
        var folded = WithoutRemark(text.Split(" in ")[0]);
        return !IsExtra && (names.Contains(folded) || names.Any(name =>
            name.Length >= 5 && Math.Abs(name.Length - folded.Length) <= 2 && Levenshtein.Distance(name, folded) <= (name.Length >= 8 ? 2 : 1)));
    }

    public override string ToString() => Name;

    private static string WithoutRemark(string text) => Words.Fold(text.Split('(', '[')[0]);
}
