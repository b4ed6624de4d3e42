using HeatGraph.Disclosures;

namespace HeatGraph.Api;

internal static class Today
{
    /// <summary>The day that a caller gave, checked; or else today, in Germany.</summary>
    public static DateOnly DayOr(this TimeProvider clock, DateOnly? given) => DateRange.Checked(given ?? German.Today(clock.GetUtcNow()));
}
