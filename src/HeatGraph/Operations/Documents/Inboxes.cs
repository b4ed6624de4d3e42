using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Changes;

namespace HeatGraph.Operations.Documents;

/// <summary>What the entries of an inbox must match. All given fields must.</summary>
/// <param name="Kind">Only this kind of document.</param>
/// <param name="IssuedFrom">Only those issued on this day or later, in German time.</param>
/// <param name="IssuedTo">Only those issued on this day or earlier.</param>
/// <param name="IsRead">Only those that are read, or only the others.</param>
public sealed record InboxFilter(DocumentKind? Kind, DateOnly? IssuedFrom, DateOnly? IssuedTo, bool? IsRead)
{
    internal bool Matches(InboxItem item)
    {
        var issued = German.Today(item.Document.IssuedAt);
        return (Kind is null || item.Document.Kind == Kind)
            && (IssuedFrom is null || issued >= IssuedFrom)
            && (IssuedTo is null || issued <= IssuedTo)
            && (IsRead is null || item.ReadAt.HasValue == IsRead);
    }
}

/// <summary>Customers' inboxes, and what they have read. That is no figure, so it is audited but cannot be undone.</summary>
internal sealed class Inboxes(Store store)
{
    private readonly SharedLookups<string, ILookup<string, InboxItem>> lookups = new(async customers =>
        (await store.ReadAsync(db => db.InboxesAsync(customers, CancellationToken.None))).ToLookup(item => item.Customer));

    public async Task<Dictionary<string, IEnumerable<InboxItem>>> OfAsync(IReadOnlyList<string> customers, CancellationToken cancellation)
    {
        var found = await lookups.FindAsync(customers, cancellation);
        return customers.ToDictionary(customer => customer, customer => found[customer]);
    }

    /// <param name="customer">Null for the caller's own.</param>
    /// <returns>The entries as they are now.</returns>
    public async Task<List<InboxItem>> MarkAsync(
        string? customer, IReadOnlyList<string> documents, bool isRead, Caller caller, string? idempotencyKey, CancellationToken cancellation)
    {
        if ((customer ?? await OwnerAsync(documents, caller, cancellation)) is not { } number)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("INBOX_CUSTOMER_NEEDED"), new(Field: "customer"));
        }

        async Task<List<InboxItem>> NamedAsync(Db db)
        {
            var inbox = caller.MaySee(number) ? await db.InboxesAsync([number], cancellation) : [];
            return [.. documents.Distinct().Select(id => inbox.Find(item => item.Document.Id == id) ?? throw DocumentArchive.NoSuchDocument)];
        }

        var change = new Change(WriterOf(caller, idempotencyKey), "markDocumentsRead", Subjects.Customer + number, new { documents, isRead });
        await store.WriteAsync(change, async write =>
        {
            await write.MarkAsync(await NamedAsync(write.Db), isRead);
            return number;
        }, cancellation);
        return await store.ReadAsync(NamedAsync);
    }

    /// <summary>The one of the caller's customers whose inbox has all these documents; null if there is not just one.</summary>
    private async Task<string?> OwnerAsync(IReadOnlyList<string> documents, Caller caller, CancellationToken cancellation)
    {
        if (caller.CustomerNumbers.Length < 2)
        {
            return caller.CustomerNumbers.FirstOrDefault();
        }

        var items = await store.ReadAsync(db => db.InboxesAsync(caller.CustomerNumbers, cancellation));
        if (documents.Except(items.Select(item => item.Document.Id)).Any())
        {
            throw DocumentArchive.NoSuchDocument;
        }

        var owners = items.GroupBy(item => item.Customer, item => item.Document.Id).Where(inbox => !documents.Except(inbox).Any());
        return owners.ToList() is [var only] ? only.Key : null;
    }

    /// <summary>The audit log keeps who acted even after an erasure, so it must not have a customer's own name.</summary>
    private static Writer WriterOf(Caller caller, string? idempotencyKey) => caller.Roles is [Role.Customer]
        ? new("customer", idempotencyKey is null ? null : Hash.Of($"{caller.Name}\n{idempotencyKey}"))
        : caller.Writing(idempotencyKey);
}
