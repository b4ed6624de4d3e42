using HeatGraph.Api;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Mapster;

namespace HeatGraph.Access;

[ExtendObjectType(OperationTypeNames.Query)]
public static class AccessQueries
{
    /// <summary>Who the request's token says the caller is; null without a token.</summary>
    public static Viewer? GetViewer(Caller caller) => caller.Name is null ? null : new(caller.Name, caller.Roles, caller.CustomerNumber);

    /// <summary>Who changed what, newest first. A write that changed nothing has no entry.</summary>
    /// <param name="subject">Only entries about this, such as "contract/M-0001" or "index/egix".</param>
    /// <param name="actor">Only entries by this token subject or command-line user.</param>
    [Allow(Role.Legal), UsePaging(ConnectionName = "AuditEntry")]
    public static Task<Connection<AuditEntry>> GetAuditLogAsync(string? subject, string? actor, Store store, IResolverContext context) =>
        store.ReadAsync(db => Keyset.Of(context).PageAsync(
            db.AuditLog.Where(row => (subject == null || row.Subject == subject) && (actor == null || row.Actor == actor)),
            new Keyset.Order<AuditRow, long>(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id < last),
            row => row.Adapt<AuditEntry>()));
}

/// <summary>The holder of a token.</summary>
/// <param name="Name">The token's subject, as the audit log records it.</param>
/// <param name="Roles">The roles that the token grants.</param>
/// <param name="CustomerNumber">The customer that a customer's token is for.</param>
public sealed record Viewer(string Name, IReadOnlyList<Role> Roles, string? CustomerNumber);

/// <summary>One write, recorded in the same transaction.</summary>
/// <param name="At">When it was made.</param>
/// <param name="Actor">The token's subject, or "cli:" and the user of a command.</param>
/// <param name="Action">The mutation, or its counterpart among the commands.</param>
/// <param name="Subject">What it was done to, such as "contract/M-0001".</param>
/// <param name="Details">The request as JSON. Files stand there by name and SHA-256.</param>
[GraphQLName("AuditEntry")]
public sealed record AuditEntry(DateTimeOffset At, string Actor, string Action, string Subject, string Details);
