using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Outlook;

/// <summary>Networks with their last prices held. Most forecasts reach past the next adjustment, so all customers share one.</summary>
internal static class HeldNetworks
{
    private static readonly ConditionalWeakTable<NetworkPrices, ConcurrentDictionary<int, (NetworkPrices, IReadOnlyList<HeldPrice>)>> Known = [];

    public static (NetworkPrices Network, IReadOnlyList<HeldPrice> Held) UpTo(int year, NetworkPrices network) =>
        Known.GetOrCreateValue(network).GetOrAdd(year, last => HeldPrice.Fill(network, DateRange.Year(last) with { From = DateRange.FirstDay }));
}
