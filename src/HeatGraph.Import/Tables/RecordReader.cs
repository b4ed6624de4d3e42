using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>Reads the rows below a header, and accounts for whatever else the table holds.</summary>
/// <param name="caveats">What a title, note or remark must not say, because the figures would then be misread.</param>
internal sealed class RecordReader(Header header, Caveat caveats, ImportOptions options, ImportLog log)
{
    private const int MostRemembered = 10_000;

    private static readonly Message Unknown = new Message("SKIP_COLUMN_UNKNOWN");

    private readonly Table table = header.Table;
    private readonly Dictionary<int, Heading> headings = header.ByColumn();
    private readonly HashSet<int> telling = [.. header.UnknownColumns.Where(column => Caveats.IsHeading(header.Row[column].Text, caveats))];
    private readonly Leftovers leftovers = new(header.Table, header.Row, log);
    private readonly Dictionary<(int Column, string Text), (Caveat Caveats, string? Unit)> remarks = [];

    public Header Header => header;

    /// <summary>Whether a line that begins with # is a comment. A contract's number may begin so too.</summary>
    public bool HasComments { get; init; }

    /// <summary>What a title or note may mention, because a column says of each row whether it holds.</summary>
    public Caveat ToldByColumn { get; init; }

    public CellReader Cells => field ??= new(table, header.Row.Line, HoldsAmounts, options, log);

    /// <summary>The header itself may come again, with its titles, where files were joined or pages printed.</summary>
    /// <exception cref="RefusalException">For a line that may change the meaning of other rows.</exception>
    public IEnumerable<Record> Records()
    {
        header.Titles.ForEach(Heed);
        header.UnknownColumns.ToList().ForEach(column => leftovers.AddColumn(column, Unknown));
        var shapes = new RowShapes(table, header.Row, column => table.IsRearranged || HoldsAmounts(column), log);
        var (note, isEmpty) = ((Row?)null, true);
        foreach (var row in log.Watch(table.Below(header.Row), table.Place).Where(row => !row.Cells.AsSpan().SequenceEqual(header.Row.Cells)))
        {
            if (row.Fault is null && (IsComment(row) || Leftovers.IsNote(row)))
            {
                AddNote(row);
                note ??= IsComment(row) || IsTitleAgain(row) ? null : row;
            }
            else if (Leftovers.IsTotal(row))
            {
                leftovers.AddTotal(row);
            }
            else if (note is { } above)
            {
                throw Leftovers.AmongRows(table, above);
            }
            else
            {
                isEmpty = false;
                var refused = Cells.Refused;
                var isAdmitted = shapes.Admits(row);
                if (isAdmitted)
                {
                    yield return new(this, row);
                }

                // The rows of another table would be read by the wrong headings. Its own never pass as a row.
                if ((!isAdmitted || Cells.Refused > refused) && header.IsLike(row))
                {
                    throw new RefusalException(ErrorCode.Invalid, new Message("HEADER_AMONG_ROWS"), table.At(row.Line));
                }
            }
        }

        leftovers.List();
        if (isEmpty)
        {
            log.Skip(table.Place, new Message("SKIPPED_TABLE"), new Message("SKIP_TABLE_EMPTY"));
        }
    }

    /// <summary>Lists the cells of a row that stand under no known heading, and refuses those that change what the row means.</summary>
    /// <param name="allowedFor">What the row's own cells say already.</param>
    /// <returns>The unit of a counter, if one of them names it.</returns>
    public string? Account(Row row, Caveat allowedFor)
    {
        string? unit = null;
        for (var column = 0; column < row.Width; column++)
        {
            if (row[column].IsEmpty || headings.ContainsKey(column))
            {
                continue;
            }

            leftovers.AddColumn(column, Unknown);
            var (text, heading) = (row[column].Text, header.Row[column].Text);
            var said = Interpret(column, text);
            unit ??= said.Unit;
            if ((said.Caveats & ~allowedFor) is not Caveat.None and var found)
            {
                Cells.Refuse<string>(row, column, Caveats.Against(heading == "" ? text : $"{heading}: {text}", found));
            }
        }

        return unit;
    }

    private (Caveat Caveats, string? Unit) Interpret(int column, string text)
    {
        if (!text.Any(char.IsLetter) && !telling.Contains(column))
        {
            return default;
        }

        if (!remarks.TryGetValue((column, text), out var said))
        {
            said = (Caveats.In(text, caveats, header.Row[column].Text), Units.OfCounterIn(text));
            if (remarks.Count < MostRemembered)
            {
                remarks[(column, text)] = said;
            }
        }

        return said;
    }

    private bool HoldsAmounts(int column) => headings.GetValueOrDefault(column)?.ShowsNotation == true;

    private bool IsTitleAgain(Row row) => table.Above(header.Row).Any(title => title.Text == row.Text);

    private bool IsComment(Row row) => (HasComments || table.IsRearranged) && row[0].Text.StartsWith('#');

    /// <summary>A unit is understood above the header only.</summary>
    private void AddNote(Row row)
    {
        if (Units.OfCounterIn(row.Text) is not null && !IsTitleAgain(row))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("UNIT_IN_A_NOTE", new { cell = new Cell(row.Text) }), table.At(row.Line));
        }

        Heed(new(row.Text, table.At(row.Line)));
        leftovers.AddNote(row);
    }

    private void Heed(Remark remark)
    {
        if (Caveats.In(remark.Text, caveats & ~ToldByColumn) is not Caveat.None and var found)
        {
            throw new RefusalException(ErrorCode.Invalid, Caveats.Against(remark.Text, found), remark.Place);
        }
    }
}
