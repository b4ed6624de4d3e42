using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Changes;

namespace HeatGraph.Operations.Changes;

/// <summary>What an undo did, or would.</summary>
/// <param name="Undone">The id of the change that is taken back.</param>
/// <param name="Undo">The id of the undo itself; null after a dry run.</param>
internal sealed record UndoReport(long Undone, long? Undo, IReadOnlyList<PriceMove> PriceMoves);

internal static class ChangeUndo
{
    public const string Action = "undoChange";
    private const string Subject = "undo";

    /// <param name="id">Null for the latest change to the data, whoever made it.</param>
    public static Task<Outcome<UndoReport>> UndoAsync(this DataChanges changes, long? id, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request with { NeedsNoRelease = true }, Subject, async (write, review) =>
        {
            var undone = await write.UndoAsync(id);
            return new UndoReport(undone.Id, request.IsDryRun ? null : write.AuditId, PriceMove.Between(review.Before, write.Book));
        }, cancellation);
}
