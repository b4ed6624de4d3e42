using HeatGraph.Operations.Lists;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api;

/// <summary>Between the arguments and connections of Relay, and the pages of the operations.</summary>
internal static class Paging
{
    public static Keyset Keyset(this IResolverContext context) => new(
        context.ArgumentValue<int?>("first") ?? Limits.DefaultPageSize,
        context.ArgumentValue<string?>("after"),
        context.IsSelected("totalCount"),
        context.RequestAborted);

    /// <summary>The page that was asked for, of a list in memory.</summary>
    public static Connection<TNode> Page<T, TNode>(
        this IResolverContext context, IEnumerable<T> items, Func<T, SortKey> keyOf, Func<T, TNode> nodeOf) =>
        context.Keyset().Page(items, keyOf).ToConnection(nodeOf);

    public static async Task<Connection<TNode>> ToConnectionAsync<T, TNode>(this Task<Page<T>> page, Func<T, TNode> nodeOf) =>
        (await page).ToConnection(nodeOf);

    private static Connection<TNode> ToConnection<T, TNode>(this Page<T> page, Func<T, TNode> nodeOf)
    {
        var edges = page.Entries.Select(entry => new Edge<TNode>(nodeOf(entry.Item), entry.Cursor)).ToList();
        return new(edges, new(page.HasNext, page.HasPrevious, edges.FirstOrDefault()?.Cursor, edges.LastOrDefault()?.Cursor), page.Total);
    }
}
