using HeatGraph.Storage;

namespace HeatGraph.Operations.Changes;

/// <summary>The one way in which networks, indices, weather, customers and contracts change, whether by file or by mutation.</summary>
internal sealed class DataChanges(Store store)
{
    /// <param name="subject">What is changed, such as "contract/M-0001".</param>
    /// <param name="edit">Reads, checks and saves, within one transaction.</param>
    public Task<T> ApplyAsync<T>(ChangeRequest request, string subject, Func<Write, Task<T>> edit, CancellationToken cancellation)
    {
        var change = new Change(request.By, request.Action, subject, request.Details) { IsDryRun = request.IsDryRun };
        return store.WriteAsync(change, edit, cancellation);
    }
}
