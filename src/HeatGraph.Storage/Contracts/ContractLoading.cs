using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Storage.Rows;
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

    private static readonly Func<CustomerRow, Customer> CustomerOf = RowMapping.Config.GetMapFunction<CustomerRow, Customer>();
    internal static readonly Func<InstalmentRow, Instalment> ToInstalment = RowMapping.Config.GetMapFunction<InstalmentRow, Instalment>();

    /// <summary>Whole contracts by number, in three statements however many they are.</summary>
    public static async Task<Dictionary<string, Contract>> ContractsAsync(
        this Db db, IReadOnlyCollection<string> numbers, CancellationToken cancellation)
    {
        var rows = await db.ContractStatements.Contracts(db, Storable(numbers)).ToListAsync(cancellation);
        var bare = await db.WithInstalmentsAsync(rows, cancellation);
        return await db.WithReadingsAsync(bare.Values, cancellation);
    }

    /// <exception cref="RefusalException">If there is none.</exception>
    public static async Task<Contract> ContractAsync(this Db db, string number, CancellationToken cancellation)
    {
        var found = await db.ContractsAsync([number], cancellation);
        if (!found.TryGetValue(number, out var contract))
        {
            throw NotFound(number);
        }

        return contract;
    }

    public static RefusalException NotFound(string number) =>
        new(ErrorCode.NotFound, new Message("CONTRACT_NUMBER_UNKNOWN", new { contract = Spelling.Shorten(number) }), new(Field: "contract"));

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

    public static async Task<Dictionary<string, Customer>> CustomersAsync(
        this Db db, IReadOnlyCollection<string> numbers, CancellationToken cancellation)
    {
        var keys = Storable(numbers);
        return await db.Customers.Where(row => keys.Contains(row.Number)).ToDictionaryAsync(row => row.Number, ToCustomer, cancellation);
    }

    /// <summary>For each of some contracts, where another contract of its network has one of its meters' numbers.</summary>
    public static async Task<ILookup<string, MeterUse>> OtherMeterUsesAsync(
        this Db db, IEnumerable<Contract> contracts, CancellationToken cancellation)
    {
        var own = contracts.SelectMany(MeterUse.Of, (contract, use) => (contract.Network, Use: use)).ToList();
        var numbers = own.Select(each => each.Use.Meter).Distinct().ToArray();
        var rows = numbers.Length == 0 ? [] : await db.Meters.Where(row => numbers.Contains(row.Number)).ToListAsync(cancellation);
        var sharing =
            from mine in own
            join row in rows on mine.Use.Meter equals row.Number
            where row.ContractNumber != mine.Use.Contract
            select row.ContractNumber;
        var others = await db.ContractsAsync([.. sharing.Distinct()], cancellation);
        var uses =
            from mine in own
            join other in others.Values.SelectMany(MeterUse.Of, (contract, use) => (contract.Network, Use: use))
                on (mine.Network, mine.Use.Meter) equals (other.Network, other.Use.Meter)
            where other.Use.Contract != mine.Use.Contract
            select (mine.Use.Contract, other.Use);
        return uses.ToLookup(pair => pair.Contract, pair => pair.Use);
    }

    public static Customer ToCustomer(this CustomerRow row) => CustomerOf(row);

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

    /// <summary>The contracts of some rows by number, as yet without readings.</summary>
    internal static async Task<Dictionary<string, Contract>> WithInstalmentsAsync(
        this Db db, IReadOnlyCollection<ContractWithCustomer> rows, CancellationToken cancellation)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var instalments = await db.ContractStatements.Instalments(db, [.. rows.Select(row => row.Contract.Number)])
            .ToLookupAsync(row => row.ContractNumber, ToInstalment, cancellationToken: cancellation);
        return rows.Select(WithoutReadings).ToDictionary(contract => contract.Number, contract => contract with
        {
            Instalments = [.. instalments[contract.Number].OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)],
        });
    }

    internal static async Task<Dictionary<string, Contract>> WithReadingsAsync(
        this Db db, IReadOnlyCollection<Contract> contracts, CancellationToken cancellation)
    {
        if (contracts.Count == 0)
        {
            return [];
        }

        var readings = await db.ContractStatements.Readings(db, [.. contracts.Select(contract => contract.Number)])
            .ToDictionaryAsync(found => found.Meter, found => found.Readings.OrderBy(reading => reading.On).ToList(), null, cancellation);
        return contracts.ToDictionary(contract => contract.Number, contract => db.AsPreviewed(contract with
        {
            Meters = [.. contract.Meters.Select(meter =>
                meter with { Readings = readings.GetValueOrDefault((contract.Number, meter.Position), []) })],
        }));
    }

    /// <summary>The contract as its own row has it: without readings and instalments.</summary>
    internal static Contract WithoutReadings(ContractWithCustomer found)
    {
        var (row, details) = (found.Contract, StoredJson.Read<ContractDetails>(found.Contract.Details));
        return new(row.Number, found.Customer.ToCustomer(), row.NetworkKey, new(row.FirstDay, row.LastDay), details.Terms)
        {
            SupplyAddress = details.SupplyAddress,
            Category = details.Category,
            AgreedPrices = details.AgreedPrices,
            Acceptances = details.Acceptances ?? [],
            Measurements = details.Measurements ?? [],
            Meters = details.Meters,
        };
    }

    internal static Contract AsPreviewed(this Db db, Contract stored) => db.Preview?.ApplyTo(stored) ?? stored;

    // No stored number has a NUL, and PostgreSQL refuses even to be asked for one.
    internal static string[] Storable(IEnumerable<string> numbers) => [.. numbers.Where(number => !number.Contains('\0'))];
}
