using HeatGraph.Api.Access;
using HeatGraph.Api.Networks;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Indices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.Extensions.DependencyInjection;
using RevisionKey = (string Index, int? BaseYear, string Period);

namespace HeatGraph.Api.Indices;

internal static class IndexTypes
{
    public static IRequestExecutorBuilder AddIndexTypes(this IRequestExecutorBuilder schema) => schema
        .Expose<PriceIndex>(
            type => type.ImplementsNode().ResolveNode<string>((context, key) => Task.FromResult(context.Service<Store>().Book.FindIndex(key))),
            nameof(PriceIndex.Series))
        .AddTypeExtension(typeof(IndexFields))
        .AddDataLoader<RevisionsLoader>();
}

[ExtendObjectType<PriceIndex>]
internal static class IndexFields
{
    [ID]
    public static string GetId([Parent] PriceIndex index) => index.Key;

    /// <summary>One series for each base year, oldest first.</summary>
    public static IEnumerable<SeriesNode> GetSeries([Parent] PriceIndex index) => index.Series.Select(series => new SeriesNode(index.Key, series));

    /// <summary>Its definition, without values, in the form of a network's fileJson. Importing that keeps the stored values.</summary>
    [AllowStaff]
    public static string? GetFileJson([Parent] PriceIndex index) =>
        NetworkFileWriter.WriteJson(index with { Series = [.. index.Series.Select(series => series with { Values = [], Means = null })] });

    /// <summary>The networks whose clauses follow it, in the order of their keys.</summary>
    [UsePaging(ConnectionName = "Network"), Cost(CalculationCosts.Network)]
    public static Connection<NetworkNode> GetNetworks([Parent] PriceIndex index, Store store, IResolverContext context) => context.Page(
        store.Book.Networks.Where(prices => prices.FindIndex(index.Key) is not null),
        prices => new(prices.Network.Key),
        prices => new NetworkNode(prices));
}

/// <summary>The values of an index on one base year. Values of different base years are never mixed.</summary>
[GraphQLName("IndexSeries"), Node]
public sealed class SeriesNode(string index, IndexSeries series)
{
    public string Id => $"{index}/{series.BaseYear}";

    /// <summary>The year whose mean is 100 (Basisjahr); null for a price or wage, which has none.</summary>
    public int? BaseYear => series.BaseYear;

    /// <summary>How often there is a value.</summary>
    public Frequency Frequency => series.Frequency;

    /// <summary>The publisher's code for this base year, where it differs from the source's.</summary>
    public string? Code => series.Code;

    /// <summary>For daily and in-force series, the last day up to which no value is missing. 2099-12-31 means until further notice.</summary>
    public DateOnly? KnownUntil => series.Frequency is Frequency.Daily or Frequency.InForce ? series.Horizon : null;

    /// <summary>Means that were published for a run of months, oldest first. One counts while those months lack values.</summary>
    public IReadOnlyList<IndexValue> Means => series.Means ?? [];

    [NodeResolver]
    public static SeriesNode? Get(string id, Store store) =>
        store.Book.FindIndex(id.Split('/')[0]) is { } found ? IndexFields.GetSeries(found).FirstOrDefault(node => node.Id == id) : null;

    /// <summary>The latest revision of each period's value.</summary>
    /// <param name="from">Only periods that start on this day or later.</param>
    /// <param name="to">Only periods that start on this day or earlier.</param>
    /// <param name="newestFirst">Deprecated: use reverse.</param>
    [UsePaging(ConnectionName = "SeriesValue")]
    public Connection<SeriesValue> GetValues(
        DateOnly? from, DateOnly? to, IResolverContext context, bool newestFirst = false) => context.Page(
        series.Values.Where(value => !(value.Period.Start < from || value.Period.Start > to)),
        value => new("", Number: value.Period.Start.DayNumber * (newestFirst ? -1 : 1)),
        value => new SeriesValue(index, series.BaseYear, value));
}

/// <summary>A value in a series, with its history.</summary>
public sealed class SeriesValue(string index, int? baseYear, IndexValue value)
{
    /// <summary>What it is for: a year, quarter, month or day, or the day from which it is in force.</summary>
    public IndexPeriod Period => value.Period;

    /// <summary>The figure, with the decimals that its publisher gives.</summary>
    public decimal Value => value.Value;

    /// <summary>Whether it may still change.</summary>
    public ValueStatus Status => value.Status;

    /// <summary>Every figure ever entered for this period, oldest first. The last is the current one.</summary>
    public async Task<IEnumerable<ValueRevision>?> GetRevisionsAsync(RevisionsLoader revisions, CancellationToken cancellation) =>
        (await revisions.LoadRequiredAsync(index, cancellation))[(index, baseYear, value.Period.ToString())];
}

public sealed class RevisionsLoader(BookHistory history, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, ILookup<RevisionKey, ValueRevision>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, ILookup<RevisionKey, ValueRevision>>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken)
    {
        var revisions = await history.RevisionsAsync(keys, cancellationToken);
        return keys.ToDictionary(key => key, _ => revisions);
    }
}
