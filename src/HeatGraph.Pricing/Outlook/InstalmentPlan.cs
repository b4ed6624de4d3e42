using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Pricing.Outlook;

/// <summary>What has been paid for a period, and what will be. Only payments are stored, so their rhythm is read from the latest.</summary>
/// <param name="Latest">The sum of the latest month with a payment, less what was returned; null without any.</param>
/// <param name="ToCome">How many instalments fall due after that month and within the period.</param>
internal sealed record InstalmentPlan(decimal Paid, decimal? Latest, int ToCome)
{
    /// <summary>Enough to see past the month that is left out where eleven instalments are paid.</summary>
    private const int MonthsLookedAt = 4;

    public static InstalmentPlan Of(Contract contract, DateRange period)
    {
        static int MonthOf(DateOnly day) => (day.Year * 12) + day.Month;

        var paid = contract.InstalmentsFor(period).Sum(instalment => instalment.Gross).WithAtLeast(2);
        var (first, last) = (MonthOf(period.From), MonthOf(period.To));
        var recent = contract.Instalments
            .GroupBy(instalment => MonthOf(instalment.PaidOn), (month, all) => (Month: month, Gross: all.Sum(each => each.Gross), Count: all.Count()))
            .Where(month => month.Gross > 0)
            .TakeLast(MonthsLookedAt).ToList();
        if (recent is not [.., var latest])
        {
            return new(paid, Latest: null, last - first + 1);
        }

        var interval = recent.Zip(recent.Skip(1), (earlier, later) => later.Month - earlier.Month).DefaultIfEmpty(1).Min();
        var toCome = Enumerable.Range(first, last - first + 1).Count(month => month > latest.Month && (month - latest.Month) % interval == 0);

        // A multiple of the one before makes up for months that were missed. Paid at once and on time, it is a new instalment.
        var makesUp = recent is [.., var before, _] && latest.Gross % before.Gross == 0
            && (latest.Count > 1 || latest.Month - before.Month > interval);
        return new(paid, (makesUp ? recent[^2] : latest).Gross.WithAtLeast(2), toCome);
    }
}
