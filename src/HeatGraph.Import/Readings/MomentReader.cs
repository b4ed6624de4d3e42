using HeatGraph.Import.Contracts;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Readings;

/// <summary>Reads when the readings of one table were taken: a date, perhaps with a time in the same cell or in a column of its own.</summary>
internal sealed class MomentReader(Header header, ImportOptions options, ImportLog log)
{
    private const int MostRemembered = 200_000;

    private readonly int dateColumn = header.ColumnOf(Headings.ReadOn);
    private readonly int clockColumn = header.ColumnOf(Headings.Clock);
    private readonly Dictionary<(string Date, string Clock), Moment> known = [];
    private bool? areTimesMeant;

    private IEnumerable<string> Captions =>
        [header.Row[dateColumn].Text, header.Row[clockColumn].Text, .. header.Titles.Select(title => title.Text)];

    private List<TimeSpan> NamedZones => field ??= [.. Captions.Select(TypedTime.ZoneIn).OfType<TimeSpan>()];

    public Moment? Read(Record record)
    {
        var key = KeyOf(record.Row);
        if (known.TryGetValue(key, out var moment))
        {
            return moment;
        }

        if (Parse(record) is not { } parsed)
        {
            return null;
        }

        if (known.Count < MostRemembered)
        {
            known[key] = parsed;
        }

        return parsed;
    }

    /// <summary>The row with 24:00 for a 00:00 that closes the day before. In a file of only such rows, that would pass as a plain date.</summary>
    public Row StandingAlone(Row row)
    {
        if (TimeIn(row) is not { Clock.Ticks: 0 } || !known.TryGetValue(KeyOf(row), out var moment) || moment.IsPlainDate || moment.IsWithinDay)
        {
            return row;
        }

        return row with { Cells = [.. row.Cells.Select(Rewritten)] };

        Cell Rewritten(Cell cell, int column) => column switch
        {
            _ when column == dateColumn => new($"{moment.Day:O} 24:00"),
            _ when column == clockColumn => Cell.Empty,
            _ => cell,
        };
    }

    private (string, string) KeyOf(Row row) => (row[dateColumn].Text, row[clockColumn].Text);

    private TypedTime? TimeIn(Row row) => TypedTime.Split(row[clockColumn].Text).Time ?? TypedTime.Split(row[dateColumn].Text).Time;

    private Moment? Parse(Record record)
    {
        if (record.Date(Headings.ReadOn) is not { } day)
        {
            return null;
        }

        if (TimeIn(record.Row) is not { } time || (time.Clock == TimeSpan.Zero && !(areTimesMeant ??= AreTimesMeant())))
        {
            return Moment.Plain(day);
        }

        return Moment.Of(day, time with { Offset = time.Offset ?? (NamedZones is [var zone, ..] ? zone : null) });
    }

    /// <summary>Databases add 00:00 to every plain date.</summary>
    private bool AreTimesMeant()
    {
        var table = header.Table;
        if (table.IsRearranged || options.Midnight == Midnight.DayBefore || table.Below(header.Row).Any(row => TimeIn(row)?.Clock > TimeSpan.Zero))
        {
            return true;
        }

        if (options.Midnight is null)
        {
            log.Warn(new Message("TIMES_ALL_MIDNIGHT"), header.At(header.Row.Line, Headings.ReadOn));
        }

        return false;
    }
}
