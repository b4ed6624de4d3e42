using HeatGraph.Operations.Looks;

namespace HeatGraph.Api.Looks;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class LookQueries
{
    /// <summary>The look of documents and public pages: the network's own, else the one for all networks, else the built-in one.</summary>
    /// <param name="network">The key of a network; without it, the look for all networks.</param>
    public static async Task<LookNode?> GetLookAsync(string? network, LookRegister looks, CancellationToken cancellation) =>
        new(await looks.GetAsync(network, cancellation), network);
}
