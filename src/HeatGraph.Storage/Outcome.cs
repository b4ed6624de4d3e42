using HeatGraph.Pricing;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>The result of a write that went through, and what its author should know about it.</summary>
public sealed record Outcome<T>(T Result, IReadOnlyList<Problem> Warnings);

public static class Outcomes
{
    /// <summary>As <see cref="Store.WriteAsync"/>, for a write that may warn. A repeat gets the first one's warnings with its result.</summary>
    public static async Task<Outcome<T>> WriteWithWarningsAsync<T>(
        this Store store, Change change, Func<Write, Task<Outcome<T>>> work, CancellationToken cancellation)
    {
        var (actor, key) = (change.By.Name, change.By.IdempotencyKey);
        Outcome<T>? done = null;
        var result = await store.WriteAsync(change, async write =>
        {
            done = await work(write);
            if (key is not null && !change.IsDryRun && done.Warnings.Count > 0)
            {
                // Not through the write, which would count it as a change to be audited.
                await write.Db.InsertAsync([new ReceiptWarningsRow(actor, key, StoredFormat.Current.Write(done.Warnings))], cancellation);
            }

            return done.Result;
        }, cancellation);
        if (done is not null)
        {
            return done;
        }

        var kept = await store.ReadAsync(db => db.ReceiptWarnings.FirstOrDefaultAsync(row => row.Actor == actor && row.Key == key, cancellation));
        return new(result, kept is null ? [] : StoredJson.Read<List<Problem>>(kept.Problems));
    }
}
