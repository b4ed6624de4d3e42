using System.Text.Json;
using HeatGraph.Import.Files;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>The JSON lines of wmbusmeters. Each of its drivers has names of its own for the counter and the due-date value.</summary>
internal sealed class TelegramLog : GatewayTable
{
    private static readonly string[] Totals =
        ["total_energy_consumption", "total_energy", "total_heat_energy", "total", "current_energy_consumption"];
    private static readonly string[] EnergyUnits = ["kWh", "MWh", "GJ", "MJ", "Wh"];
    private static readonly string[] WaterUnits = ["m3"];

    private static readonly (string Day, string Value)[] DueDates =
    [
        ("target_date", "target_energy"), ("target_date", "target"), ("set_date", "consumption_at_set_date"),
        ("set_date", "total_energy_consumption_at_set_date"), ("due_date", "due_energy_consumption"),
    ];

    /// <summary>A battery that runs low does not make the counter wrong.</summary>
    private static readonly string[] HarmlessStates = ["OK", "POWER_LOW", "LOW_BATTERY", "BATTERY_LOW"];

    public static Table Of(InputFile file, CancellationToken cancellation)
    {
        var log = new TelegramLog();
        return log.TableOf(new(file.Name), log.Rows(file, cancellation));
    }

    private static Dictionary<string, Cell>? FieldsOf(string line)
    {
        try
        {
            using var json = JsonDocument.Parse(line);
            return json.RootElement.EnumerateObject()
                .ToDictionary(field => field.Name, field => CellOf(field.Value), StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception damage) when (damage is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private static Cell CellOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number ? SheetCells.Of(value.GetDouble(), "") : new(value.ToString().Trim());

    private static Cell Take(Dictionary<string, Cell> fields, string name) => fields.Remove(name, out var cell) ? cell : Cell.Empty;

    /// <summary>Before its first due date a meter sends the first day of its calendar, or one that does not exist, such as 2127-15-31.</summary>
    private static bool IsNoDay(Cell cell) =>
        cell.IsEmpty || (cell.Text is [_, _, _, _, '-', ..] && CellReader.PlainDate(cell.Text) is not { Year: > 2000 });

    private static Telegram WithDueDate(Telegram telegram, Dictionary<string, Cell> fields)
    {
        foreach (var (date, value) in DueDates)
        {
            if (fields.TryGetValue($"{value}_{telegram.Unit}", out var counter) && !counter.IsEmpty
                && fields.TryGetValue(date, out var cell) && !IsNoDay(cell))
            {
                fields.Remove(date);
                return telegram with { DueOn = new(TypedTime.Split(cell.Text).Date), DueValue = Take(fields, $"{value}_{telegram.Unit}") };
            }
        }

        return telegram;
    }

    private IEnumerable<Row> Rows(InputFile file, CancellationToken cancellation)
    {
        using var text = TextDecoder.Open(file);
        for (var line = 1; text.ReadLine() is { } json; line++)
        {
            cancellation.ThrowIfCancellationRequested();
            ImportLimits.CheckTable(line, 0, new(file.Name));
            if (!string.IsNullOrWhiteSpace(json) && RowOf(line, json) is { } row)
            {
                yield return row;
            }
        }
    }

    private Row? RowOf(int line, string json)
    {
        if (FieldsOf(json) is not { } fields)
        {
            return Unreadable(line, json, new Message("TELEGRAM_UNREADABLE"));
        }

        var medium = Take(fields, "media").Text;
        if (KindOf(medium) is not { } kind)
        {
            LeaveOutMedium(medium);
            return null;
        }

        var units = kind == MeterKind.Heat ? EnergyUnits : WaterUnits;
        var (name, unit) = Totals.SelectMany(_ => units, (total, each) => ($"{total}_{each}", each))
            .FirstOrDefault(key => fields.ContainsKey(key.Item1));
        if (name is null)
        {
            return Unreadable(line, json, new Message("TELEGRAM_WITHOUT_COUNTER", new { field = $"total_{units[0].ToLowerInvariant()}" }));
        }

        var states = $"{Take(fields, "status").Text} {Take(fields, "current_status").Text}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var telegram = new Telegram(Take(fields, "id"), Take(fields, "timestamp"), Take(fields, name), unit)
        {
            Error = states.Except(HarmlessStates, StringComparer.OrdinalIgnoreCase).Any() ? string.Join(' ', states) : null,
        };
        telegram = WithDueDate(telegram, fields);
        foreach (var unread in fields.Keys)
        {
            LeaveOutField(unread);
        }

        return RowOf(line, telegram);
    }
}
