using HeatGraph.Disclosures;
using HeatGraph.Operations.Imports;
using HeatGraph.Storage;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Privacy;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Privacy;

/// <summary>Erases former customers, and what has been kept long enough. Neither can be undone, so neither is a data change.</summary>
internal sealed class Eraser(Store store, Settings settings)
{
    public Task<Erasure> EraseAsync(string customer, bool isDryRun, Writer by, CancellationToken cancellation)
    {
        // The hash shows, to someone who has the number, that it was this customer.
        var change = new Change(by, "eraseCustomer", Subjects.Erasure, new { CustomerSha256 = Hash.Of(customer) }) { IsDryRun = isDryRun };
        return store.WriteAsync(change, async write =>
        {
            var traces = await CustomerTraces.OfAsync(write.Db, customer, cancellation);
            if (!await traces.AnyAsync(cancellation))
            {
                throw new RefusalException(ErrorCode.NotFound, new Message("CUSTOMER_NOT_FOUND"), new(Field: "customer"));
            }

            await RequireFormerAsync(write, customer);
            return await write.EraseAsync(traces, KeptSince(write.Now));
        }, cancellation);
    }

    public Task<Purge> PurgeAsync(bool isDryRun, Writer by, CancellationToken cancellation)
    {
        var change = new Change(by, "purge", Subjects.Erasure, new { settings.KeepDocumentsYears, settings.KeepDraftsDays }) { IsDryRun = isDryRun };
        return store.WriteAsync(change, write =>
        {
            // Without its receipt, the examples would be loaded again over what was changed since.
            return write.PurgeAsync(KeptSince(write.Now), write.Now.AddDays(-settings.KeepDraftsDays), lastingActor: FileImport.ExamplesActor);
        }, cancellation);
    }

    private static async Task RequireFormerAsync(Write write, string customer)
    {
        var (today, contracts) = (German.Today(write.Now), write.Db.Contracts.Where(row => row.CustomerNumber == customer));
        var running = await contracts.Where(row => row.LastDay >= today).Select(row => row.Number).ToListAsync(write.Cancellation);
        if (running.Count > 0)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("ERASURE_CONTRACTS_RUN", new { running }), new(Field: "customer"));
        }

        // A run renders outside the transaction, and could archive a document of theirs afterwards.
        var runs = write.Db.Runs.Where(run => run.EndedAt == null && contracts.Any(row => row.NetworkKey == run.NetworkKey));
        if (await runs.Select(run => run.Id).FirstOrDefaultAsync(write.Cancellation) is { } unfinished)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("ERASURE_DURING_RUN", new { run = unfinished }));
        }
    }

    /// <summary>The term starts at the end of the year of issue (AO § 147 Abs. 4). That year ends at German midnight.</summary>
    private DateTimeOffset KeptSince(DateTimeOffset now) =>
        new DateTimeOffset(German.Today(now).Year - settings.KeepDocumentsYears, 1, 1, 0, 0, 0, TimeSpan.FromHours(1)).ToUniversalTime();
}
