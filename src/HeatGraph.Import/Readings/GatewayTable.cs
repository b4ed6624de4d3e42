using HeatGraph.Import.Contracts;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>One telegram of a meter, as a row of a plain table of readings.</summary>
internal sealed record Telegram(Cell Meter, Cell Time, Cell Counter, string Unit)
{
    public Cell DueOn { get; init; } = Cell.Empty;

    public Cell DueValue { get; init; } = Cell.Empty;

    /// <summary>What the meter reports to be wrong with it, if anything.</summary>
    public string? Error { get; init; }
}

/// <summary>Rearranges a gateway's own format into a table of readings, so that one reader and one set of rules serve for all.</summary>
internal abstract class GatewayTable
{
    private const int MostLeftOut = 100;

    private static readonly Heading[] Columns =
        [Headings.Meter, Headings.ReadOn, Headings.Counter, Headings.Unit, Headings.DueOn, Headings.DueValue, Headings.Estimated];

    private readonly HashSet<string> named = [];
    private readonly List<(Message What, Message Reason)> leftOut = [];

    /// <summary>By the name of the M-Bus medium. Null for cold water, cooling, electricity, heat cost allocators and the like.</summary>
    protected static MeterKind? KindOf(string medium) => Words.Fold(medium) switch
    {
        var name when name.Contains("warmwater") || name.Contains("hotwater") => MeterKind.HotWater,
        var name when name == "" || (name.Contains("heat") && !name.Contains("cost")) => MeterKind.Heat,
        _ => null,
    };

    protected static Row Unreadable(int line, string text, Message fault) => new(line, [new(text)]) { Fault = fault };

    protected static Row RowOf(int line, Telegram telegram)
    {
        var (meter, time, counter, unit) = telegram;
        Cell[] cells = [meter, time, counter, new(unit), telegram.DueOn, telegram.DueValue, new(telegram.Error ?? "")];
        return new(line, cells) { Fault = telegram.Error is null ? null : new Message("METER_REPORTS_ERROR", new { meter, error = cells[^1] }) };
    }

    protected Table TableOf(Place file, IEnumerable<Row> rows) =>
        new(file, rows.Prepend(new(0, [.. Columns.Select(heading => new Cell(heading.Name))]))) { IsRearranged = true, LeftOut = leftOut };

    protected void LeaveOutField(string name)
    {
        if (IsNew(name))
        {
            leftOut.Add((new Message("SKIPPED_FIELD", new { name = new Cell(name) }), new Message("SKIP_FIELD_NOT_A_READING")));
        }
    }

    protected void LeaveOutMedium(string medium)
    {
        if (IsNew($"medium {medium}"))
        {
            leftOut.Add((new Message("SKIPPED_MEDIUM", new { medium = new Cell(medium) }), new Message("SKIP_OTHER_MEDIUM")));
        }
    }

    protected void LeaveOutStoredValues()
    {
        if (IsNew("stored values"))
        {
            leftOut.Add((new Message("SKIPPED_STORED_VALUES"), new Message("SKIP_STORED_VALUE_UNDATED")));
        }
    }

    private bool IsNew(string name) => named.Count < MostLeftOut && named.Add(name);
}
