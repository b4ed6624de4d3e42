using HeatGraph.Disclosures;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Formats;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Privacy;

/// <summary>What became of an erased customer's contracts and documents.</summary>
/// <param name="Contracts">How many contracts were erased, with their meters, readings and instalments.</param>
/// <param name="Drafts">How many drafts were erased.</param>
/// <param name="DocumentsErased">How many final documents were old enough to be erased at once.</param>
/// <param name="DocumentsKept">How many final documents must still be kept. Only legal and admins can read them.</param>
public sealed record Erasure(int Contracts, int Drafts, int DocumentsErased, int DocumentsKept);

/// <summary>Removes a customer from the store (GDPR Art. 17).</summary>
public static class CustomerErasure
{
    /// <summary>Takes the place of an audit entry's subject, and of a receipt's fingerprint.</summary>
    public const string Erased = "erased";

    /// <param name="keptSince">Final documents issued at this time or later must still be kept.</param>
    public static async Task<Erasure> EraseAsync(this Write write, CustomerTraces traces, DateTimeOffset keptSince)
    {
        await write.Db.OverwriteWhatIsDeletedAsync(write.Cancellation);
        await write.UpdateAllAsync(traces.OtherAudit, set => set.SetProperty(row => row.Details, "{}"));
        await write.UpdateAllAsync(traces.OwnAudit, set => set.SetProperty(row => row.Subject, Erased).SetProperty(row => row.Details, "{}"));
        await write.DeleteAllAsync(traces.Edits);
        await write.DeleteAllAsync(traces.RunFailures);
        await write.DeleteAllAsync(traces.ReadMarks);
        await write.ForgetInOutboxAsync(traces);
        foreach (var number in traces.Contracts.Append(traces.Number))
        {
            await write.ForgetInReceiptsAsync(number);
        }

        foreach (var number in traces.Contracts)
        {
            await write.ForgetInRunWarningsAsync(number);
        }

        var contracts = await write.DeleteContractsAsync(traces);
        var documents = write.Db.Documents.Where(row => row.CustomerNumber == traces.Number);
        var drafts = await write.DeleteDraftsAsync(documents);
        await write.UpdateAllAsync(documents.Where(row => row.RestrictedAt == null), set => set.SetProperty(row => row.RestrictedAt, write.Now));
        var erased = await write.EraseRestrictedAsync(documents, keptSince);
        return new(contracts, drafts, erased, traces.Documents.Count(row => row.Mode == DocumentMode.Final) - erased);
    }

    private static async Task<int> DeleteContractsAsync(this Write write, CustomerTraces traces)
    {
        var (db, numbers) = (write.Db, traces.Contracts);
        await write.DeleteAllAsync(db.Readings.Where(row => numbers.Contains(row.ContractNumber)));
        await write.DeleteAllAsync(db.ReplacedReadings.Where(row => numbers.Contains(row.ContractNumber)));
        await write.DeleteAllAsync(db.Instalments.Where(row => numbers.Contains(row.ContractNumber)));
        await write.DeleteAllAsync(db.Meters.Where(row => numbers.Contains(row.ContractNumber)));
        await write.DeleteAllAsync(db.ContractTraits.Where(row => numbers.Contains(row.ContractNumber)));
        var contracts = await write.DeleteAllAsync(db.Contracts.Where(row => row.CustomerNumber == traces.Number));
        await write.DeleteAllAsync(db.Customers.Where(row => row.Number == traces.Number));
        return contracts;
    }

    /// <summary>The state and day of a delivery stay, as proof. A mail server's answers may quote the address.</summary>
    private static async Task ForgetInOutboxAsync(this Write write, CustomerTraces traces)
    {
        await write.CancelAsync(traces.Deliveries);
        await write.UpdateAllAsync(traces.Deliveries, set => set
            .SetProperty(row => row.Email, (string?)null)
            .SetProperty(row => row.Receipt, (string?)null)
            .SetProperty(row => row.Problem, (string?)null));
    }

    /// <summary>An emptied receipt refuses a repeat. Without any, the repeat would be carried out and bring the customer back.</summary>
    private static async Task ForgetInReceiptsAsync(this Write write, string number)
    {
        var quoted = StoredJson.Write(number);
        await write.DeleteAllAsync(write.Db.ReceiptWarnings.Where(row => row.Problems.Contains(quoted)));
        await write.UpdateAllAsync(
            write.Db.Receipts.Where(row => row.Result.Contains(quoted)),
            set => set.SetProperty(row => row.RequestSha256, Erased).SetProperty(row => row.Result, ""));
    }

    private static async Task ForgetInRunWarningsAsync(this Write write, string contract)
    {
        var quoted = StoredJson.Write(contract);
        var rows = await write.Db.RunWarnings.Where(row => row.Contracts.Contains(quoted)).ToListAsync(write.Cancellation);
        var without = rows.ConvertAll(row =>
        {
            var others = StoredJson.Read<List<string>>(row.Contracts).FindAll(other => other != contract);
            return row with { Count = others.Count, Contracts = StoredFormat.Current.Write(others) };
        });
        await write.ReplaceAsync(without.Where(row => row.Count > 0), without.Where(row => row.Count == 0));
    }
}
