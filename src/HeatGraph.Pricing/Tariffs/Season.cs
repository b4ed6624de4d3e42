namespace HeatGraph.Pricing.Tariffs;

/// <summary>The same days of every year. It may run over New Year.</summary>
/// <param name="From">Its first day, as month and day.</param>
/// <param name="To">Its last day, as month and day. 02-28 includes a leap day.</param>
public sealed record Season(MonthDay From, MonthDay To)
{
    public bool Contains(DateOnly day) => From.LatestOn(day) >= To.Next.LatestOn(day);

    public IEnumerable<DateOnly> ChangesWithin(DateRange range) => From.Within(range).Concat(To.Next.Within(range));
}
