using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>Who changed what, written in the transaction of the change.</summary>
/// <param name="Details">The request as JSON.</param>
[PrimaryKey(nameof(Id))]
[Index(nameof(Subject), nameof(Id))]
public sealed record AuditRow(long Id, DateTimeOffset At, string Actor, string Action, string Subject, string Details);

/// <summary>The result of a write that had an idempotency key.</summary>
/// <param name="RequestSha256">The request's <see cref="Formats.Fingerprint"/>.</param>
[PrimaryKey(nameof(Actor), nameof(Key))]
public sealed record ReceiptRow(string Actor, string Key, string RequestSha256, string Result)
{
    /// <summary>When it was written. For one of release 0.1, when the store was upgraded.</summary>
    public DateTimeOffset At { get; init; }
}
