using HeatGraph.Api.Access;
using HeatGraph.Operations.Changes;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class AuditQueries
{
    /// <summary>Who changed what, newest first. A write that changed nothing has no entry.</summary>
    /// <param name="subject">Only entries about this, such as "contract/M-0001" or "index/egix", and the imports and undos that changed it.</param>
    /// <param name="actor">Only entries by this token subject or command-line user.</param>
    /// <param name="action">Only entries of this mutation, such as "importFiles", or of its counterpart among the commands.</param>
    /// <param name="since">Only entries from this moment on.</param>
    /// <param name="until">Only entries before this moment.</param>
    [AllowStaff, UsePaging(ConnectionName = "AuditEntry")]
    public static Task<Connection<AuditEntry>> GetAuditLogAsync(
        string? subject, string? actor, string? action, DateTimeOffset? since, DateTimeOffset? until, AuditLog log, IResolverContext context)
    {
        var filter = new AuditFilter { Subject = subject, Actor = actor, Action = action, Since = since, Before = until };
        return log.ListAsync(filter, context.Keyset()).ToConnectionAsync(change => new AuditEntry(change, subject));
    }

    /// <summary>One entry of the audit log.</summary>
    /// <param name="number">The entry's number.</param>
    [AllowStaff]
    public static async Task<AuditEntry?> GetAuditEntryAsync(int number, AuditLog log, CancellationToken cancellation) =>
        new(await log.GetAsync(number, cancellation));
}
