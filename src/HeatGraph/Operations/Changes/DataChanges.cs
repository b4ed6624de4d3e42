using HeatGraph.Storage;

namespace HeatGraph.Operations.Changes;

/// <summary>The one way in which networks, indices, weather, customers and contracts change, whether by file or by mutation.</summary>
internal sealed class DataChanges(Store store, OutdatingPreview preview, Settings settings)
{
    /// <param name="subject">What is changed, such as "contract/M-0001".</param>
    /// <param name="edit">Reads, checks and saves, within one transaction.</param>
    public Task<Outcome<T>> ApplyAsync<T>(ChangeRequest request, string subject, Func<Write, Task<T>> edit, CancellationToken cancellation) =>
        ApplyAsync(request, subject, (write, _) => edit(write), cancellation);

    /// <summary>The same, for an edit whose result tells of the review.</summary>
    public Task<Outcome<T>> ApplyAsync<T>(
        ChangeRequest request, string subject, Func<Write, ChangeReview, Task<T>> edit, CancellationToken cancellation)
    {
        var change = new Change(request.By, request.Action, subject, request.Details) { IsDryRun = request.IsDryRun, RunsAside = request.RunsAside };
        return store.WriteWithWarningsAsync(change, async write =>
        {
            var review = new ChangeReview(write);
            var result = await edit(write, review);
            await UnseenChanges.RefuseAsync(write, store);
            if (settings.ReleaseNeedsSecondPerson && write.Book != review.Before && request is { IsDryRun: false, NeedsNoRelease: false })
            {
                throw new RefusalException(ErrorCode.Forbidden, new Message("CHANGE_NEEDS_SECOND_PERSON"));
            }

            var outdating = request.IsDryRun ? await preview.WarningsAsync(write, review) : [];
            return new Outcome<T>(result, [.. await review.WarningsAsync(), .. outdating]);
        }, cancellation);
    }
}
