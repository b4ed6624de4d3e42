using HeatGraph.Operations.Documents;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Changes;

/// <summary>Names the final documents that a change would put out of date. Each is calculated anew, so a preview looks at a bounded number.</summary>
internal sealed class OutdatingPreview(ArchiveReview archive)
{
    private const int MostExamined = 2000;
    private const int MostNamed = 50;
    private const int Batch = 100;

    public async Task<IReadOnlyList<Problem>> WarningsAsync(Write write, ChangeReview review)
    {
        var candidates = await CandidatesAsync(write, review);
        List<DocumentRow> outdated = [];
        var examined = 0;
        foreach (var rows in candidates.Take(MostExamined).Chunk(Batch).TakeWhile(_ => outdated.Count < MostNamed))
        {
            outdated.AddRange(await archive.OutdatedByAsync(write, [.. rows]));
            examined += rows.Length;
        }

        var warnings = outdated.Take(MostNamed)
            .Select(row => new Message("WOULD_BE_OUTDATED", new { title = row.Title, day = Disclosures.German.Today(row.IssuedAt) }));
        var isCut = examined < candidates.Count || outdated.Count > MostNamed;
        Message[] more = isCut ? [new Message("MORE_MAY_BE_OUTDATED")] : [];
        return [.. warnings.Concat(more).Select(text => new Problem(ErrorCode.Conflict, text))];
    }

    /// <summary>Those of the days on which a price moves come first, and among them the public ones.</summary>
    private static async Task<List<DocumentRow>> CandidatesAsync(Write write, ChangeReview review)
    {
        var networks = review.Before.Networks.Where(prices => prices != write.Book.FindNetwork(prices.Network.Key))
            .Select(prices => prices.Network.Key).ToList();
        var edited = write.Db.Edits.Where(edit => edit.ChangeId == write.AuditId).Select(edit => edit.Subject);
        var contracts = edited.Where(subject => subject.StartsWith(Subjects.Contract)).Select(subject => subject.Substring(Subjects.Contract.Length));

        // Which contracts a station or a postcode bears on is not in any table.
        var hasWeather = await edited.AnyAsync(
            subject => subject.StartsWith(Subjects.DegreeDays) || subject.StartsWith(Subjects.ClimateFactors), write.Cancellation);
        var moved = PriceMove.Between(review.Before, write.Book).Select(move => move.Period)
            .DefaultIfEmpty(DateRange.Since(DateRange.FirstDay)).ToList();
        var (from, to) = (moved.Min(days => days.From), moved.Max(days => days.To));
        var touched = hasWeather
            ? write.Db.CurrentDocuments()
            : write.Db.CurrentDocuments().Where(row => networks.Contains(row.NetworkKey) || contracts.Contains(row.ContractNumber!));
        return await touched
            .OrderByDescending(row => row.LastDay >= from && row.FirstDay <= to)
            .ThenByDescending(row => row.ContractNumber == null)
            .ThenByDescending(row => row.Id)
            .Take(MostExamined + 1)
            .ToListAsync(write.Cancellation);
    }
}
