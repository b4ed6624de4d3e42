using HeatGraph.Access;
using HotChocolate.Resolvers;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace HeatGraph.Api;

/// <summary>What belongs to one GraphQL request. Resolvers take each part as a parameter.</summary>
internal sealed record RequestScope(Caller Caller, Reader Reader, Links Links)
{
    public const string Key = nameof(RequestScope);

    public required Budget Budget { get; init; }

    /// <summary>Whose turn a costly operation waits for; null for staff and the portal, who do not wait.</summary>
    public Sender? WaitsAs { get; init; }

    /// <summary>Why the transport does not let it run, where only a GraphQL answer can say so.</summary>
    public Problem? Refusal { get; init; }

    /// <summary>The operations of a batch find their common budget among the request's features.</summary>
    public static RequestScope For(HttpContext http, Settings settings)
    {
        var caller = http.Features.GetRequiredFeature<Caller>();
        return new(caller, Readers.ReaderOf(http.Request, caller), new(settings, http.Request))
        {
            Budget = http.Features.Get<Budget>() ?? new(),
            WaitsAs = caller.SeesAllCustomers ? null : Sender.Of(caller, http.Connection.RemoteIpAddress),
        };
    }

    public static RequestScope Of(IResolverContext context) => (RequestScope)context.ContextData[Key]!;
}
