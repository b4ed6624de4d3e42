using HeatGraph.Storage;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Changes;

/// <summary>Keeps two people from overwriting each other unnoticed.</summary>
internal static class UnseenChanges
{
    private const int Chunk = 500;

    /// <summary>Refuses a write that edits a subject which was changed after its writer last looked.</summary>
    public static async Task RefuseAsync(Write write, Store store)
    {
        if (write.By.SeenChange is not { } seen || seen >= write.AuditId - 1)
        {
            return;
        }

        var own = await write.Db.Edits.Where(edit => edit.ChangeId == write.AuditId).Select(edit => edit.Subject).ToListAsync(write.Cancellation);
        foreach (var subjects in own.Chunk(Chunk))
        {
            // On a connection of its own, since that of a dry run sees no earlier edits.
            var unseen = await store.ReadAsync(db => db.AuditLog
                .Where(row => row.Id > seen && db.Edits.Any(edit => edit.ChangeId == row.Id && subjects.Contains(edit.Subject)))
                .OrderByDescending(row => row.Id)
                .FirstOrDefaultAsync(write.Cancellation));
            if (unseen is not null)
            {
                var change = new Worded($"{unseen.Id}", $" (change {unseen.Id})", "");
                throw new RefusalException(ErrorCode.Conflict, new Message("CHANGED_MEANWHILE", new { by = unseen.Actor, change }));
            }
        }
    }
}
