using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Changes;

/// <summary>Who changed what. The store writes it, in the transaction of each change.</summary>
internal sealed class AuditLog(Store store)
{
    private static readonly Keyset.Order<AuditRow, long> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id < last);

    public Task<Page<AuditRow>> ListAsync(string? subject, string? actor, Keyset keyset) => store.ReadAsync(db => keyset.PageAsync(
        db.AuditLog.Where(row => (subject == null || row.Subject == subject) && (actor == null || row.Actor == actor)), NewestFirst));
}
