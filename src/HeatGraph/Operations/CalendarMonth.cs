using System.Globalization;

namespace HeatGraph.Operations;

/// <summary>A month as callers name it, such as 2026-01.</summary>
public readonly record struct CalendarMonth
{
    private CalendarMonth(DateOnly day) => Days = DateRange.MonthOf(day);

    public DateRange Days { get; }

    public static CalendarMonth Containing(DateOnly day) => new(day);

    /// <summary>Null for anything but a month within the days that the program knows.</summary>
    public static CalendarMonth? TryParse(string text)
    {
        var isRead = DateOnly.TryParseExact(text, ["yyyy-MM", "M.yyyy", "M/yyyy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var first);
        return isRead && first >= DateRange.FirstDay && first <= DateRange.LastDay ? new(first) : null;
    }

    public override string ToString() => Days.From.ToString("yyyy-MM", CultureInfo.InvariantCulture);
}
