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

    /// <summary>Takes a value away, so that its period has none. It stays among the period's revisions.</summary>
    public Task<Outcome<BookEdit>> WithdrawValueAsync(
        string key, int? baseYear, IndexPeriod period, ChangeRequest request, CancellationToken cancellation) =>
        ChangeAsync(key, index => Without(index, index.RequireSeries(baseYear), period), request, cancellation);

    /// <summary>Takes away a base year with its values, if no clause reads it.</summary>
    public Task<Outcome<BookEdit>> WithdrawSeriesAsync(string key, int baseYear, ChangeRequest request, CancellationToken cancellation) =>
        ChangeAsync(key, index => Without(index, index.RequireSeries(baseYear)), request, cancellation);

    /// <summary>Takes away an index that no clause reads.</summary>
    public Task<Outcome<BookEdit>> WithdrawAsync(string key, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"index/{key}", write => write.WithdrawIndexAsync(key), cancellation);

    private Task<Outcome<BookEdit>> ChangeAsync(
        string key, Func<PriceIndex, PriceIndex> action, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"index/{key}", write => write.SaveWholeAsync(networks: [], [action(write.Book.Index(key))]), cancellation);

    private static PriceIndex Without(PriceIndex index, IndexSeries series, IndexPeriod period)
    {
        if (series.Values.Concat(series.Means ?? []).All(value => value.Period != period))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("INDEX_VALUE_UNKNOWN", new { index, period }), new(Field: "period"));
        }

        var others = series.Values.Concat(series.Means ?? []).Where(value => value.Period != period);
        return index.With((series with { Values = [], Means = null }).With(others));
    }

    private static PriceIndex Without(PriceIndex index, IndexSeries series)
    {
        if (index.Series.Count == 1)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("ONLY_SERIES_STAYS", new { index }), new(Field: "baseYear"));
        }

        return index with { Series = [.. index.Series.Where(other => other.BaseYear != series.BaseYear)] };
    }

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
