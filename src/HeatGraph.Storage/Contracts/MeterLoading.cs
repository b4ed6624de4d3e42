using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>The stored reading on a day or, where there is none, the nearest to one side.</summary>
public readonly record struct Probe(DateOnly Day, bool LooksBack);

/// <summary>Loads what a feed needs of many contracts, at a cost that does not grow with their readings.</summary>
public static class MeterLoading
{
    /// <summary>For each of some meters, the contracts that have or had it.</summary>
    public static async Task<ILookup<string, MeterUse>> MeterUsesAsync(this Db db, IEnumerable<string> meters, CancellationToken cancellation)
    {
        var numbers = ContractLoading.Storable(meters);
        var found = await (
            from meter in db.Meters
            where numbers.Contains(meter.Number)
            join contract in db.Contracts on meter.ContractNumber equals contract.Number
            select new { Meter = meter, contract.FirstDay, contract.LastDay }).ToListAsync(cancellation);
        var uses =
            from each in found
            let days = new DateRange(each.Meter.FirstDay, each.Meter.LastDay).Intersect(new(each.FirstDay, each.LastDay))
            where days is not null
            select new MeterUse(each.Meter.ContractNumber, each.Meter.Number, days.Value);
        return uses.ToLookup(use => use.Meter);
    }

    /// <summary>Contracts without their instalments, and with only the readings that the probes find. Saving one writes only what differs.</summary>
    public static async Task<Dictionary<string, Contract>> ExcerptsAsync(
        this Db db, string[] numbers, IReadOnlyCollection<Probe> probes, CancellationToken cancellation)
    {
        var contracts = await db.ContractStatements.Contracts(db, numbers).Select(ContractLoading.WithoutReadings).ToListAsync(cancellation);
        List<ReadingRow> rows = [];
        foreach (var meters in contracts.SelectMany(contract => contract.Meters, (contract, meter) => (contract.Number, meter.Position))
            .GroupBy(meter => meter.Position, meter => meter.Number))
        {
            foreach (var probe in probes)
            {
                rows.AddRange((await Nearest(db, [.. meters], meters.Key, probe).ToListAsync(cancellation)).OfType<ReadingRow>());
            }
        }

        var readings = rows.Distinct().OrderBy(row => row.Day).ToLookup(row => (row.ContractNumber, row.Meter), ContractStatements.ToReading);
        return contracts.ToDictionary(contract => contract.Number, contract => db.AsPreviewed(contract with
        {
            Meters = [.. contract.Meters.Select(meter => meter with { Readings = [.. readings[(contract.Number, meter.Position)]] })],
        }));
    }

    /// <summary>Those meters of some contracts that count on a day and have no reading for it, in the order of contracts and meters.</summary>
    public static async Task<List<(string Contract, Meter Meter)>> UnreadMetersAsync(
        this Db db, string[] numbers, DateOnly day, CancellationToken cancellation)
    {
        var contracts = await db.ExcerptsAsync(numbers, [new(day, LooksBack: true)], cancellation);
        return
        [
            .. from number in numbers.Where(contracts.ContainsKey)
               from meter in contracts[number].Meters
               where meter.Service.Contains(day) && meter.Readings.All(reading => reading.On != day)
               select (number, meter),
        ];
    }

    /// <summary>Two look-ups in the primary key for each contract: one for the day, and one for its row.</summary>
    private static IQueryable<ReadingRow?> Nearest(Db db, string[] numbers, int meter, Probe probe)
    {
        var (day, wanted) = (probe.Day, db.Contracts.Select(row => row.Number).Where(number => numbers.Contains(number)));
        var own = db.Readings.Where(row => row.Meter == meter);
        var days = probe.LooksBack
            ? wanted.Select(key => new { Number = key, Day = own.Where(row => row.ContractNumber == key && row.Day <= day).Max(row => row.Day) })
            : wanted.Select(key => new { Number = key, Day = own.Where(row => row.ContractNumber == key && row.Day >= day).Min(row => row.Day) });

        // An outer join fixes the order of the tables. SQLite would else go through all readings of each contract.
        return days.LeftJoin(own, found => found, row => new { Number = row.ContractNumber, row.Day }, (_, row) => row);
    }
}
