using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Readings;

/// <summary>When a counter was read: the German day that it belongs to, and how near it comes to that day's end.</summary>
/// <param name="Rank">The second of the day, or one of the constants. Of a day's values, the highest rank is kept.</param>
internal readonly record struct Moment(DateOnly Day, int Rank)
{
    private const int NoTime = -1;
    private const int EndOfDay = 24 * 60 * 60;
    private const int DueDate = EndOfDay + 1;

    /// <summary>A gateway takes some seconds to ask its meters.</summary>
    private const int SecondsOfMidnight = 60;

    public bool IsPlainDate => Rank == NoTime;

    public bool IsDueDate => Rank == DueDate;

    /// <summary>Whether the counter may have risen further before the day ended.</summary>
    public bool IsWithinDay => Rank is >= 0 and < EndOfDay;

    public bool ComesTwice => IsWithinDay && GermanTime.ComesTwice(Day.ToDateTime(TimeOnly.MinValue).AddSeconds(Rank));

    public static Moment Plain(DateOnly day) => new(day, NoTime);

    /// <summary>For the value that the meter itself has stored for the end of a day (Stichtagswert).</summary>
    public static Moment Due(DateOnly day) => new(day, DueDate);

    /// <summary>A time without a zone is German time.</summary>
    public static Moment Of(DateOnly day, TypedTime time)
    {
        var clock = day.ToDateTime(TimeOnly.MinValue) + time.Clock;
        return Of(time.Offset is { } offset ? GermanTime.At(new(clock - offset, TimeSpan.Zero)) : clock);
    }

    /// <summary>00:00 closes the day before.</summary>
    public static Moment Of(DateTime germanClock)
    {
        var (day, second) = (DateOnly.FromDateTime(germanClock), (int)germanClock.TimeOfDay.TotalSeconds);
        return second < SecondsOfMidnight ? new(day.AddDays(-1), EndOfDay) : new(day, second);
    }
}
