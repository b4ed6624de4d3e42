using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Import.Readings;

/// <summary>Readings that name their meter and no contract. The meter and the day find it.</summary>
/// <param name="rejected">Takes the readings that do not fit. Without it they are refused.</param>
public sealed class MeterFeed(RejectedRows? rejected)
{
    private readonly SortedDictionary<string, List<ReadingRow>> byMeter = new(StringComparer.Ordinal);

    /// <summary>The meters' numbers, in order.</summary>
    public IReadOnlyCollection<string> Meters => byMeter.Keys;

    /// <summary>Sorts the readings of some meters by contract. On the day of a move, a reading closes one contract and opens the next.</summary>
    /// <param name="uses">Every contract that has or had one of these meters.</param>
    /// <param name="refusals">Hears of the readings that belong to no contract, or to several.</param>
    public IReadOnlyList<FedContract> Assign(IEnumerable<string> meters, ILookup<string, MeterUse> uses, Refusals refusals)
    {
        Dictionary<string, FedContract> contracts = [];
        foreach (var row in meters.SelectMany(meter => byMeter[meter]))
        {
            var own = uses[row.Meter!];
            List<MeterUse> fitting = [.. own.Where(use => use.Days.Contains(row.On) || use.Days.From == row.On.AddDays(1))];
            if (Misfit(row, own, fitting) is { } problem)
            {
                Action<Problem> refuse = rejected is null ? refusals.Add : rejected.Add;
                refuse(problem);
                continue;
            }

            foreach (var number in fitting.Select(use => use.Contract))
            {
                contracts.TryAdd(number, new(number, rejected));
                contracts[number].Rows.Add(row);
            }
        }

        return [.. contracts.Values];
    }

    internal void Add(ReadingRow row)
    {
        if (!byMeter.TryGetValue(row.Meter!, out var rows))
        {
            byMeter[row.Meter!] = rows = new(1);
        }

        rows.Add(row);
    }

    private static Problem? Misfit(ReadingRow row, IEnumerable<MeterUse> uses, List<MeterUse> fitting)
    {
        var (meter, day) = (Spelling.Shorten(row.Meter!), row.On);
        if (!uses.Any())
        {
            return new(ErrorCode.NotFound, new Message("FED_METER_UNKNOWN", new { meter }), row.Place);
        }

        // A meter repeats its due-date value for a month or a year, even if that day lies before its contract.
        if (fitting.Count == 0 && !(row.Moment.IsDueDate && uses.Any(use => use.Days.From > day)))
        {
            return new(ErrorCode.NotFound, new Message("FED_METER_IDLE", new { meter, day }), row.Place);
        }

        if (fitting.Count > 1 && fitting.CountBy(use => use.Days.Contains(day)).Any(alike => alike.Value > 1))
        {
            var contracts = fitting.Select(use => use.Contract);
            return new(ErrorCode.Ambiguous, new Message("FED_METER_SHARED", new { meter, day, contracts }), row.Place);
        }

        return null;
    }
}

/// <summary>The readings of a feed that belong to one contract.</summary>
public sealed class FedContract
{
    private readonly RejectedRows? rejected;

    internal FedContract(string number, RejectedRows? rejected) => (Number, this.rejected) = (number, rejected);

    public string Number { get; }

    public IEnumerable<DateOnly> Days => Rows.Select(row => row.On).Distinct();

    internal List<ReadingRow> Rows { get; } = new(1);

    /// <param name="stored">The contract, with at least its readings on and next to these days.</param>
    /// <exception cref="RefusalException">With the place of each reading that does not fit, unless good rows are to be kept.</exception>
    public Contract ApplyTo(Contract stored) => stored.Take([.. Rows], rejected);
}
