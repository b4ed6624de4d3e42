using Fractions;

namespace HeatGraph.Pricing;

/// <summary>A run of days. The first and the last day both count, as they do on a price sheet.</summary>
public readonly record struct DateRange : IParameter
{
    /// <summary>The first day that can be priced.</summary>
    public static readonly DateOnly FirstDay = new(1970, 1, 1);

    /// <summary>The last day that can be priced. A range that ends here has no end.</summary>
    public static readonly DateOnly LastDay = new(2099, 12, 31);

    public DateRange(DateOnly from, DateOnly to)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        (From, To) = (from, to);
    }

    public DateOnly From { get; init; }

    public DateOnly To { get; init; }

    public int Days => To.DayNumber - From.DayNumber + 1;

    /// <summary>The last day, or null where there is no end.</summary>
    public DateOnly? End => To == LastDay ? null : To;

    string IParameter.Value => $"{From:O}/{To:O}";

    public static DateRange Since(DateOnly from, DateOnly? until = null) => new(from, until ?? LastDay);

    public static DateRange Year(int year) => new(new(year, 1, 1), new(year, 12, 31));

    public static DateRange MonthOf(DateOnly day) => new(day.FirstOfMonth(), day.FirstOfMonth().AddMonths(1).AddDays(-1));

    /// <summary>A range from a caller, refused with a reason unless it is in order and within the days that can be priced.</summary>
    public static DateRange Checked(DateOnly from, DateOnly to)
    {
        if (Checked(from) > Checked(to))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("PERIOD_REVERSED", new { from, to }));
        }
        return new(from, to);
    }

    public static DateOnly Checked(DateOnly day)
    {
        if (day < FirstDay || day > LastDay)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("DAY_OUT_OF_RANGE", new { day, first = FirstDay, last = LastDay }));
        }
        return day;
    }

    /// <summary>The same days as unbroken runs, oldest first.</summary>
    public static IReadOnlyList<DateRange> Joined(IEnumerable<DateRange> ranges)
    {
        List<DateRange> runs = [];
        foreach (var range in ranges.OrderBy(range => range.From))
        {
            if (runs is [.., var last] && range.From <= last.To.AddDays(1))
            {
                runs[^1] = range.To > last.To ? last with { To = range.To } : last;
            }
            else
            {
                runs.Add(range);
            }
        }

        return runs;
    }

    public bool Contains(DateOnly day) => From <= day && day <= To;

    public bool Overlaps(DateRange other) => From <= other.To && other.From <= To;

    public DateRange? Intersect(DateRange other) =>
        Overlaps(other) ? new DateRange(From > other.From ? From : other.From, To < other.To ? To : other.To) : null;

    /// <summary>The day itself if the range has it, and else the range's nearer end.</summary>
    public DateOnly Nearest(DateOnly day) => DateOnly.FromDayNumber(Math.Clamp(day.DayNumber, From.DayNumber, To.DayNumber));

    /// <summary>The parts of this range, each within one calendar month.</summary>
    public IEnumerable<DateRange> ByMonth() => By(MonthOf);

    /// <summary>The parts of this range, each within one calendar year.</summary>
    public IEnumerable<DateRange> ByYear() => By(day => Year(day.Year));

    /// <summary>The parts of this range when a new one begins on each of the given days.</summary>
    public IEnumerable<DateRange> SplitAt(IEnumerable<DateOnly> starts)
    {
        var from = From;
        foreach (var start in starts.Order())
        {
            if (start > from && start <= To)
            {
                yield return new(from, start.AddDays(-1));
                from = start;
            }
        }

        yield return new(from, To);
    }

    /// <summary>The length in months, a part month by its own days.</summary>
    public Fraction InMonths()
    {
        // From the start of the first month to the end of the last, less the days before and after.
        var (first, last) = (DateTime.DaysInMonth(From.Year, From.Month), DateTime.DaysInMonth(To.Year, To.Month));
        return ((To.Year - From.Year) * 12) + To.Month - From.Month + new Fraction((To.Day * first) - ((From.Day - 1) * last), first * last);
    }

    /// <summary>The length in years, each day as 1/365 or 1/366 of its calendar year.</summary>
    public Fraction InYears() => ByYear().Total(part => new Fraction(part.Days, Year(part.From.Year).Days));

    /// <summary>The same days a year earlier. The end of February stays the end of February.</summary>
    public DateRange YearEarlier() => new(From.AddYears(-1), DateOnly.FromDayNumber(
        Math.Max(From.AddYears(-1).DayNumber, To.AddDays(1).AddYears(-1).DayNumber - 1)));

    string IParameter.For(Reader reader)
    {
        var text = End is null ? new Message("PERIOD_OPEN", new { from = From }) : new Message("PERIOD", new { from = From, to = To });
        return text.For(reader);
    }

    public override string ToString() => End is null ? $"{From:O} onwards" : $"{From:O} to {To:O}";

    private IEnumerable<DateRange> By(Func<DateOnly, DateRange> unitOf)
    {
        for (var from = From; from <= To; from = unitOf(from).To.AddDays(1))
        {
            yield return Intersect(unitOf(from))!.Value;
        }
    }
}
