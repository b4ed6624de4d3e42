using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Indices;

/// <summary>A table that people keep themselves: a period and a column for each index, or a period, a series and a value in each row.</summary>
internal sealed partial class PlainTable(Header header) : IIndexTable
{
    private static readonly Heading Period = new("Zeitraum,Periode,Zeit,Datum,Tag,Handelstag,Stichtag,period,time,date,day,trading day");
    private static readonly Heading From = new("Gültig ab,ab,von,valid from,from");
    private static readonly Heading Month = new("Monat,Liefermonat,month");
    private static readonly Heading Quarter = new("Quartal,quarter");
    private static readonly Heading Year = new("Jahr,year");
    private static readonly Heading Series = new("Reihe,Code,Schlüssel,series,key");
    private static readonly Heading BaseYear = new("Basisjahr,Basis,base year,base");
    private static readonly Heading Status = new("Status,Qualität,quality");
    private static readonly Heading Value = new("Wert,Indexwert,Index,Preis,value,price");
    private static readonly Heading[] Periods = [Period, From, Month, Quarter, Year];

    private readonly Table table = header.Table;
    private readonly Heading? time = Array.Find(Periods, header.Has);

    public Place Place => table.Place;

    public static PlainTable? Recognise(Table table) => Recognise(table, table.Head);

    /// <summary>A table whose corner above the periods is empty. Classic tables have such a corner too, so try those first.</summary>
    public static PlainTable? RecogniseByPeriods(Table table) => Recognise(
        table,
        from pair in table.Head.Zip(table.Head.Skip(1))
        let column = pair.Second.Filled.First()
        where column < pair.First.Filled.First() && TypedDates.Period(pair.Second[column].Text) is not null
            && pair.Second.Filled.Skip(1).All(other => !pair.First[other].IsEmpty)
        select pair.First with { Cells = [.. pair.First.Cells[..column], new(Period.Name), .. pair.First.Cells[(column + 1)..]] });

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        header.RefuseRepeats();
        List<Row> rows = [.. log.Watch(table.Below(header.Row), Place).Where(row => !row.Cells.SequenceEqual(header.Row.Cells))];
        var columns = header.UnknownColumns.Where(column => IsOfFigures([.. rows.Select(row => row[column])])).ToList();
        var nameColumn = header.Has(Series) ? header.ColumnOf(Series)
            : header.UnknownColumns.Except(columns).FirstOrDefault(column => Words.Fold(header.Row[column].Text) == "index", -1);
        foreach (var column in rows.SelectMany(row => row.Filled).Distinct().Except([.. columns, nameColumn, .. header.KnownColumns]))
        {
            if (header.Row[column].IsEmpty)
            {
                log.Skip(Place, new Message("PLACE_COLUMN", new { column = column + 1 }), new Message("SKIP_COLUMN_WITHOUT_HEADING"));
            }
            else
            {
                log.Skip(Place, new Message("SKIPPED_COLUMN", new { heading = header.Row[column] }), new Message("SKIP_COLUMN_WITHOUT_NUMBERS"));
            }
        }

        var descriptions = columns.ConvertAll(Describe);
        var reader = new CellReader(table, header.Row.Line, columns.Contains, options, log);
        var series = new SeriesCollector();
        var year = Cell.Empty;
        foreach (var row in rows.TakeWhile(_ => !log.IsFull).Where(row => table.Fits(row, header.Row, log)))
        {
            year = row[header.ColumnOf(Year)] is { IsEmpty: false } own ? own : year;
            if (columns.TrueForAll(column => Figures.IsMissing(row[column])) || PeriodOf(row, year, reader) is not { } period)
            {
                continue;
            }

            foreach (var (column, description) in columns.Zip(descriptions))
            {
                if (reader.Value(period, row, column, header.ColumnOf(Status)) is { } value)
                {
                    series.Add(Describe(description, row, nameColumn, reader), value, table.At(row.Line, column));
                }
            }
        }

