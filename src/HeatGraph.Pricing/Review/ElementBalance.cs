using HeatGraph.Pricing.Findings;

namespace HeatGraph.Pricing.Review;

/// <summary>How much of the price at its base values follows the heat market, and how much the costs.</summary>
/// <param name="MarketPercent">The weight of the market element.</param>
/// <param name="CostPercent">The weight of the cost element, fuels included.</param>
/// <param name="FixedPercent">The share that follows neither.</param>
public sealed record ElementBalance(decimal MarketPercent, decimal CostPercent, decimal FixedPercent)
{
    private const int MostTimes = 3;

    /// <summary>A missing market element has a finding of its own.</summary>
    internal Finding? Hint(ReviewedClause clause)
    {
        var isLopsided = Math.Max(MarketPercent, CostPercent) > MostTimes * Math.Min(MarketPercent, CostPercent);
        if (!isLopsided || MarketPercent == 0 || (CostPercent == 0 && !clause.StandsAlone))
        {
            return null;
        }

        var text = new Message(
            "ELEMENTS_OUT_OF_BALANCE", new { component = clause.Component, from = clause.Validity.From, market = MarketPercent, cost = CostPercent });
        return clause.Hint(FindingCode.ElementsOutOfBalance, Severity.Warning, text, "BGH VIII ZR 273/09; Bundeskartellamt, 03/2025");
    }
}
