using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>One series, with its years down the side and its months or quarters along the top, or the other way round.</summary>
internal sealed class CalendarGrid(Table table, Row header, int side) : IOwnTable
{
    private static readonly Heading Corner = new("Jahr,Monat,Quartal,Jahr/Monat,Monat/Jahr,Zeitraum,year,month,quarter,period");

    public Place Place => table.Place;

    public Row HeaderRow => header;

    public IReadOnlyList<Remark> Context { get; set; } = [];

    /// <summary>It has one column of captions: the one headed "Jahr" or the like, or else the first, right beside the figures.</summary>
    public static CalendarGrid? Recognise(Table table) => (
        from header in table.Head
        where header.Cells.Any(IsCaption)
        let below = table.Head.FirstOrDefault(row => row.Line > header.Line && row.Cells.Any(IsCaption))
        where below.Cells is not null
        let side = header.Filled.FirstOrDefault(column => Corner.Matches(header[column].Text), below.Filled.First())
        let first = Array.FindIndex(header.Cells, IsCaption)
        where PeriodOf(below[side], header[first]) is not null
        where (first < side && Corner.Matches(header[side].Text))
            || (first == side + 1 && header.Filled.First() >= side && below.Filled.First() >= side)
        where table.Above(header).All(title => title.Filled.Last() <= side + 1 && TypedDates.Period(title.Text) is null)
        select new CalendarGrid(table, header, side)).FirstOrDefault();

    public static bool IsHeader(Row row) => row.Cells.Count(cell => cell.Text is [>= 'A', ..] && TypedDates.PartOfYear(cell.Text) is not null) > 1;

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        var titles = Leftovers.TitlesOf(table, header);
        var corner = header[side].Text;
        var description = SeriesRemarks.Describe(corner, corner == "" || Corner.Matches(corner), titles);
        description = description with { Label = description.Name };
        var columns = header.Filled.Where(column => column != side && IsCaption(header[column])).ToHashSet();
        var (leftovers, series) = (new Leftovers(table, header, log), new SeriesCollector());
        var reader = new CellReader(table, header.Line, columns.Contains, options, log);
        var shapes = new RowShapes(table, header, columns.Contains, log);
        List<Remark> remarks = [.. SeriesRemarks.BearingOn(corner, [.. Context, .. titles])];
        var unused = header.Filled.Where(column => column != side && !columns.Contains(column)).ToList();
        unused.ForEach(column => leftovers.AddColumn(column, new Message("SKIP_WITHOUT_PERIOD")));
        remarks.AddRange(SeriesRemarks.AmongHeadings(table, header, unused));
        Row? note = null;
        foreach (var row in log.Watch(table.Below(header), Place).Where(row => !row.Cells.SequenceEqual(header.Cells)))
        {
            if (Leftovers.IsTotal(row))
            {
                leftovers.AddTotal(row);
            }
            else if (!IsCaption(row[side]) && !columns.Any(column => Figures.IsFigure(row[column])))
            {
                leftovers.AddNote(row);
                remarks.AddRange(Leftovers.In(table, row));
                note ??= row.Text.Any(char.IsLetter) && !titles.Exists(title => title.Text == row.Text) ? row : null;
            }
            else if (note is { } above)
            {
                throw Leftovers.AmongRows(table, above);
            }
            else if (row.Filled.Any(column => column != side) && shapes.Admits(row))
            {
                foreach (var column in row.Filled.Where(column => column != side))
                {
                    if (!columns.Contains(column))
                    {
                        leftovers.AddColumn(column, new Message("SKIP_WITHOUT_PERIOD"));
                        remarks.Add(new(row[column].Text, table.At(row.Line, column), header[column].Text));
                    }
                    else if (ValueIn(row, column, reader) is { } value)
                    {
                        series.Add(description, value, table.At(row.Line, column));
                    }
                }
            }
        }

        leftovers.List();
        return series.With(remarks);
    }

    private static bool IsYear(Cell cell) => cell.Text.Length == 4 && IndexPeriod.TryParse(cell.Text) is not null;

    private static bool IsCaption(Cell cell) => IsYear(cell) || TypedDates.PartOfYear(cell.Text) is not null;

    private static IndexPeriod? PeriodOf(Cell one, Cell other)
    {
        var (year, part) = IsYear(one) ? (one, other) : (other, one);
        return IsYear(year) && TypedDates.PartOfYear(part.Text) is { } within ? IndexPeriod.TryParse($"{year.Text}-{within}") : null;
    }

    private IndexValue? ValueIn(Row row, int column, CellReader reader) => PeriodOf(row[side], header[column]) is { } period
        ? reader.Value(period, row, column)
        : reader.RefuseAmbiguous<IndexValue>(row, side, new Message("CELL_NOT_PART_OF_YEAR", new { cell = row[side], year = header[column] }));
}