        return series.All;
    }

    private static PlainTable? Recognise(Table table, IEnumerable<Row> headerRows) => headerRows
        .Select(row => new Header(table, row, [.. Periods, Series, BaseYear, Status]))
        .Where(header => Periods.Any(header.Has) && table.Head.Any(row => row.Line > header.Row.Line && HoldsFigure(header, row)))
        .Where(header => !header.UnknownColumns.Any(column => CellReader.IsPeriod(header.Row[column].Text)))
        .Select(header => new PlainTable(header))
        .FirstOrDefault();

    /// <summary>A column of numbers that cannot be read, such as 4,4E+03, is refused. One of remarks or dates is passed over.</summary>
    private static bool IsOfFigures(List<Cell> cells) => cells.Exists(Figures.IsFigure)
        || (cells.FindAll(cell => !Figures.IsMissing(cell)) is [_, ..] filled
            && filled.TrueForAll(cell => char.IsAsciiDigit(cell.Text[0]) && !CellReader.IsPeriod(cell.Text)));

    private static bool HoldsFigure(Header header, Row row) => header.UnknownColumns.Any(column => Figures.IsFigure(row[column]));

    /// <summary>A column that is just called "Wert" is named by the line above the header, or by its sheet.</summary>
    private SeriesDescription Describe(int column)
    {
        var heading = header.Row[column].Text;
        var titles = table.Head.TakeWhile(row => row.Line < header.Row.Line).Select(row => row[row.Filled.First()].Text).ToList();
        var title = Value.Matches(Parts(heading).Name) ? Parts(titles.LastOrDefault() ?? Place.Sheet ?? heading) : default;
        var bases = titles.Select(Figures.BaseYearIn).OfType<int>().Distinct().ToList();
        return new(heading, Figures.BaseYearIn(heading) ?? (bases is [var only] ? only : null))
        {
            Name = title.Name ?? Parts(heading).Name,
            Unit = Parts(heading).Unit ?? title.Unit,
        };
    }

    private SeriesDescription Describe(SeriesDescription column, Row row, int nameColumn, CellReader reader)
    {
        var cell = row[header.ColumnOf(BaseYear)];
        var baseYear = Figures.IsMissing(cell) ? column.BaseYear : Figures.BaseYearIn(cell.Text) ?? Figures.BaseYearIn($"{cell.Text}=100")
            ?? reader.Refuse<int?>(row, header.ColumnOf(BaseYear), new Message("CELL_NOT_A_BASE_YEAR", new { cell }));
        if (nameColumn < 0)
        {
            return column with { BaseYear = baseYear };
        }

        // Only the value is the named series. A change rate beside it is another.
        var name = row[nameColumn].Text;
        return Value.Matches(Parts(column.Label!).Name)
            ? column with { BaseYear = baseYear, Label = name, Name = name, Dimensions = name }
            : column with { BaseYear = baseYear, Label = $"{name}, {column.Label}", Name = $"{name}, {column.Label}" };
    }

    /// <summary>The year may have a column of its own, and stand on its first month only.</summary>
    private IndexPeriod? PeriodOf(Row row, Cell year, CellReader reader)
    {
        var (column, text) = (header.ColumnOf(time!), row[header.ColumnOf(time!)].Text);
        if ((time == Month || time == Quarter) && !year.IsEmpty && !CellReader.IsPeriod(text))
        {
            var within = time == Quarter && text.Length == 1 ? $"Q{text}" : text;
            return TypedDates.Period($"{year.Text}-{within}".TrimEnd('-'))
                ?? reader.Refuse<IndexPeriod?>(row, column, new Message("CELL_NOT_PART_OF_YEAR", new { cell = row[column], year }));
        }

        // Excel turns a typed month into its first day.
        return reader.Period(row, column) switch
        {
            { } period when time == From => IndexPeriod.Containing(period.Start, Frequency.Daily),
            { Length: Frequency.Daily } day when time == Month => IndexPeriod.Containing(day.Start, Frequency.Monthly),
            var period => period,
        };
    }

    private static (string Name, string? Unit) Parts(string heading)
    {
        var text = Figures.WithoutBaseYear(heading);
        var match = NameAndUnit().Match(text);
        var hasUnit = match.Success && PriceUnit.TryParse(match.Groups["unit"].Value) is not null;
        return hasUnit ? (match.Groups["name"].Value, match.Groups["unit"].Value) : (text, null);
    }

    [GeneratedRegex(
        @"^(?<name>.+?)( ?[(\[](in )?| in | )(?<unit>(EUR|€|ct)[^\s)\]]*)[)\]]?\z",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex NameAndUnit();
}
