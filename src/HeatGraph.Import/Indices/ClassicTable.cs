using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Indices;

/// <summary>A classic GENESIS table. A figure is what the captions of its row and its column say together, so any arrangement reads alike.</summary>
/// <param name="footer">The closing rule, and the notes below it.</param>
internal sealed partial class ClassicTable(Table table, ClassicGrid grid, List<Row> footer, bool isNumbered) : IIndexTable
{
    public Place Place => table.Place;

    /// <summary>Whether it still has the table number or the closing rule of GENESIS.</summary>
    public bool HasGenesisMarks => isNumbered || footer.Count > 0;

    public static ClassicTable? Recognise(Table table)
    {
        var isNumbered = table.Head.SelectMany(row => row.Cells).Any(cell => TableNumber().IsMatch(cell.Text));
        if (!(isNumbered || table.Head.SelectMany(row => row.Cells).Any(cell => Figures.BaseYearIn(cell.Text) is not null))
            || ClassicGrid.Of([.. WithoutPlaceholders(table.Head).TakeWhile(row => !IsFooter(row))]) is null)
        {
            return null;
        }

        List<Row> rows = [.. WithoutPlaceholders(table.Rows)];
        var end = rows.FindIndex(IsFooter) is >= 0 and var rule ? rule : rows.Count;
        return ClassicGrid.Of(rows[..end]) is { } grid && HasPeriods(grid) ? new(table, grid, rows[end..], isNumbered) : null;
    }

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        var (columns, rows) = (grid.Columns().ToList(), grid.Rows().ToList());
        var titles = grid.Title.SelectMany(row => row.Cells).Select(cell => cell.Text).ToList();
        var statistic = titles.Append(Place.Sheet ?? "").Select(title => TableNumber().Match(title)).FirstOrDefault(match => match.Success);

        // Where columns name their own base, the title's does not extend to those that name none.
        var measures = titles.Where(title => MeasureIn(title) != default).DistinctBy(MeasureIn).ToList();
        measures = measures.FindAll(title => MeasureIn(title).BaseYear is not null) is [_, ..] bases ? bases : measures;
        var title = measures is [var only] && columns.TrueForAll(column => column.Captions?.BaseYear is null) ? Captions.Of([only]) : Captions.None;
        var ofPeriods = grid.HeaderRow.Filled.Where(column => TypedDates.PartOfYear(grid.HeaderRow[column].Text) is not null);
        HashSet<int> ofFigures = [.. columns.Where(column => column.Captions is not null).Select(column => column.Column), .. ofPeriods];
        var reader = new CellReader(table, grid.HeaderRow.Line, columns.Select(column => column.Column).ToHashSet().Contains, options, log);
        var shapes = new RowShapes(table, grid.HeaderRow, ofFigures.Contains, log) { IsDownload = isNumbered, LastFigure = ofFigures.Max() };
        var series = new SeriesCollector();
        HashSet<(Message What, Message Reason)> others = [];
        List<Remark> remarks = [];
        foreach (var (row, before) in log.Watch(rows, Place).Where(row => shapes.Admits(row.Row)))
        {
            foreach (var (column, flagColumn, above) in columns.Where(column => !Figures.IsMissing(row[column.Column])))
            {
                var captions = above is null || before is null ? Captions.None : title.And(above).And(before);
                if (captions.Period is not { } period)
                {
                    var isColumn = before is not null && (above is null || columns.Exists(other => other.Captions?.Period is not null));
                    var what = isColumn
                        ? new Message("PLACE_COLUMN", new { column = column + 1 })
                        : new Message("SKIPPED_ROW", new { line = row.Line });
                    others.Add((what, new Message("SKIP_WITHOUT_PERIOD")));
                    remarks.Add(new(row[column].Text, table.At(row.Line, column)));
                }
                else if (captions.IsOtherMeasure || (captions.BaseYear, captions.Unit) is (null, null))
                {
                    var name = $"{captions.Codes} {captions.Label}".Trim();
                    others.Add((new Message("SKIPPED_SERIES", new { name }), new Message("SKIP_NOT_AN_INDEX")));
                }
                else if (reader.Value(period, row, column, flagColumn) is { } value)
                {
                    series.Add(Describe(captions, statistic?.Groups["statistic"].Value), value, table.At(row.Line, column));
                }
            }
        }

        others.ToList().ForEach(other => log.Skip(Place, other.What, other.Reason));
        ListNotes(log);
        return series.With([.. remarks, .. grid.Title.Concat(grid.Sections).SelectMany(row => Leftovers.In(table, row)).Where(IsCaveat)]);
    }

    private static SeriesDescription Describe(Captions captions, string? statistic) => new(captions.Label, captions.BaseYear)
    {
        Dimensions = captions.Codes ?? (captions.BaseYear is null ? captions.Names : null),
        Statistic = statistic,
        Unit = captions.BaseYear is null ? captions.Unit : null,
    };

    private static (int? BaseYear, string? Unit) MeasureIn(string title) =>
        Figures.BaseYearIn(title) is { } year ? (year, null) : (null, Captions.Of([title]).Unit);

    /// <summary>Bases, units and rates of change are read from the captions.</summary>
    private static bool IsCaveat(Remark remark) => MeasureIn(remark.Text) == default
        && Caveats.In(remark.Text, Caveat.Provisional | Caveat.Estimated | Caveat.Void | Caveat.Factor | Caveat.Rebased) != Caveat.None;

    /// <summary>Power Query names the columns of a table that has no header of its own.</summary>
    private static IEnumerable<Row> WithoutPlaceholders(IEnumerable<Row> rows) => rows
        .Select(row => row with { Cells = Array.ConvertAll(row.Cells, cell => Placeholder().IsMatch(cell.Text) ? Cell.Empty : cell) })
        .Where(row => row.Filled.Any());

    private static bool IsFooter(Row row) => row[row.Filled.First()].Text is ['_', '_', '_', ..];

    private static bool HasPeriods(ClassicGrid grid)
    {
        var columns = grid.Columns().Select(column => column.Captions).OfType<Captions>().ToList();
        return grid.Rows().Any(row => row.Captions is { } before && columns.Exists(above => above.And(before).Period is not null));
    }

    private void ListNotes(ImportLog log)
    {
        var leftovers = new Leftovers(table, table.Head[0], log);
        grid.Title.Concat(footer).ToList().ForEach(leftovers.AddNote);
        leftovers.List();
        if (isNumbered && footer.Count == 0 && Place.Sheet is null)
        {
            log.Warn(new Message("DOWNLOAD_WITHOUT_END"), Place);
        }
    }

    [GeneratedRegex(@"^((Column|Spalte) ?[0-9]+|_[0-9]+|Unnamed: [0-9]+)\z")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^((GENESIS-)?(Tabelle|Table): ?)?(?<statistic>[0-9]{5})-[0-9]{4}\z", RegexOptions.IgnoreCase)]
    private static partial Regex TableNumber();
}
