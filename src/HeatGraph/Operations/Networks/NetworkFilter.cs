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
/// <param name="Text">Words or parts of words, each in its name, town, postcodes, supplier or key, as the public page searches.</param>
/// <param name="Postcode">One of its postcodes, or the first digits of one.</param>
/// <param name="Supplier">Words or parts of words of the supplier's name.</param>
/// <param name="MinRenewableSharePercent">The least renewable share in the latest year that is known.</param>
public sealed record NetworkFilter(IReadOnlyList<string>? Keys, string? Text, string? Postcode, string? Supplier, decimal? MinRenewableSharePercent)
{
    internal IEnumerable<NetworkPrices> Narrow(PriceBook book)
    {
        var (text, supplier) = (new Search(Text), new Search(Supplier));
        return book.Networks.Where(prices => Matches(prices.Network, text, supplier));
    }

    internal static SortKey SortKeyOf(Network network, NetworkOrder order) => order switch
    {
        NetworkOrder.Name => new(network.Key, network.Name),
        NetworkOrder.Postcode => new(network.Key, Number: Exact.TryParse(network.Postcode)),
        NetworkOrder.RenewableShare => new(network.Key, Number: -RenewableShareOf(network)),
        _ => new(network.Key),
    };

    private static decimal? RenewableShareOf(Network network) =>
        network.EnergyQualities is [.., var latest] ? latest.RenewableSharePercent : null;

    private bool Matches(Network network, Search text, Search supplier) =>
        (Keys is null || Keys.Contains(network.Key))
        && network.IsFoundBy(text)
        && (Postcode is null || network.Postcodes.Any(postcode => postcode.StartsWith(Postcode, StringComparison.Ordinal)))
        && supplier.Finds(network.Supplier.Name)
        && (MinRenewableSharePercent is null || RenewableShareOf(network) >= MinRenewableSharePercent);
}
