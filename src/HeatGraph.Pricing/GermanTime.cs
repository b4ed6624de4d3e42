namespace HeatGraph.Pricing;

/// <summary>Germany's legal time (SoZV § 2). It is worked out here, since a slim container has no table of time zones.</summary>
public static class GermanTime
{
    private const int March = 3;
    private const int October = 10;

    /// <summary>What clocks in Germany show at a moment.</summary>
    public static DateTime At(DateTimeOffset moment)
    {
        var utc = moment.UtcDateTime;
        var isSummer = utc >= ClocksChange(utc.Year, March) && utc < ClocksChange(utc.Year, October);
        return DateTime.SpecifyKind(utc.AddHours(isSummer ? 2 : 1), DateTimeKind.Unspecified);
    }

    /// <summary>The moment at which a day begins in Germany.</summary>
    public static DateTimeOffset StartOf(DateOnly day)
    {
        var inWinter = new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.FromHours(1)).ToUniversalTime();
        return inWinter.AddHours(-At(inWinter).Hour);
    }

    /// <summary>Whether clocks show this time twice, as they do from 2 to 3 o'clock when summer time ends.</summary>
    public static bool ComesTwice(DateTime clock) => clock.Hour == 2 && clock.Date == ClocksChange(clock.Year, October).Date;

    /// <summary>At 1 o'clock UTC on the month's last Sunday.</summary>
    private static DateTime ClocksChange(int year, int month)
    {
        var last = new DateTime(year, month, 31, 1, 0, 0, DateTimeKind.Utc);
        return last.AddDays(-(int)last.DayOfWeek);
    }
}
