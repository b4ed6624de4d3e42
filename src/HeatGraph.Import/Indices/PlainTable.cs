using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Indices;

/// <summary>A table that people keep themselves: a period and a column for each index, or a period, a series and a value in each row.</summary>
internal sealed class PlainTable(Header header) : IOwnTable
{
    private static readonly Heading Series = new("Reihe,Code,Schlüssel,series,key");
    private static readonly Heading BaseYear = new("Basisjahr,Basis,base year,base");
    private static readonly Heading Status = new("Status,Qualität,quality");
    private static readonly Heading Value = new("Wert,Indexwert,Index,Preis,value,price");

    /// <summary>Beside a date, these hold a time of day, which an index does not have.</summary>
    private static readonly Heading Clock = new("Zeit,time");

    private readonly Table table = header.Table;

    public Place Place => table.Place;

    public Row HeaderRow => header.Row;

    public IReadOnlyList<Remark> Context { get; set; } = [];

    public static PlainTable? Recognise(Table table) => Recognise(table, table.Head);

    /// <summary>A table whose corner above the periods is empty. Classic tables have such a corner too, so try those first.</summary>
    public static PlainTable? RecogniseByPeriods(Table table) => Recognise(
        table,
        from pair in table.Head.Zip(table.Head.Skip(1))
        let column = pair.Second.Filled.First()
        where column < pair.First.Filled.First() && TypedDates.Period(pair.Second[column].Text) is not null
            && pair.Second.Filled.Skip(1).All(other => !pair.First[other].IsEmpty)
        select pair.First with { Cells = [.. pair.First.Cells[..column], new(PeriodColumns.Period.Name), .. pair.First.Cells[(column + 1)..]] });

    public static bool IsHeader(Row row) => row.Filled.Skip(1).Any()
        && !row.Cells.Any(Figures.IsFigure)
        && !row.Cells.Any(cell => CellReader.IsPeriod(cell.Text))
        && row.Cells.Any(cell => PeriodColumns.All.Any(heading => heading.Matches(cell.Text)));

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        header.RefuseRepeats();
        List<Row> rows = [.. log.Watch(table.Below(header.Row), Place).Where(row => !row.Cells.SequenceEqual(header.Row.Cells))];
        var columns = header.UnknownColumns.Where(column => IsOfFigures(column, rows)).ToList();
        var nameColumn = header.Has(Series) ? header.ColumnOf(Series)
            : header.UnknownColumns.Except(columns).FirstOrDefault(column => Words.Fold(header.Row[column].Text) == "index", -1);
        HashSet<int> used = [.. columns, nameColumn, .. header.KnownColumns.Where(column => column != header.ColumnOf(Clock))];
        var descriptions = columns.ConvertAll(column => SeriesRemarks.Describe(header.Row[column].Text, IsUnnamed(column), header.Titles));
        var (leftovers, series) = (new Leftovers(table, header.Row, log), new SeriesCollector());
        var reader = new CellReader(table, header.Row.Line, columns.Contains, options, log);
        var shapes = new RowShapes(table, header.Row, columns.Contains, log);
        var periods = new PeriodColumns(header, reader, leftovers);
        var unused = header.Row.Filled.Where(column => !used.Contains(column)).ToList();
        unused.ForEach(column => leftovers.AddColumn(column, new Message("SKIP_COLUMN_WITHOUT_NUMBERS")));
        List<Remark> remarks = [.. SeriesRemarks.AmongHeadings(table, header.Row, unused)];
        Row? note = null;
        foreach (var row in rows.TakeWhile(_ => !log.IsFull))
        {
            var hasFigures = !columns.TrueForAll(column => Figures.IsMissing(row[column]));
            if (Leftovers.IsTotal(row) && !periods.NamesPeriod(row))
            {
                leftovers.AddTotal(row);
                continue;
            }

            if (!periods.NamesPeriod(row) && !columns.Exists(column => Figures.IsFigure(row[column])))
            {
                leftovers.AddNote(row);
                remarks.AddRange(Leftovers.In(table, row));
                note ??= MayHeadASeries(row) && (hasFigures || (nameColumn < 0 && columns.Exists(IsUnnamed))) ? row : null;
                continue;
            }

            if (note is { } above && hasFigures)
            {
                throw Leftovers.AmongRows(table, above);
            }

            periods.Pass(row);
            foreach (var column in row.Filled.Where(column => !used.Contains(column)))
            {
                leftovers.AddColumn(column, new Message("SKIP_COLUMN_WITHOUT_NUMBERS"));
                remarks.Add(new(row[column].Text, table.At(row.Line, column), header.Row[column].Text));
            }

            if (!hasFigures || !shapes.Admits(row) || periods.Read(row) is not { } period)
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

        leftovers.List();
        return WithTitles(series.With(remarks));
    }

