using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>The steps of a delivery. What it is told to do is audited; these steps are recorded in its own row.</summary>
public static class OutboxTables
{
    public static DeliveryRow Because(this DeliveryRow row, Problem problem) => row with { Problem = StoredFormat.Current.Write(problem) };

    public static Problem? LastProblem(this DeliveryRow row) => row.Problem is null ? null : StoredJson.Read<Problem>(row.Problem);

    /// <summary>The documents whose customer has had them, or another with the very same figures and no correction since.</summary>
    /// <param name="states">What counts as having had one.</param>
    public static IQueryable<DocumentRow> Delivered(this IQueryable<DocumentRow> documents, Db db, params DeliveryState[] states) =>
        documents.Where(row => db.Documents.Any(twin =>
            twin.ContractNumber == row.ContractNumber
            && twin.CustomerNumber == row.CustomerNumber
            && twin.Kind == row.Kind
            && twin.FirstDay == row.FirstDay
            && twin.LastDay == row.LastDay
            && twin.FiguresSha256 == row.FiguresSha256
            && db.Deliveries.Any(delivery => delivery.DocumentId == twin.Id && states.Contains(delivery.State))
            && !db.Documents.Any(later => later.ContractNumber == twin.ContractNumber && later.Kind == twin.Kind && later.FirstDay == twin.FirstDay
                && later.FiguresSha256 != twin.FiguresSha256 && later.Id.CompareTo(twin.Id) > 0 && later.Id.CompareTo(row.Id) < 0
                && db.Deliveries.Any(delivery => delivery.DocumentId == later.Id && (delivery.LeftOn != null || delivery.PrintJobId != null)))));

    /// <summary>Changes some deliveries as they are stored at this moment, which another process may have changed since they were read.</summary>
    /// <returns>Those that came out differently.</returns>
    public static Task<List<DeliveryRow>> AmendDeliveriesAsync(
        this Store store, IReadOnlyList<string> ids, Func<DeliveryRow, DeliveryRow> amend, CancellationToken cancellation) =>
        store.TransactAsync(new("outbox"), commit: true, async write =>
        {
            var rows = await write.Db.Deliveries.Where(row => ids.Contains(row.Id)).ToListAsync(cancellation);
            var changed = rows.Select(amend).Except(rows).ToList();
            await write.ReplaceAsync(changed);
            return changed;
        }, cancellation);

    /// <summary>Puts off every mail that is waiting, because none can be sent.</summary>
    public static Task PutOffMailsAsync(this Store store, Problem problem, DateTimeOffset until, CancellationToken cancellation) =>
        store.TransactAsync(new("outbox"), commit: true, write =>
        {
            var stored = StoredFormat.Current.Write(problem);
            return write.UpdateAllAsync(
                write.Db.Deliveries.Where(row => row.State == DeliveryState.Waiting && row.Channel != DeliveryChannel.Post && row.NextTryAt <= until),
                set => set.SetProperty(row => row.NextTryAt, until).SetProperty(row => row.Problem, stored));
        }, cancellation);

    /// <summary>Makes those that were put off due at once. One that is being sent has no problem, and is left alone.</summary>
    public static Task<int> RetryAsync(this Write write, IQueryable<DeliveryRow> among) => write.UpdateAllAsync(
        among.Where(row => row.State == DeliveryState.Waiting && row.Problem != null), set => set.SetProperty(row => row.NextTryAt, write.Now));

    /// <summary>Stops those that have not left.</summary>
    public static Task<int> CancelAsync(this Write write, IQueryable<DeliveryRow> among) => write.UpdateAllAsync(
        among.Where(row => row.State != DeliveryState.Sent && row.State != DeliveryState.Posted && row.State != DeliveryState.Cancelled),
        set => set.SetProperty(row => row.State, DeliveryState.Cancelled));

    /// <summary>Puts those that are still to be printed into a print job.</summary>
    public static Task<int> PrintAsync(this Write write, IQueryable<DeliveryRow> among, string printJobId) => write.UpdateAllAsync(
        among.Where(row => row.State == DeliveryState.ToPrint),
        set => set.SetProperty(row => row.State, DeliveryState.Printing).SetProperty(row => row.PrintJobId, printJobId));

    public static async Task PostAsync(this Write write, PrintJobRow job, DateOnly day)
    {
        await write.ReplaceAsync([job with { PostedOn = day }]);
        await write.UpdateAllAsync(
            write.Db.Deliveries.Where(row => row.PrintJobId == job.Id && row.State != DeliveryState.Cancelled),
            set => set.SetProperty(row => row.State, DeliveryState.Posted).SetProperty(row => row.LeftOn, day));
    }
}
