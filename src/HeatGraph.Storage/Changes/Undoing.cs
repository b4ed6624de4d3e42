using HeatGraph.Pricing;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Changes;

/// <summary>Takes a change back, as a new change.</summary>
public static class Undoing
{
    /// <param name="id">Its id in the audit log; null for the latest change to the data.</param>
    /// <returns>The change that was taken back.</returns>
    /// <exception cref="RefusalException">If it has no record, stands undone, or later changes build on it.</exception>
    public static async Task<AuditRow> UndoAsync(this Write write, long? id)
    {
        var change = await FindAsync(write, id);
        var undoneBy = await write.Db.UndoneByAsync(change.Id, write.Cancellation);
        if (undoneBy.TryGetValue(change.Id, out var undo))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("UNDO_DONE_ALREADY", new { change = change.Id, undo }));
        }

        var later = new LaterChanges(write, change.Id, undoneBy);
        await later.RequireNoOverlapAsync();
        write.Undoes = change.Id;
        await new Reversal(write, change.Id, later).RunAsync();
        return change;
    }

    /// <summary>The time of a change, for a message.</summary>
    public static Worded When(this AuditRow row) => new($"{row.At:O}", $"{row.At:yyyy-MM-dd HH:mm} UTC", $"{row.At:dd.MM.yyyy HH:mm} UTC");

    private static async Task<AuditRow> FindAsync(Write write, long? id)
    {
        // Whoever regrets an erasure must not undo the change before it instead.
        var candidates = id is null
            ? write.Db.AuditLog.Where(row => row.Edits != 0 || row.Subject == Subjects.Erasure)
            : write.Db.AuditLog.Where(row => row.Id == id);
        var found = await candidates.OrderByDescending(row => row.Id).FirstOrDefaultAsync(write.Cancellation);
        var (code, text) = found switch
        {
            null when id is null => (ErrorCode.NotFound, new Message("UNDO_WITHOUT_CHANGES")),
            null => (ErrorCode.NotFound, new Message("CHANGE_UNKNOWN", new { change = id })),
            { Subject: Subjects.Erasure } => (ErrorCode.Invalid, new Message("UNDO_OF_ERASURE", new { change = found.Id })),
            { Edits: null } => (ErrorCode.Invalid, new Message("UNDO_WITHOUT_RECORD", new { change = found.Id, action = found.Action })),
            { Edits: 0 } => (ErrorCode.Invalid, new Message("UNDO_NOT_OF_DATA", new { change = found.Id, action = found.Action })),
            _ => default,
        };
        if (text is not null)
        {
            throw new RefusalException(code, text);
        }

        if (!await write.Db.Edits.AnyAsync(row => row.ChangeId == found!.Id, write.Cancellation))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("UNDO_OF_ERASED", new { change = found!.Id }));
        }

        return found!;
    }
}
