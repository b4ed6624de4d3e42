using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Prices;

/// <summary>What the customers of one row were charged last. "None" and "not known" differ: only the first lets a base price stand in.</summary>
/// <param name="Prices">One for each earlier row that covered some of them. Empty for a new component or row; one may be unavailable.</param>
public sealed record PriceBefore(IReadOnlyList<Price> Prices)
{
    /// <summary>The price that all of them had; null where there was none, or rows with different prices were joined.</summary>
    public Price? Common => Prices.DistinctBy(price => (price.Net, price.Status)).Count() == 1 ? Prices[0] : null;

    /// <summary>Null where there is no one price that a threshold could hold them at.</summary>
    internal PriceInForce? InTermsOf(Clause later)
    {
        var inForce = Prices.Where(price => !price.Tier.IsOnRequest).Select(price => price.InTermsOf(later)).ToList();
        if (inForce.Find(price => price.Amount is null) is { } unknown)
        {
            return unknown;
        }

        return inForce.DistinctBy(price => price.Amount).Count() == 1 ? inForce.MaxBy(price => price.IsProvisional) : null;
    }
}
