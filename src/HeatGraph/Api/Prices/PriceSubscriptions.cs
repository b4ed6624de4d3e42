using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Prices;
using HotChocolate.Resolvers;
using Microsoft.Extensions.Hosting;

namespace HeatGraph.Api.Prices;

[ExtendObjectType(OperationTypeNames.Subscription)]
internal static class PriceSubscriptions
{
    /// <summary>
    /// Reports the prices that a write has moved, whichever replica or command made it. Writes that come faster than they are read
    /// are reported as one. It does not report that a day has come on which an already known price starts.
    /// </summary>
    /// <param name="network">Only moves in this network, by key.</param>
    [Subscribe(With = nameof(FollowAsync))]
    public static IReadOnlyList<PriceMove> PricesChanged(string? network, [EventMessage] IReadOnlyList<PriceMove> moves) => moves;

    [GraphQLIgnore]
    public static IAsyncEnumerable<IReadOnlyList<PriceMove>> FollowAsync(
        string? network, BookHistory history, IHostApplicationLifetime lifetime, TimeProvider clock, IResolverContext context)
    {
        // A move leads to its network, and so to fields that need the token.
        var caller = RequestScope.Of(context).Caller;
        return history.FollowAsync(network, lifetime.ApplicationStopping, context.RequestAborted).TakeWhile(_ => !caller.HasExpired(clock));
    }
}
