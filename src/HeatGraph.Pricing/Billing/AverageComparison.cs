using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>A customer's consumption beside that of their category's average customer (FFVAV § 5 Abs. 1 Nr. 6).</summary>
/// <param name="Average">The average customer, with the source of the figure.</param>
/// <param name="AverageKwh">What they would use in this period, at this contract's size.</param>
/// <param name="ConsumptionKwh">What this customer used.</param>
public sealed record AverageComparison(AverageCustomer Average, decimal AverageKwh, decimal ConsumptionKwh)
{
    /// <summary>How much more this customer used, in percent, to one decimal. Negative for less.</summary>
    public decimal? DifferencePercent => AverageKwh == 0 ? null : ConsumptionKwh.PercentAbove(AverageKwh).Round(1);

    /// <exception cref="RefusalException">Without a category, its average, or the term that the average is per.</exception>
    public static AverageComparison Of(Breakdown breakdown)
    {
        var (contract, network) = (breakdown.Contract, breakdown.Network.Network);
        var category = contract.Category
            ?? throw new RefusalException(ErrorCode.MissingTerm, $"Contract {contract.Number} has no user category. Supply category.");
        var average = network.CustomerInformation.AverageCustomers.FirstOrDefault(
            known => known.Category.Equals(category, StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusalException(
                ErrorCode.MissingData,
                $"Network '{network.Key}' has no average customer for '{category}'. Add one to customerInformation.averageCustomers.");
        var term = average.Per switch
        {
            AverageBasis.Area => Terms.Area,
            AverageBasis.Capacity => Terms.Capacity,
            AverageBasis.Flat => Terms.FlatCount,
            _ => null,
        };
        var sizeTimesYears = breakdown.Period.SplitAt(contract.Terms.Select(terms => terms.From)).SelectMany(days => days.ByYear()).Total(days =>
        {
            var terms = contract.TermsOn(days.From);
            var rules = network.Tariff(terms.Tariff).Billing;
            var size = term is null ? 1 : terms.Terms.NumberOf(term) ?? throw TierChoice.MissingTerm($"The average of '{category}'", term);
            return size.ToFraction() * rules.WeightOf(days) / rules.WeightOf(DateRange.Year(days.From.Year));
        });
        return new(average, (average.KwhPerYear.ToFraction() * sizeTimesYears).Round(0), breakdown.ConsumptionKwh);
    }
}
