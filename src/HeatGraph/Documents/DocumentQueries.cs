using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Documents;

[ExtendObjectType(OperationTypeNames.Query)]
public static class DocumentQueries
{
    /// <summary>The archived documents that the caller may see, newest first. Without a token those are the final price sheets.</summary>
    /// <param name="filter">What they must match.</param>
    [UsePaging(ConnectionName = "Document")]
    public static Task<Connection<DocumentNode>> GetDocumentsAsync(DocumentFilter? filter, Store store, Caller caller, IResolverContext context) =>
        store.ReadAsync(db =>
            Keyset.Of(context).PageAsync((filter ?? new()).Narrow(caller.Narrow(db.Documents), db), NewestFirst, row => new DocumentNode(row)));

    /// <summary>
    /// The final documents whose figures have changed since they were issued and that nothing has replaced yet, newest first. Each
    /// candidate is calculated anew, so narrow a large archive with the filter.
    /// </summary>
    /// <param name="filter">What they must match.</param>
    [Allow(Role.Legal), UsePaging(ConnectionName = "Document")]
    public static Task<Connection<DocumentNode>> GetOutdatedDocumentsAsync(DocumentFilter? filter, ArchiveReview review, IResolverContext context) =>
        Keyset.Of(context).PageAsync(
            before => review.OutdatedAsync(filter ?? new(), before, context.RequestAborted), row => row.Id, row => new DocumentNode(row));

    internal static Keyset.Order<DocumentRow, string> NewestFirst =>
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);
}

/// <summary>What documents must match. All given fields must.</summary>
public sealed record DocumentFilter
{
    /// <summary>Only this kind of document.</summary>
    public DocumentKind? Kind { get; init; }

    /// <summary>Only drafts, or only final ones.</summary>
    public DocumentMode? Mode { get; init; }

    /// <summary>The key of the network that they are about.</summary>
    public string? Network { get; init; }

    /// <summary>The number of the contract that they are about.</summary>
    public string? Contract { get; init; }

    /// <summary>The number of the customer that they were addressed to.</summary>
    public string? Customer { get; init; }

    /// <summary>Only those whose period ends on this day or later.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Only those whose period starts on this day or earlier.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Only those that a later document has replaced, or only the others.</summary>
    public bool? IsReplaced { get; init; }

    internal IQueryable<DocumentRow> Narrow(IQueryable<DocumentRow> rows, Db db) => rows.Where(row =>
        (Kind == null || row.Kind == Kind)
        && (Mode == null || row.Mode == Mode)
        && (Network == null || row.NetworkKey == Network)
        && (Contract == null || row.ContractNumber == Contract)
        && (Customer == null || row.CustomerNumber == Customer)
        && (From == null || row.LastDay >= From)
        && (To == null || row.FirstDay <= To)
        && (IsReplaced == null || IsReplaced == db.Documents.Any(later => later.ReplacesId == row.Id)));
}
