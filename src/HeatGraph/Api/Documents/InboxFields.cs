using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Contracts;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage.Archive;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Documents;

/// <summary>A final document in one customer's inbox.</summary>
public sealed class InboxEntry(InboxItem item)
{
    /// <summary>Tells entries apart, so that a client's cache sees a change of the read state. The field node does not take it.</summary>
    [GraphQLType<NonNullType<IdType>>]
    public string Id => $"inbox/{item.Document.Id}/{item.Customer}";

    /// <summary>The document. Its signedLink opens it in a browser.</summary>
    public DocumentNode Document => new(item.Document);

    /// <summary>Whether it has been marked as read. A download alone does not do that.</summary>
    public bool IsRead => item.ReadAt is not null;

    /// <summary>When it was marked so; null while it is unread.</summary>
    public DateTimeOffset? ReadAt => item.ReadAt;
}

[ExtendObjectType<CustomerNode>]
internal static class InboxFields
{
    /// <summary>The final documents that are addressed to them, and the notices for their contracts' tariffs, newest first.</summary>
    /// <param name="filter">What they must match.</param>
    [UsePaging(ConnectionName = "Inbox")]
    public static async Task<Connection<InboxEntry>> GetInboxAsync([Parent] CustomerNode customer, InboxFilter? filter, IResolverContext context)
    {
        var items = await context.DataLoader<InboxLoader>().LoadRequiredAsync(customer.Number, context.RequestAborted);
        var keyset = context.Keyset();
        var page = (keyset with { IsReversed = !keyset.IsReversed })
            .Page(items.Where(item => filter?.Matches(item) != false), item => new SortKey(item.Document.Id));
        return page.ToConnection(item => new InboxEntry(item));
    }
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class InboxMutations
{
    /// <summary>Marks documents of one customer's inbox as read, or as unread again; all or none.</summary>
    [Writes(Role.Customer, Role.Portal, Role.Clerk)]
    public static async Task<InboxPayload> MarkDocumentsReadAsync(MarkDocumentsReadInput input, Caller caller, IResolverContext context)
    {
        var documents = input.Documents.Bounded("documents");
        var items = await context.Service<Inboxes>()
            .MarkAsync(input.Customer, documents, input.IsRead, caller, input.IdempotencyKey, context.RequestAborted);
        return new() { Entries = items.ConvertAll(item => new InboxEntry(item)) };
    }
}

/// <summary>Which documents a customer has read.</summary>
/// <param name="Documents">The documents' ids.</param>
/// <param name="Customer">The customer's number. A customer's own token needs none, unless several of its customers have these documents.</param>
/// <param name="IsRead">False marks them as unread.</param>
public sealed record MarkDocumentsReadInput(
    [property: ID<DocumentNode>] IReadOnlyList<string> Documents, string? Customer, [property: DefaultValue(true)] bool IsRead) : WriteInput;

/// <summary>The outcome of marking documents.</summary>
public sealed record InboxPayload : Payload
{
    /// <summary>Their entries, as they are now.</summary>
    public IReadOnlyList<InboxEntry>? Entries { get; init; }
}

/// <summary>Whoever may see a customer may see their inbox.</summary>
internal sealed class InboxLoader(Inboxes inboxes, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, IEnumerable<InboxItem>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, IEnumerable<InboxItem>>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) => await inboxes.OfAsync(keys, cancellationToken);
}

internal static class InboxTypes
{
    public static IRequestExecutorBuilder AddInboxTypes(this IRequestExecutorBuilder schema) => schema
        .AddTypeExtension(typeof(InboxFields))
        .AddTypeExtension(typeof(InboxMutations))
        .AddDataLoader<InboxLoader>();
}
