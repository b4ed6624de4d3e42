using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Storage.Contracts;

/// <summary>Finds single contracts. Lookups that arrive together, from whichever requests, share their statements.</summary>
public sealed class ContractFinder(Store store)
{
    private readonly SharedLookups<Dictionary<string, Contract>> lookups =
        new(numbers => store.ReadSnapshotAsync(db => db.ContractsAsync(numbers, CancellationToken.None), CancellationToken.None));

    public async Task<Contract?> FindAsync(string number, CancellationToken cancellation) =>
        (await lookups.FindAsync([number], cancellation)).GetValueOrDefault(number);
}
