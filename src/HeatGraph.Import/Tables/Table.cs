using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>A row that is not empty.</summary>
/// <param name="Line">Its number as a spreadsheet shows it, from 1.</param>
internal readonly record struct Row(int Line, Cell[] Cells)
{
    public int Width => Cells.Length;

    /// <summary>The columns that hold something, from 0.</summary>
    public IEnumerable<int> Filled => Cells.Index().Where(cell => !cell.Item.IsEmpty).Select(cell => cell.Index);

    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Empty;
}

/// <summary>A CSV file or one sheet of a workbook. Its rows are read anew each time, so a long table is never held as objects.</summary>
internal sealed class Table(Place place, IEnumerable<Row> rows)
{
    private const int HeadRows = 60;

    public Place Place => place;

    /// <exception cref="RefusalException">Where the file is damaged or too long.</exception>
    public IEnumerable<Row> Rows => rows;

    /// <summary>The first rows, by which the kind of table is recognised.</summary>
    public IReadOnlyList<Row> Head => field ??= ReadHead();

    /// <summary>What kept the head from being read to its end, if anything did.</summary>
    public RefusalException? Damage { get; private set; }

    public IEnumerable<Row> Below(Row row) => rows.SkipWhile(other => other.Line <= row.Line);

    /// <param name="column">From 0.</param>
    public Place At(int line, int? column = null) => place with { Line = line, Column = column + 1 };

    /// <summary>Refuses a row of a CSV file that is longer than its header: a stray delimiter has shifted its cells.</summary>
    public bool Fits(Row row, Row header, ImportLog log)
    {
        if (place.Sheet is not null || row.Width <= header.Width || row.Filled.Last() <= header.Filled.Last())
        {
            return true;
        }

        var message = new Message("ROW_TOO_WIDE");
        log.Refuse(ErrorCode.Invalid, message, At(row.Line, row.Filled.Last()));
        return false;
    }

    private List<Row> ReadHead()
    {
        List<Row> head = [];
        try
        {
            foreach (var row in rows.Take(HeadRows))
            {
                head.Add(row);
            }
        }
        catch (RefusalException damage)
        {
            // The delimiter may merely be the wrong one. If it is right, whoever reads the rows meets this again.
            Damage = damage;
        }

        return head;
    }
}
