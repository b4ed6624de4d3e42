using HeatGraph.Api.Access;
using HeatGraph.Operations.Changes;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Mapster;

namespace HeatGraph.Api.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class AuditQueries
{
    /// <summary>Who changed what, newest first. A write that changed nothing has no entry.</summary>
    /// <param name="subject">Only entries about this, such as "contract/M-0001" or "index/egix".</param>
    /// <param name="actor">Only entries by this token subject or command-line user.</param>
    [AllowStaff, UsePaging(ConnectionName = "AuditEntry")]
    public static Task<Connection<AuditEntry>> GetAuditLogAsync(string? subject, string? actor, AuditLog log, IResolverContext context) =>
        log.ListAsync(subject, actor, context.Keyset()).ToConnectionAsync(row => row.Adapt<AuditEntry>());
}

/// <summary>One write, recorded in the same transaction.</summary>
/// <param name="At">When it was made.</param>
/// <param name="Actor">The token's subject, or "cli:" and the user of a command.</param>
/// <param name="Action">The mutation, or its counterpart among the commands.</param>
/// <param name="Subject">What it was done to, such as "contract/M-0001".</param>
/// <param name="Details">The request as JSON. Files stand there by name and SHA-256.</param>
[GraphQLName("AuditEntry")]
public sealed record AuditEntry(DateTimeOffset At, string Actor, string Action, string Subject, string Details);
