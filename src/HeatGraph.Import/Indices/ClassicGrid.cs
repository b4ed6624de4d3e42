using HeatGraph.Import.Tables;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>The parts of a classic table: its title, the captions of its columns and rows, and where the figures stand.</summary>
internal sealed class ClassicGrid
{
    private const int MostSections = 5;

    private readonly List<Row> header;
    private readonly List<Row> body;
    private readonly int firstColumn;

    private ClassicGrid(List<Row> rows, int firstRow, int firstColumn)
    {
        this.firstColumn = firstColumn;
        var above = rows[..(rows.FindLastIndex(firstRow - 1, ReachesFigures) + 1)];
        (header, body, Title) = (above.FindAll(ReachesFigures), rows[above.Count..], above.FindAll(row => !ReachesFigures(row)));
    }

    public List<Row> Title { get; }

    /// <summary>The last row of the header.</summary>
    public Row HeaderRow => header[^1];

    /// <summary>The rows of the body that hold words and no figure.</summary>
    public IEnumerable<Row> Sections => body.Where(row => !ReachesFigures(row));

    /// <summary>Null if the rows have no block of figures with captions above and before it.</summary>
    public static ClassicGrid? Of(List<Row> rows)
    {
        HashSet<int> captioned = [];
        foreach (var (i, row) in rows.Index())
        {
            var start = row.Filled.First();
            var first = row.Filled.FirstOrDefault(column => column > start && captioned.Contains(column) && IsValue(row[column]), -1);

            // A row of the header may hold numeric codes. It starts where the header row above it does, away from the edge.
            if (first >= 0 && !(IsCode(row[start]) && start == rows[i - 1].Filled.First() && start > rows[0].Filled.First()))
            {
                return new(rows, i, first);
            }

            captioned.UnionWith(row.Filled);
        }

        return null;
    }

    /// <summary>The columns of figures. A caption spans the columns up to the next one in its own row or a higher one.</summary>
    /// <returns>Null captions for a column that has none of its own, such as one that the table's owner has added.</returns>
    public IEnumerable<(int Column, int FlagColumn, Captions? Captions)> Columns()
    {
        List<int> used = [.. header.Concat(body).SelectMany(row => row.Filled).Where(column => column >= firstColumn).Distinct().Order()];
        var spanning = header.ConvertAll(_ => "");
        foreach (var (i, column) in used.Index())
        {
            var top = header.FindIndex(row => !row[column].IsEmpty);
            for (var level = top; level >= 0 && level < header.Count; level++)
            {
                spanning[level] = CaptionOf(header[level][column]);
            }

            if (!HoldsFlags(column) && body.Exists(row => !Figures.IsMissing(row[column])))
            {
                yield return (column, i + 1 < used.Count && HoldsFlags(used[i + 1]) ? used[i + 1] : -1, top < 0 ? null : Captions.Of(spanning));
            }
        }
    }

    /// <summary>The rows of figures. Leading captions carry down, and so do those of a row without figures, which heads a section.</summary>
    /// <returns>Null captions for a row that has none of its own.</returns>
    public IEnumerable<(Row Row, Captions? Captions)> Rows()
    {
        var carried = Enumerable.Repeat("", firstColumn).ToList();
        List<Captions> sections = [];
        List<Captions> opened = [];
        foreach (var row in body)
        {
            var first = row.Filled.First();
            for (var column = first; column < firstColumn; column++)
            {
                carried[column] = CaptionOf(row[column]);
            }

            var own = Captions.Of(ReachesFigures(row) ? carried : row.Cells.Select(cell => cell.Text));
            if (ReachesFigures(row))
            {
                // A product that merely lacks its figures does not head the next one, and neither does such a month.
                opened.RemoveAll(own.IsPeerOf);
                sections = [.. sections.SkipLast(opened.Count).Where(section => !own.IsPeerOf(section)), .. opened.TakeLast(MostSections)];
                opened.Clear();
                yield return (row, first >= firstColumn ? null : sections.Append(own).Aggregate((outer, inner) => outer.And(inner)));
            }
            else if (!own.IsPartOfYear)
            {
                opened.Add(own);
                carried = [.. carried.Select((text, column) => column < first ? text : "")];
            }
        }
    }

    public static string CaptionOf(Cell cell) => cell.Kind == CellKind.Month ? cell.Text[..^3] : cell.Text;

    private static bool IsValue(Cell cell) => !cell.IsEmpty && (Figures.IsMissing(cell) || (Figures.IsFigure(cell) && !IsYearOrCode(cell)));

    private static bool IsCode(Cell cell) => cell.Text.All(char.IsAsciiDigit) && IndexPeriod.TryParse(cell.Text) is null;

    private static bool IsYearOrCode(Cell cell) => cell.Text is ['0', >= '0' and <= '9', ..] || IndexPeriod.TryParse(cell.Text) is not null;

    private bool ReachesFigures(Row row) => row.Filled.Last() >= firstColumn;

    private bool HoldsFlags(int column) => body.TrueForAll(row => row[column].IsEmpty || Figures.IsFlag(row[column]));
}
