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

    /// <summary>Only answers with the errors, warnings and preview that the write would have, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

/// <summary>The outcome of a change to a contract.</summary>
public sealed record ContractPayload : Payload
{
    /// <summary>The contract as it is stored now.</summary>
    public ContractNode? Contract { get; init; }

    /// <summary>After a dry run, the contract as it would be, under an id of its own; else null.</summary>
    public ContractNode? Preview { get; init; }
}

internal static class ContractWrites
{
    /// <summary>Applies one action to the contract that the input names.</summary>
    public static Task<ContractPayload> ChangeAsync(this IResolverContext context, ContractWriteInput input, Func<Contract, Contract> action) =>
        context.ChangeAsync(input, (_, contract) => Task.FromResult(action(contract)));

    /// <summary>The same, for an action that must look at more than the contract.</summary>
    public static async Task<ContractPayload> ChangeAsync(
        this IResolverContext context, ContractWriteInput input, Func<Write, Contract, Task<Contract>> action)
    {
        Contract? after = null;
        var request = context.RequestFor(input) with { IsDryRun = input.DryRun };
        var change = context.Service<ContractEditor>().ChangeAsync(
            input.Contract, async (write, contract) => after = await action(write, contract), request, context.RequestAborted);
        var payload = await context.AnswerAsync(input.Contract, change);
        return input.DryRun ? payload with { Preview = ContractNode.PreviewOf(after!) } : payload;
    }

    public static async Task<ContractPayload> AnswerAsync(this IResolverContext context, string number, Task<Outcome<ContractEdit>> change)
    {
        var outcome = await change;
        var caller = RequestScope.Of(context).Caller;
        var contract = await ContractNode.GetAsync(number, context.Service<ContractRegister>(), caller, context.RequestAborted);
        return new() { Contract = contract, Warnings = outcome.Warnings };
    }
}
