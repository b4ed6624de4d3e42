using HeatGraph.Disclosures;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>A final document in a customer's inbox.</summary>
/// <param name="ReadAt">Null while it is unread.</param>
public sealed record InboxItem(string Customer, DocumentRow Document, DateTimeOffset? ReadAt);

/// <summary>Which documents are for which customer: those addressed to them, and the notices of a tariff whose old price they paid.</summary>
public static class InboxTables
{
    public static IQueryable<string> IdsInInboxesOf(this Db db, string[] customers) => db.Entries(customers).Select(entry => entry.DocumentId);

    /// <summary>The whole inboxes of some customers, in one statement.</summary>
    public static Task<List<InboxItem>> InboxesAsync(this Db db, string[] customers, CancellationToken cancellation) => (
        from entry in db.Entries(customers)
        join document in db.Documents on entry.DocumentId equals document.Id
        from mark in db.ReadMarks.Where(row => row.CustomerNumber == entry.Customer && row.DocumentId == entry.DocumentId).DefaultIfEmpty()
        select new InboxItem(entry.Customer, document, mark.ReadAt)).ToListAsync(cancellation);

    /// <summary>All that a customer, or a stranger, can possibly see. A filter on top of it cannot make the database search the archive.</summary>
    public static IQueryable<DocumentRow> WithinReachOf(this Db db, string[] customers)
    {
        var unaddressed = db.Documents.Where(row => row.CustomerNumber == null && row.RestrictedAt == null).Apart();
        return customers.Length == 0 ? unaddressed : unaddressed.Concat(db.Documents.Where(row => customers.Contains(row.CustomerNumber!)).Apart());
    }

    /// <summary>Marking what is marked already keeps the first time.</summary>
    public static async Task MarkAsync(this Write write, IReadOnlyList<InboxItem> items, bool isRead)
    {
        var changed = items.Where(item => item.ReadAt.HasValue != isRead).Select(item => new ReadMarkRow(item.Customer, item.Document.Id, write.Now));
        await (isRead ? write.InsertAsync([.. changed]) : write.DeleteAsync([.. changed]));
    }

    /// <summary>Neither database merges a query that has a limit with the one around it, so it keeps the index that it was written for.</summary>
    private static IQueryable<DocumentRow> Apart(this IQueryable<DocumentRow> rows) => rows.Take(int.MaxValue);

    private static IQueryable<Entry> Entries(this Db db, string[] customers)
    {
        var finals = db.Documents.Where(row => row.Mode == DocumentMode.Final && row.RestrictedAt == null);
        var own = finals.Where(row => customers.Contains(row.CustomerNumber!))
            .Select(row => new Entry { Customer = row.CustomerNumber!, DocumentId = row.Id });
        var notices =
            from contract in db.Contracts
            where customers.Contains(contract.CustomerNumber)
            join notice in finals.Where(row => row.CustomerNumber == null) on contract.NetworkKey equals notice.NetworkKey
            where notice.TariffKey != null && contract.FirstDay < notice.FirstDay && notice.FirstDay <= contract.LastDay
            where db.ContractTraits.Any(trait => trait.ContractNumber == contract.Number && trait.Trait == TraitRow.TariffPrefix + notice.TariffKey
                && trait.FirstDay < notice.FirstDay && notice.FirstDay <= trait.LastDay)
            select new Entry { Customer = contract.CustomerNumber, DocumentId = notice.Id };
        return own.Union(notices);
    }

    /// <summary>It has no constructor, which EF could not look through.</summary>
    private sealed record Entry
    {
        public required string Customer { get; init; }

        public required string DocumentId { get; init; }
    }
}
