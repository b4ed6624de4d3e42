using System.Runtime.InteropServices;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Readings;

/// <summary>Keeps one value for each meter and day as the rows pass: the meter's own due-date value, or else the last of the day.</summary>
internal sealed class DailyValues
{
    private readonly Dictionary<(string? Contract, string? Meter, bool IsHotWater, DateOnly Day), ReadingRow> kept = [];

    /// <summary>How many values gave way to another of their day.</summary>
    public int PassedOver { get; private set; }

    public IEnumerable<(string? Contract, ReadingRow Row)> Kept => kept.Select(pair => (pair.Key.Contract, pair.Value));

    /// <summary>Why the row contradicts the value that its day has so far; null if it does not.</summary>
    public Problem? Add(string? contract, ReadingRow row)
    {
        ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(kept, (contract, row.Meter, row.IsHotWater, row.On), out var exists);
        if (!exists)
        {
            best = row;
            return null;
        }

        // In the hour that comes twice, only the counter tells which is the later.
        var isUnordered = row.Moment.ComesTwice && best.Moment.ComesTwice;
        var isLater = isUnordered ? row.Value > best.Value : row.Moment.Rank > best.Moment.Rank;
        if (!isUnordered && (isLater ? Clash(best, row) : Clash(row, best)))
        {
            var message = new Message("VALUES_OF_A_DAY_CLASH", new { value = row.Value, day = row.On, otherValue = best.Value, other = best.Place });
            return new(ErrorCode.Conflict, message, row.Place);
        }

        best = isLater ? row : best;
        PassedOver++;
        return null;
    }

    /// <summary>A meter's own clock may be an hour off, so its due-date value is not held against the gateway's.</summary>
    private static bool Clash(ReadingRow earlier, ReadingRow later)
    {
        if (earlier.Doubt is not null || later.Doubt is not null)
        {
            return false;
        }

        return earlier.Moment == later.Moment ? earlier.Value != later.Value : !later.Moment.IsDueDate && later.Value < earlier.Value;
    }
}
