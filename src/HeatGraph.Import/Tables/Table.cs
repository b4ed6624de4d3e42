using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>A row that is not empty.</summary>
/// <param name="Line">Its number as a spreadsheet shows it, from 1.</param>
internal readonly record struct Row(int Line, Cell[] Cells)
{
    public int Width => Cells.Length;

    /// <summary>Whether a text file ends within this row, as one does whose download broke off.</summary>
    public bool LacksLineEnd { get; init; }

    /// <summary>Why it cannot be used, where that shows before its cells are read.</summary>
    public Message? Fault { get; init; }

    /// <summary>Its filled cells, as one text.</summary>
    public string Text => string.Join(' ', Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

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

    /// <summary>Whether it was rearranged from a gateway's format, so that its columns are not those of the file.</summary>
    public bool IsRearranged { get; init; }

    /// <summary>What the rearranging left out. It is complete once the rows have been read.</summary>
    public IReadOnlyCollection<(Message What, Message Reason)> LeftOut { get; init; } = [];

    public IEnumerable<Row> Above(Row row) => Head.TakeWhile(other => other.Line < row.Line);

    public IEnumerable<Row> Below(Row row) => rows.SkipWhile(other => other.Line <= row.Line);

    /// <param name="column">From 0.</param>
    public Place At(int line, int? column = null) => place with { Line = line, Column = IsRearranged ? null : column + 1 };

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
