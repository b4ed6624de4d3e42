using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Tables;

/// <summary>Reads the numbers and dates of one table. What it cannot read one way only is logged, and comes back as null.</summary>
/// <param name="headerLine">The rows below this one hold the data.</param>
/// <param name="holdsAmounts">Whether a column's numbers show which decimal sign the table uses.</param>
internal sealed class CellReader(Table table, int headerLine, Func<int, bool> holdsAmounts, ImportOptions options, ImportLog log)
{
    private const int EarliestYear = 1900;

    private static readonly DateOnly ExcelDayZero = new(1899, 12, 30);

    private readonly Dictionary<string, DateOnly> dates = [];
    private readonly HashSet<int> ambiguous = [];
    private readonly HashSet<int> early = [];

    /// <summary>How many cells it has refused.</summary>
    public int Refused { get; private set; }

    // It costs a second pass, which only a table with an ambiguous cell pays for.
    private Notation Notation => field ??= new(table.Rows.SkipWhile(row => row.Line <= headerLine), holdsAmounts);

    /// <summary>A date with one reading: as typed, perhaps with a time of day, or Excel's count of days.</summary>
    public static DateOnly? PlainDate(string text)
    {
        if (text.Length != 5 || !int.TryParse(text, out var serial))
        {
            return TypedDates.Date(TypedTime.Split(text).Date);
        }

        var day = ExcelDayZero.AddDays(serial);
        return DateRange.Since(DateRange.FirstDay).Contains(day) ? day : null;
    }

    /// <summary>Whether the text is a date or period in any reading.</summary>
    public static bool IsPeriod(string text) => (TypedDates.Period(text), PlainDate(text), Notation.SlashedDate(text)) != default;

    /// <param name="text">The part of the cell that is the number, where a unit or flag stands beside it.</param>
    /// <param name="isMoney">Whether a third decimal would be out of place.</param>
    public decimal? Number(Row row, int column, string? text = null, bool isMoney = false)
    {
        var cell = row[column];
        var number = cell.IsNumber ? new(Exact.TryParse(cell.Text), null) : TypedNumber.Read(text ?? cell.Text);
        if (!number.IsNumber)
        {
            return Refuse<decimal?>(row, column, new Message("CELL_NOT_A_NUMBER", new { cell }));
        }

        if (!number.IsAmbiguous)
        {
            return number.WithPoint ?? number.WithComma;
        }

        if (Notation.SignOf(column, options.DecimalSign) is not { } sign)
        {
            return RefuseAmbiguous<decimal?>(row, column, Ambiguity(cell, number));
        }

        // One number with a point does not make 1.250 € into 1,25 €, nor outweigh the user's word.
        var isDoubted = isMoney || sign != (options.DecimalSign ?? sign);
        if (isDoubted && number.With(sign)!.Value.Scale > 0 && Notation.HasOnlyFewerDecimals(column))
        {
            return Refuse<decimal?>(row, column, new Message("COLUMN_CONTRADICTS_ITSELF", new { cell }), ErrorCode.Ambiguous);
        }

        return number.With(sign);
    }

    public static Message Ambiguity(Cell cell, TypedNumber number) =>
        new Message("CELL_NUMBER_AMBIGUOUS", new { cell, withPoint = new Ungrouped(number.WithPoint), withComma = new Ungrouped(number.WithComma) });

    public TypedNumber? Unsettled(Row row, int column, string? text) =>
        !row[column].IsNumber && text.AsSpan().ContainsAny('.', ',') && TypedNumber.Read(text!) is { IsAmbiguous: true } number
        && Notation.SignOf(column, options.DecimalSign) is null
            ? number
            : null;

    public DateOnly? FirstDay(Row row, int column)
    {
        if (dates.ContainsKey(row[column].Text)
            || TypedDates.AnyDate(TypedTime.Split(row[column].Text).Date) is not { Year: >= EarliestYear } day
            || day >= DateRange.FirstDay)
        {
            return Date(row, column);
        }

        if (early.Add(column))
        {
            log.Warn(new Message("DAY_BEFORE_FIRST", new { day, first = DateRange.FirstDay }), table.At(row.Line, column));
        }

        return DateRange.FirstDay;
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

        if (Notation.SlashedDate(cell.Text) is ({ } dayFirst, { } monthFirst) && Notation.FirstsAreDayFirst(column) is { } isDayFirst)
        {
            return IndexPeriod.Containing(isDayFirst ? dayFirst : monthFirst, Frequency.Monthly);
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

    /// <summary>One remedy serves the whole column, so it is named once, unless each row is to come back with its reason.</summary>
    public T? RefuseAmbiguous<T>(Row row, int column, Message message)
    {
        Refused++;
        return ambiguous.Add(column) || log.Rejected is not null ? Refuse<T>(row, column, message, ErrorCode.Ambiguous) : default;
    }
}
