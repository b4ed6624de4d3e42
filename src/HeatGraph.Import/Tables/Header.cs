using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>The row of a table that names its columns, and which of the known headings stands where.</summary>
internal sealed class Header
{
    private readonly IReadOnlyList<Heading> known;
    private readonly Dictionary<Heading, (int Column, string? Unit)> columns = [];
    private readonly List<(int Column, Heading Heading)> repeated = [];
    private readonly SortedSet<int> unknown = [];

    public Header(Table table, Row row, IReadOnlyList<Heading> known)
    {
        (Table, Row, this.known) = (table, row, known);
        foreach (var column in row.Filled)
        {
            if (known.FirstOrDefault(heading => heading.Matches(row[column].Text)) is not { } heading)
            {
                unknown.Add(column);
            }
            else if (!columns.TryAdd(heading, (column, heading.UnitIn(row[column].Text))))
            {
                repeated.Add((column, heading));
            }
        }
    }

    public Table Table { get; }

    public Row Row { get; }

    /// <summary>How many known headings it has.</summary>
    public int Count => columns.Count;

    public IReadOnlyCollection<int> UnknownColumns => unknown;

    public IEnumerable<int> KnownColumns => columns.Values.Select(found => found.Column);

    private IEnumerable<Problem> Repeats =>
        from twice in repeated
        let first = Row[ColumnOf(twice.Heading)]
        let second = Row[twice.Column]
        select Mistake(twice.Column, new Message("HEADING_REPEATED", new { first, second, heading = twice.Heading }));

    public bool Has(Heading heading) => columns.ContainsKey(heading);

    /// <summary>Whether it has the heading, if only misspelt.</summary>
    public bool Mentions(Heading heading) => Has(heading) || unknown.Any(column => heading.Resembles(Row[column].Text));

    /// <summary>From 0; -1 if there is no such column.</summary>
    public int ColumnOf(Heading heading) => columns.TryGetValue(heading, out var found) ? found.Column : -1;

    public string? UnitOf(Heading heading) => columns.GetValueOrDefault(heading).Unit;

    public Place At(int line, Heading? heading = null) => Table.At(line, heading is not null && Has(heading) ? ColumnOf(heading) : null);

    /// <summary>Refuses headings that are missing, repeated or misspelt.</summary>
    public void Require(params Heading[] required)
    {
        List<Problem> problems =
        [
            .. required.Where(heading => !Mentions(heading)).Select(heading => Mistake(null, new Message("HEADING_MISSING", new { heading }))),
            .. Repeats,
        ];
        foreach (var column in unknown)
        {
            if (known.FirstOrDefault(heading => !Has(heading) && heading.Resembles(Row[column].Text)) is { } meant)
            {
                var (written, units) = (Row[column], meant.Units.Select(Units.Spell));
                var message = meant.Units.Count == 0
                    ? new Message("HEADING_MISSPELT", new { written, meant })
                    : new Message("HEADING_OR_UNIT_MISSPELT", new { written, meant, units });
                problems.Add(Mistake(column, message));
            }
        }

        RefusalException.ThrowIfAny(problems);
    }

    public void RefuseRepeats() => RefusalException.ThrowIfAny(Repeats);

    /// <summary>Lists the columns that will not be read.</summary>
    public void SkipUnknown(ImportLog log)
    {
        foreach (var column in unknown)
        {
            log.Skip(Table.Place, new Message("SKIPPED_COLUMN", new { heading = Row[column] }), new Message("SKIP_COLUMN_UNKNOWN"));
        }
    }

    /// <summary>The rows below. The header itself may come again, where files were joined or pages printed.</summary>
    public IEnumerable<Record> Records(ImportOptions options, ImportLog log)
    {
        var amounts = columns.Where(pair => pair.Key.ShowsNotation).Select(pair => pair.Value.Column).ToHashSet();
        var reader = new CellReader(Table, Row.Line, amounts.Contains, options, log);
        if (!Table.Below(Row).Any())
        {
            log.Skip(Table.Place, new Message("SKIPPED_TABLE"), new Message("SKIP_TABLE_EMPTY"));
        }

        HashSet<int> unheaded = [];
        foreach (var row in log.Watch(Table.Below(Row), Table.Place).Where(row => !row.Cells.AsSpan().SequenceEqual(Row.Cells)))
        {
            if (!Table.Fits(row, Row, log))
            {
                continue;
            }

            for (var column = 0; column < row.Width; column++)
            {
                if (Row[column].IsEmpty && !row[column].IsEmpty && unheaded.Add(column))
                {
                    log.Skip(Table.Place, new Message("PLACE_COLUMN", new { column = column + 1 }), new Message("SKIP_COLUMN_WITHOUT_HEADING"));
                }
            }

            yield return new(this, row, reader);
        }
    }

    private Problem Mistake(int? column, Message message) => new(ErrorCode.Invalid, message, Table.At(Row.Line, column));
}
