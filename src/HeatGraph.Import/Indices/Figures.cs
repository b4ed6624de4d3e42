using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>The signs that statistics put in place of a figure, or beside it.</summary>
internal static partial class Figures
{
    // "e" is for endgültig, not for estimated. Brackets mark a value of limited reliability, which still counts.
    private static readonly Dictionary<string, ValueStatus> Statuses = Words.Meaning(
        (ValueStatus.Final, ",e,r,endgültig,final,revidiert,berichtigt,revised"),
        (ValueStatus.Provisional, "p,s,v,vorläufig,provisional,geschätzt,estimated"));

    public static bool IsMissing(Cell cell) => cell.Text is "" or "..." or "…" or "." or "-" or "–" or "/" or "x" or "X";

    public static bool IsFigure(Cell cell) => TypedNumber.Read(Split(cell).Number).IsNumber;

    public static bool IsFlag(Cell cell) => cell.Text is "()" || (cell.Text is [var letter] && char.IsAsciiLetter(letter) && !IsMissing(cell));

    /// <summary>The year in "2020=100".</summary>
    public static int? BaseYearIn(string text) => Base().Match(text) is { Success: true } match ? int.Parse(match.Groups["year"].ValueSpan) : null;

    /// <summary>The same, or the year in "Basisjahr 2020".</summary>
    public static int? BaseYearMentioned(string text) =>
        BaseYearIn(text) ?? (NamedBase().Match(text) is { Success: true } match ? int.Parse(match.Groups["year"].ValueSpan) : null);

    public static string WithoutBaseYear(string text) => Base().Replace(text, "").Trim(' ', ',');

    /// <summary>Null where the cell says that there is no value, or is refused.</summary>
    /// <param name="flagColumn">The column of its quality flag; -1 if there is none.</param>
    public static IndexValue? Value(this CellReader reader, IndexPeriod period, Row row, int column, int flagColumn = -1)
    {
        var (number, attached) = Split(row[column]);
        if (IsMissing(row[column]) || reader.Number(row, column, number) is not { } figure)
        {
            return null;
        }

        return Statuses.TryGetValue(attached ?? Words.Fold(row[flagColumn].Text), out var status)
            ? new(period, figure, status)
            : reader.Refuse<IndexValue>(row, flagColumn, new Message("CELL_STATUS_UNKNOWN", new { cell = row[flagColumn] }));
    }

    private static (string Number, string? Flag) Split(Cell cell) => Units.Split(cell.Text is ['(', .. var inner, ')'] ? inner : cell.Text) switch
    {
        (var number, null or "eur") => (number, null),
        (var number, ['e' or 'p' or 'r' or 's' or 'v'] flag) => (number, flag),
        _ => (cell.Text, null),
    };

    [GeneratedRegex(@"\(?(Basis:?\s)?(?<![0-9])(?<year>(19|20)[0-9]{2})\s?=\s?100(?![0-9])\)?")]
    private static partial Regex Base();

    [GeneratedRegex(@"\b(Basis(jahr)?|base( year)?|umbasiert auf|rebased to):? (?<year>(19|20)[0-9]{2})\b", RegexOptions.IgnoreCase)]
    private static partial Regex NamedBase();
}
