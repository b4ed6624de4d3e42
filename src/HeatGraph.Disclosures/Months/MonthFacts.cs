using HeatGraph.Disclosures.Bills;
using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Disclosures.Months;

/// <summary>What monthly information is made from and judged on.</summary>
internal sealed class MonthFacts
{
    /// <summary>A meter that reports weekly still tells a month's use. With readings further off, the season's weights would tell it.</summary>
    public const int NearDays = 7;

    public MonthFacts(BillFacts month, int maxExtrapolationDays)
    {
        Month = month;
        YearDays = month.Contract.YearUpTo(month.Period.To);
        Year = YearDays == month.Period
            ? month.Breakdown
            : month.Breakdown.Then(_ => Breakdown.Of(month.Contract, month.Prices, YearDays, maxExtrapolationDays));
    }

    public BillFacts Month { get; }

    /// <summary>From New Year, or from moving in, to the end of the month.</summary>
    public DateRange YearDays { get; }

    public Attempt<Breakdown> Year { get; }

    /// <summary>The counters that bound the month's heat and have no reading near them.</summary>
    public IEnumerable<(Meter Meter, DateOnly Day)> Unread =>
        from meter in Month.Contract.Meters
        where meter.Kind == MeterKind.Heat && meter.Service.Overlaps(Month.Period)
        let days = meter.Service.Intersect(Month.Period)!.Value
        from day in (DateOnly[])[days.From.AddDays(-1), days.To]
        where !meter.Readings.Any(reading => Math.Abs(reading.On.DayNumber - day.DayNumber) <= NearDays)
        select (meter, day);
}
