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
    /// <param name="text">Words or parts of words, each in its key, name, publisher, title or code.</param>
    [UsePaging(ConnectionName = "PriceIndex")]
    public static Connection<PriceIndex> GetIndices(string? text, Store store, IResolverContext context)
    {
        var search = new Search(text);
        var found = store.Book.Indices
            .Where(index => search.Finds(index.Key, index.Name, index.Source.Publisher, index.Source.Title, index.Source.Code));
        return context.Page(found, index => new(index.Key), index => index);
    }
}
