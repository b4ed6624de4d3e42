using Fractions;
using HeatGraph.Pricing.Contracts;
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

    /// <summary>Whether the average is without its hot water, because this customer's is billed by volume.</summary>
    public bool IsHeatingOnly { get; private init; }

    /// <exception cref="RefusalException">Without a category, its average, or the term that the average is per.</exception>
    public static AverageComparison Of(Breakdown breakdown)
    {
        var (contract, network) = (breakdown.Contract, breakdown.Network.Network);
        var average = AverageOf(contract, network);
        var heatingShare = 1 - (network.CustomerInformation.HotWaterPercent ?? 0).Percent();

        var (sizeTimesYears, isHeatingOnly) = (Fraction.Zero, false);
        foreach (var days in breakdown.Period.SplitAt(contract.Terms.Select(terms => terms.From)))
        {
            var terms = contract.TermsOn(days.From);
            var billsHotWater = network.Tariff(terms.Tariff).BillsHotWaterOn(days.From);
            var share = YearProfile.Of(contract, network, days.From).ShareOfYear(days) * (billsHotWater ? heatingShare : 1);
            sizeTimesYears += SizeOf(terms.Terms, average).ToFraction() * share;
            isHeatingOnly |= billsHotWater && heatingShare != 1;
        }

        return new(average, (average.KwhPerYear.ToFraction() * sizeTimesYears).Round(0), breakdown.ConsumptionKwh) { IsHeatingOnly = isHeatingOnly };
    }

    private static AverageCustomer AverageOf(Contract contract, Network network)
    {
        if (contract.Category is not { } category)
        {
            throw new RefusalException(ErrorCode.MissingTerm, new Message("CATEGORY_MISSING", new { contract = contract.Number }));
        }

        return network.CustomerInformation.AverageOf(category)
            ?? throw new RefusalException(ErrorCode.MissingData, new Message("AVERAGE_CUSTOMER_MISSING", new { network, category }));
    }

    private static decimal SizeOf(Terms terms, AverageCustomer average)
    {
        var term = average.Per switch
        {
            AverageBasis.Area => Terms.Area,
            AverageBasis.Capacity => Terms.Capacity,
            AverageBasis.Flat => Terms.FlatCount,
            _ => null,
        };
        if (term is null)
        {
            return 1;
        }

        return terms.NumberOf(term) ?? throw TierChoice.MissingTerm(new Message("THE_AVERAGE_OF", new { category = average.Category }), term);
    }
}
