using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>Who changed what, written in the transaction of the change.</summary>
/// <param name="Details">The request as JSON.</param>
[PrimaryKey(nameof(Id))]
[Index(nameof(Subject), nameof(Id))]
[Index(nameof(Undoes))]
public sealed record AuditRow(long Id, DateTimeOffset At, string Actor, string Action, string Subject, string Details)
{
    /// <summary>How many <see cref="EditRow"/>s it wrote: none for a document, template or run. Null in an entry of release 0.1.</summary>
    public int? Edits { get; init; }

    /// <summary>The change that it took back.</summary>
    public long? Undoes { get; init; }
}

/// <summary>What a change did to one network, index, customer, contract or weather series.</summary>
/// <param name="ChangeId">The id of its audit entry.</param>
/// <param name="Position">Its place among the change's edits, from 1.</param>
/// <param name="CustomerNumber">Whose it was. That finds the edits of a contract that was withdrawn or given to another customer too.</param>
/// <param name="Content">The parts that differ, before and after: JSON, packed with Brotli.</param>
[PrimaryKey(nameof(ChangeId), nameof(Position))]
[Index(nameof(Subject), nameof(ChangeId))]
[Index(nameof(CustomerNumber))]
public sealed record EditRow(long ChangeId, int Position, string Subject, string? CustomerNumber, byte[] Content);

/// <summary>The result of a write that had an idempotency key.</summary>
/// <param name="RequestSha256">The request's <see cref="Formats.Fingerprint"/>.</param>
[PrimaryKey(nameof(Actor), nameof(Key))]
public sealed record ReceiptRow(string Actor, string Key, string RequestSha256, string Result)
{
    /// <summary>When it was written. For one of release 0.1, when the store was upgraded.</summary>
    public DateTimeOffset At { get; init; }
}
