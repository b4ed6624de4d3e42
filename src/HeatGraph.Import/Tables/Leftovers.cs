using System.Text.RegularExpressions;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>Words that stand in a table and are not among its figures: a title, a note, a remark, or the name of the sheet.</summary>
internal sealed record Remark(string Text, Place Place, string Heading = "");

/// <summary>The lines and columns of a table that its reader does not use. Each is listed as skipped.</summary>
internal sealed partial class Leftovers(Table table, Row header, ImportLog log)
{
    private const int MostRunsNamed = 20;

    private readonly SortedSet<int> notes = [.. table.Above(header).Select(row => row.Line)];
    private readonly SortedSet<int> totals = [];
    private readonly SortedDictionary<int, Message> columns = [];

    /// <summary>What is said about the whole table: the name of its sheet, and the cells above its header.</summary>
    public static List<Remark> TitlesOf(Table table, Row header)
    {
        Remark[] name = table.Place.Sheet is { } sheet ? [new(sheet, table.Place)] : [];
        return [.. name, .. table.Above(header).SelectMany(row => In(table, row))];
    }

    public static IEnumerable<Remark> In(Table table, Row row) =>
        row.Filled.Select(column => new Remark(row[column].Text, table.At(row.Line, column)));

    /// <summary>Whether the row is a sum or mean of others, which names no day of its own.</summary>
    public static bool IsTotal(Row row) => Array.Find(row.Cells, cell => !cell.IsEmpty).Text is [>= 'A', ..] first
        && TotalLabel().IsMatch(first)
        && !row.Cells.Any(cell => cell.Text.Length > 5 && CellReader.PlainDate(cell.Text) is not null);

    /// <summary>Whether the row is one cell of words. A lone number or code is a row that lacks the rest.</summary>
    public static bool IsNote(Row row) =>
        Array.FindIndex(row.Cells, cell => !cell.IsEmpty) == Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) && Prose().IsMatch(row.Text);

    /// <summary>The refusal of a note that further rows follow, and that may be their heading.</summary>
    public static RefusalException AmongRows(Table table, Row note) =>
        new(ErrorCode.Invalid, new Message("LINE_AMONG_ROWS", new { cell = new Cell(note.Text) }), table.At(note.Line));

    public void AddNote(Row row) => notes.Add(row.Line);

    public void AddTotal(Row row) => totals.Add(row.Line);

    /// <param name="reason">Why it is not read, if it has a heading.</param>
    public void AddColumn(int column, Message reason) => columns.TryAdd(column, reason);

    public void List()
    {
        foreach (var (column, reason) in columns)
        {
            if (header[column].IsEmpty)
            {
                log.Skip(table.Place, new Message("PLACE_COLUMN", new { column = column + 1 }), new Message("SKIP_COLUMN_WITHOUT_HEADING"));
            }
            else
            {
                log.Skip(table.Place, new Message("SKIPPED_COLUMN", new { heading = header[column] }), reason);
            }
        }

        List(notes, new Message("SKIP_NOTES"));
        List(totals, new Message("SKIP_TOTALS"));
        foreach (var (what, reason) in table.LeftOut)
        {
            log.Skip(table.Place, what, reason);
        }
    }

    [GeneratedRegex(
        @"^((Gesamt|Zwischen|Jahres)?(summe|mittel(wert)?|durchschnitt)|(Gesamt)?ergebnis|(ins)?gesamt(betrag)?|"
            + "(grand |sub)?total|sum|mean|average|Ø)($|[ :])",
        RegexOptions.IgnoreCase)]
    private static partial Regex TotalLabel();

    [GeneratedRegex(@"^[^0-9]+\z|\p{L}{3}.*\s|\s.*\p{L}{3}|=", RegexOptions.NonBacktracking)]
    private static partial Regex Prose();

    private void List(SortedSet<int> lines, Message reason)
    {
        List<string> runs =
        [
            .. from line in lines.Index()
               group line.Item by line.Item - line.Index into run
               select run.Count() == 1 ? $"{run.First()}" : $"{run.First()}–{run.Last()}",
        ];
        if (runs.Count > 0)
        {
            List<string> named = runs.Count > MostRunsNamed ? [.. runs[..MostRunsNamed], "…"] : runs;
            log.SkipLast(table.Place, new Message("SKIPPED_LINES", new { count = lines.Count, lines = named }), reason);
        }
    }
}
