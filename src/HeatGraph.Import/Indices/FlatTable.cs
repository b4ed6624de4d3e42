using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>A GENESIS flat file. The old form has a column for each measure; the new one has a row for each.</summary>
internal sealed partial class FlatTable(Table table, Row header) : IIndexTable
{
    private readonly int statistic = Find(header, "statistikcode", "statisticscode");
    private readonly int time = Find(header, "zeit", "time");
    private readonly int value = Find(header, "value");
    private readonly int unit = Find(header, "valueunit");
    private readonly int code = Find(header, "valuevariablecode");
    private readonly int label = Find(header, "valuevariablelabel");
    private readonly int quality = Find(header, "valueq");

    private readonly List<(int Code, int Label)> dimensions =
    [
        .. header.Filled.GroupBy(column => DimensionNumber().Match(header[column].Text).Value)
            .Where(columns => columns.Key != "")
            .OrderBy(columns => columns.Key, StringComparer.Ordinal)
            .Select(columns => Dimension(header, [.. columns])),
    ];

    public Place Place => table.Place;

    public static FlatTable? Recognise(Table table) =>
        table.Head.Select(row => new FlatTable(table, row)).FirstOrDefault(flat => flat.statistic >= 0 && flat.time >= 0);

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        var columns = OldMeasures();
        if ((value < 0 ? columns.Count == 0 : unit < 0) || dimensions.Exists(dimension => dimension.Code < 0))
        {
            var message = new Message("FLAT_FILE_INCOMPLETE");
            throw new RefusalException(ErrorCode.Invalid, message, table.At(header.Line));
        }

        var reader = new CellReader(table, header.Line, column => column == value || columns.Exists(old => old.Column == column), options, log);
        var series = new SeriesCollector();
        HashSet<string> others = [];
        var leftovers = new Leftovers(table, header, log);
        var shapes = new RowShapes(table, header, column => column != quality, log) { IsDownload = true };
        var own = header.Filled.Where(column => OwnHeading().IsMatch(header[column].Text)).ToHashSet();
        List<Remark> remarks = [.. Leftovers.TitlesOf(table, header).Where(title => Figures.BaseYearIn(title.Text) is null)];
        foreach (var row in log.Watch(table.Below(header), Place).Where(row => row[statistic] != header[statistic]))
        {
            if (!shapes.Admits(row))
            {
                continue;
            }

            foreach (var column in row.Filled.Where(column => !own.Contains(column)))
            {
                leftovers.AddColumn(column, new Message("SKIP_COLUMN_UNKNOWN"));
                remarks.Add(new(row[column].Text, table.At(row.Line, column), header[column].Text));
            }

            var (period, parts) = Locate(row, reader);
            foreach (var measure in value < 0 ? columns : [new(value, quality, row[code].Text, row[label].Text, row[unit].Text)])
            {
                var (baseYear, price) = (Figures.BaseYearIn(measure.Unit), Units.OfPriceIn(measure.Unit.Replace('_', ' ')).Unit);
                if (baseYear is null && price?.Contains('/') != true)
                {
                    others.Add($"{measure.Code} in {measure.Unit}");
                }
                else if (period is not null && reader.Value(period.Value, row, measure.Column, measure.Quality) is { } found)
                {
                    var description = new SeriesDescription(string.Join(", ", [measure.Label, .. parts.Select(part => part.Label)]), baseYear)
                    {
                        Measure = measure.Code,
                        Dimensions = string.Join('/', parts.Select(part => part.Code)),
                        Statistic = row[statistic].Text,
                        Unit = price,
                    };
                    series.Add(description, found, table.At(row.Line, measure.Column));
                }
            }
        }

        foreach (var name in others)
        {
            log.Skip(Place, new Message("SKIPPED_SERIES", new { name }), new Message("SKIP_UNIT_WITHOUT_BASE_YEAR"));
        }

        leftovers.List();
        return series.With(remarks);
    }

    private static int Find(Row header, params string[] names) => Array.FindIndex(header.Cells, cell => names.Contains(Words.Fold(cell.Text)));

    /// <summary>The columns of a dimension's value. Old English files give three of its four the same name, so there position decides.</summary>
    private static (int Code, int Label) Dimension(Row header, List<int> columns)
    {
        int Named(params string[] endings) => columns.FirstOrDefault(
            column => endings.Any(ending => Words.Fold(header[column].Text).EndsWith(ending, StringComparison.Ordinal)), -1);
        var code = Named("attributecode", "auspraegungcode");
        return code < 0 && columns is [_, _, var third, var fourth] ? (third, fourth) : (code, Named("attributelabel", "auspraegunglabel"));
    }

    /// <summary>Headings like PREIS1__Verbraucherpreisindex__2020=100, each perhaps with a twin that ends in __q.</summary>
    private List<Measure> OldMeasures() =>
    [
        .. from column in header.Filled
           let parts = header[column].Text.Split("__")
           where parts is [_, .., not ("q" or "Q")]
           let flags = Find(header, Words.Fold($"{string.Concat(parts[..^1])}q"))
           select new Measure(column, flags, parts[0], parts[^2].Replace('_', ' '), parts[^1]),
    ];

    /// <summary>The month or quarter is a dimension like any other, in no fixed position.</summary>
    private (IndexPeriod? Period, List<(string Code, string Label)> Dimensions) Locate(Row row, CellReader reader)
    {
        var period = reader.Period(row, time);
        List<(string, string)> others = [];
        foreach (var dimension in dimensions)
        {
            if (PartOfYear().Match(row[dimension.Code].Text) is { Success: true } part)
            {
                var within = part.Groups["month"].Success ? part.Groups["month"].Value : $"Q{part.Groups["quarter"].Value}";
                period = period is null ? null : IndexPeriod.TryParse($"{period.Value.Start.Year}-{within}");
            }
            else if (!row[dimension.Code].IsEmpty)
            {
                others.Add((row[dimension.Code].Text, row[dimension.Label].Text));
            }
        }

        return (period, others);
    }

    /// <summary>The headings that GENESIS writes.</summary>
    [GeneratedRegex("^(statisti|zeit|time|value|[0-9]+[_ ])|__", RegexOptions.IgnoreCase)]
    private static partial Regex OwnHeading();

    [GeneratedRegex("^[0-9]+(?=[_ ])")]
    private static partial Regex DimensionNumber();

    [GeneratedRegex(@"^(MONAT(?<month>0[1-9]|1[0-2])|QUART(?<quarter>[1-4]))\z", RegexOptions.IgnoreCase)]
    private static partial Regex PartOfYear();

    private sealed record Measure(int Column, int Quality, string Code, string Label, string Unit);
}
