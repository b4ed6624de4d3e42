using HeatGraph.Import;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Indices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;

namespace HeatGraph.Operations.Indices;

/// <summary>Values for one series of an index.</summary>
/// <param name="KnownUntil">For a daily or in-force series, the last day up to which no value is missing.</param>
internal sealed record NewIndexValues(string Index, int? BaseYear, IReadOnlyList<IndexValue> Values, DateOnly? KnownUntil);

/// <summary>Changes one stored index. A new index or base year comes from a file.</summary>
internal sealed class IndexEditor(DataChanges changes)
{
    public Task<Outcome<BookEdit>> RecordAsync(NewIndexValues addition, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(
            request, $"index/{addition.Index}", write => write.SaveAsync(networks: [], indices: [Add(addition, write.Book)]), cancellation);

    private static PriceIndex Add(NewIndexValues addition, PriceBook book)
    {
        var refusals = new Refusals();
        var ledger = new IndexLedger(book, refusals);
        var index = book.Index(addition.Index);
        var series = index.RequireSeries(addition.BaseYear);
        if (addition.KnownUntil is { } day)
        {
            if (series.Frequency is not (Frequency.Daily or Frequency.InForce))
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("KNOWN_UNTIL_NOT_FOR_THIS_SERIES"), new(Field: "knownUntil"));
            }

            ledger.Define(index.With(series with { KnownUntil = DateRange.Checked(day) }));
        }

        ledger.Add(index.Key, series.BaseYear, addition.Values.Select((value, i) => (value, new Place(Field: $"values[{i}]"))));
        refusals.ThrowIfAny();
        return ledger.Find(index.Key)!;
    }
}
