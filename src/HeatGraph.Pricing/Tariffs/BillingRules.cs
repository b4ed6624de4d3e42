using Fractions;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>How a yearly price is charged for a part of a year.</summary>
public enum Proration
{
    /// <summary>Each day is 1/365 or 1/366 of its calendar year (taggenau).</summary>
    Days,

    /// <summary>Each month is a twelfth, and a part month goes by its days.</summary>
    Twelfths,
}

/// <summary>How consumption is spread over the days between two readings (AVBFernwärmeV § 24 Abs. 3).</summary>
public enum Weighting
{
    /// <summary>By the usual degree-day shares of the months (Gradtagszahlen).</summary>
    DegreeDays,

    /// <summary>By the tariff's own monthly weights.</summary>
    OwnWeights,

    /// <summary>Evenly over the days, whatever the season.</summary>
    Days,
}

/// <summary>How limits on yearly consumption, and a minimum take, apply to a period that is not a year.</summary>
public enum YearlyLimits
{
    /// <summary>Scaled by the period's length.</summary>
    Days,

    /// <summary>Scaled by the period's share of a year's heating.</summary>
    Season,

    /// <summary>In full for each started year.</summary>
    Unscaled,

    /// <summary>Zones fill up from the start of the billing year, over all its bills. A minimum take is settled on its last day.</summary>
    Cumulative,
}

/// <summary>A tariff's choices on how a period is split and prorated.</summary>
public sealed record BillingRules
{
    /// <summary>Per mille of a year's heating, January first, after VDI 2067. June to August share 40.</summary>
    private static readonly Fraction[] DegreeDayShares = [170, 150, 130, 80, 40, new(40, 3), new(40, 3), new(40, 3), 30, 80, 120, 160];

    /// <summary>How yearly prices are charged for a part of a year.</summary>
    public Proration Proration { get; init; }

    /// <summary>How consumption is spread between readings.</summary>
    public Weighting Weighting { get; init; }

    /// <summary>The tariff's own twelve weights, January first; empty unless it has its own.</summary>
    public IReadOnlyList<decimal> MonthlyWeights { get; init; } = [];

    /// <summary>
    /// The VAT changes at which a period is not split: the days before take the later rate (Stichtagsmodell).
    /// At every other change each part has its own rate (Zeitscheibenmodell).
    /// </summary>
    public IReadOnlyList<DateOnly> VatAtPeriodEnd { get; init; } = [];

    /// <summary>How yearly limits apply to a period that is not a year.</summary>
    public YearlyLimits Limits { get; init; }

    /// <summary>The first day of the billing year, as month and day, where limits are cumulative; else null.</summary>
    public MonthDay? YearStarts { get; init; }

    /// <summary>Where hot water has passed the heat meter, the kWh that are taken off the heat for each m³ billed; else null.</summary>
    public decimal? DeductedKwhPerM3 { get; init; }

    public Fraction YearsIn(DateRange range) => Proration == Proration.Twelfths ? range.InMonths() / 12 : range.InYears();

    /// <summary>What limits on yearly consumption are multiplied by. Twelve months are one year, whichever day they start on.</summary>
    public Fraction YearsForLimits(DateRange span)
    {
        var whole = Enumerable.Range(1, span.To.Year - span.From.Year + 1).Count(years => span.From.AddYears(years) <= span.To.AddDays(1));
        var rest = span.From.AddYears(whole);
        if (rest > span.To)
        {
            return whole;
        }

        // Plain days are a way to split a bill, and say nothing of the seasons.
        var (days, seasons) = (new DateRange(rest, span.To), Weighting == Weighting.Days ? new() : this);
        return whole + Limits switch
        {
            YearlyLimits.Season => seasons.WeightOf(days) / seasons.WeightOf(DateRange.Year(rest.Year)),
            YearlyLimits.Unscaled => Fraction.One,
            _ => YearsIn(days),
        };
    }

    /// <summary>How much of the consumption falls on these days, relative to other days. Always above zero.</summary>
    public Fraction WeightOf(DateRange range) => Weighting == Weighting.Days ? range.Days : range.ByMonth().Total(part =>
    {
        var month = Weighting == Weighting.OwnWeights ? MonthlyWeights[part.From.Month - 1].ToFraction() : DegreeDayShares[part.From.Month - 1];
        var days = DateTime.DaysInMonth(part.From.Year, part.From.Month);
        return part.Days == days ? month : month * new Fraction(part.Days, days);
    });
}
