using HeatGraph.Disclosures;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Storage;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>Starts last month's information by itself, once the readings are in. Sending stays a person's decision.</summary>
internal sealed class MonthlyRuns(Store store, DocumentRuns runs, PdfArchive pdfs)
{
    /// <param name="byDay">From this day of the month, those with readings no longer wait for the rest.</param>
    /// <exception cref="RefusalException">After all networks have had their turn, with what kept any from starting.</exception>
    public async Task StartWhatIsDueAsync(DateOnly today, int byDay, CancellationToken cancellation)
    {
        List<Problem> problems = [];
        foreach (var network in store.Book.Networks.Select(prices => prices.Network.Key))
        {
            try
            {
                await StartIfDueAsync(network, today, byDay, cancellation);
            }
            catch (RefusalException refusal)
            {
                // The key is spent where another replica was quicker, with other readings.
                problems.AddRange(refusal.Problems.Where(problem => problem.Code != ErrorCode.IdempotencyKeyReused));
            }
        }

        RefusalException.ThrowIfAny(problems);
    }

    /// <summary>At most one run a day, which takes up late readings. A contract that has failed is left to the clerk.</summary>
    private async Task StartIfDueAsync(string network, DateOnly today, int byDay, CancellationToken cancellation)
    {
        const DocumentKind Kind = DocumentKind.MonthlyInformation;
        var month = OwedLetters.PeriodsOf(Kind, since: null, today)[0];
        var earlier = await store.ReadAsync(db =>
            db.Runs.Where(row => row.NetworkKey == network && row.Kind == Kind && row.FirstDay == month.From).ToListAsync(cancellation));
        var own = earlier.FindAll(run => run.StartedBy == Polling.Actor);
        if (earlier.Any(run => run.EndedAt is null) || own.Any(run => run.IsCancelled || German.Today(run.StartedAt) == today))
        {
            return;
        }

        var ids = own.ConvertAll(run => run.Id);
        var failed = await store.ReadAsync(db =>
            db.RunFailures.Where(row => ids.Contains(row.RunId)).Select(row => row.ContractNumber).ToHashSetAsync(cancellation));
        var owed = await new OwedLetters(store, Kind, network, month).EachAsync(after: null, cancellation)
            .Where(letter => !failed.Contains(letter.Contract))
            .ToLookupAsync(letter => letter.Stage, letter => letter.Contract, cancellationToken: cancellation);
        if (owed.Contains(OwedStage.NotIssued) && (today.Day >= byDay || !owed.Contains(OwedStage.AwaitingReading)))
        {
            var order = new RunOrder(Kind, network, month, DocumentMode.Final)
            {
                Contracts = [.. owed[OwedStage.NotIssued]],
                OwedOnly = true,
                WantsPdfs = pdfs.CanConvert,
            };
            await runs.StartAsync(order, isDryRun: false, new(Polling.Actor, $"{network} {today:O}"), cancellation);
        }
    }
}
