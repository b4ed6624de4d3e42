using Fractions;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Clauses;

/// <summary>Which values of an index go into the formula at an adjustment (Referenzzeitraum).</summary>
public abstract record Window
{
    /// <summary>The days that it looks at for an adjustment.</summary>
    public abstract DateRange SpanFor(DateOnly adjustment);

    /// <summary>Whether a series of this frequency can ever fill it.</summary>
    public abstract bool CanRead(Frequency frequency);

    internal virtual WindowValues Read(IndexSeries series, DateRange span) => series.On(span.From) is { } value
        ? new(span, [value], [], value.Value.ToFraction())
        : WindowValues.Lacking(span, [IndexPeriod.Containing(span.From, series.Frequency)]);
}

/// <summary>The value of the month, quarter or year that contains a key month (Stichmonat).</summary>
/// <param name="Month">Counted from the month of the adjustment, which is 0.</param>
public sealed record ValueOfMonth(int Month) : Window
{
    public override DateRange SpanFor(DateOnly adjustment) => DateRange.MonthOf(adjustment.AddMonths(Month));

    public override bool CanRead(Frequency frequency) => frequency is not (Frequency.Daily or Frequency.InForce);
}

/// <summary>The value in force on the day of the adjustment, or some months before it.</summary>
/// <param name="Month">Counted from the adjustment, which is 0.</param>
public sealed record ValueInForce(int Month = 0) : Window
{
    public override DateRange SpanFor(DateOnly adjustment) => new(adjustment.AddMonths(Month), adjustment.AddMonths(Month));

    public override bool CanRead(Frequency frequency) => frequency != Frequency.Daily;
}

/// <summary>What a window found: a value, or the periods that it lacks.</summary>
internal sealed record WindowValues(DateRange Span, IReadOnlyList<IndexValue> Values, IReadOnlyList<IndexPeriod> Missing, Fraction Value)
{
    public bool IsComplete => Missing.Count == 0;

    public static WindowValues Lacking(DateRange span, IReadOnlyList<IndexPeriod> missing) => new(span, [], missing, Fraction.NaN);
}
