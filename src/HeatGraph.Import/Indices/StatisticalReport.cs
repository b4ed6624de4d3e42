using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>
/// A workbook "Statistischer Bericht" of Destatis. Each table is there twice. The copies on the sheets "csv-…" print the codes of an older
/// classification beside the new base, so only the sheets for display are read.
/// </summary>
internal sealed partial class StatisticalReport(List<Table> displayed, List<Table> copies) : IIndexTable
{
    /// <summary>One sheet sets several statistics side by side, and they share their codes.</summary>
    private static readonly (string Words, string Number)[] Statistics =
        [("Einfuhrpreise", "61411"), ("Ausfuhrpreise", "61421"), ("Verbraucherpreise", "61111"), ("Holzeinschlag", "61231")];

    public Place Place => displayed[0].Place with { Sheet = null };

    public static StatisticalReport? Recognise(List<Table> sheets)
    {
        var displayed = sheets.FindAll(sheet => SheetName().IsMatch(sheet.Place.Sheet!) && sheet.Head.Any(IsTop));
        var copies = sheets.FindAll(sheet => sheet.Place.Sheet is ['c', 's', 'v', '-', .. var name] && SheetName().IsMatch(name));
        return displayed.Count > 0 ? new(displayed, copies) : null;
    }

    public bool Has(Table sheet) => displayed.Contains(sheet) || copies.Contains(sheet);

    public List<FoundSeries> Read(ImportOptions options, ImportLog log)
    {
        var series = new SeriesCollector();
        displayed.ForEach(sheet => Read(sheet, series, options, log));
        if (copies.Count > 0)
        {
            var sheets = copies.Select(sheet => sheet.Place.Sheet);
            log.Skip(Place, new Message("SKIPPED_SHEETS", new { sheets }), new Message("SKIP_REPORT_COPIES"));
        }

        return series.All;
    }

    /// <summary>The corner of the header reads "Monat/Jahr".</summary>
    private static bool IsTop(Row row) => Words.Fold(row[0].Text) is "monatjahr" or "jahrmonat" or "quartaljahr" && row.Width > 1;

    private static void Read(Table sheet, SeriesCollector series, ImportOptions options, ImportLog log)
    {
        var top = sheet.Head.First(IsTop);
        List<Row> header = [top, .. sheet.Below(top).TakeWhile(row => row[0].IsEmpty)];
        var rows = sheet.Below(header[^1]).ToList();
        if (!rows.Exists(row => PeriodOf(row[0]) is not null))
        {
            log.Skip(sheet.Place, new Message("SKIPPED_TABLE"), new Message("SKIP_PERIODS_UNKNOWN"));
            return;
        }

        var title = sheet.Above(top).Select(row => row.Text).LastOrDefault("");
        var columns = Columns(header, rows.Max(row => row.Width)).Select(captions => Describe(sheet.Place.Sheet!, title, captions)).ToList();
        var (reader, leftovers) = (new CellReader(sheet, header[^1].Line, _ => true, options, log), new Leftovers(sheet, header[^1], log));
        foreach (var row in rows)
        {
            if (row.Width == 1)
            {
                leftovers.AddNote(row);
                continue;
            }

            if (PeriodOf(row[0]) is not { } period)
            {
                reader.Refuse<string>(row, 0, new Message("CELL_NOT_A_PERIOD", new { cell = row[0] }));
                continue;
            }

            foreach (var column in row.Filled.Skip(1))
            {
                if (columns[column] is not { } description)
                {
                    leftovers.AddColumn(column, new Message("SKIP_NOT_AN_INDEX"));
                }
                else if (reader.Value(period, row, column) is { } value)
                {
                    series.Add(description, value, sheet.At(row.Line, column));
                }
            }
        }

        leftovers.List();
    }

    /// <summary>Some months are typed, and some have become the dates of their first days.</summary>
    private static IndexPeriod? PeriodOf(Cell cell) => TypedDates.Period(cell.Text) switch
    {
        { Length: Frequency.Daily, Start.Day: 1 } day => IndexPeriod.Containing(day.Start, Frequency.Monthly),
        var period => period,
    };

    /// <summary>The captions of each column. One spans the columns up to the next in its own row or a higher one. Weights are no captions.</summary>
    private static IEnumerable<List<string>> Columns(List<Row> header, int width)
    {
        var rows = header.TakeWhile(row => !row.Text.StartsWith("Wägung", StringComparison.Ordinal)).ToList();
        var spanning = rows.ConvertAll(_ => "");
        for (var column = 0; column < width; column++)
        {
            var top = rows.FindIndex(row => !row[column].IsEmpty);
            for (var level = top; level >= 0 && level < rows.Count; level++)
            {
                spanning[level] = Spaces().Replace(rows[level][column].Text, " ");
            }

            yield return top < 0 ? [] : spanning.FindAll(caption => caption != "");
        }
    }

    /// <summary>Null for a column that is neither an index nor a price. A price has no code, so its sheet and last caption serve as one.</summary>
    private static SeriesDescription? Describe(string sheet, string title, List<string> captions)
    {
        var baseYear = captions.Select(Figures.BaseYearIn).FirstOrDefault(year => year is not null);
        var unit = captions.Append(title).Select(text => Units.OfPriceIn(text).Unit).FirstOrDefault(found => found is not null);
        if (captions.Count == 0 || (baseYear, unit) is (null, null))
        {
            return null;
        }

        var coded = CodeAndLabel().Match(captions[^1]);
        var name = coded.Success ? coded.Groups["label"].Value : captions[^1];
        var above = baseYear is null ? [Units.OfPriceIn(title).Words] : captions[..^1].Where(text => Figures.BaseYearIn(text) is null);
        var statistic = Array.Find(Statistics, known => captions[..^1].Exists(text => text.Contains(known.Words))).Number;
        return new(string.Join(", ", [.. above, name]), baseYear)
        {
            // "14/15" is one code for two products, and neither of them alone.
            Dimensions = coded.Success ? coded.Groups["code"].Value.Replace(" ", "").Replace('/', '+') : $"{sheet}/{name}",
            Statistic = statistic ?? sheet[..5],
            Unit = baseYear is null ? unit : null,
        };
    }

    [GeneratedRegex(@"^[0-9]{5}-[a-z]?[0-9]{2}\z")]
    private static partial Regex SheetName();

    [GeneratedRegex(@"^(?<code>[A-Z]{2}[0-9]{2}-[0-9A-Z]+([ /][0-9]+(?= |\z))*) ?(?<label>.*)\z")]
    private static partial Regex CodeAndLabel();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
