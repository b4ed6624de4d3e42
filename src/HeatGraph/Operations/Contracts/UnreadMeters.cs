using System.Runtime.CompilerServices;
using HeatGraph.Access;
using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Contracts;

/// <summary>Finds the meters that count on a day and have no reading for it.</summary>
internal sealed class UnreadMeters(Store store, Caller caller, DateOnly day)
{
    private const int Batch = 500;

    public string? Network { get; init; }

    public bool? IsRemotelyReadable { get; init; }

    /// <summary>In the order of contracts and their meters.</summary>
    public async Task<Page<(Contract Contract, Meter Meter)>> ListAsync(Keyset keyset)
    {
        var page = await keyset.PageAsync(after => SearchAsync(after, keyset.Cancellation), found => KeyOf(found.Contract, found.Meter));
        var contracts = await store.ReadAsync(db => db.ContractsAsync([.. page.Items.Select(found => found.Contract)], keyset.Cancellation));
        return page.Select(found => (contracts[found.Contract], contracts[found.Contract].Meters[found.Meter.Position - 1]));
    }

    private static string KeyOf(string contract, Meter meter) => $"{contract}\t{meter.Position:D6}";

    private async IAsyncEnumerable<(string Contract, Meter Meter)> SearchAsync(string? after, [EnumeratorCancellation] CancellationToken cancellation)
    {
        // The page before may have ended among the meters of one contract.
        var (from, isFirst) = (after?.Split('\t')[0] ?? "", true);
        var resumed = from;
        while (await store.ReadAsync(NextAsync) is [_, ..] numbers)
        {
            foreach (var found in await store.ReadAsync(db => db.UnreadMetersAsync(numbers, day, cancellation)))
            {
                var isSeen = found.Contract == resumed && string.CompareOrdinal(KeyOf(found.Contract, found.Meter), after) <= 0;
                if (!isSeen && found.Meter.IsRemotelyReadable == (IsRemotelyReadable ?? found.Meter.IsRemotelyReadable))
                {
                    yield return found;
                }
            }

            (from, isFirst) = (numbers[^1], false);
        }

        Task<string[]> NextAsync(Db db) => new ContractFilter(Customer: null, Network, day).Narrow(caller.Narrow(db.Contracts))
            .Select(row => row.Number).Where(number => number.CompareTo(from) >= 0 && (isFirst || number != from))
            .Order().Take(Batch).ToArrayAsync(cancellation);
    }
}
