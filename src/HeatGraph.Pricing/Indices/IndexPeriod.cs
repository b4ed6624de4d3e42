using System.Globalization;
using System.Text.RegularExpressions;

namespace HeatGraph.Pricing.Indices;

/// <summary>How often a series has a value.</summary>
public enum Frequency
{
    /// <summary>One for each trading day, as exchanges publish them. Periods are dates.</summary>
    Daily,

    /// <summary>One for each month. Periods look like 2021-07.</summary>
    Monthly,

    /// <summary>One for each quarter. Periods look like 2021-Q3.</summary>
    Quarterly,

    /// <summary>One for each calendar year. Periods look like 2021.</summary>
    Yearly,

    /// <summary>Each holds from its date until the next, as pay scales and levies do. Periods are dates.</summary>
    InForce,
}

/// <summary>The day, month, quarter or year that an index value is for, or the run of months that it is the mean of.</summary>
public readonly partial record struct IndexPeriod : IParameter
{
    public const string Forms = "2021, 2021-Q3, 2021-07 or 2021-07-01";

    private IndexPeriod(Frequency length, DateOnly start) => (Length, Start) = (length, start);

    /// <summary>Never <see cref="Frequency.InForce"/>: such a value's period is its first day.</summary>
    public Frequency Length { get; }

    public DateOnly Start { get; }

    /// <summary>Whether it is several months, as in 2023-10..2024-09.</summary>
    public bool IsRun => MonthsInRun > 0;

    public DateRange Range => new(Start, Next.Start.AddDays(-1));

    public IndexPeriod Next => IsRun ? new(Length, Start.AddMonths(MonthsInRun)) : new(Length, Length switch
    {
        Frequency.Monthly => Start.AddMonths(1),
        Frequency.Quarterly => Start.AddMonths(3),
        Frequency.Yearly => Start.AddYears(1),
        _ => Start.AddDays(1),
    });

    string IParameter.Value => ToString();

    private int MonthsInRun { get; init; }

    public static IndexPeriod Containing(DateOnly day, Frequency frequency) => frequency switch
    {
        Frequency.Monthly => new(frequency, day.FirstOfMonth()),
        Frequency.Quarterly => new(frequency, new(day.Year, ((day.Month - 1) / 3 * 3) + 1, 1)),
        Frequency.Yearly => new(frequency, new(day.Year, 1, 1)),
        _ => new(Frequency.Daily, day),
    };

    /// <summary>The periods of the given length that touch the range.</summary>
    public static IEnumerable<IndexPeriod> Covering(DateRange range, Frequency frequency)
    {
        for (var period = Containing(range.From, frequency); period.Start <= range.To; period = period.Next)
        {
            yield return period;
        }
    }

    public static IndexPeriod Parse(string text) => TryParse(text)
        ?? throw new RefusalException(ErrorCode.Invalid, new Message("NOT_AN_INDEX_PERIOD", new { text = Spelling.Shorten(text) }));

    public static IndexPeriod? TryParse(string text)
    {
        if (text.Split("..", StringSplitOptions.TrimEntries) is [var from, var to])
        {
            return TryParse(from) is { Length: Frequency.Monthly } first && TryParse(to) is { Length: Frequency.Monthly } last
                && first.Start < last.Start
                ? first with { MonthsInRun = new DateRange(first.Start, last.Start).ByMonth().Count() }
                : null;
        }

        if (Pattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        int? Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : null;
        var (year, quarter, month, day) = (Part("year")!.Value, Part("quarter"), Part("month"), Part("day"));
        if (day > DateTime.DaysInMonth(year, month ?? 1))
        {
            return null;
        }

        var length = day > 0 ? Frequency.Daily : month > 0 ? Frequency.Monthly : quarter > 0 ? Frequency.Quarterly : Frequency.Yearly;
        return new(length, new(year, month ?? (quarter * 3) - 2 ?? 1, day ?? 1));
    }

    public bool Fits(Frequency frequency) => IsRun ? frequency != Frequency.InForce : Containing(Start, frequency) == this;

    string IParameter.For(Reader reader) => !reader.ReadsGerman ? ToString() : Length switch
    {
        _ when IsRun => $"{Start:MM}/{Start.Year} bis {Range.To:MM}/{Range.To.Year}",
        Frequency.Monthly => $"{Start:MM}/{Start.Year}",
        Frequency.Quarterly => $"{(Start.Month + 2) / 3}. Quartal {Start.Year}",
        Frequency.Yearly => $"{Start.Year}",
        _ => Parameter.Of(Start).For(reader),
    };

    public override string ToString() => Length switch
    {
        _ when IsRun => $"{Start:yyyy-MM}..{Range.To:yyyy-MM}",
        Frequency.Monthly => $"{Start:yyyy-MM}",
        Frequency.Quarterly => $"{Start.Year}-Q{(Start.Month + 2) / 3}",
        Frequency.Yearly => $"{Start.Year}",
        _ => $"{Start:O}",
    };

    [GeneratedRegex(@"^(?<year>(19|20)[0-9]{2})(-Q(?<quarter>[1-4])|-(?<month>0[1-9]|1[0-2])(-(?<day>0[1-9]|[12][0-9]|3[01]))?)?\z")]
    private static partial Regex Pattern();
}
