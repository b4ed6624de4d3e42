using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Lists;

/// <summary>
/// The request for one page of a list. A cursor is the sort key of an item, so a page starts where the last one ended however
/// the list has changed meanwhile, and a late page costs no more than the first.
/// </summary>
internal sealed record Keyset(int Size, CancellationToken Cancellation)
{
    private const int SievedAtOnce = 500;

    public string? After { get; init; }

    public string? Before { get; init; }

    /// <summary>Whether the page has the last items between the cursors, and not the first.</summary>
    public bool TakesLast { get; init; }

    /// <summary>Whether the list is turned round before it is paged.</summary>
    public bool IsReversed { get; init; }

    public bool WantsCount { get; init; }

    // These three speak of the list in its own order.
    private string? Lower => IsReversed ? Before : After;

    private string? Upper => IsReversed ? After : Before;

    private bool StartsAtEnd => TakesLast != IsReversed;

    public static Keyset First(int count, CancellationToken cancellation) => new(count, cancellation) { WantsCount = true };

    public static Keyset All(CancellationToken cancellation) => new(int.MaxValue - 2, cancellation);

    /// <summary>A page of a table: one statement, and one more if the count is asked for.</summary>
    public async Task<Page<TRow>> PageAsync<TRow, TKey>(IQueryable<TRow> rows, Order<TRow, TKey> order)
    {
        var found = await NextAsync(rows, order, Size + 1);
        return PageOf(found, order.KeyOf, WantsCount ? await rows.CountAsync(Cancellation) : 0);
    }

    /// <summary>A page of those rows that pass a test which SQL cannot make. Only the count makes it test them all.</summary>
    /// <param name="sieve">Keeps those of some rows that pass, in their order.</param>
    public async Task<Page<TRow>> PageAsync<TRow, TKey>(IQueryable<TRow> rows, Order<TRow, TKey> order, Func<List<TRow>, Task<List<TRow>>> sieve)
    {
        var found = await SievedAsync(rows, order, sieve).Take(Size + 1).ToListAsync(Cancellation);
        return PageOf(found, order.KeyOf, await CountAsync(found, All(Cancellation).SievedAsync(rows, order, sieve)));
    }

    /// <summary>A page of a list in memory, in the order of its keys.</summary>
    public Page<T> Page<T>(IEnumerable<T> items, Func<T, SortKey> keyOf)
    {
        var order = IsReversed ? SortKey.ReverseOrder : SortKey.Order;
        var (after, before) = (After is null ? null : Cursor.Read<SortKey>(After), Before is null ? null : Cursor.Read<SortKey>(Before));
        var all = items.ToList();
        var between = all.Where(item =>
            (after is null || order.Compare(keyOf(item), after) > 0) && (before is null || order.Compare(keyOf(item), before) < 0));
        var sorted = TakesLast ? between.OrderByDescending(keyOf, order) : between.OrderBy(keyOf, order);
        return PageOf([.. sorted.Take(Size + 1)], keyOf, all.Count);
    }

    /// <summary>A page of a slow search, which goes one way only. Forwards it stops as soon as the page is full.</summary>
    /// <param name="search">Yields what comes after a key, in order; everything for null.</param>
    public async Task<Page<T>> PageAsync<T>(Func<string?, IAsyncEnumerable<T>> search, Func<T, string> keyOf)
    {
        var between = search(Lower is null ? null : Cursor.Read<string>(Lower));
        if (Upper is not null)
        {
            // The cursor's own item may be gone, and the one after it then marks the end.
            var end = Cursor.Read<string>(Upper);
            var next = await search(end).Select(keyOf).FirstOrDefaultAsync(Cancellation);
            between = between.TakeWhile(item => keyOf(item) != end && keyOf(item) != next);
        }

        var found = await (StartsAtEnd ? between.TakeLast(Size + 1).Reverse() : between.Take(Size + 1)).ToListAsync(Cancellation);
        return PageOf(found, keyOf, await CountAsync(found, search(null)));
    }

    /// <summary>The rows between the cursors, from the end at which the page starts.</summary>
    private async Task<List<TRow>> NextAsync<TRow, TKey>(IQueryable<TRow> rows, Order<TRow, TKey> order, int count)
    {
        var between = Lower is null ? rows : rows.Where(order.After(Cursor.Read<TKey>(Lower)));
        IQueryable<TRow> Sorted(IQueryable<TRow> some) => StartsAtEnd ? order.Sort(some).Reverse() : order.Sort(some);
        if (Upper is null)
        {
            return await Sorted(between).Take(count).ToListAsync(Cancellation);
        }

        // What does not come after the cursor includes the cursor's own row.
        var end = Cursor.Read<TKey>(Upper);
        var found = await Sorted(between.Where(order.UpTo(end))).Take(count + 1).ToListAsync(Cancellation);
        return [.. found.Where(row => !end!.Equals(order.KeyOf(row))).Take(count)];
    }

    private async IAsyncEnumerable<TRow> SievedAsync<TRow, TKey>(
        IQueryable<TRow> rows, Order<TRow, TKey> order, Func<List<TRow>, Task<List<TRow>>> sieve)
    {
        var rest = this;
        while (await rest.NextAsync(rows, order, SievedAtOnce) is [.., var last] some)
        {
            foreach (var row in await sieve(some))
            {
                yield return row;
            }

            var cursor = Cursor.Of(order.KeyOf(last));
            rest = TakesLast ? rest with { Before = cursor } : rest with { After = cursor };
        }
    }

    /// <summary>A page that holds the whole list spares a second search.</summary>
    private async Task<int> CountAsync<T>(List<T> found, IAsyncEnumerable<T> all) =>
        !WantsCount || (After is null && Before is null && found.Count <= Size) ? found.Count : await all.CountAsync(Cancellation);

    /// <param name="found">From the end at which the page starts, and one more than fits if the list goes on.</param>
    private Page<T> PageOf<T, TKey>(List<T> found, Func<T, TKey> keyOf, int total)
    {
        var entries = found.Take(Size).Select(item => (item, Cursor.Of(keyOf(item))));
        return TakesLast
            ? new([.. entries.Reverse()], HasPrevious: found.Count > Size, HasNext: Before is not null, total)
            : new([.. entries], HasPrevious: After is not null, HasNext: found.Count > Size, total);
    }

    /// <summary>An order of a table's rows that has no ties.</summary>
    /// <param name="After">Selects the rows that come after the one with a key.</param>
    public sealed record Order<TRow, TKey>(
        Func<TRow, TKey> KeyOf, Func<IQueryable<TRow>, IQueryable<TRow>> Sort, Func<TKey, Expression<Func<TRow, bool>>> After)
    {
        public Expression<Func<TRow, bool>> UpTo(TKey key)
        {
            var after = After(key);
            return after.Update(Expression.Not(after.Body), after.Parameters);
        }
    }
}
