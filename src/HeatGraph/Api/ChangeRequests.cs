using HeatGraph.Operations.Changes;
using HotChocolate.Resolvers;

namespace HeatGraph.Api;

internal static class ChangeRequests
{
    /// <summary>The mutation that is being resolved, as a request for a change.</summary>
    public static ChangeRequest RequestFor(this IResolverContext context, WriteInput input) => context.RequestFor(input, input.IdempotencyKey);

    public static ChangeRequest RequestFor(this IResolverContext context, object input, string? idempotencyKey) =>
        new(RequestScope.Of(context).Caller.Writing(idempotencyKey), context.Selection.Field.Name, input);
}
