using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Looks through a network for the mistakes that published price sheets have.</summary>
public static class NetworkCheck
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Finding> Run(NetworkPrices network, DateOnly today)
    {
        var components = network.Tariffs.SelectMany(tariff => tariff.Components, (tariff, prices) => new CheckedComponent(tariff, prices));
        IEnumerable<Finding> findings =
        [
            .. components.SelectMany(component => Of(component, today)),
            .. network.Network.Tariffs.SelectMany(ClauseChecks.MarketElement),
            .. network.Indices.SelectMany(ClauseChecks.Source),
            .. EnergyQualityChecks.Run(network.Network, today),
        ];

        // What several versions repeat is one finding, which touches the days of them all.
        return
        [
            .. findings.GroupBy(finding => (finding.Place, finding.Text))
                .Select(same => same.First().Touching(same.SelectMany(finding => finding.Touches)))
                .OrderByDescending(finding => finding.Severity),
        ];
    }

    private static IEnumerable<Finding> Of(CheckedComponent component, DateOnly today) =>
        [.. PriceChecks.Run(component, today), .. TableChecks.Run(component), .. ClauseChecks.Run(component)];
}
