namespace HeatGraph.Pricing.Indices;

/// <summary>A what-if: an index has this value from one day to another, whatever was published.</summary>
public sealed record Assumption(string Index, int? BaseYear, DateRange Range, decimal Value)
{
    public const int MaxYears = 30;

    public PriceIndex ApplyTo(PriceIndex index)
    {
        if (Range.To > Range.From.AddYears(MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, $"The assumption for '{Index}' spans more than {MaxYears} years. Shorten it.");
        }

        var series = index.RequireSeries(BaseYear);
        return index.With(series.Frequency == Frequency.InForce ? InForce(series) : series.With(Periods(series).Select(Assumed)));
    }

    private List<IndexPeriod> Periods(IndexSeries series)
    {
        var periods = IndexPeriod.Covering(Range, series.Frequency).ToList();
        return periods[0].Start == Range.From && periods[^1].Range.To == Range.To
            ? periods
            : throw new RefusalException(
                ErrorCode.Invalid, $"'{Index}' has one value for all of {periods[0]}. Assume whole periods, such as {periods[0]} to {periods[^1]}.");
    }

    private IndexSeries InForce(IndexSeries series)
    {
        if (Range.From.AddDays(-1) > series.Horizon)
        {
            throw new RefusalException(
                ErrorCode.Invalid,
                $"'{Index}' is known until {series.Horizon:O}. Start the assumption on {series.Horizon.Value.AddDays(1):O} or before.");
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
