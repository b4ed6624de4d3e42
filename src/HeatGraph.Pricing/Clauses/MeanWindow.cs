using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Clauses;

/// <summary>The mean over months counted from the month of the adjustment, which is 0.</summary>
public sealed record MeanOfMonths(int First, int Last) : MeanWindow
{
    public override DateRange SpanFor(DateOnly adjustment) =>
        new(adjustment.AddMonths(First).FirstOfMonth(), DateRange.MonthOf(adjustment.AddMonths(Last)).To);
}

/// <summary>The mean over a calendar year: 0 is the year of delivery, -1 the year before.</summary>
public sealed record MeanOfYear(int Year) : MeanWindow
{
    public override DateRange SpanFor(DateOnly adjustment) => DateRange.Year(adjustment.Year + Year);
}

/// <summary>A mean, which needs values that cover exactly its months.</summary>
public abstract record MeanWindow : Window
{
    /// <summary>Exchanges close for up to five days in a row, at Christmas. A longer run without a price is a gap.</summary>
    internal const int LongestClosure = 5;

    /// <summary>One weight for each month, in order; empty for the plain mean.</summary>
    public IReadOnlyList<decimal> Weights { get; init; } = [];

    /// <summary>The key dates whose prices are averaged (Stichtage); empty for all trading days.</summary>
    public IReadOnlyList<MonthDay> KeyDates { get; init; } = [];

    /// <summary>Whether the next trading day stands in for a key date on which the exchange was closed.</summary>
    public bool OrNextTradingDay { get; init; }

    public override bool CanRead(Frequency frequency) => this switch
    {
        { Weights.Count: > 0 } => frequency == Frequency.Monthly,
        { KeyDates.Count: > 0 } => frequency == Frequency.Daily,
        _ => frequency != Frequency.InForce,
    };

    internal override WindowValues Read(IndexSeries series, DateRange span)
    {
        var (values, missing) = KeyDates.Count > 0 ? OnKeyDates(series, span)
            : series.Frequency == Frequency.Daily ? OnTradingDays(series, span)
            : ForPeriods(series, span);
        if (missing.Count > 0 || values.Count == 0)
        {
            if (Weights.Count + KeyDates.Count == 0 && series.Means?.FirstOrDefault(mean => mean.Period.Range == span) is { } published)
            {
                return new(span, [published], [], published.Value.ToFraction());
            }

            return WindowValues.Lacking(span, missing.Count > 0 ? missing : [.. IndexPeriod.Covering(span, Frequency.Monthly)]);
        }

        var weighted = values.Select((value, i) => (value.Value, Weight: (Weights.Count > 0 ? Weights[i] : 1).ToFraction())).ToList();
        return new(span, values, [], weighted.Total(part => part.Value.ToFraction() * part.Weight) / weighted.Total(part => part.Weight));
    }

    private static (IReadOnlyList<IndexValue>, List<IndexPeriod>) ForPeriods(IndexSeries series, DateRange span)
    {
        List<IndexPeriod> missing = [];
        foreach (var period in IndexPeriod.Covering(span, series.Frequency))
        {
            if (span.Intersect(period.Range) is { } part && part != period.Range)
            {
                missing.AddRange(IndexPeriod.Covering(part, Frequency.Monthly));
            }
            else if (series.On(period.Start) is null)
            {
                missing.Add(period);
            }
        }

        return (series.Within(span), missing);
    }

    private static (IReadOnlyList<IndexValue>, List<IndexPeriod>) OnTradingDays(IndexSeries series, DateRange span)
    {
        var values = series.Within(span);
        var traded = values.Select(value => value.Period.Start).ToList();
        var gaps = traded.Prepend(span.From.AddDays(-1))
            .Zip(traded.Append(span.To.AddDays(1)), (before, after) => (From: before.AddDays(1), To: after.AddDays(-1)))
            .Where(gap => gap.To.DayNumber - gap.From.DayNumber >= LongestClosure || (gap.To > series.Horizon && HasWeekday(gap.From, gap.To)))
            .SelectMany(gap => IndexPeriod.Covering(new(gap.From, gap.To), Frequency.Monthly));
        return (values, [.. gaps.Distinct()]);
    }

    private static bool HasWeekday(DateOnly from, DateOnly to) => Enumerable.Range(from.DayNumber, to.DayNumber - from.DayNumber + 1)
        .Any(day => !DateOnly.FromDayNumber(day).IsWeekend());

    private (IReadOnlyList<IndexValue>, List<IndexPeriod>) OnKeyDates(IndexSeries series, DateRange span)
    {
        var found = KeyDates.SelectMany(date => date.Within(span)).Order()
            .Select(day => (Day: day, Prices: series.Within(new(day, day.AddDays(OrNextTradingDay ? LongestClosure : 0)))))
            .ToList();
        return (
            [.. found.Where(key => key.Prices.Count > 0).Select(key => key.Prices[0])],
            [.. found.Where(key => key.Prices.Count == 0).Select(key => IndexPeriod.Containing(key.Day, Frequency.Daily))]);
    }
}
