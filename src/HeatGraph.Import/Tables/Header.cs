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

    private IEnumerable<Problem> Repeats => repeated.Select(twice =>
        Mistake(twice.Column, $"{Row[ColumnOf(twice.Heading)]} and {Row[twice.Column]} both mean {twice.Heading}. Rename or remove one."));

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
            .. required.Where(heading => !Mentions(heading)).Select(heading => Mistake(null, $"The table has no column {heading}. Add it.")),
            .. Repeats,
        ];
        foreach (var column in unknown)
        {
            if (known.FirstOrDefault(heading => !Has(heading) && heading.Resembles(Row[column].Text)) is { } meant)
            {
                var units = meant.Units.Count > 0 ? $" (in {string.Join(" or ", meant.Units.Select(Units.Spell))})" : "";
                var message = $"{Row[column]} is not a known heading. Write {meant}{units} if you mean that, or else a name less like it.";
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
            log.Skip(Table.Place, $"column {Row[column]}", "The heading is not known. docs/imports.md lists those that are.");
        }
    }

    /// <summary>The rows below. The header itself may come again, where files were joined or pages printed.</summary>
    public IEnumerable<Record> Records(ImportOptions options, ImportLog log)
    {
        var telling = columns.Where(pair => pair.Key.ShowsNotation).Select(pair => pair.Value.Column).ToHashSet();
        var reader = new CellReader(Table, Row.Line, telling.Contains, options, log);
        if (!Table.Below(Row).Any())
        {
            log.Skip(Table.Place, "table", "It has no rows below its header.");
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
                    log.Skip(Table.Place, $"column {column + 1}", "It has no heading.");
                }
            }

            yield return new(this, row, reader);
        }
    }

    private Problem Mistake(int? column, string message) => new(ErrorCode.Invalid, message, Table.At(Row.Line, column));
}
