using System.Text.RegularExpressions;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Tables;

/// <summary>Reads the numbers and dates of one table. What it cannot read one way only is logged, and comes back as null.</summary>
/// <param name="headerLine">The rows below this one hold the data.</param>
/// <param name="holdsAmounts">Whether a column's numbers show which decimal sign the table uses.</param>
internal sealed partial class CellReader(Table table, int headerLine, Func<int, bool> holdsAmounts, ImportOptions options, ImportLog log)
{
    private static readonly DateOnly ExcelDayZero = new(1899, 12, 30);

    private readonly Dictionary<string, DateOnly> dates = [];
    private readonly HashSet<int> ambiguous = [];

    /// <summary>How many cells it has refused.</summary>
    public int Refused { get; private set; }

    // It costs a second pass, which only a table with an ambiguous cell pays for.
    private Notation Notation => field ??= new(table.Rows.SkipWhile(row => row.Line <= headerLine), holdsAmounts);

    /// <summary>A date with one reading: as typed, perhaps with a time of day, or Excel's count of days.</summary>
    public static DateOnly? PlainDate(string text)
    {
        if (text.Length != 5 || !int.TryParse(text, out var serial))
        {
            return TypedDates.Date(TimeOfDay().Replace(text, ""));
        }

        var day = ExcelDayZero.AddDays(serial);
        return DateRange.Since(DateRange.FirstDay).Contains(day) ? day : null;
    }

    /// <summary>Whether the text is a date or period in any reading.</summary>
    public static bool IsPeriod(string text) => (TypedDates.Period(text), PlainDate(text), Notation.SlashedDate(text)) != default;

    /// <param name="text">The part of the cell that is the number, where a unit or flag stands beside it.</param>
    public decimal? Number(Row row, int column, string? text = null)
    {
        var cell = row[column];
        var number = cell.Kind == CellKind.Number ? new(Exact.TryParse(cell.Text), null) : TypedNumber.Read(text ?? cell.Text);
        if (!number.IsNumber)
        {
            return Refuse<decimal?>(row, column, new Message("CELL_NOT_A_NUMBER", new { cell }));
        }

        if (!number.IsAmbiguous)
        {
            return number.WithPoint ?? number.WithComma;
        }

        if (Notation.SignOf(column, options.DecimalSign) is { } sign)
        {
            return number.With(sign);
        }

        var (withPoint, withComma) = (new Ungrouped(number.WithPoint), new Ungrouped(number.WithComma));
        return RefuseAmbiguous<decimal?>(row, column, new Message("CELL_NUMBER_AMBIGUOUS", new { cell, withPoint, withComma }));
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
            (null, null) => Refuse<DateOnly?>(row, column, new Message("CELL_NOT_A_DATE", new { cell })),
            ({ } dayFirst, { } monthFirst) when dayFirst != monthFirst => Notation.IsDayFirst(column) switch
            {
                true => dayFirst,
                false => monthFirst,
                null => RefuseAmbiguous<DateOnly?>(
                    row, column, new Message("CELL_DATE_AMBIGUOUS", new { cell, dayFirst, monthFirst })),
            },
            var (dayFirst, monthFirst) => dayFirst ?? monthFirst,
        };
    }

    public IndexPeriod? Period(Row row, int column)
    {
        var cell = row[column];
        if (!IsPeriod(cell.Text))
        {
            return Refuse<IndexPeriod?>(row, column, new Message("CELL_NOT_A_PERIOD", new { cell }));
        }

        if (cell.Kind != CellKind.Month && TypedDates.Period(cell.Text) is { } period)
        {
            return period;
        }

        var length = cell.Kind == CellKind.Month ? Frequency.Monthly : Frequency.Daily;
        return Date(row, column) is { } day ? IndexPeriod.Containing(day, length) : null;
    }

    public T? Refuse<T>(Row row, int column, Message message, ErrorCode code = ErrorCode.Invalid)
    {
        Refused++;
        log.Refuse(code, message, table.At(row.Line, column < 0 ? null : column));
        return default;
    }

    /// <summary>One remedy serves the whole column, so it is named once.</summary>
    public T? RefuseAmbiguous<T>(Row row, int column, Message message)
    {
        Refused++;
        return ambiguous.Add(column) ? Refuse<T>(row, column, message, ErrorCode.Ambiguous) : default;
    }

    [GeneratedRegex(@"[ T][0-2]?[0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?\z")]
    private static partial Regex TimeOfDay();
}
