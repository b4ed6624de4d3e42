using HeatGraph.Disclosures;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Storage.Privacy;

/// <summary>How much a purge removed.</summary>
public sealed record Purge(int Documents, int Drafts, int Receipts);

/// <summary>Removes what need not be kept any longer.</summary>
public static class Purging
{
    /// <param name="keptSince">Erased customers' final documents stay if they were issued at this time or later.</param>
    /// <param name="freshSince">So do drafts and receipts of this time or later.</param>
    /// <param name="lastingActor">Whose receipts never expire.</param>
    public static async Task<Purge> PurgeAsync(this Write write, DateTimeOffset keptSince, DateTimeOffset freshSince, string lastingActor)
    {
        var db = write.Db;
        await db.OverwriteWhatIsDeletedAsync(write.Cancellation);
        var documents = await write.EraseRestrictedAsync(db.Documents, keptSince);
        var drafts = await write.DeleteDraftsAsync(db.Documents.Where(row => row.IssuedAt < freshSince));
        var receipts = await write.DeleteAllAsync(db.Receipts.Where(row => row.At < freshSince && row.Actor != lastingActor));
        await write.DeleteAllAsync(db.ReceiptWarnings.Where(row => !db.Receipts.Any(kept => kept.Actor == row.Actor && kept.Key == row.Key)));
        return new(documents, drafts, receipts);
    }

    internal static async Task<int> DeleteDraftsAsync(this Write write, IQueryable<DocumentRow> among)
    {
        var drafts = among.Where(row => row.Mode == DocumentMode.Draft);
        await write.DeleteAllAsync(write.Db.DocumentFiles.Where(file => drafts.Select(row => row.Id).Contains(file.Id)));
        await write.DeleteAllAsync(write.Db.DocumentPdfs.Where(pdf => drafts.Select(row => row.Id).Contains(pdf.Id)));
        return await write.DeleteAllAsync(drafts);
    }

    internal static async Task<int> EraseRestrictedAsync(this Write write, IQueryable<DocumentRow> among, DateTimeOffset keptSince)
    {
        // The row first: a trigger lets the file go only once its row says so.
        var due = among.Where(row => row.RestrictedAt != null && row.ErasedAt == null && row.IssuedAt < keptSince);
        var count = await write.UpdateAllAsync(due, set => set
            .SetProperty(row => row.ErasedAt, write.Now)
            .SetProperty(row => row.Title, "")
            .SetProperty(row => row.Number, (string?)null)
            .SetProperty(row => row.ContractNumber, (string?)null)
            .SetProperty(row => row.CustomerNumber, (string?)null));
        if (count > 0)
        {
            var erased = write.Db.Documents.Where(row => row.ErasedAt != null).Select(row => row.Id);
            await write.DeleteAllAsync(write.Db.DocumentFiles.Where(file => erased.Contains(file.Id)));
            await write.DeleteAllAsync(write.Db.DocumentPdfs.Where(pdf => erased.Contains(pdf.Id)));
        }

        return count;
    }
}
