using System.Text.RegularExpressions;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Tables;

/// <summary>Reads the numbers and dates of one table. What it cannot read one way only is logged, and comes back as null.</summary>
/// <param name="headerLine">The rows below this one hold the data.</param>
/// <param name="isTelling">Whether a column's numbers show which decimal sign the table uses.</param>
internal sealed partial class CellReader(Table table, int headerLine, Func<int, bool> isTelling, ImportOptions options, ImportLog log)
{
    private static readonly DateOnly ExcelDayZero = new(1899, 12, 30);

    private readonly Dictionary<string, DateOnly> dates = [];
    private readonly HashSet<int> ambiguous = [];

    /// <summary>How many cells it has refused.</summary>
    public int Refused { get; private set; }

    // It costs a second pass, which only a table with an ambiguous cell pays for.
    private Notation Notation => field ??= new(table.Rows.SkipWhile(row => row.Line <= headerLine), isTelling);

    /// <summary>A date with one reading: as typed, perhaps with a time of day, or Excel's count of days.</summary>
    public static DateOnly? PlainDate(string text) => text.Length == 5 && int.TryParse(text, out var serial)
        ? (ExcelDayZero.AddDays(serial) is var day && DateRange.Since(DateRange.FirstDay).Contains(day) ? day : null)
        : TypedDates.Date(TimeOfDay().Replace(text, ""));

    /// <summary>Whether the text is a date or period in any reading.</summary>
    public static bool IsPeriod(string text) => (TypedDates.Period(text), PlainDate(text), Notation.SlashedDate(text)) != default;

    /// <param name="text">The part of the cell that is the number, where a unit or flag stands beside it.</param>
    public decimal? Number(Row row, int column, string? text = null)
    {
        var cell = row[column];
        var number = cell.Kind == CellKind.Number ? new(Exact.TryParse(cell.Text), null) : TypedNumber.Read(text ?? cell.Text);
        if (!number.IsNumber)
        {
            return Refuse<decimal?>(row, column, $"{cell} is not a number. Write it like 1234,5 or 1234.5, with {Exact.Limits}.");
        }

        return !number.IsAmbiguous ? number.WithPoint ?? number.WithComma
            : Notation.SignOf(column, options.DecimalSign) is { } sign ? number.With(sign)
            : RefuseAmbiguous<decimal?>(
                row,
                column,
                $"{cell} is {number.WithPoint} with a decimal point and {number.WithComma} with a decimal comma, and the column does not settle it. "
                + "Say which with --decimal-sign point or --decimal-sign comma.");
    }

    public DateOnly? Date(Row row, int column)
    {
        var cell = row[column];
        if (dates.TryGetValue(cell.Text, out var known))
        {
            return known;
        }

        if (PlainDate(cell.Text) is { } plain)
        {
            return dates[cell.Text] = plain;
        }

        return Notation.SlashedDate(cell.Text) switch
        {
            (null, null) => Refuse<DateOnly?>(row, column, $"{cell} is not a date from 1970 to 2099. Write it like 31.12.2025 or 2025-12-31."),
            ({ } dayFirst, { } monthFirst) when dayFirst != monthFirst => Notation.IsDayFirst(column) switch
            {
                true => dayFirst,
                false => monthFirst,
                null => RefuseAmbiguous<DateOnly?>(
                    row, column, $"{cell} may be {dayFirst:O} or {monthFirst:O}. Write the column's dates like 31.12.2025 or 2025-12-31."),
            },
            var (dayFirst, monthFirst) => dayFirst ?? monthFirst,
        };
    }

    public IndexPeriod? Period(Row row, int column) => IsPeriod(row[column].Text)
        ? (row[column].Kind == CellKind.Month ? null : TypedDates.Period(row[column].Text)) ?? (Date(row, column) is { } day
            ? IndexPeriod.Containing(day, row[column].Kind == CellKind.Month ? Frequency.Monthly : Frequency.Daily)
            : null)
        : Refuse<IndexPeriod?>(row, column, $"{row[column]} is not a period. Write it like 2021, Q1 2021, 03/2021, Mär 2021 or 01.03.2021.");

    public T? Refuse<T>(Row row, int column, string message, ErrorCode code = ErrorCode.Invalid)
    {
        Refused++;
        log.Refuse(code, message, table.At(row.Line, column < 0 ? null : column));
        return default;
    }

    /// <summary>One remedy serves the whole column, so it is named once.</summary>
    public T? RefuseAmbiguous<T>(Row row, int column, string message)
    {
        Refused++;
        return ambiguous.Add(column) ? Refuse<T>(row, column, message, ErrorCode.Ambiguous) : default;
    }

    [GeneratedRegex(@"[ T][0-2]?[0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?\z")]
    private static partial Regex TimeOfDay();
}
