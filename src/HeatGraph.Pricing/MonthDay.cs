using System.Globalization;

namespace HeatGraph.Pricing;

/// <summary>A day that comes round every year, such as 1 October. 29 February is not one.</summary>
public readonly record struct MonthDay(int Month, int Day)
{
    private const int CommonYear = 2001;

    /// <summary>The day after it in a year without a leap day.</summary>
    public MonthDay Next => new(In(CommonYear).AddDays(1).Month, In(CommonYear).AddDays(1).Day);

    /// <summary>Reads <c>10-01</c> or <c>01.10.</c></summary>
    public static MonthDay? TryParse(string text) =>
        DateOnly.TryParseExact($"{text} {CommonYear}", ["MM-dd yyyy", "d.M. yyyy"], CultureInfo.InvariantCulture, default, out var day)
            ? new(day.Month, day.Day)
            : null;

    public DateOnly In(int year) => new(year, Month, Day);

    /// <summary>Its last occurrence up to and including the given day.</summary>
    public DateOnly LatestOn(DateOnly day) => In(day.Year) <= day ? In(day.Year) : In(day.Year - 1);

    public IEnumerable<DateOnly> Within(DateRange range) =>
        Enumerable.Range(range.From.Year, range.To.Year - range.From.Year + 1).Select(In).Where(range.Contains);

    public override string ToString() => $"{Month:00}-{Day:00}";
}
