using HeatGraph.Api;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HotChocolate.Resolvers;

namespace HeatGraph.Contracts;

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

/// <summary>The frame of every mutation of a contract: load it, apply one action, check the result, store the difference.</summary>
internal static class ContractWrites
{
    public static Task<ContractPayload> ChangeAsync(this IResolverContext context, ContractWriteInput input, Func<Contract, Contract> action) =>
        context.ChangeAsync(input, (contract, _) => action(contract));

    public static Task<ContractPayload> ChangeAsync(
        this IResolverContext context, ContractWriteInput input, Func<Contract, Network, Contract> action) =>
        context.WriteContractAsync(input.Contract, input.IdempotencyKey, input, async write =>
        {
            var before = await write.Db.ContractAsync(input.Contract, write.Cancellation);
            return (before, action(before, write.Book.Network(before.Network).Network));
        });

    public static async Task<ContractPayload> WriteContractAsync(
        this IResolverContext context,
        string number,
        string? idempotencyKey,
        object request,
        Func<Write, Task<(Contract? Before, Contract After)>> edit)
    {
        var (store, caller) = (context.Service<Store>(), Visit.Of(context).Caller);
        await store.WriteAsync(
            new(caller.Writing(idempotencyKey), context.Selection.Field.Name, $"contract/{number}", request),
            async write =>
            {
                var (before, after) = await edit(write);
                after.Checked(write.Book.Network(after.Network).Network).RefuseFutureReadings(Disclosures.German.Today(write.Now), before);
                return await write.SaveAsync([(before, after)]);
            },
            context.RequestAborted);
        return new() { Contract = await ContractNode.GetAsync(number, context.Service<ContractFinder>(), caller, context.RequestAborted) };
    }
}
