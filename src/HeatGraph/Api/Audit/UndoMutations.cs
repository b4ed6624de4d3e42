using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Prices;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Audit;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class UndoMutations
{
    /// <summary>
    /// Takes back an import or a change to the data, whole, as a new change. Where later changes build on it, the errors name them.
    /// Issued documents stay, and become out of date.
    /// </summary>
    [Writes(Role.Clerk)]
    public static async Task<UndoPayload> UndoChangeAsync(UndoChangeInput input, AuditLog log, IResolverContext context)
    {
        var (request, cancellation) = (context.RequestFor(input) with { IsDryRun = input.DryRun }, context.RequestAborted);
        var (report, warnings) = await context.Service<DataChanges>().UndoAsync(input.Change, request, cancellation);
        return new()
        {
            Undone = new(await log.GetAsync(report.Undone, cancellation)),
            Undo = report.Undo is { } id ? new(await log.GetAsync(id, cancellation)) : null,
            PriceMoves = report.PriceMoves,
            Warnings = warnings,
        };
    }
}

/// <summary>Which change to take back.</summary>
/// <param name="Change">The number of its entry in the audit log.</param>
/// <param name="Reason">Why, for the audit log.</param>
/// <param name="DryRun">Only says which prices would move and which final documents would go out of date, and stores nothing.</param>
public sealed record UndoChangeInput(int Change, string? Reason, [property: DefaultValue(false)] bool DryRun) : WriteInput;

/// <summary>The outcome of an undo.</summary>
public sealed record UndoPayload : Payload
{
    /// <summary>The change that was taken back, or would be.</summary>
    public AuditEntry? Undone { get; init; }

    /// <summary>The undo, which can be taken back in turn; null after a dry run.</summary>
    public AuditEntry? Undo { get; init; }

    /// <summary>The prices that moved, or would, in all networks.</summary>
    public IReadOnlyList<PriceMove>? PriceMoves { get; init; }
}
