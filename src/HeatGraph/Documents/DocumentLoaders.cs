using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Documents;

public sealed class ContractLoader(Store store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, Contract>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, Contract>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) =>
        await store.ReadAsync(db => db.ContractsAsync(keys, cancellationToken));
}

public sealed class DocumentLoader(Store store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, DocumentRow>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, DocumentRow>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) =>
        await store.ReadAsync(db => db.Documents.Where(row => keys.Contains(row.Id)).ToDictionaryAsync(row => row.Id, cancellationToken));
}

/// <summary>The documents of a contract that a caller may see, newest first.</summary>
public sealed class ContractDocumentsLoader(Store store, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<(Caller Caller, string Contract), DocumentRow>(scheduler, options)
{
    protected override async Task<ILookup<(Caller Caller, string Contract), DocumentRow>> LoadGroupedBatchAsync(
        IReadOnlyList<(Caller Caller, string Contract)> keys, CancellationToken cancellationToken)
    {
        // A loader serves one request, and so one caller.
        var (caller, numbers) = (keys[0].Caller, keys.Select(key => key.Contract).ToList());
        var rows = await store.ReadAsync(db =>
            caller.Narrow(db.Documents).Where(row => numbers.Contains(row.ContractNumber!)).ToListAsync(cancellationToken));
        return rows.OrderByDescending(row => row.Id, StringComparer.Ordinal).ToLookup(row => (caller, row.ContractNumber!));
    }
}

/// <summary>Finds a document by the id of the one that it replaces.</summary>
public sealed class ReplacementLoader(Store store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, DocumentRow>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, DocumentRow>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) =>
        (await store.ReadAsync(db => db.Documents.Where(row => keys.Contains(row.ReplacesId!)).OrderBy(row => row.Id).ToListAsync(cancellationToken)))
        .DistinctBy(row => row.ReplacesId)
        .ToDictionary(row => row.ReplacesId!);
}

public sealed class FigureChangeLoader(ArchiveReview review, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, IReadOnlyList<FigureChange>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, IReadOnlyList<FigureChange>>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) => await review.ChangesAsync(keys, cancellationToken);
}
