using HeatGraph.Pricing.Indices;
using HeatGraph.Storage;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Indices;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class IndexQueries
{
    /// <summary>One price index; null if there is none with this key.</summary>
    /// <param name="key">Its key, such as "egix".</param>
    public static PriceIndex? GetIndex(string key, Store store) => store.Book.FindIndex(key);

    /// <summary>All price indices, in the order of their keys.</summary>
    /// <param name="text">A part of the key, name, publisher, title or code, in any letter case.</param>
    [UsePaging(ConnectionName = "PriceIndex")]
    public static Connection<PriceIndex> GetIndices(string? text, Store store, IResolverContext context) => context.Page(
        store.Book.Indices.Where(index => text is null
            || new[] { index.Key, index.Name, index.Source.Publisher, index.Source.Title, index.Source.Code }
                .Any(words => words?.Contains(text, StringComparison.OrdinalIgnoreCase) == true)),
        index => new(index.Key),
        index => index);
}
