using HeatGraph.Api;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HeatGraph.Tariffs;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Networks;

[ExtendObjectType(OperationTypeNames.Query)]
public static class NetworkQueries
{
    /// <summary>One network; null if there is none with this key.</summary>
    /// <param name="key">Its key, such as "luebeck-gruendungsviertel".</param>
    public static NetworkNode? GetNetwork(string key, Store store) => NetworkNode.Get(key, store);

    /// <summary>All networks, or those that match.</summary>
    /// <param name="filter">What they must match.</param>
    /// <param name="orderBy">What they are sorted by. A cursor holds only within one order.</param>
    [UsePaging(ConnectionName = "Network")]
    public static Connection<NetworkNode> GetNetworks(
        NetworkFilter? filter, Store store, IResolverContext context, NetworkOrder orderBy = NetworkOrder.Key) => Keyset.Of(context).Page(
        store.Book.Networks.Where(prices => filter?.Matches(prices.Network) != false),
        prices => orderBy switch
        {
            NetworkOrder.Name => new(prices.Network.Key, prices.Network.Name),
            NetworkOrder.Postcode => new(prices.Network.Key, Number: Exact.TryParse(prices.Network.Postcode)),
            NetworkOrder.RenewableShare => new(prices.Network.Key, Number: -NetworkFilter.RenewableShareOf(prices.Network)),
            _ => new(prices.Network.Key),
        },
        prices => new NetworkNode(prices));

    /// <summary>
    /// The tariffs of all matching networks by what a standard customer would pay all in, cheapest first. Those without such a price
    /// come last, with the reason.
    /// </summary>
    /// <param name="on">The day whose prices are compared. Tariffs that are not in force on it are left out.</param>
    /// <param name="filter">Which networks to compare.</param>
    /// <param name="standardCustomer">Whose year is priced: a house, a block of flats or a business.</param>
    [UsePaging(ConnectionName = "PriceComparison")]
    public static Connection<PriceComparison> ComparePrices(
        DateOnly on,
        NetworkFilter? filter,
        Store store,
        Budget budget,
        IResolverContext context,
        StandardCustomer standardCustomer = StandardCustomer.SingleFamilyHouse)
    {
        // It prices every tariff, however small the page.
        budget.Spend(Limits.Months / 6);
        var day = DateRange.Checked(on);
        return Keyset.Of(context).Page(
            store.Book.Networks.Where(prices => filter?.Matches(prices.Network) != false)
                .SelectMany(prices => prices.Tariffs).Where(tariff => tariff.Validity.Contains(day))
                .Select(tariff => new PriceComparison(new(tariff), StandardCase.Of(standardCustomer, tariff, day))),
            compared => new(compared.Tariff.Id, Number: compared.StandardCase.AllInCentsPerKwh),
            compared => compared);
    }
}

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
    internal static decimal? RenewableShareOf(Pricing.Networks.Network network) =>
        network.EnergyQualities is [.., var latest] ? latest.RenewableSharePercent : null;

    internal bool Matches(Pricing.Networks.Network network) =>
        (Keys is null || Keys.Bounded("keys").Contains(network.Key))
        && (Has(network.Key, Text) || Has(network.Name, Text) || Has(network.City, Text) || Has(network.Supplier.Name, Text))
        && (Postcode is null || network.Postcode?.StartsWith(Postcode, StringComparison.Ordinal) == true)
        && Has(network.Supplier.Name, Supplier)
        && (MinRenewableSharePercent is null || RenewableShareOf(network) >= MinRenewableSharePercent);

    private static bool Has(string? text, string? part) => part is null || text?.Contains(part, StringComparison.OrdinalIgnoreCase) == true;
}

/// <summary>One tariff in a comparison across networks.</summary>
/// <param name="Tariff">The tariff, which leads to its network and its single prices.</param>
/// <param name="StandardCase">What the standard customer would pay under it.</param>
public sealed record PriceComparison(TariffNode Tariff, StandardCase StandardCase);
