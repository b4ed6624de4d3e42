using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Storage.Books;

/// <summary>An index, or a series of it, that a network reads and would lack.</summary>
internal sealed record UnservedNeed(string Network, string Index, Message Text);

/// <summary>What must still hold of networks and indices when something is taken away from them, or put back.</summary>
internal static class BookRules
{
    public static IEnumerable<UnservedNeed> Unserved(PriceBook before, PriceBook after)
    {
        foreach (var network in after.Networks.Where(prices => prices != before.FindNetwork(prices.Network.Key)).Select(prices => prices.Network))
        {
            foreach (var input in network.Inputs)
            {
                var (old, index) = (before.FindIndex(input.Index), after.FindIndex(input.Index));
                if (index is null)
                {
                    yield return new(network.Key, input.Index, new Message("NETWORK_NEEDS_INDEX", new { network, index = input.Index }));
                    continue;
                }

                var read = input.Rebasings.Select(rebasing => (int?)rebasing.BaseYear).Append(input.BaseYear);
                foreach (var baseYear in read.Where(year => old?.SeriesOn(year) is not null && index.SeriesOn(year) is null))
                {
                    yield return new(network.Key, index.Key, new Message("NETWORK_NEEDS_SERIES", new { network, index, baseYear }));
                }
            }
        }
    }

    /// <exception cref="RefusalException">If one could not be published now: it overlaps another, or has no such tier.</exception>
    public static void RequirePublishedPricesFit(Network network)
    {
        foreach (var tariff in network.Tariffs)
        {
            foreach (var component in tariff.Components)
            {
                foreach (var price in component.Published.Where(price => price.IsRecorded))
                {
                    network.Publish(tariff.Key, component.Key, price);
                }
            }
        }
    }
}
