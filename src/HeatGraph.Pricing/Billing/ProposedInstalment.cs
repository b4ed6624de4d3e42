namespace HeatGraph.Pricing.Billing;

/// <summary>A new monthly instalment, from the consumption last billed (AVBFernwärmeV § 25 Abs. 1).</summary>
/// <param name="Monthly">A twelfth of the expected year's gross cost, rounded to whole euros.</param>
/// <param name="YearlyConsumptionKwh">The period's consumption, scaled to a year: heating by season, hot water by time.</param>
/// <param name="YearlyGross">What that costs in a year.</param>
/// <param name="PricesOf">Whose prices and terms are assumed: the day after the period or, if those are unknown or in doubt, its last day.</param>
public sealed record ProposedInstalment(decimal Monthly, decimal YearlyConsumptionKwh, decimal YearlyGross, DateOnly PricesOf)
{
    /// <summary>Null where the contract ends with the period, or neither day has all its prices.</summary>
    public static ProposedInstalment? After(Breakdown breakdown)
    {
        var last = breakdown.Period.To;
        var expected = new ExpectedYear(breakdown.Contract, breakdown.Network, breakdown.Period, breakdown.Use);
        return last == breakdown.Contract.Validity.To ? null : At(last.AddDays(1)) ?? At(last);

        ProposedInstalment? At(DateOnly day) => new Refusals().Try(() => expected.At(day, day)) is { } year
            && (day == last || !year.Lines.SelectMany(line => line.Prices).Any(price => price.IsInDoubt))
            ? new((year.Gross.ToFraction() / 12).Round(0).WithAtLeast(2), year.ConsumptionKwh, year.Gross, day)
            : null;
    }
}
