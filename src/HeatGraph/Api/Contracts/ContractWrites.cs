using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

public abstract record ContractWriteInput : WriteInput
{
    /// <summary>The contract's number.</summary>
    public required string Contract { get; init; }
}

/// <summary>The outcome of a change to a contract.</summary>
public sealed record ContractPayload : Payload
{
    /// <summary>The contract as it is stored now.</summary>
    public ContractNode? Contract { get; init; }
}

internal static class ContractWrites
{
    /// <summary>Applies one action to the contract that the input names.</summary>
    public static Task<ContractPayload> ChangeAsync(this IResolverContext context, ContractWriteInput input, Func<Contract, Contract> action)
    {
        var change = context.Service<ContractEditor>().ChangeAsync(input.Contract, action, context.RequestFor(input), context.RequestAborted);
        return context.AnswerAsync(input.Contract, change);
    }

    public static async Task<ContractPayload> AnswerAsync(this IResolverContext context, string number, Task<Outcome<ContractEdit>> change)
    {
        var outcome = await change;
        var caller = RequestScope.Of(context).Caller;
        var contract = await ContractNode.GetAsync(number, context.Service<ContractRegister>(), caller, context.RequestAborted);
        return new() { Contract = contract, Warnings = outcome.Warnings };
    }
}
