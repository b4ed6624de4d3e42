using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Privacy;
using HeatGraph.Storage.Privacy;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class ErasureMutations
{
    /// <summary>
    /// Removes a former customer from contracts, drafts, receipts and the audit log (GDPR Art. 17). Final documents that must still be
    /// kept are restricted to legal. It cannot be undone.
    /// </summary>
    [Writes(Role.Admin)]
    public static async Task<ErasurePayload> EraseCustomerAsync(EraseCustomerInput input, Caller caller, IResolverContext context)
    {
        var by = caller.Writing(input.IdempotencyKey);
        return new() { Erasure = await context.Service<Eraser>().EraseAsync(input.Customer, input.DryRun, by, context.RequestAborted) };
    }
}

/// <summary>Whom to erase.</summary>
/// <param name="Customer">The number of a customer whose contracts have all ended.</param>
/// <param name="DryRun">Only counts, and erases nothing.</param>
public sealed record EraseCustomerInput(string Customer, [property: DefaultValue(false)] bool DryRun) : WriteInput;

/// <summary>The outcome of erasing a customer.</summary>
public sealed record ErasurePayload : Payload
{
    /// <summary>What was erased, and what is kept.</summary>
    public Erasure? Erasure { get; init; }
}
