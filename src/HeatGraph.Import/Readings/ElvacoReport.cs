using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>The CSV report of an Elvaco gateway. A new header stands before each meter whose telegram has other records.</summary>
internal sealed partial class ElvacoReport : GatewayTable
{
    private const string MeterHeading = "device-identification";

    /// <summary>In the M-Bus status byte (EN 13757-3): an error of the application, a permanent one and a temporary one.</summary>
    private const int ErrorBits = 0b11010;

    /// <summary>A stored value is taken from the reports of the days after its due date, and not each time that the meter repeats it.</summary>
    private const int FreshDays = 7;

    public static Table? Recognise(Table table)
    {
        var report = new ElvacoReport();
        return table.Head.Any(IsHeader) ? report.TableOf(table.Place, report.Rows(table)) : null;
    }

    private static bool IsHeader(Row row) => Find(row, MeterHeading) >= 0 && Find(row, "created") >= 0;

    private static int Find(Row header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Text.AsSpan().TrimStart('#').Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The gateway marks no thousands, so either sign is the decimal one.</summary>
    private static Cell NumberOf(Cell cell) => Exact.TryParse(cell.Text.Replace(',', '.')) is { } number ? new($"{number}", CellKind.Number) : cell;

    /// <summary>Meters date a month's end with its last day or with the next. Of any other day, it is not known which end is meant.</summary>
    private static DateOnly? MonthEnd(Cell cell) => CellReader.PlainDate(cell.Text) switch
    {
        { Day: 1 } first => first.AddDays(-1),
        { } last when last.AddDays(1).Day == 1 => last,
        _ => null,
    };

    /// <summary>Description, unit, function, tariff, subunit and storage number. Only tariff 0 of the meter itself is the whole counter.</summary>
    [GeneratedRegex(@"^(?<what>energy|volume|date|datetime),(?<unit>[^,]*),inst-value,0,0,(?<storage>[0-9]{1,4})\z", RegexOptions.IgnoreCase)]
    private static partial Regex RecordHeading();

    private IEnumerable<Row> Rows(Table table)
    {
        Layout? layout = null;
        foreach (var row in table.Rows)
        {
            if (IsHeader(row))
            {
                layout = layout is not null && row.Cells.SequenceEqual(layout.Header.Cells) ? layout : new(row);
            }
            else if (layout is null || Leftovers.IsNote(row))
            {
                yield return row with { Cells = [new($"# {row.Text}")] };
            }
            else if (RowOf(row, layout) is { } rearranged)
            {
                yield return rearranged;
            }
        }
    }

    private Row? RowOf(Row row, Layout layout)
    {
        var width = layout.Header.Filled.Last() + 1;
        if (row.Width < width || row.Filled.Last() >= width)
        {
            var fault = row.Width < width ? new Message("ROW_TOO_SHORT", new { cells = row.Width, columns = width }) : new Message("ROW_TOO_WIDE");
            return Unreadable(row.Line, string.Join(';', row.Cells.Select(cell => cell.Text)), fault);
        }

        if (KindOf(row[layout.Medium].Text) is not { } kind)
        {
            LeaveOutMedium(row[layout.Medium].Text);
            return null;
        }

        var what = kind == MeterKind.Heat ? "energy" : "volume";
        if (layout.Records.Find(record => record.What == what && record.Storage == 0) is not { } counter)
        {
            var fault = new Message("TELEGRAM_WITHOUT_COUNTER", new { field = $"{what},…,inst-value,0,0,0" });
            return Unreadable(row.Line, string.Join(';', row.Cells.Select(cell => cell.Text)), fault);
        }

        if (layout.Listed.Add(kind))
        {
            var stored = layout.Records.Where(record => record.Storage > 0 && record.What is var each && (each == what || each.StartsWith('d')));
            int[] read = [layout.Meter, layout.Time, layout.Medium, layout.Status, counter.Column, .. stored.Select(record => record.Column)];
            layout.Header.Filled.Except(read).ToList().ForEach(column => LeaveOutField(layout.Header[column].Text));
        }

        var isSound = row[layout.Status].IsEmpty || (int.TryParse(row[layout.Status].Text, out var status) && (status & ErrorBits) == 0);
        var telegram = new Telegram(row[layout.Meter], row[layout.Time], NumberOf(row[counter.Column]), counter.Unit)
        {
            Error = isSound ? null : $"status {row[layout.Status].Text}",
        };
        return RowOf(row.Line, WithDueDate(telegram, row, layout.Records, counter));
    }

    private Telegram WithDueDate(Telegram telegram, Row row, List<DataRecord> records, DataRecord counter)
    {
        var created = CellReader.PlainDate(telegram.Time.Text);
        foreach (var stored in records.Where(record => record.What == counter.What && record.Storage > 0 && !row[record.Column].IsEmpty))
        {
            var date = records.Find(record => record.What is "date" or "datetime" && record.Storage == stored.Storage);
            var day = date is null || stored.Unit != counter.Unit ? null : MonthEnd(row[date.Column]);
            if (telegram.DueOn.IsEmpty && created?.DayNumber - day?.DayNumber is > 0 and <= FreshDays)
            {
                telegram = telegram with { DueOn = new($"{day:O}"), DueValue = NumberOf(row[stored.Column]) };
            }
            else
            {
                LeaveOutStoredValues();
            }
        }

        return telegram;
    }

    private sealed record DataRecord(int Column, string What, string Unit, int Storage);

    private sealed class Layout(Row header)
    {
        public Row Header => header;

        public int Meter { get; } = Find(header, MeterHeading);

        public int Time { get; } = Find(header, "created");

        public int Medium { get; } = Find(header, "device-type");

        public int Status { get; } = Find(header, "status");

        /// <summary>The kinds of meter for which the columns that are not read have been listed.</summary>
        public HashSet<MeterKind> Listed { get; } = [];

        public List<DataRecord> Records { get; } =
        [
            .. from column in header.Filled
               let parts = RecordHeading().Match(header[column].Text).Groups
               where parts[0].Success
               select new DataRecord(column, Words.Fold(parts["what"].Value), parts["unit"].Value, int.Parse(parts["storage"].ValueSpan)),
        ];
    }
}
