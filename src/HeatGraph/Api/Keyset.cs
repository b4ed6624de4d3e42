using System.Buffers.Text;
using System.Linq.Expressions;
using System.Text.Json;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Api;

/// <summary>
/// One page of a Relay connection. A cursor is the sort key of an item, so a page starts where the last one ended however
/// the list has changed meanwhile, and a late page costs no more than the first.
/// </summary>
public sealed class Keyset(int size, string? cursor, bool wantsCount, CancellationToken cancellation)
{
    public static Keyset Of(IResolverContext context) => new(
        context.ArgumentValue<int?>("first") ?? Limits.DefaultPageSize,
        context.ArgumentValue<string?>("after"),
        context.IsSelected("totalCount"),
        context.RequestAborted);

    /// <summary>A page of a table: one statement, and one more if the count is asked for.</summary>
    public async Task<Connection<TNode>> PageAsync<TRow, TKey, TNode>(IQueryable<TRow> rows, Order<TRow, TKey> order, Func<TRow, TNode> nodeOf)
    {
        var rest = cursor is null ? rows : rows.Where(order.After(Read<TKey>(cursor)));
        var found = await order.Sort(rest).Take(size + 1).ToListAsync(cancellation);
        return Connect(found, order.KeyOf, nodeOf, wantsCount ? await rows.CountAsync(cancellation) : 0);
    }

    /// <summary>A page of a list in memory, in the order of its keys.</summary>
    public Connection<TNode> Page<TItem, TNode>(IEnumerable<TItem> items, Func<TItem, SortKey> keyOf, Func<TItem, TNode> nodeOf)
    {
        var (all, last) = (items.ToList(), cursor is null ? null : Read<SortKey>(cursor));
        var rest = all.Where(item => last is null || SortKey.Order.Compare(keyOf(item), last) > 0);
        return Connect([.. rest.OrderBy(keyOf, SortKey.Order).Take(size + 1)], keyOf, nodeOf, all.Count);
    }

    /// <summary>Pages a search that is dear, and stops as soon as the page is full. Only totalCount makes it run to the end.</summary>
    /// <param name="search">Yields what comes after a key, in order; everything for null.</param>
    public async Task<Connection<TNode>> PageAsync<TItem, TNode>(
        Func<string?, IAsyncEnumerable<TItem>> search, Func<TItem, string> keyOf, Func<TItem, TNode> nodeOf)
    {
        var found = await search(cursor is null ? null : Read<string>(cursor)).Take(size + 1).ToListAsync(cancellation);
        var isAll = cursor is null && found.Count <= size;
        return Connect(found, keyOf, nodeOf, isAll || !wantsCount ? found.Count : await search(null).CountAsync(cancellation));
    }

    private Connection<TNode> Connect<TItem, TKey, TNode>(List<TItem> found, Func<TItem, TKey> keyOf, Func<TItem, TNode> nodeOf, int total)
    {
        var edges = found.Take(size)
            .Select(item => new Edge<TNode>(nodeOf(item), Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(keyOf(item)))))
            .ToList();
        return new(edges, new(found.Count > size, cursor is not null, edges.FirstOrDefault()?.Cursor, edges.LastOrDefault()?.Cursor), total);
    }

    private static TKey Read<TKey>(string cursor)
    {
        try
        {
            var json = Base64Url.DecodeFromChars(cursor);
            return json.AsSpan().IndexOf("\\u0000"u8) < 0 && JsonSerializer.Deserialize<TKey>(json, JsonSerializerOptions.Strict) is { } key
                ? key
                : throw new FormatException();
        }
        catch (Exception failure) when (failure is FormatException or JsonException)
        {
            throw new RefusalException(ErrorCode.Invalid, "'after' is not a cursor of this list in this order. Pass the last page's endCursor.");
        }
    }

    /// <summary>An order of a table's rows that has no ties.</summary>
    /// <param name="After">Selects the rows that come after the one with a key.</param>
    public sealed record Order<TRow, TKey>(
        Func<TRow, TKey> KeyOf, Func<IQueryable<TRow>, IQueryable<TRow>> Sort, Func<TKey, Expression<Func<TRow, bool>>> After);
}

/// <summary>An item's place in a list in memory: by number, those without one last; then by text; then by its unique key.</summary>
public sealed record SortKey(string Key, string Text = "", decimal? Number = null)
{
    public static IComparer<SortKey> Order { get; } = Comparer<SortKey>.Create((a, b) =>
        (a.Number is null, a.Number).CompareTo((b.Number is null, b.Number)) is not 0 and var byNumber ? byNumber
        : string.CompareOrdinal(a.Text, b.Text) is not 0 and var byText ? byText
        : string.CompareOrdinal(a.Key, b.Key));
}
