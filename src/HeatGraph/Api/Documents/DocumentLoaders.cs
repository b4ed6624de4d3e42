using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Api.Documents;

/// <summary>Loads what a caller may see. A loader serves one request, so all its keys name the same caller.</summary>
public abstract class CallerLoader<T>(IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<(Caller Caller, string Key), T>(scheduler, options)
{
    protected abstract Task<Dictionary<string, T>> FindAllAsync(IReadOnlyList<string> keys, Caller caller, CancellationToken cancellation);

    protected sealed override async Task<IReadOnlyDictionary<(Caller Caller, string Key), T>> LoadBatchAsync(
        IReadOnlyList<(Caller Caller, string Key)> keys, CancellationToken cancellationToken)
    {
        var caller = keys[0].Caller;
        var found = await FindAllAsync([.. keys.Select(key => key.Key)], caller, cancellationToken);
        return found.ToDictionary(pair => (caller, pair.Key), pair => pair.Value);
    }
}

public sealed class ContractLoader(ContractRegister register, IBatchScheduler scheduler, DataLoaderOptions options)
    : CallerLoader<Contract>(scheduler, options)
{
    protected override Task<Dictionary<string, Contract>> FindAllAsync(IReadOnlyList<string> keys, Caller caller, CancellationToken cancellation) =>
        register.FindAllAsync(keys, caller, cancellation);
}

public sealed class DocumentLoader(DocumentArchive archive, IBatchScheduler scheduler, DataLoaderOptions options)
    : CallerLoader<DocumentRow>(scheduler, options)
{
    protected override Task<Dictionary<string, DocumentRow>> FindAllAsync(
        IReadOnlyList<string> keys, Caller caller, CancellationToken cancellation) => archive.FindAllAsync(keys, caller, cancellation);
}

/// <summary>Finds a document by the id of the one that it replaces.</summary>
public sealed class ReplacementLoader(DocumentArchive archive, IBatchScheduler scheduler, DataLoaderOptions options)
    : CallerLoader<DocumentRow>(scheduler, options)
{
    protected override Task<Dictionary<string, DocumentRow>> FindAllAsync(
        IReadOnlyList<string> keys, Caller caller, CancellationToken cancellation) => archive.ReplacementsAsync(keys, caller, cancellation);
}

/// <summary>The documents of a contract, newest first.</summary>
public sealed class ContractDocumentsLoader(DocumentArchive archive, IBatchScheduler scheduler, DataLoaderOptions options)
    : CallerLoader<IEnumerable<DocumentRow>>(scheduler, options)
{
    protected override async Task<Dictionary<string, IEnumerable<DocumentRow>>> FindAllAsync(
        IReadOnlyList<string> keys, Caller caller, CancellationToken cancellation)
    {
        var documents = await archive.OfContractsAsync(keys, caller, cancellation);
        return keys.ToDictionary(number => number, number => documents[number]);
    }
}

/// <summary>A withdrawn network is read from the database, and so only once in a request.</summary>
public sealed class LatestNetworkLoader(BookHistory history, DataLoaderOptions options) : CacheDataLoader<string, NetworkPrices>(options)
{
    protected override Task<NetworkPrices> LoadSingleAsync(string key, CancellationToken cancellationToken) =>
        history.LatestAsync(key, cancellationToken).AsTask();
}

public sealed class FigureChangeLoader(ArchiveReview review, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, IReadOnlyList<FigureChange>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, IReadOnlyList<FigureChange>>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) => await review.ChangesAsync(keys, cancellationToken);
}
