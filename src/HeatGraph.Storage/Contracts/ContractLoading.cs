using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Rows;
using Mapster;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>A reading as it was before someone corrected or withdrew it.</summary>
/// <param name="On">The day of the reading.</param>
/// <param name="Value">The counter that was stored.</param>
/// <param name="IsEstimated">Whether that was an estimate.</param>
/// <param name="ReplacedAt">When it was corrected or withdrawn.</param>
public sealed record ReplacedReading(DateOnly On, decimal Value, bool IsEstimated, DateTimeOffset ReplacedAt);

/// <summary>Loads contracts and customers.</summary>
public static class ContractLoading
{
    private const int Chunk = 500;

    /// <summary>Whole contracts by number, in three statements however many they are.</summary>
    public static async Task<Dictionary<string, Contract>> ContractsAsync(this Db db, IReadOnlyCollection<string> numbers, CancellationToken cancellation)
    {
        var keys = Storable(numbers);
        var rows = await db.Contracts.Where(row => keys.Contains(row.Number))
            .Join(db.Customers, row => row.CustomerNumber, customer => customer.Number, (row, customer) => new { row, customer })
            .ToListAsync(cancellation);
        if (rows.Count == 0)
        {
            return [];
        }

        var readings = (await db.Readings.Where(row => keys.Contains(row.ContractNumber)).ToListAsync(cancellation))
            .ToLookup(row => (row.ContractNumber, row.Meter), row => row.Adapt<ReadingRow, Reading>(RowMapping.Config));
        var instalments = (await db.Instalments.Where(row => keys.Contains(row.ContractNumber)).ToListAsync(cancellation))
            .ToLookup(row => row.ContractNumber, row => row.Adapt<InstalmentRow, Instalment>(RowMapping.Config));
        return rows.ToDictionary(found => found.row.Number, found =>
        {
            var (row, details) = (found.row, StoredJson.Read<ContractDetails>(found.row.Details));
            return new Contract(row.Number, found.customer.ToCustomer(), row.NetworkKey, new(row.FirstDay, row.LastDay), details.Terms)
            {
                SupplyAddress = details.SupplyAddress,
                Category = details.Category,
                AgreedPrices = details.AgreedPrices,
                Meters = [.. details.Meters.Select(meter => meter with { Readings = [.. readings[(row.Number, meter.Position)].OrderBy(r => r.On)] })],
                Instalments = [.. instalments[row.Number].OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)],
            };
        });
    }

    /// <exception cref="RefusalException">If there is none.</exception>
    public static async Task<Contract> ContractAsync(this Db db, string number, CancellationToken cancellation) =>
        (await db.ContractsAsync([number], cancellation)).GetValueOrDefault(number) ?? throw NotFound(number);

    public static RefusalException NotFound(string number) =>
        new(ErrorCode.NotFound, $"There is no contract '{Spelling.Shorten(number)}'. Check the number.", new(Field: "contract"));

    /// <summary>Whole contracts in the order of their numbers, with only a few hundred in memory at a time.</summary>
    public static async IAsyncEnumerable<Contract> EachContractAsync(
        this Db db, IQueryable<ContractRow> rows, [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach (var numbers in (await rows.Select(row => row.Number).Order().ToListAsync(cancellation)).Chunk(Chunk))
        {
            var contracts = await db.ContractsAsync(numbers, cancellation);
            foreach (var number in numbers)
            {
                yield return contracts[number];
            }
        }
    }

    public static async Task<Dictionary<string, Customer>> CustomersAsync(this Db db, IReadOnlyCollection<string> numbers, CancellationToken cancellation)
    {
        var keys = Storable(numbers);
        return await db.Customers.Where(row => keys.Contains(row.Number)).ToDictionaryAsync(row => row.Number, ToCustomer, cancellation);
    }

    public static Customer ToCustomer(this CustomerRow row) => row.Adapt<CustomerRow, Customer>(RowMapping.Config);

    /// <summary>What the meters of these contracts read before each correction, oldest correction first.</summary>
    public static async Task<ILookup<(string Contract, int Meter), ReplacedReading>> ReplacedReadingsAsync(
        this Db db, IReadOnlyCollection<string> numbers, CancellationToken cancellation)
    {
        var rows = await db.ReplacedReadings.Where(row => numbers.Contains(row.ContractNumber))
            .Join(db.AuditLog, row => row.AuditId, entry => entry.Id, (row, entry) => new { row, entry.At })
            .OrderBy(found => found.row.AuditId)
            .ToListAsync(cancellation);
        return rows.ToLookup(
            found => (found.row.ContractNumber, found.row.Meter),
            found => new ReplacedReading(found.row.Day, found.row.Value, found.row.IsEstimated, found.At));
    }

    // No stored number has a NUL, and PostgreSQL refuses even to be asked for one.
    private static List<string> Storable(IEnumerable<string> numbers) => [.. numbers.Where(number => !number.Contains('\0'))];
}
