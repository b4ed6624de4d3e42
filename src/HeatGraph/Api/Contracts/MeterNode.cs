using HeatGraph.Access;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Contracts;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using MeterKey = (string Contract, int Meter);

namespace HeatGraph.Api.Contracts;

/// <summary>A meter at a connection (Zähler).</summary>
[GraphQLName("Meter"), Node]
public sealed class MeterNode(string contract, Meter meter)
{
    public string Id => $"{IdPrefix}{meter.Position}/{contract}";

    /// <summary>Its serial number; null if it was never given.</summary>
    public string? Number => meter.Number;

    /// <summary>What it counts.</summary>
    public MeterKind Kind => meter.Kind;

    /// <summary>The days whose use it counts. Its opening reading is on the day before.</summary>
    public DateRange Validity => meter.Service;

    /// <summary>Whether it can be read without entering the building (fernablesbar, FFVAV § 3 Abs. 3).</summary>
    public bool IsRemotelyReadable => meter.IsRemotelyReadable;

    /// <summary>Its latest reading; null if it has none.</summary>
    public ReadingNode? LastReading => ReadingNode.LastBefore(DateOnly.MaxValue, meter);

    internal string IdPrefix { get; init; } = "";

    [NodeResolver]
    public static async Task<MeterNode?> GetAsync(string id, ContractRegister register, Caller caller, CancellationToken cancellation) =>
        id.Split('/', 2) is [_, var number] && await register.FindAsync(number, caller, cancellation) is { } found
            ? found.Meters.Select(each => new MeterNode(number, each)).FirstOrDefault(node => node.Id == id)
            : null;

    /// <summary>Its readings as they now stand, newest first.</summary>
    /// <param name="from">Only those of this day or later.</param>
    /// <param name="to">Only those of this day or earlier.</param>
    [UsePaging(ConnectionName = "Reading")]
    public Connection<ReadingNode> GetReadings(DateOnly? from, DateOnly? to, IResolverContext context) => context.Page(
        meter.Readings.Where(reading => !(reading.On < from || reading.On > to)),
        reading => new("", Number: -reading.On.DayNumber),
        reading => new ReadingNode(reading, meter.Kind));

    /// <summary>What its readings were before they were corrected or withdrawn, oldest change first.</summary>
    public async Task<IEnumerable<ReplacedReadingNode>?> GetReplacedReadingsAsync(ReplacedReadingsLoader loader, CancellationToken cancellation) =>
        (await loader.LoadRequiredAsync((contract, meter.Position), cancellation)).Select(reading => new ReplacedReadingNode(reading, meter.Kind));
}

public sealed class ReplacedReadingsLoader(ContractRegister register, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<MeterKey, ReplacedReading>(scheduler, options)
{
    protected override Task<ILookup<MeterKey, ReplacedReading>> LoadGroupedBatchAsync(
        IReadOnlyList<MeterKey> keys, CancellationToken cancellationToken) =>
        register.ReplacedReadingsAsync([.. keys.Select(key => key.Contract).Distinct()], cancellationToken);
}
