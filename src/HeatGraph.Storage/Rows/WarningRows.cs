using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>The warnings of a write that had an idempotency key, if it had any.</summary>
/// <param name="Problems">The warnings as JSON.</param>
[PrimaryKey(nameof(Actor), nameof(Key))]
public sealed record ReceiptWarningsRow(string Actor, string Key, string Problems);

/// <summary>One warning, and the contracts of one batch whose documents have it. A warning that all share takes one row for each batch.</summary>
/// <param name="Cause">The same for the same warning, in whichever batch.</param>
/// <param name="Problem">The warning as JSON.</param>
/// <param name="Contracts">The contracts' numbers as a JSON array.</param>
[PrimaryKey(nameof(RunId), nameof(Cause), nameof(Batch))]
public sealed record RunWarningRow(string RunId, string Cause, int Batch, int Count, string Problem, string Contracts);
