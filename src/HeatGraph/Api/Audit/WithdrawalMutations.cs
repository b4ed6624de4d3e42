using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Indices;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Audit;

/// <summary>Takes away what should never have been entered, whichever change brought it.</summary>
[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class WithdrawalMutations
{
    /// <summary>Takes an index value away, so that its period has none. Prices that need it become unavailable.</summary>
    [Writes(Role.Clerk)]
    public static Task<WithdrawalPayload> WithdrawIndexValueAsync(WithdrawIndexValueInput input, IndexEditor editor, IResolverContext context) =>
        AnswerAsync(editor.WithdrawValueAsync(input.Index, input.BaseYear, input.Period, RequestFor(input, context), context.RequestAborted));

    /// <summary>Takes away one base year of an index, with its values. No clause may read it.</summary>
    [Writes(Role.Clerk)]
    public static Task<WithdrawalPayload> WithdrawIndexSeriesAsync(WithdrawIndexSeriesInput input, IndexEditor editor, IResolverContext context) =>
        AnswerAsync(editor.WithdrawSeriesAsync(input.Index, input.BaseYear, RequestFor(input, context), context.RequestAborted));

    /// <summary>Takes away an index that no clause reads.</summary>
    [Writes(Role.Clerk)]
    public static Task<WithdrawalPayload> WithdrawIndexAsync(WithdrawIndexInput input, IndexEditor editor, IResolverContext context) =>
        AnswerAsync(editor.WithdrawAsync(input.Index, RequestFor(input, context), context.RequestAborted));

    /// <summary>Takes away a network that has neither a contract nor a final document. Its indices stay.</summary>
    [Writes(Role.Clerk)]
    public static Task<WithdrawalPayload> WithdrawNetworkAsync(WithdrawNetworkInput input, NetworkEditor editor, IResolverContext context) =>
        AnswerAsync(editor.WithdrawAsync(input.Network, RequestFor(input, context), context.RequestAborted));

    /// <summary>Takes away a contract that has no final document, with all that belongs to it. A customer goes with their last one.</summary>
    [Writes(Role.Clerk)]
    public static async Task<WithdrawalPayload> WithdrawContractAsync(WithdrawContractInput input, ContractEditor editor, IResolverContext context)
    {
        var outcome = await editor.WithdrawAsync(input.Contract, RequestFor(input, context), context.RequestAborted);
        return new() { PriceMoves = [], Warnings = outcome.Warnings };
    }

    private static ChangeRequest RequestFor(WithdrawalInput input, IResolverContext context) =>
        context.RequestFor(input) with { IsDryRun = input.DryRun };

    private static async Task<WithdrawalPayload> AnswerAsync(Task<Outcome<BookEdit>> withdrawal)
    {
        var (edit, warnings) = await withdrawal;
        return new() { PriceMoves = edit.PriceMoves, Warnings = warnings };
    }
}

public abstract record WithdrawalInput : WriteInput
{
    /// <summary>Why, for the audit log.</summary>
    public string? Reason { get; init; }

    /// <summary>Only says what would follow, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

/// <summary>Which index value to take away.</summary>
/// <param name="Index">The key of the index.</param>
/// <param name="BaseYear">The base year of the series, if the index has several.</param>
/// <param name="Period">The value's period, or the day from which it is in force.</param>
public sealed record WithdrawIndexValueInput(string Index, int? BaseYear, IndexPeriod Period) : WithdrawalInput;

/// <summary>Which series to take away.</summary>
/// <param name="Index">The key of the index.</param>
/// <param name="BaseYear">The base year of the series.</param>
public sealed record WithdrawIndexSeriesInput(string Index, int BaseYear) : WithdrawalInput;

/// <summary>Which index to take away.</summary>
/// <param name="Index">The key of the index.</param>
public sealed record WithdrawIndexInput(string Index) : WithdrawalInput;

/// <summary>Which network to take away.</summary>
/// <param name="Network">The key of the network.</param>
public sealed record WithdrawNetworkInput(string Network) : WithdrawalInput;

/// <summary>Which contract to take away.</summary>
/// <param name="Contract">The contract's number.</param>
public sealed record WithdrawContractInput(string Contract) : WithdrawalInput;

/// <summary>The outcome of taking something away. undoChange brings it back.</summary>
public sealed record WithdrawalPayload : Payload
{
    /// <summary>The prices that moved, or would, in all networks.</summary>
    public IReadOnlyList<PriceMove>? PriceMoves { get; init; }
}
