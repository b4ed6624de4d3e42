using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Indices;

/// <summary>A classic GENESIS table. A figure is what the captions of its row and its column say together, so any arrangement reads alike.</summary>
internal sealed partial class ClassicTable(Table table, ClassicGrid grid, bool hasGenesisMarks) : IIndexTable
{
    public Place Place => table.Place;

    /// <summary>Whether it still has the table number or the closing rule of GENESIS.</summary>
    public bool HasGenesisMarks => hasGenesisMarks;

    public static ClassicTable? Recognise(Table table)
    {
        var isNumbered = table.Head.SelectMany(row => row.Cells).Any(cell => TableNumber().IsMatch(cell.Text));
        if (!(isNumbered || table.Head.SelectMany(row => row.Cells).Any(cell => Figures.BaseYearIn(cell.Text) is not null))
            || ClassicGrid.Of([.. table.Head.TakeWhile(row => !IsFooter(row))]) is null)
        {
            return null;
        }

        List<Row> rows = [.. table.Rows];
        var end = rows.FindIndex(IsFooter);
        return ClassicGrid.Of(end < 0 ? rows : rows[..end]) is { } grid && HasPeriods(grid) ? new(table, grid, isNumbered || end >= 0) : null;
    }

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        var (columns, rows) = (grid.Columns().ToList(), grid.Rows().ToList());
        var titles = grid.Title.SelectMany(row => row.Cells).Select(cell => cell.Text).ToList();
        var statistic = titles.Append(Place.Sheet ?? "").Select(title => TableNumber().Match(title)).FirstOrDefault(match => match.Success);

        // Where columns name their own base, the title's does not extend to those that name none.
        var bases = titles.Where(title => Figures.BaseYearIn(title) is not null).DistinctBy(Figures.BaseYearIn).ToList();
        var title = bases is [var only] && columns.TrueForAll(column => column.Captions?.BaseYear is null) ? Captions.Of([only]) : Captions.None;
        var reader = new CellReader(table, grid.HeaderLine, columns.Select(column => column.Column).ToHashSet().Contains, options, log);
        var series = new SeriesCollector();
        HashSet<(Message What, Message Reason)> others = [];
        foreach (var (row, before) in log.Watch(rows, Place))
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
                }
                else if (captions.IsOtherMeasure || captions.BaseYear is null)
                {
                    var name = $"{captions.Codes} {captions.Label}".Trim();
                    others.Add((new Message("SKIPPED_SERIES", new { name }), new Message("SKIP_NOT_AN_INDEX")));
                }
                else if (reader.Value(period, row, column, flagColumn) is { } value)
                {
                    var description = new SeriesDescription(captions.Label, captions.BaseYear)
                    {
                        Dimensions = captions.Codes,
                        Statistic = statistic?.Groups["statistic"].Value,
                    };
                    series.Add(description, value, table.At(row.Line, column));
                }
            }
        }

        others.ToList().ForEach(other => log.Skip(Place, other.What, other.Reason));
        return series.All;
    }

    private static bool IsFooter(Row row) => row[row.Filled.First()].Text is ['_', '_', '_', ..];

    private static bool HasPeriods(ClassicGrid grid)
    {
        var columns = grid.Columns().Select(column => column.Captions).OfType<Captions>().ToList();
        return grid.Rows().Any(row => row.Captions is { } before && columns.Exists(above => above.And(before).Period is not null));
    }

    [GeneratedRegex(@"^((GENESIS-)?(Tabelle|Table): ?)?(?<statistic>[0-9]{5})-[0-9]{4}\z", RegexOptions.IgnoreCase)]
    private static partial Regex TableNumber();
}
