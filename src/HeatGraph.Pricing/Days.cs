namespace HeatGraph.Pricing;

public static class Days
{
    public static DateOnly FirstOfMonth(this DateOnly day) => new(day.Year, day.Month, 1);

    internal static bool IsWeekend(this DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    /// <summary>The days on which something changes because of this range: its first, and the one after its last.</summary>
    public static DateOnly[] Edges(this DateRange range) => [range.From, range.To.AddDays(1)];
}
