using HeatGraph.Api.Tariffs;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Networks;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class NetworkQueries
{
    /// <summary>One network; null if there is none with this key.</summary>
    /// <param name="key">Its key, such as "luebeck-gruendungsviertel".</param>
    public static NetworkNode? GetNetwork(string key, Store store) => NetworkNode.Get(key, store);

    /// <summary>All networks, or those that match.</summary>
    /// <param name="filter">What they must match.</param>
    /// <param name="orderBy">What they are sorted by. A cursor holds only within one order.</param>
    [UsePaging(ConnectionName = "Network")]
    public static Connection<NetworkNode> GetNetworks(
        NetworkFilter? filter, Store store, IResolverContext context, NetworkOrder orderBy = NetworkOrder.Key) =>
        context.Page(Matching(filter, store), prices => NetworkFilter.SortKeyOf(prices.Network, orderBy), prices => new NetworkNode(prices));

    /// <summary>
    /// The tariffs of all matching networks by what a standard customer, or the visitor, would pay all in, cheapest first. Those without
    /// such a price come last, with the reason.
    /// </summary>
    /// <param name="on">The day whose prices are compared; today by default. Tariffs that are not in force on it are left out.</param>
    /// <param name="filter">Which networks to compare.</param>
    /// <param name="consumptionKwh">The visitor's own heat in a year, in place of the standard customer's.</param>
    /// <param name="capacityKw">The visitor's own capacity, likewise.</param>
    /// <param name="standardCustomer">Whose year is priced: a house, a block of flats or a business. It also gives the meter and other terms.</param>
    /// <param name="onlyPriced">Leaves out the tariffs without such a price.</param>
    [UsePaging(ConnectionName = "PriceComparison"), Cost(CalculationCosts.Page)]
    public static Connection<PriceComparison> ComparePrices(
        DateOnly? on,
        NetworkFilter? filter,
        decimal? consumptionKwh,
        decimal? capacityKw,
        Store store,
        TimeProvider clock,
        Budget budget,
        IResolverContext context,
        StandardCustomer standardCustomer = StandardCustomer.SingleFamilyHouse,
        bool onlyPriced = false)
    {
        // It prices every tariff, however small the page.
        budget.Spend(Limits.Months / 6);
        RequirePositive(consumptionKwh, nameof(consumptionKwh));
        RequirePositive(capacityKw, nameof(capacityKw));
        var day = clock.DayOr(on);
        var comparisons = Matching(filter, store).SelectMany(prices => prices.Tariffs).Where(tariff => tariff.Validity.Contains(day))
            .Select(tariff => new PriceComparison(new(tariff), StandardCase.Of(standardCustomer, tariff, day, capacityKw, consumptionKwh)))
            .Where(compared => !onlyPriced || compared.StandardCase.Breakdown is not null);
        return context.Page(comparisons, compared => new(compared.Tariff.Id, Number: compared.StandardCase.AllInCentsPerKwh), compared => compared);
    }

    private static void RequirePositive(decimal? figure, string field)
    {
        if (figure <= 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("OWN_FIGURE_INVALID", new { field }), new(Field: field));
        }
    }

    private static IEnumerable<NetworkPrices> Matching(NetworkFilter? filter, Store store)
    {
        filter?.Keys.Bounded("keys");
        return filter?.Narrow(store.Book) ?? store.Book.Networks;
    }
}

/// <summary>One tariff in a comparison across networks.</summary>
/// <param name="Tariff">The tariff, which leads to its network and its single prices.</param>
/// <param name="StandardCase">What the standard customer would pay under it.</param>
public sealed record PriceComparison(TariffNode Tariff, StandardCase StandardCase);
