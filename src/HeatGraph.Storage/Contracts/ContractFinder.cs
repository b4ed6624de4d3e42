using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>Finds single contracts. Lookups that arrive together, from whichever requests, share their statements.</summary>
public sealed class ContractFinder
{
    private readonly Store store;
    private readonly SharedLookups<Wanted, Dictionary<Wanted, Contract>> lookups;

    public ContractFinder(Store store)
    {
        this.store = store;
        lookups = new(wanted => store.ReadSnapshotAsync(db => LoadAsync(db, wanted), CancellationToken.None));
    }

    public Task<Contract?> FindAsync(string number, CancellationToken cancellation) => FindAsync(number, billed: null, cancellation);

    /// <param name="billed">
    /// The period that a breakdown will be asked for. Of many readings, only a <see cref="ReadingExcerpt"/> is then loaded. What that
    /// fetches later may be of a later moment, so a document needs the whole contract.
    /// </param>
    public async Task<Contract?> FindAsync(string number, DateRange? billed, CancellationToken cancellation)
    {
        var wanted = new Wanted(number, billed);
        return (await lookups.FindAsync([wanted], cancellation)).GetValueOrDefault(wanted);
    }

    private async Task<Dictionary<Wanted, Contract>> LoadAsync(Db db, Wanted[] wanted)
    {
        var numbers = ContractLoading.Storable(wanted.Select(each => each.Number));
        var rows = await db.ContractStatements.Contracts(db, numbers).ToDictionaryAsync(row => row.Contract.Number);
        var bare = await db.WithInstalmentsAsync(rows.Values, CancellationToken.None);
        var stored = wanted.Distinct().Where(each => rows.ContainsKey(each.Number)).ToList();

        Dictionary<Wanted, Contract> found = [];
        foreach (var alike in stored.Where(each => each.Billed is not null && rows[each.Number].HasManyReadings).GroupBy(each => each.Billed))
        {
            foreach (var contract in await ExcerptsAsync(db, [.. alike.Select(each => bare[each.Number])], alike.Key!.Value))
            {
                found[new(contract.Number, alike.Key)] = contract;
            }
        }

        var rest = stored.FindAll(each => !found.ContainsKey(each));
        var unread = rest.DistinctBy(each => each.Number).Select(each => bare[each.Number]).ToList();
        var whole = await db.WithReadingsAsync(unread, CancellationToken.None);
        rest.ForEach(each => found[each] = whole[each.Number]);
        return found;
    }

    /// <summary>Leaves out a contract that lacks one of the readings, since that counter is weighted between others.</summary>
    private async Task<List<Contract>> ExcerptsAsync(Db db, List<Contract> contracts, DateRange period)
    {
        var needed = contracts.SelectMany(contract => contract.Meters, (contract, meter) => (Contract: contract, Meter: meter))
            .ToDictionary(
                each => (each.Contract.Number, each.Meter.Position), each => ReadingExcerpt.DaysFor(period, each.Contract, each.Meter).ToList());
        string[] numbers = [.. contracts.Select(contract => contract.Number)];
        int[] positions = [.. needed.Keys.Select(meter => meter.Position).Distinct()];
        DateOnly[] days = [.. needed.Values.SelectMany(own => own).Distinct()];
        var read = await db.ContractStatements.ReadingsOn(db, numbers, positions, days)
            .ToDictionaryAsync(found => found.Meter, found => found.Readings);

        List<Reading> AtHand(Contract contract, Meter meter) => read.GetValueOrDefault((contract.Number, meter.Position), []);
        bool IsRead(Contract contract, Meter meter) =>
            needed[(contract.Number, meter.Position)].TrueForAll(day => AtHand(contract, meter).Exists(reading => reading.On == day));
        Meter Excerpt(Contract contract, Meter meter) =>
            meter with { Readings = new ReadingExcerpt(AtHand(contract, meter), () => AllReadings(contract.Number, meter.Position)) };

        return
        [
            .. from contract in contracts
               where contract.Meters.All(meter => IsRead(contract, meter))
               select contract with { Meters = [.. contract.Meters.Select(meter => Excerpt(contract, meter))] },
        ];
    }

    /// <summary>It is asked for in the middle of a calculation, which cannot await. The statement is synchronous, so nothing is waited for.</summary>
    private List<Reading> AllReadings(string contract, int meter) => store.ReadAsync(db =>
    {
        var rows = db.Readings.Where(row => row.ContractNumber == contract && row.Meter == meter).OrderBy(row => row.Day);
        return Task.FromResult(rows.Select(ContractStatements.ToReading).ToList());
    }).GetAwaiter().GetResult();

    private readonly record struct Wanted(string Number, DateRange? Billed);
}
