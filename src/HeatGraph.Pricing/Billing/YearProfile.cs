using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>How a year's metered heat falls on its days: heating by season, hot water by time. It compares and forecasts, and never bills.</summary>
internal sealed class YearProfile
{
    private static readonly BillingRules DegreeDayShares = new();

    private readonly BillingRules rules;
    private readonly Fraction hotWater;

    private YearProfile(BillingRules rules, Fraction hotWater) => (this.rules, this.hotWater) = (rules, hotWater);

    /// <summary>Under the tariff that a contract has on a day.</summary>
    public static YearProfile Of(Contract contract, Network network, DateOnly day)
    {
        var tariff = network.Tariff(contract.TermsOn(day).Tariff);

        // Plain days are a way to split a bill, and say nothing of the seasons.
        var rules = tariff.Billing.Weighting == Weighting.Days ? DegreeDayShares : tariff.Billing;
        return new(rules, tariff.BillsHotWaterOn(day) ? Fraction.Zero : (network.CustomerInformation.HotWaterPercent ?? 0).Percent());
    }

    /// <summary>The part of a year's heat that is used on these days. Twelve months are 1.</summary>
    public Fraction ShareOfYear(DateRange days)
    {
        var bySeason = days.ByYear().Total(part => rules.WeightOf(part) / rules.WeightOf(DateRange.Year(part.From.Year)));

        // A supplier's own weights come from its meters, and so have hot water in them.
        return rules.Weighting == Weighting.OwnWeights ? bySeason : HotWaterOf(days) + ((1 - hotWater) * bySeason);
    }

    /// <summary>How much of these days' heat is for hot water, in percent, to one decimal.</summary>
    public decimal HotWaterPercentOf(DateRange days) => Math.Min(100, (HotWaterOf(days) * 100 / ShareOfYear(days)).Round(1)).WithoutTrailingZeros();

    private Fraction HotWaterOf(DateRange days) => hotWater * days.InMonths() / 12;
}