    private static PlainTable? Recognise(Table table, IEnumerable<Row> headerRows) => headerRows
        .Select(row => HeaderOf(table, row))
        .Where(header => PeriodColumns.All.Any(header.Has) && table.Head.Any(row => row.Line > header.Row.Line && HoldsFigure(header, row)))
        .Where(header => !header.UnknownColumns.Any(column => CellReader.IsPeriod(header.Row[column].Text)))
        .Select(header => new PlainTable(header))
        .FirstOrDefault();

    private static Header HeaderOf(Table table, Row row)
    {
        Heading[] known = [.. PeriodColumns.All, Series, BaseYear, Status];
        return new(table, row, row.Cells.Count(cell => PeriodColumns.Period.Matches(cell.Text)) > 1 ? [Clock, .. known] : known);
    }

    private static bool HoldsFigure(Header header, Row row) => header.UnknownColumns.Any(column => Figures.IsFigure(row[column]));

    /// <summary>A column of numbers that cannot be read, such as 4,4E+03, is refused. One of remarks, dates or factors is no series.</summary>
    private bool IsOfFigures(int column, List<Row> rows)
    {
        var filled = rows.Select(row => row[column]).Where(cell => !Figures.IsMissing(cell)).ToList();
        return !(Caveats.IsHeading(header.Row[column].Text, Caveat.Factor | Caveat.Provisional) && header.UnknownColumns.Count > 1)
            && (filled.Exists(Figures.IsFigure) || (filled.Count > 0 && filled.TrueForAll(LooksLikeFigure)));

        static bool LooksLikeFigure(Cell cell) =>
            char.IsAsciiDigit(cell.Text[0]) && !CellReader.IsPeriod(cell.Text) && Figures.BaseYearIn(cell.Text) is null;
    }

    private bool IsUnnamed(int column) => SeriesRemarks.Parts(header.Row[column].Text).Name is var name && (name == "" || Value.Matches(name));

    /// <summary>In a column of figures or below an unnamed one, any words but the title's, a base or a unit may name what follows.</summary>
    private bool MayHeadASeries(Row note) => SeriesRemarks.Parts(note.Text).Name != "" && !header.Titles.Exists(title => title.Text == note.Text);

    /// <summary>A column of base years outweighs the titles. The table above counts where this one's titles give neither base nor unit.</summary>
    private List<FoundSeries> WithTitles(List<FoundSeries> all)
    {
        var titles = header.Titles.Exists(SeriesRemarks.IsTelling) ? header.Titles : [.. Context, .. header.Titles];
        var bearing = titles.Where(title => !header.Has(BaseYear) || Figures.BaseYearMentioned(title.Text) is null).ToList();
        if (header.Row.Cells.Any(cell => Captions.Of([cell.Text]).IsOtherMeasure || cell.Text.Contains('%')))
        {
            // A title that speaks of change means that column.
            bearing.RemoveAll(title => Caveats.In(title.Text, SeriesRemarks.Misleading) == Caveat.Change);
        }

        all.ForEach(series => series.Remarks.AddRange(SeriesRemarks.BearingOn(header.Row[series.Place.Column!.Value - 1].Text, bearing)));
        return all;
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
        return Value.Matches(SeriesRemarks.Parts(column.Label!).Name)
            ? column with { BaseYear = baseYear, Label = name, Name = name, Dimensions = name }
            : column with { BaseYear = baseYear, Label = $"{name}, {column.Label}", Name = $"{name}, {column.Label}" };
    }
}
