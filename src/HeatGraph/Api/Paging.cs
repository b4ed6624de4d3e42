using HeatGraph.Operations.Lists;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api;

/// <summary>Between the arguments and connections of Relay, and the pages of the operations.</summary>
internal static class Paging
{
    public static Keyset Keyset(this IResolverContext context)
    {
        var (first, last) = (context.ArgumentValue<int?>("first"), context.ArgumentValue<int?>("last"));
        if (first is not null && last is not null)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("PAGE_FIRST_AND_LAST"));
        }

        var (after, before) = (context.ArgumentValue<string?>("after"), context.ArgumentValue<string?>("before"));
        return new(first ?? last ?? Limits.DefaultPageSize, context.RequestAborted)
        {
            After = after,
            Before = before,
            TakesLast = last is not null || (first is null && after is null && before is not null),
            IsReversed = context.ArgumentValue<bool>(ReversibleLists.Argument),
            WantsCount = context.IsSelected("totalCount"),
        };
    }

    /// <summary>The page that was asked for, of a list in memory.</summary>
    public static Connection<TNode> Page<T, TNode>(
        this IResolverContext context, IEnumerable<T> items, Func<T, SortKey> keyOf, Func<T, TNode> nodeOf) =>
        context.Keyset().Page(items, keyOf).ToConnection(nodeOf);

    public static async Task<Connection<TNode>> ToConnectionAsync<T, TNode>(this Task<Page<T>> page, Func<T, TNode> nodeOf) =>
        (await page).ToConnection(nodeOf);

    public static Connection<TNode> ToConnection<T, TNode>(this Page<T> page, Func<T, TNode> nodeOf)
    {
        var edges = page.Entries.Select(entry => new Edge<TNode>(nodeOf(entry.Item), entry.Cursor)).ToList();
        return new(edges, new(page.HasNext, page.HasPrevious, edges.FirstOrDefault()?.Cursor, edges.LastOrDefault()?.Cursor), page.Total);
    }
}
