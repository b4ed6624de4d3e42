using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Indices;

/// <summary>Finds the index tables on a sheet or in a file.</summary>
internal static class IndexTables
{
    /// <summary>Classic and plain tables can look alike, so the surer signs are tried first.</summary>
    public static List<IIndexTable> Recognise(Table table)
    {
        if (FlatTable.Recognise(table) is { } flat)
        {
            return [flat];
        }

        var classic = ClassicTable.Recognise(table);
        if (classic is { HasGenesisMarks: true })
        {
            return [classic];
        }

        if ((CalendarGrid.Recognise(table) ?? (IOwnTable?)PlainTable.Recognise(table)) is { } own)
        {
            return Stacked(table, own);
        }

        return (classic ?? (IIndexTable?)PlainTable.RecogniseByPeriods(table)) is { } found ? [found] : [];
    }

    /// <summary>People put one table below another. Each further header begins one, with the lines of words above it as its titles.</summary>
    private static List<IIndexTable> Stacked(Table table, IOwnTable first)
    {
        List<List<Row>> parts = [[.. table.Above(first.HeaderRow), first.HeaderRow]];
        var (header, titles) = (first.HeaderRow, parts[0][..^1]);
        foreach (var row in table.Below(first.HeaderRow))
        {
            var current = parts[^1];
            if (!PlainTable.IsHeader(row) && !CalendarGrid.IsHeader(row))
            {
                current.Add(row);
                continue;
            }

            var own = current[(current.FindLastIndex(above => above.Line == header.Line || !Leftovers.IsNote(above)) + 1)..];
            var isNextPage = row.Cells.SequenceEqual(header.Cells) && own.TrueForAll(line => titles.Exists(title => title.Text == line.Text));
            if (isNextPage)
            {
                current.Add(row);
                continue;
            }

            current.RemoveRange(current.Count - own.Count, own.Count);
            (header, titles) = (row, own);
            parts.Add([.. own, row]);
        }

        if (parts.Count == 1)
        {
            return [first];
        }

        // What the first title says of unit or base may hold for all.
        var common = Leftovers.TitlesOf(table, first.HeaderRow);
        return [.. parts.Select(rows => new Table(table.Place, rows)).Select((part, i) => Part(part, i == 0 ? [] : common))];
    }

    private static IIndexTable Part(Table part, List<Remark> common)
    {
        if ((CalendarGrid.Recognise(part) ?? (IOwnTable?)PlainTable.Recognise(part)) is not { } found)
        {
            return new UnreadPart(part);
        }

        found.Context = common;
        return found;
    }

    /// <summary>A table without a figure, such as the one that is laid out for next year.</summary>
    private sealed class UnreadPart(Table table) : IIndexTable
    {
        public Place Place => table.Place;

        public List<FoundSeries> Read(ImportOptions options, ImportLog log)
        {
            var leftovers = new Leftovers(table, table.Head[0], log);
            table.Rows.ToList().ForEach(leftovers.AddNote);
            leftovers.List();
            return [];
        }
    }
}

/// <summary>An index table that people keep themselves, with one header row.</summary>
internal interface IOwnTable : IIndexTable
{
    Row HeaderRow { get; }

    /// <summary>The titles of the table above, where it is not the first on its sheet.</summary>
    IReadOnlyList<Remark> Context { get; set; }
}
