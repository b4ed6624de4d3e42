using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Review;

namespace HeatGraph.Pricing.Findings;

/// <summary>Looks through a network for the mistakes that published price sheets have, and for slips of the pen.</summary>
public static class NetworkCheck
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Finding> Run(NetworkPrices network, DateOnly today)
    {
        IEnumerable<Finding> due =
        [
            .. network.Tariffs.SelectMany(tariff => tariff.Components, (tariff, prices) => PriceChecks.Availability(new(tariff, prices), today))
                .SelectMany(findings => findings),
            .. EnergyQualityChecks.Age(network.Network, today),

            // Documents carry the standing findings, and these may rest on real costs.
            .. ClauseReview.All(network).Where(review => review.Validity.To >= today).SelectMany(review => review.Hints),
        ];
        return [.. network.StandingFindings.Concat(Completed(due, network)).OrderByDescending(finding => finding.Severity)];
    }

    /// <summary>Those that do not depend on the day. All that touch a figure are among them.</summary>
    internal static IReadOnlyList<Finding> Standing(NetworkPrices network)
    {
        List<CheckedComponent> components =
            [.. network.Tariffs.SelectMany(tariff => tariff.Components, (tariff, prices) => new CheckedComponent(tariff, prices))];
        var ofComponents = components.SelectMany(Of).ToList();
        IEnumerable<Finding> findings =
        [
            .. network.Indices.SelectMany(index => IndexChecks.Run(index, components)),
            .. ofComponents,
            .. network.Tariffs.SelectMany(tariff => TariffChecks.Run(tariff, ofComponents)),
            .. network.Network.Tariffs.SelectMany(ClauseChecks.MarketElement),
            .. network.Indices.SelectMany(ClauseChecks.Source),
            .. EnergyQualityChecks.Run(network.Network),
            .. EnergyFigureChecks.Run(network.Network),
        ];
        return [.. Completed(findings, network)];
    }

    private static IEnumerable<Finding> Of(CheckedComponent component) =>
    [
        .. PriceChecks.Run(component),
        .. TableChecks.Run(component),
        .. ClauseChecks.Run(component),
        .. BaseChecks.Run(component),
        .. MarketChecks.Run(component),
        .. UnitChecks.Run(component),
    ];

    /// <summary>A doubt about a price is one about every price that is made from it.</summary>
    private static IEnumerable<FigureScope> WithDependants(FigureScope scope, NetworkPrices network) =>
    [
        scope,
        .. from other in scope is { Kind: FigureKind.Price, Component: not null } ? network.Network.Tariff(scope.Tariff!).Components : []
           where other.References.Contains(scope.Component)
           from touched in WithDependants(scope with { Component = other.Key, Rows = null }, network)
           select touched,
    ];

    /// <summary>What several versions repeat is one finding, which touches the days of them all.</summary>
    private static IEnumerable<Finding> Completed(IEnumerable<Finding> findings, NetworkPrices network) => findings
        .GroupBy(finding => (finding.Place, finding.Text))
        .Select(same => same.First().Touching(same.SelectMany(finding => finding.Touches).SelectMany(scope => WithDependants(scope, network))))
        .Select(finding => finding.About($"network/{network.Network.Key}", network.Network.Acceptances));
}
