using HeatGraph.Access;
using HotChocolate.Resolvers;

namespace HeatGraph.Api;

/// <summary>What belongs to one GraphQL request. Resolvers take each part as a parameter.</summary>
public sealed record Visit(Caller Caller, Links Links)
{
    public const string Key = nameof(Visit);

    public Budget Budget { get; } = new();

    public static Visit Of(IResolverContext context) => (Visit)context.ContextData[Key]!;
}
