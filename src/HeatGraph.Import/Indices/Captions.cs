using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>What the words above a column or before a row of a classic table say. A value has those of both.</summary>
internal sealed partial record Captions
{
    public static Captions None { get; } = new();

    public int? BaseYear { get; private init; }

    /// <summary>Whether they speak of a change rate or a weight, which stand beside the index.</summary>
    public bool IsOtherMeasure { get; private init; }

    /// <summary>That of a price, such as EUR/hl.</summary>
    public string? Unit { get; private init; }

    /// <summary>The labels one by one, joined by "/". They stand in for the codes that a price by place does not have.</summary>
    public string? Names { get; private init; }

    public string? Codes { get; private init; }

    public string? Label { get; private init; }

    public IndexPeriod? Period => Within is null ? Time : IndexPeriod.TryParse($"{Time?.Start.Year}-{Within}");

    public bool IsPartOfYear => Within is not null;

    /// <summary>The year, or a whole period.</summary>
    private IndexPeriod? Time { get; init; }

    /// <summary>The month or quarter, as in "03" or "Q1".</summary>
    private string? Within { get; init; }

    public static Captions Of(IEnumerable<string> texts) =>
        texts.Where(text => text.Length > 0).Select(Of).Aggregate(None, (outer, inner) => outer.And(inner));

    /// <summary>Whether both have codes of one classification, as GP09-05 and GP09-06 are.</summary>
    public bool IsPeerOf(Captions other) =>
        Codes is not null && other.Codes is not null && Codes.TakeWhile(char.IsLetter).SequenceEqual(other.Codes.TakeWhile(char.IsLetter));

    public Captions And(Captions inner) => new()
    {
        BaseYear = inner.BaseYear ?? BaseYear,
        IsOtherMeasure = IsOtherMeasure || inner.IsOtherMeasure,
        Unit = inner.Unit ?? Unit,
        Names = Join(Names, "/", inner.Names),
        Codes = Join(Codes, "/", inner.Codes),
        Label = Join(Label, ", ", inner.Label),
        Time = inner.Time ?? Time,
        Within = inner.Within ?? Within,
    };

    private static Captions Of(string caption)
    {
        var text = Footnote().Replace(Figures.WithoutBaseYear(caption).ReplaceLineEndings(" "), "");
        var (words, unit) = Units.OfPriceIn(text) is (var rest, { } price) && price.Contains('/') ? (rest, price) : (text, null);
        return Interpret(words) with { BaseYear = Figures.BaseYearIn(caption), Unit = unit };
    }

    private static Captions Interpret(string text)
    {
        if (TypedDates.Period(TypedTime.Split(text).Date) is { } period)
        {
            return new() { Time = period };
        }

        // A Roman numeral alone may as well number a section.
        if (TypedDates.PartOfYear(text) is { } part && text.Any(letter => letter is not ('I' or 'V' or '.')))
        {
            return new() { Within = part };
        }

        return CodeAndLabel().Match(text) is { Success: true } match
            ? new() { Codes = match.Groups["code"].Value, Label = match.Groups["label"].Value }
            : new() { Label = text, Names = text, IsOtherMeasure = OtherMeasure().IsMatch(text) };
    }

    private static string? Join(string? first, string separator, string? second) => (first, second) switch
    {
        (_, null or "") => first,
        (null, _) => second,
        _ => $"{first}{separator}{second}",
    };

    [GeneratedRegex(@"\s[0-9]\)\z")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"^(?<code>DG|[0-9]{2,}|[A-Z]+[0-9]*-[A-Z0-9][-A-Z0-9.]*|[A-Z]+[0-9][A-Z0-9]*)(\s+(?<label>.*))?\z")]
    private static partial Regex CodeAndLabel();

    [GeneratedRegex(
        @"^(%|‰|EUR|Prozent|percent|Promille|Gewicht(ung)?|weight(ing)?)\z|\(%\)|\bin (%|Prozent|percent)|Veränderung|\bchanges?\b|Wägungs",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherMeasure();
}
