using System.Buffers.Text;
using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Lists;

/// <summary>
/// The request for one page of a list. A cursor is the sort key of an item, so a page starts where the last one ended however
/// the list has changed meanwhile, and a late page costs no more than the first.
/// </summary>
internal sealed class Keyset(int size, string? cursor, bool wantsCount, CancellationToken cancellation)
{
    public CancellationToken Cancellation => cancellation;

    public static Keyset First(int count, CancellationToken cancellation) => new(count, cursor: null, wantsCount: true, cancellation);

    public static Keyset All(CancellationToken cancellation) => new(int.MaxValue - 1, cursor: null, wantsCount: false, cancellation);

    /// <summary>A page of a table: one statement, and one more if the count is asked for.</summary>
    public async Task<Page<TRow>> PageAsync<TRow, TKey>(IQueryable<TRow> rows, Order<TRow, TKey> order)
    {
        var rest = cursor is null ? rows : rows.Where(order.After(Read<TKey>(cursor)));
        var found = await order.Sort(rest).Take(size + 1).ToListAsync(cancellation);
        return PageOf(found, order.KeyOf, wantsCount ? await rows.CountAsync(cancellation) : 0);
    }

    /// <summary>A page of a list in memory, in the order of its keys.</summary>
    public Page<T> Page<T>(IEnumerable<T> items, Func<T, SortKey> keyOf)
    {
        var all = items.ToList();
        var last = cursor is null ? null : Read<SortKey>(cursor);
        var rest = all.Where(item => last is null || SortKey.Order.Compare(keyOf(item), last) > 0);
        return PageOf([.. rest.OrderBy(keyOf, SortKey.Order).Take(size + 1)], keyOf, all.Count);
    }

    /// <summary>A page of a slow search, which stops as soon as the page is full. Only the count makes it run to the end.</summary>
    /// <param name="search">Yields what comes after a key, in order; everything for null.</param>
    public async Task<Page<T>> PageAsync<T>(Func<string?, IAsyncEnumerable<T>> search, Func<T, string> keyOf)
    {
        var found = await search(cursor is null ? null : Read<string>(cursor)).Take(size + 1).ToListAsync(cancellation);
        var isAll = cursor is null && found.Count <= size;
        return PageOf(found, keyOf, isAll || !wantsCount ? found.Count : await search(null).CountAsync(cancellation));
    }

    /// <param name="found">One more than fits, if there is a next page.</param>
    private Page<T> PageOf<T, TKey>(List<T> found, Func<T, TKey> keyOf, int total)
    {
        var entries = found.Take(size).Select(item => (item, Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(keyOf(item)))));
        return new([.. entries], HasPrevious: cursor is not null, HasNext: found.Count > size, total);
    }

    private static TKey Read<TKey>(string cursor)
    {
        try
        {
            var json = Base64Url.DecodeFromChars(cursor);

            // No stored key has a NUL, and PostgreSQL refuses to compare with one.
            if (json.AsSpan().IndexOf("\\u0000"u8) < 0 && JsonSerializer.Deserialize<TKey>(json, JsonSerializerOptions.Strict) is { } key)
            {
                return key;
            }
        }
        catch (Exception failure) when (failure is FormatException or JsonException)
        {
            // Refused below, like any other text that is no cursor.
        }

        throw new RefusalException(ErrorCode.Invalid, new Message("CURSOR_INVALID"));
    }

    /// <summary>An order of a table's rows that has no ties.</summary>
    /// <param name="After">Selects the rows that come after the one with a key.</param>
    public sealed record Order<TRow, TKey>(
        Func<TRow, TKey> KeyOf, Func<IQueryable<TRow>, IQueryable<TRow>> Sort, Func<TKey, Expression<Func<TRow, bool>>> After);
}
