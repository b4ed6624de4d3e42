using HeatGraph.Pricing;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Changes;

/// <summary>The changes since one that is to be undone. A change and its undo cancel out, and are in nobody's way.</summary>
internal sealed class LaterChanges(Write write, long change, IReadOnlyDictionary<long, long> undoneBy)
{
    private const int MostNamed = 20;

    private readonly HashSet<long> cancelled = [.. undoneBy.Where(undo => undo.Key > change).SelectMany(undo => new[] { undo.Key, undo.Value })];

    private IQueryable<EditRow> Edits => write.Db.Edits.Where(row => row.ChangeId > change && row.ChangeId < write.AuditId);

    /// <summary>Refuses if one of them edited what the change had edited.</summary>
    public async Task RequireNoOverlapAsync()
    {
        var pairs = write.Db.Edits.Where(row => row.ChangeId == change)
            .Join(Edits, own => own.Subject, later => later.Subject, (own, later) => new { own, later });
        Dictionary<long, string> found = [];
        await foreach (var pair in pairs.AsAsyncEnumerable().WithCancellation(write.Cancellation))
        {
            if (!cancelled.Contains(pair.later.ChangeId) && !found.ContainsKey(pair.later.ChangeId) && Underlies(pair.own, pair.later))
            {
                found[pair.later.ChangeId] = pair.later.Subject;
            }
        }

        RefusalException.ThrowIfAny(await NameAsync(found));
    }

    /// <summary>The refusal of an undo that would break a rule. It names the changes since to the subjects that the rule is about.</summary>
    public async Task<RefusalException> RefusalAsync(Message reason, params IReadOnlyList<string> subjects)
    {
        var edits = await Edits.Where(row => subjects.Contains(row.Subject)).Select(row => new { row.ChangeId, row.Subject })
            .ToListAsync(write.Cancellation);
        var found = edits.Where(edit => !cancelled.Contains(edit.ChangeId)).DistinctBy(edit => edit.ChangeId)
            .ToDictionary(edit => edit.ChangeId, edit => edit.Subject);
        return new([new(ErrorCode.Conflict, new Message("UNDO_BREAKS_RULE", new { change, reason })), .. await NameAsync(found)]);
    }

    private static bool Underlies(EditRow own, EditRow later)
    {
        var laterFields = later.Fields();
        return own.Fields().Any(field => laterFields.Any(field.Underlies));
    }

    /// <summary>Newest first, which is the order in which to undo them.</summary>
    private async Task<List<Problem>> NameAsync(Dictionary<long, string> subjectOfChange)
    {
        var ids = subjectOfChange.Keys.OrderDescending().Take(MostNamed).ToList();
        var rows = await write.Db.AuditLog.Where(row => ids.Contains(row.Id)).OrderByDescending(row => row.Id).ToListAsync(write.Cancellation);
        var texts = rows.ConvertAll(row => new Message(
            "UNDO_BUILT_ON",
            new { change, later = row.Id, action = row.Action, actor = row.Actor, at = row.When(), subject = subjectOfChange[row.Id] }));
        if (subjectOfChange.Count > MostNamed)
        {
            texts.Add(new Message("UNDO_BUILT_ON_BY_MORE", new { count = subjectOfChange.Count - MostNamed }));
        }

        return texts.ConvertAll(text => new Problem(ErrorCode.Conflict, text));
    }
}
