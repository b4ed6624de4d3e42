using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Effects;

/// <summary>The last known price, standing in for one that cannot be calculated. Only estimates do that, and no bill.</summary>
/// <param name="TariffKey">The key of the tariff.</param>
/// <param name="ComponentKey">The key of the component.</param>
/// <param name="TierKey">The key of the tier; null where the component has no table.</param>
/// <param name="Period">The days that have no price of their own.</param>
/// <param name="Net">The price that is held, without VAT.</param>
/// <param name="Unit">The unit of that price.</param>
public sealed record HeldPrice(string TariffKey, string ComponentKey, string? TierKey, DateRange Period, decimal Net, PriceUnit Unit)
{
    /// <summary>The network with each gap of the period filled by the last price before it, as if that were published provisionally.</summary>
    public static (NetworkPrices Network, IReadOnlyList<HeldPrice> Held) Fill(NetworkPrices network, DateRange period)
    {
        List<HeldPrice> held = [.. network.Tariffs.SelectMany(tariff => GapsOf(tariff, period))];

        PriceComponent Filled(Tariff tariff, PriceComponent component)
        {
            var published = held.Where(price => price.TariffKey == tariff.Key && price.ComponentKey == component.Key)
                .Select(price => new PublishedPrice(price.Period, price.Net) { Tier = price.TierKey, IsProvisional = true });
            return component with { Published = [.. component.Published, .. published] };
        }

        var tariffs = network.Network.Tariffs
            .Select(tariff => tariff with { Components = [.. tariff.Components.Select(component => Filled(tariff, component))] });
        return (new(network.Network with { Tariffs = [.. tariffs] }, network.FindIndex, actual: network), held);
    }

    private static IEnumerable<HeldPrice> GapsOf(TariffPrices tariff, DateRange period)
    {
        foreach (var price in tariff.During(period).Where(price => price.Status == PriceStatus.Unavailable))
        {
            if (LastKnownBefore(price) is { Net: { } net })
            {
                var (component, tier) = (price.Component, price.Version.Tiering is null ? null : price.Tier.Key);
                var amount = component.ShownIn.Convert(net, component.Unit);
                yield return new(tariff.Tariff.Key, component.Key, tier, price.Validity.Intersect(period)!.Value, amount, price.ClauseUnit);
            }
        }
    }

    private static Price? LastKnownBefore(Price price)
    {
        var earlier = price.Before;
        while (earlier.Prices is [{ Status: PriceStatus.Unavailable } gap])
        {
            earlier = gap.Before;
        }

        return earlier.Common;
    }
}
