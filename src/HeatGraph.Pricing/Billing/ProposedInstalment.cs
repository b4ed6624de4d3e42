using Fractions;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Pricing.Billing;

/// <summary>A new monthly instalment, from the consumption last billed (AVBFernwärmeV § 25 Abs. 1).</summary>
/// <param name="Monthly">A twelfth of the expected year's gross cost, rounded to whole euros.</param>
/// <param name="YearlyConsumptionKwh">The period's consumption, scaled to a year by the tariff's weights.</param>
/// <param name="YearlyGross">What that costs in a year.</param>
/// <param name="PricesOf">The day whose prices and terms are assumed: the day after the period, or its last day if that has no prices yet.</param>
public sealed record ProposedInstalment(decimal Monthly, decimal YearlyConsumptionKwh, decimal YearlyGross, DateOnly PricesOf)
{
    /// <summary>Null where the contract ends with the period, or neither day has all its prices.</summary>
    public static ProposedInstalment? After(Breakdown breakdown)
    {
        var last = breakdown.Period.To;
        return last == breakdown.Contract.Validity.To ? null : At(last.AddDays(1)) ?? At(last);

        ProposedInstalment? At(DateOnly day) => new Refusals().Try(() => YearAt(breakdown, day)) is { } year
            ? new((year.Gross.ToFraction() / 12).Round(0).WithAtLeast(2), year.ConsumptionKwh, year.Gross, day)
            : null;
    }

    /// <summary>A year of the contract's consumption as the breakdown found it, at the tariff, terms and prices of one day.</summary>
    public static Breakdown YearAt(Breakdown breakdown, DateOnly day)
    {
        var (contract, period) = (breakdown.Contract, breakdown.Period);
        var terms = contract.TermsOn(day);
        var tariff = breakdown.Network.Tariff(terms.Tariff);
        var rules = tariff.Tariff.Billing;
        var isYear = period.From.AddYears(1) == period.To.AddDays(1);
        var hasWater = contract.Meters.Any(meter => meter.Kind == MeterKind.HotWater && meter.Service.Contains(day));
        decimal Scaled(decimal use, Fraction factor) => isYear ? use : (use.ToFraction() * factor).Round(0);
        var quote = new Quote(terms.Terms, Scaled(breakdown.ConsumptionKwh, rules.WeightOf(DateRange.Year(day.Year)) / rules.WeightOf(period)))
        {
            Meters = Math.Max(1, contract.Meters.Count(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day))),
            HotWaterM3 = hasWater ? Scaled(breakdown.Use(period, MeterKind.HotWater).Amount, 1 / period.InYears()) : null,
        };
        return quote.YearAt(tariff, day, contract.AgreedPrices);
    }
}
