using HeatGraph.Operations.Changes;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Audit;

/// <summary>One write, recorded in the same transaction.</summary>
[GraphQLName("AuditEntry")]
public sealed class AuditEntry
{
    private readonly LoggedChange change;
    private readonly string? askedAbout;

    internal AuditEntry(LoggedChange change, string? askedAbout = null) => (this.change, this.askedAbout) = (change, askedAbout);

    /// <summary>Counts the writes, from 1. undoChange and the commands take it.</summary>
    public int Number => (int)change.Row.Id;

    /// <summary>When it was made.</summary>
    public DateTimeOffset At => change.Row.At;

    /// <summary>The token's subject, or "cli:" and the user of a command.</summary>
    public string Actor => change.Row.Actor;

    /// <summary>The mutation, or its counterpart among the commands.</summary>
    public string Action => change.Row.Action;

    /// <summary>What it was done to, such as "contract/M-0001". It is "import" or "undo" for those, whose edits name their subjects.</summary>
    public string Subject => change.Row.Subject;

    /// <summary>The request as JSON. Files stand there by name and SHA-256.</summary>
    public string Details => change.Row.Details;

    /// <summary>The number of the change that it took back, if it is an undo.</summary>
    public int? Undoes => (int?)change.Row.Undoes;

    /// <summary>The number of the undo that took it back; null while it stands.</summary>
    public int? UndoneBy => (int?)change.UndoneBy;

    /// <summary>
    /// What it did to each network, index, customer, contract and weather series. Documents, templates and runs have none, and neither
    /// has an entry of release 0.1.
    /// </summary>
    /// <param name="subject">Only to this one. By default it is the subject that the log was asked about, if any.</param>
    [UsePaging(ConnectionName = "SubjectEdit")]
    public Task<Connection<SubjectEdit>> GetEditsAsync(string? subject, IResolverContext context) =>
        context.Service<AuditLog>().EditsAsync(change.Row.Id, subject ?? askedAbout, context.Keyset()).ToConnectionAsync(row => new SubjectEdit(row));
}

/// <summary>What a change did to one network, index, customer, contract or weather series.</summary>
public sealed class SubjectEdit(EditRow row)
{
    /// <summary>Which one, such as "contract/M-0001".</summary>
    public string Subject => row.Subject;

    /// <summary>The parts that differ.</summary>
    public IEnumerable<PartEdit> Parts => row.Fields().Select(part => new PartEdit(part.Name, part.Before, part.After));
}

/// <summary>One part of a subject, before and after a change.</summary>
/// <param name="Path">Where it lies, such as "meters/1/readings/2026-01-31". Empty where the whole subject is added or withdrawn.</param>
/// <param name="Before">The part as JSON; null if it was not there.</param>
/// <param name="After">The part as JSON; null if it was taken away.</param>
public sealed record PartEdit(string Path, string? Before, string? After);
