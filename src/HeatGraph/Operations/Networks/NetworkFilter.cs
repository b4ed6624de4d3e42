using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Operations.Networks;

/// <summary>An order of networks. Ties go by key.</summary>
public enum NetworkOrder
{
    /// <summary>By key, A to Z.</summary>
    Key,

    /// <summary>By name, in the order of Unicode code points.</summary>
    Name,

    /// <summary>By postcode, lowest first; those without one last.</summary>
    Postcode,

    /// <summary>By the latest year's renewable share, highest first; those without one last.</summary>
    RenewableShare,
}

/// <summary>What networks must match. All given fields must.</summary>
/// <param name="Keys">Only these networks.</param>
/// <param name="Text">A part of the key, name, town or supplier, in any letter case.</param>
/// <param name="Postcode">The postcode, or its first digits.</param>
/// <param name="Supplier">A part of the supplier's name, in any letter case.</param>
/// <param name="MinRenewableSharePercent">The least renewable share in the latest year that is known.</param>
public sealed record NetworkFilter(IReadOnlyList<string>? Keys, string? Text, string? Postcode, string? Supplier, decimal? MinRenewableSharePercent)
{
    internal IEnumerable<NetworkPrices> Narrow(PriceBook book) => book.Networks.Where(prices => Matches(prices.Network));

    internal static SortKey SortKeyOf(Network network, NetworkOrder order) => order switch
    {
        NetworkOrder.Name => new(network.Key, network.Name),
        NetworkOrder.Postcode => new(network.Key, Number: Exact.TryParse(network.Postcode)),
        NetworkOrder.RenewableShare => new(network.Key, Number: -RenewableShareOf(network)),
        _ => new(network.Key),
    };

    private static decimal? RenewableShareOf(Network network) =>
        network.EnergyQualities is [.., var latest] ? latest.RenewableSharePercent : null;

    private bool Matches(Network network) =>
        (Keys is null || Keys.Contains(network.Key))
        && (Has(network.Key, Text) || Has(network.Name, Text) || Has(network.City, Text) || Has(network.Supplier.Name, Text))
        && (Postcode is null || network.Postcode?.StartsWith(Postcode, StringComparison.Ordinal) == true)
        && Has(network.Supplier.Name, Supplier)
        && (MinRenewableSharePercent is null || RenewableShareOf(network) >= MinRenewableSharePercent);

    private static bool Has(string? text, string? part) => part is null || text?.Contains(part, StringComparison.OrdinalIgnoreCase) == true;
}
