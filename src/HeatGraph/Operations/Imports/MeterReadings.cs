using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Import.Readings;
using HeatGraph.Operations.Changes;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Imports;

/// <summary>What became of readings that were sent by meter.</summary>
/// <param name="Added">How many are new. One on the day of a move counts for both contracts.</param>
/// <param name="Replaced">How many of those take the place of an earlier value of their day.</param>
/// <param name="Rejected">Why each of the others was turned away, where the good ones were to be kept.</param>
public sealed record MeterReadingsReport(int Added, int Replaced, IReadOnlyList<Problem> Rejected);

/// <summary>Records readings that a program sends by meter, under the rules of a feed in a file.</summary>
internal static class MeterReadings
{
    /// <param name="field">What the list is called in the request.</param>
    public static Task<Outcome<MeterReadingsReport>> RecordAsync(
        this DataChanges changes,
        ChangeRequest request,
        IReadOnlyList<MeterValue> values,
        string field,
        bool keepGoodRows,
        CancellationToken cancellation) =>
        changes.ApplyAsync(request with { RunsAside = true }, "feed", async (write, review) =>
        {
            var rejected = keepGoodRows ? new RejectedRows() : null;
            var feed = MeterValue.FeedOf(values, field, German.Today(write.Now), rejected);
            var (added, replaced) = await new FeedImport(write, review).RunAsync(feed);
            return new MeterReadingsReport(added, replaced, [.. rejected?.Problems ?? []]);
        }, cancellation);
}
