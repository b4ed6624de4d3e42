using HeatGraph.Access;
using HotChocolate.Resolvers;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Api;

/// <summary>What belongs to one GraphQL request. Resolvers take each part as a parameter.</summary>
internal sealed record RequestScope(Caller Caller, Reader Reader, Links Links)
{
    public const string Key = nameof(RequestScope);

    public Budget Budget { get; } = new();

    public static RequestScope For(HttpRequest request, Caller caller, Settings settings) =>
        new(caller, Readers.ReaderOf(request, caller), new(settings, request));

    public static RequestScope Of(IResolverContext context) => (RequestScope)context.ContextData[Key]!;
}
