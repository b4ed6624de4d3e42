using System.Text;
using HeatGraph.Import.Export;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>Rows that were turned away, to be mended and imported again.</summary>
/// <param name="Rows">How many they are.</param>
/// <param name="Csv">The rows under their own headings, each with its reason in a first column that the import passes over.</param>
public sealed record FileToMend(int Rows, string Csv);

/// <summary>The rows that an import turns away while it keeps the good ones, each with its first problem.</summary>
public sealed class RejectedRows
{
    private readonly OrderedDictionary<Place, Problem> problems = [];
    private readonly List<(Header Header, Func<Row, Row> StandingAlone)> tables = [];

    public IReadOnlyList<Problem> Problems => problems.Values;

    /// <summary>Whether the problem is that of a row which is turned away.</summary>
    public bool Has(Problem problem) => problems.ContainsKey(RowOf(problem.Place));

    /// <summary>One file for each layout that the rows come in.</summary>
    public IReadOnlyList<FileToMend> Files(Reader reader)
    {
        var places = problems.Keys.Select(place => place with { Line = null }).ToHashSet();
        return
        [
            .. from table in tables
               where places.Contains(table.Header.Table.Place)
               group table by string.Join('\n', TopOf(table.Header).Select(row => string.Join('\t', row.Cells.Select(cell => cell.Text)))) into alike
               select FileOf([.. alike], reader),
        ];
    }

    internal static Place RowOf(Place? place) => (place ?? new()) with { Column = null };

    internal void Add(Problem problem) => problems.TryAdd(RowOf(problem.Place), problem);

    /// <param name="standingAlone">Rewrites a row whose meaning rests on the rows around it.</param>
    internal void Watch(Header header, Func<Row, Row> standingAlone) => tables.Add((header, standingAlone));

    /// <summary>The titles go along, since they may give a unit or a time zone.</summary>
    private static List<Row> TopOf(Header header) => [.. header.Table.Above(header.Row), header.Row];

    private static CsvField[] FieldsOf(string? reason, Row row, Header header)
    {
        // A workbook's row ends with its last filled cell, and the reason of an earlier import gives way to the new one.
        var width = header.Table.Place.Sheet is null ? row.Width : Math.Max(row.Width, header.Row.Width);
        var columns = Enumerable.Range(0, width)
            .Where(column => column != header.ColumnOf(Contracts.Headings.Rejection) || row.Line < header.Row.Line);
        return [reason, .. columns.Select(column => FieldOf(row[column]))];
    }

    private static CsvField FieldOf(Cell cell) => cell switch
    {
        { IsDash: true } => CsvField.None,
        { IsNumber: true } when cell.Text.Contains('.') && Exact.TryParse(cell.Text) is { } number => CsvField.Unambiguous(number),
        { Kind: CellKind.Typed } when cell.Text is [>= '0' and <= '9', ..] && !cell.Text.AsSpan().ContainsAny(";\"\r\n\t") => new CsvField(cell.Text),
        _ => cell.Text,
    };

    private FileToMend FileOf(List<(Header Header, Func<Row, Row> StandingAlone)> alike, Reader reader)
    {
        var (first, count) = (alike[0].Header, 0);
        var heading = new Message("REJECTION_HEADING").For(reader);
        var top = TopOf(first).ConvertAll(row => FieldsOf(row.Line == first.Row.Line ? heading : null, row, first));
        using var bytes = new MemoryStream();
        using (var csv = new ExcelCsv(bytes, top[0]))
        {
            top[1..].ForEach(fields => csv.Write(fields));
            foreach (var (header, standingAlone) in alike)
            {
                foreach (var row in header.Table.Below(header.Row))
                {
                    if (problems.TryGetValue(header.Table.At(row.Line), out var problem))
                    {
                        csv.Write(FieldsOf(problem.For(reader), standingAlone(row), header));
                        count++;
                    }
                }
            }
        }

        return new(count, Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }
}
