using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>The columns of a plain table that say what period a row is for. One of them counts, and the others must not contradict it.</summary>
internal sealed class PeriodColumns(Header header, CellReader reader, Leftovers leftovers)
{
    public static readonly Heading Period = new("Zeitraum,Periode,Zeit,Datum,Tag,Handelstag,Stichtag,period,time,date,day,trading day");

    private static readonly Heading From = new("Gültig ab,ab,von,valid from,from");
    private static readonly Heading Month = new("Monat,Liefermonat,month");
    private static readonly Heading Quarter = new("Quartal,quarter");
    private static readonly Heading Year = new("Jahr,year");
    private static readonly Heading TradingDay = new("Handelstag,trading day");

    private readonly Heading time = Array.Find(All, header.Has)!;
    private Cell year = Cell.Empty;

    /// <summary>In the order in which they count.</summary>
    public static Heading[] All { get; } = [Period, From, Month, Quarter, Year];

    private bool IsTradingDay => TradingDay.Matches(header.Row[header.ColumnOf(time)].Text);

    /// <summary>The year may have a column of its own, and stand on its first month only.</summary>
    public void Pass(Row row) => year = CellOf(row, Year) is { IsEmpty: false } own ? own : year;

    public bool NamesPeriod(Row row) => All.Select(heading => CellOf(row, heading).Text)
        .Any(text => CellReader.IsPeriod(text) || TypedDates.PartOfYear(text) is not null || IsMonthNumber(text));

    public IndexPeriod? Read(Row row)
    {
        if (Own(row) is not { } period)
        {
            return null;
        }

        foreach (var heading in All.Where(heading => heading != time && !CellOf(row, heading).IsEmpty))
        {
            // A day beside a month is that of publication or of taking effect. A trading day is rightly not the one of delivery.
            var other = Other(row, heading, period);
            if (other is null || (other.Value.Length == Frequency.Daily && period.Length != Frequency.Daily) || IsTradingDay)
            {
                leftovers.AddColumn(header.ColumnOf(heading), new Message("SKIP_SECOND_PERIOD", new { heading = header.Row[header.ColumnOf(time)] }));
            }
            else if (!other.Value.Range.Overlaps(period.Range))
            {
                var (first, second) = (header.Row[header.ColumnOf(time)], header.Row[header.ColumnOf(heading)]);
                var message = new Message("PERIODS_DISAGREE", new { first, second, period, other });
                return reader.RefuseAmbiguous<IndexPeriod?>(row, header.ColumnOf(heading), message);
            }
        }

        return period;
    }

    private static bool IsMonthNumber(string text) => int.TryParse(text, out var number) && number is >= 1 and <= 12;

    private static IndexPeriod? Within(string year, Heading heading, string text) =>
        TypedDates.Period($"{year}-{(heading == Quarter && text.Length == 1 && char.IsAsciiDigit(text[0]) ? $"Q{text}" : text)}".TrimEnd('-'));

    /// <summary>Excel turns a typed month into its first day.</summary>
    private static IndexPeriod? AsMeant(IndexPeriod? period, Heading heading) => period switch
    {
        { } first when heading == From => IndexPeriod.Containing(first.Start, Frequency.Daily),
        { Length: Frequency.Daily } day when heading == Month => IndexPeriod.Containing(day.Start, Frequency.Monthly),
        _ => period,
    };

    private Cell CellOf(Row row, Heading heading) => row[header.ColumnOf(heading)];

    private IndexPeriod? Own(Row row)
    {
        var (column, cell) = (header.ColumnOf(time), CellOf(row, time));
        if ((time == Month || time == Quarter) && !year.IsEmpty && !CellReader.IsPeriod(cell.Text))
        {
            return Within(year.Text, time, cell.Text)
                ?? reader.Refuse<IndexPeriod?>(row, column, new Message("CELL_NOT_PART_OF_YEAR", new { cell, year }));
        }

        // A price may well take effect on 4 January, so there the order of day and month must be proven.
        if (time == From && Notation.SlashedDate(cell.Text) != default)
        {
            return reader.Date(row, column) is { } day ? IndexPeriod.Containing(day, Frequency.Daily) : null;
        }

        return AsMeant(reader.Period(row, column), time);
    }

    private IndexPeriod? Other(Row row, Heading heading, IndexPeriod period)
    {
        var text = CellOf(row, heading).Text;
        var whole = TypedDates.Period(text) ?? (CellReader.PlainDate(text) is { } day ? IndexPeriod.Containing(day, Frequency.Daily) : null);
        return AsMeant(whole, heading) ?? (heading == Month || heading == Quarter ? Within($"{period.Start.Year}", heading, text) : null);
    }
}
