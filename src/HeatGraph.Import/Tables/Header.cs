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
            if (known.FirstOrDefault(heading => !heading.IsExtra && heading.Matches(row[column].Text)) is not { } heading)
            {
                unknown.Add(column);
            }
            else if (!columns.TryAdd(heading, (column, heading.UnitIn(row[column].Text))))
            {
                repeated.Add((column, heading));
            }
        }

        foreach (var heading in known.Where(heading => !Has(heading)))
        {
            var names = heading.IsExtra ? heading : heading.Otherwise;
            if (names is not null && unknown.FirstOrDefault(column => names.Matches(row[column].Text), -1) is >= 0 and var found)
            {
                columns[heading] = (found, names.UnitIn(row[found].Text));
                unknown.Remove(found);
            }
        }
    }

    public Table Table { get; }

    public Row Row { get; }

    /// <summary>How many known headings it has.</summary>
    public int Count => columns.Count;

    public List<Remark> Titles => field ??= Leftovers.TitlesOf(Table, Row);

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

    /// <summary>Whether a row further down names columns too, and so begins another table.</summary>
    public bool IsLike(Row other) => other.Cells.Count(cell => cell.Text is [>= 'A', ..] && known.Any(heading => heading.Matches(cell.Text))) > 1;

    /// <summary>Reads a column as a heading that is made for it.</summary>
    public void Assign(Heading heading, int column, string? unit)
    {
        columns[heading] = (column, unit);
        unknown.Remove(column);
    }

    /// <summary>The known heading of each column that has one.</summary>
    public Dictionary<int, Heading> ByColumn() => columns.ToDictionary(pair => pair.Value.Column, pair => pair.Key);

    private Problem Mistake(int? column, Message message) => new(ErrorCode.Invalid, message, Table.At(Row.Line, column));
}
