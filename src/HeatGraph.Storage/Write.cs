using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Books;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;

namespace HeatGraph.Storage;

/// <summary>Who is writing, and under which idempotency key.</summary>
/// <param name="Name">The token's subject, or the user of a command.</param>
public sealed record Writer(string Name, string? IdempotencyKey = null)
{
    public const int MaxKeyLength = 200;

    /// <summary>The latest entry of the audit log when they read what they now change. Null if they do not say.</summary>
    public long? SeenChange { get; init; }
}

/// <summary>A write, as the audit log will show it.</summary>
/// <param name="Action">What is done, such as "recordReadings".</param>
/// <param name="Subject">What it is done to, such as "contract/M-0001".</param>
/// <param name="Request">All that decides the outcome. A repeat under the same idempotency key must have the same.</param>
public sealed record Change(Writer By, string Action, string Subject, object Request)
{
    /// <summary>Does everything, and then takes it all back.</summary>
    public bool IsDryRun { get; init; }

    /// <summary>Whether its dry run goes on beside other writes. That costs a copy of the tables that it touches, so it is for long ones.</summary>
    public bool RunsAside { get; init; }
}

/// <summary>The open transaction of one write. No other write runs beside it.</summary>
public sealed class Write
{
    internal Write(Db db, StoredBook book, Writer by, DateTimeOffset now, long auditId, CancellationToken cancellation) =>
        (Db, Stored, By, Now, AuditId, Cancellation) = (db, book, by, now, auditId, cancellation);

    public Db Db { get; }

    /// <summary>The networks and indices as they are stored now, this write's own edits included.</summary>
    public PriceBook Book => Stored.Book;

    public long BookRevision => Stored.Revision;

    public Writer By { get; }

    public DateTimeOffset Now { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Whether anything was stored. A write that changes nothing leaves no audit entry either.</summary>
    public bool HasChanges { get; private set; }

    /// <summary>Sees each batch of contracts once it is saved, as it was and as it is. A large import never has them all in memory.</summary>
    public Func<IReadOnlyList<(Contract? Before, Contract After)>, Task> AfterSavingContracts { get; set; } = _ => Task.CompletedTask;

    /// <summary>The id that its audit entry will have.</summary>
    public long AuditId { get; }

    /// <summary>The change that it takes back, if it is an undo.</summary>
    public long? Undoes { get; internal set; }

    /// <summary>How many edits it has recorded.</summary>
    internal int Edits { get; set; }

    internal StoredBook Stored { get; set; }

    /// <summary>An id that sorts by time and cannot be guessed.</summary>
    public static string NewId() => Guid.CreateVersion7().ToString("N");

    public async Task InsertAsync<TRow>(IReadOnlyCollection<TRow> rows)
        where TRow : class
    {
        HasChanges |= rows.Count > 0;
        await Db.InsertAsync(await DivertedAsync(rows, isAdded: true), Cancellation);
    }

    /// <summary>Deletes all rows that a query finds.</summary>
    /// <returns>How many there were.</returns>
    internal async Task<int> DeleteAllAsync<TRow>(IQueryable<TRow> rows) => Counted(await rows.ExecuteDeleteAsync(Cancellation));

    /// <returns>How many rows the query found.</returns>
    internal async Task<int> UpdateAllAsync<TRow>(IQueryable<TRow> rows, Action<UpdateSettersBuilder<TRow>> set) =>
        Counted(await rows.ExecuteUpdateAsync(set, Cancellation));

    internal async Task DeleteAsync<TRow>(IReadOnlyCollection<TRow> rows)
        where TRow : class
    {
        HasChanges |= rows.Count > 0;
        await Db.DeleteAsync(await DivertedAsync(rows, isAdded: false), Cancellation);
    }

    /// <summary>Updates and deletes rows by their keys.</summary>
    public async Task ReplaceAsync(IEnumerable<object> updated, IEnumerable<object>? deleted = null)
    {
        Db.RemoveRange(await DivertedAsync([.. deleted ?? []], isAdded: false));
        Db.UpdateRange(await DivertedAsync([.. updated], isAdded: true));
        HasChanges |= await Db.SaveChangesAsync(Cancellation) > 0;
        Db.ChangeTracker.Clear();
    }

    private async ValueTask<IReadOnlyCollection<TRow>> DivertedAsync<TRow>(IReadOnlyCollection<TRow> rows, bool isAdded)
        where TRow : class => Db.Preview is { } preview ? await preview.DivertAsync(rows, isAdded, Cancellation) : rows;

    private int Counted(int rows)
    {
        HasChanges |= rows > 0;
        return rows;
    }
}
