using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Looks through a network for the mistakes that published price sheets have.</summary>
public static class NetworkCheck
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Finding> Run(NetworkPrices network, DateOnly today)
    {
        IEnumerable<Finding> findings =
        [
            .. network.Tariffs.SelectMany(tariff => tariff.Components, (tariff, prices) => (Place: PlaceOf(tariff, prices), Prices: prices))
                .SelectMany(component => (IEnumerable<Finding>)
                [
                    .. PriceChecks.Run(component.Prices, component.Place, today),
                    .. TableChecks.Run(component.Prices.Component, component.Place),
                    .. ClauseChecks.Run(component.Prices.Component, component.Place, network),
                ]),
            .. network.Network.Tariffs.SelectMany(ClauseChecks.MarketElement),
            .. network.Indices.SelectMany(ClauseChecks.Source),
            .. EnergyQualityChecks.Run(network.Network, today),
        ];
        return [.. findings.Distinct().OrderByDescending(finding => finding.Severity)];
    }

    private static string PlaceOf(TariffPrices tariff, ComponentPrices prices) => $"tariffs/{tariff.Tariff.Key}/{prices.Component.Key}";
}
