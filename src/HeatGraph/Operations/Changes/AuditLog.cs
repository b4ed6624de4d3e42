using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Changes;

/// <summary>An entry of the audit log, and the undo by which it stands undone, if it does.</summary>
internal sealed record LoggedChange(AuditRow Row, long? UndoneBy);

/// <summary>Who changed what. The store writes it, in the transaction of each change.</summary>
internal sealed class AuditLog(Store store)
{
    private static readonly Keyset.Order<AuditRow, long> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id < last);

    private static readonly Keyset.Order<EditRow, int> AsMade =
        new(row => row.Position, rows => rows.OrderBy(row => row.Position), last => row => row.Position > last);

    public Task<Page<LoggedChange>> ListAsync(AuditFilter filter, Keyset keyset) => store.ReadAsync(async db =>
    {
        var page = await keyset.PageAsync(filter.Narrow(db), NewestFirst);
        var undoneBy = await db.UndoneByAsync(page.Items.Select(row => row.Id).LastOrDefault(long.MaxValue), keyset.Cancellation);
        return page.Select(row => new LoggedChange(row, undoneBy.TryGetValue(row.Id, out var undo) ? undo : null));
    });

    /// <exception cref="RefusalException">If there is none.</exception>
    public async Task<LoggedChange> GetAsync(long id, CancellationToken cancellation)
    {
        if ((await ListAsync(new() { Id = id }, Keyset.All(cancellation))).Items.FirstOrDefault() is not { } found)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("CHANGE_UNKNOWN", new { change = id }));
        }

        return found;
    }

    /// <summary>What a change did to each subject, or to one.</summary>
    public Task<Page<EditRow>> EditsAsync(long change, string? subject, Keyset keyset) => store.ReadAsync(db =>
        keyset.PageAsync(db.Edits.Where(row => row.ChangeId == change && (subject == null || row.Subject == subject)), AsMade));
}
