using HeatGraph.Disclosures.Months;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What a customer must be told each month. FFVAV § 4 Abs. 4 asks for cost and actual use; the list in § 5 comes with bills only.</summary>
internal static class MonthlyLaw
{
    private const string Monthly = "FFVAV § 4 Abs. 4";

    private static readonly Rule<MonthFacts> PricesAndUse =
        new("INF-01", Monthly, new Message("DUTY_PRICES_AND_USE"), letter => Unless(letter.Month.Breakdown.Remedies));

    public static IReadOnlyList<Rule<MonthFacts>> Rules { get; } =
    [
        PricesAndUse,
        new("INF-11", "FFVAV § 5 Abs. 2", new Message("DUTY_ESTIMATE"), letter => MetIf(letter.Month.Breakdown.Value is { IsEstimated: true })),
        new("INF-14a", Monthly, new Message("DUTY_ENDED_MONTH"), HasEnded),
        new("INF-16", Monthly, new Message("DUTY_MONTHLY"), letter => FromBreakdown(letter, ActualUse(letter))),

        // Good practice rather than law.
        new("INF-16a", Monthly, new Message("DUTY_YEAR_SO_FAR"), letter => FromBreakdown(letter, Unless(letter.Year.Remedies)))
        { OnlyWarns = true },
        new("INF-06", "FFVAV § 5 Abs. 1 Nr. 3", new Message("DUTY_YEAR_BEFORE"), letter => MetIf(letter.Month.Comparison?.Previous is not null))
        { OnlyWarns = true },
        new("FORM-01", "DIN 5008", new Message("DUTY_ADDRESS"), letter => Address(letter.Month.Contract))
        { OnlyWarns = true },
        new("FORM-02", Monthly, Identity, _ => Met),
    ];

    private static Verdict HasEnded(MonthFacts letter) =>
        Needs(letter.Month.Period.To <= letter.Month.IssuedOn, () => new Message("MONTH_NOT_ENDED", new { day = letter.Month.Period.To }));

    /// <summary>A counter that is estimated, or worked out from a reading close by, is marked as such and warns. One without any is a gap.</summary>
    private static Verdict ActualUse(MonthFacts letter)
    {
        var unread = Unless(letter.Unread.Select(edge =>
            new Message("MONTH_NOT_READ", new { meter = edge.Meter, day = edge.Day, days = MonthFacts.NearDays })));
        if (unread != Met)
        {
            return unread;
        }

        var (first, last) = (letter.Month.Period.From.AddDays(-1), letter.Month.Period.To);
        return letter.Month.Breakdown.Value is { IsEstimated: true } ? Missing(new Message("SUPPLY_READINGS", new { first, last })).AsWarning() : Met;
    }

    private static Verdict FromBreakdown(MonthFacts letter, Verdict own) => letter.Month.Breakdown.Value is null ? BecauseOf(PricesAndUse) : own;
}
