using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Changes;

/// <summary>Which entries of the audit log are wanted. What is null does not narrow them.</summary>
internal sealed record AuditFilter
{
    public long? Id { get; init; }

    /// <summary>What the request was about, or anything that it changed.</summary>
    public string? Subject { get; init; }

    public string? Actor { get; init; }

    public string? Action { get; init; }

    /// <summary>The first moment that counts.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>The first moment that no longer counts.</summary>
    public DateTimeOffset? Before { get; init; }

    /// <summary>Leaves out documents, templates and runs, as far as the log tells them apart.</summary>
    public bool OnlyData { get; init; }

    public IQueryable<AuditRow> Narrow(Db db)
    {
        var rows = db.AuditLog.Where(row =>
            (Id == null || row.Id == Id)
            && (Actor == null || row.Actor == Actor)
            && (Action == null || row.Action == Action)
            && (Since == null || row.At >= Since)
            && (Before == null || row.At < Before)
            && (!OnlyData || row.Edits != 0));
        if (Subject is null)
        {
            return rows;
        }

        var about = db.AuditLog.Where(row => row.Subject == Subject).Select(row => row.Id)
            .Concat(db.Edits.Where(edit => edit.Subject == Subject).Select(edit => edit.ChangeId));
        return rows.Where(row => about.Contains(row.Id));
    }
}
