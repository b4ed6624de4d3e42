using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Indices;

/// <summary>A what-if: an index has this value from one day to another, whatever was published.</summary>
public sealed record Assumption(string Index, int? BaseYear, DateRange Range, decimal Value)
{
    public const int MaxYears = 30;

    public PriceIndex ApplyTo(PriceIndex index)
    {
        if (Range.To > Range.From.AddYears(MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("ASSUMPTION_TOO_LONG", new { index, years = MaxYears }));
        }

        var series = index.RequireSeries(BaseYear);
        return index.With(series.Frequency switch
        {
            Frequency.InForce => InForce(index, series),
            Frequency.Daily => series.With(TradingDays(series).Select(Assumed)),
            _ => series.With(WholePeriods(index, series).Select(Assumed)),
        });
    }

    /// <summary>A value on a day without trading would give the assumed days too much weight in a mean.</summary>
    private IEnumerable<IndexPeriod> TradingDays(IndexSeries series)
    {
        var traded = series.Values.Select(value => value.Period.Start).ToList();
        var tradesOnWeekends = traded.Count(day => day.IsWeekend()) * 7 > traded.Count;
        var closures = traded.Zip(traded.Skip(1))
            .Where(pair => pair.Second.DayNumber - pair.First.DayNumber is > 1 and <= MeanWindow.LongestClosure + 1)
            .SelectMany(pair => IndexPeriod.Covering(new(pair.First.AddDays(1), pair.Second.AddDays(-1)), Frequency.Daily))
            .ToHashSet();
        return IndexPeriod.Covering(Range, Frequency.Daily)
            .Where(day => series.On(day.Start) is not null || (!closures.Contains(day) && (tradesOnWeekends || !day.Start.IsWeekend())));
    }

    private List<IndexPeriod> WholePeriods(PriceIndex index, IndexSeries series)
    {
        var periods = IndexPeriod.Covering(Range, series.Frequency).ToList();
        var (first, last) = (periods[0], periods[^1]);
        if (first.Start != Range.From || last.Range.To != Range.To)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("ASSUMPTION_SPLITS_PERIOD", new { index, first, last }));
        }

        return periods;
    }

    private IndexSeries InForce(PriceIndex index, IndexSeries series)
    {
        if (series.Horizon is { } until && Range.From.AddDays(-1) > until)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("ASSUMPTION_LEAVES_GAP", new { index, until, start = until.AddDays(1) }));
        }

        var dayAfter = IndexPeriod.Containing(Range.To.AddDays(1), Frequency.Daily);
        IndexValue[] resumed = series.On(dayAfter.Start) is { } after ? [after with { Period = dayAfter }] : [];
        var outside = series with
        {
            KnownUntil = series.Horizon > Range.To ? series.Horizon : Range.To,
            Values = [.. series.Values.Where(value => !Range.Contains(value.Period.Start))],
        };
        return outside.With([Assumed(IndexPeriod.Containing(Range.From, Frequency.Daily)), .. resumed]);
    }

    private IndexValue Assumed(IndexPeriod period) => new(period, Value, ValueStatus.Assumed);
}
