using HeatGraph.Api.Breakdowns;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Prices;

/// <summary>The questions that can be asked of a tariff, and in the same way of a scenario.</summary>
public abstract class PricedTariff(TariffPrices priced)
{
    private protected TariffPrices Priced => priced;

    /// <summary>One price for each component and tier that is charged on a day. Before the tariff starts there are none.</summary>
    /// <param name="on">The day of delivery; today by default.</param>
    /// <param name="components">Only these components, by key.</param>
    /// <param name="chargedOn">Only the components that are charged on one of these. Unlike keys, they mean the same in every network.</param>
    public IEnumerable<Price> GetPrices(DateOnly? on, IReadOnlyList<string>? components, IReadOnlyList<Quantity>? chargedOn, TimeProvider clock) =>
        Only(components, chargedOn, priced.On(clock.DayOr(on)));

    /// <summary>Every price that holds on some day of a period, by first day and then in the order of the sheet.</summary>
    /// <param name="components">Only these components, by key.</param>
    /// <param name="chargedOn">Only the components that are charged on one of these.</param>
    [UsePaging(ConnectionName = "Price")]
    public Connection<Price> GetPriceHistory(
        DateOnly from, DateOnly to, IReadOnlyList<string>? components, IReadOnlyList<Quantity>? chargedOn, Budget budget, IResolverContext context) =>
        context.Page(
            Only(components, chargedOn, priced.During(budget.Spend(from, to))),
            price => new(RowOf(price), $"{PositionOf(price):D4}", price.Validity.From.DayNumber),
            price => price);

    /// <summary>
    /// All prices per kWh together, in ct/kWh; null where none is charged. If one has a table, the terms must choose its row, or the
    /// answer is the error MISSING_TERM.
    /// </summary>
    /// <param name="on">The day of delivery; today by default.</param>
    /// <param name="terms">What chooses among tiers.</param>
    /// <param name="yearlyConsumptionKwh">For tiers by consumption. In zones, the price is that of the year's last kWh.</param>
    public EnergyPrice? GetEnergyPrice(DateOnly? on, TermsInput? terms, decimal? yearlyConsumptionKwh, TimeProvider clock) =>
        priced.EnergyPriceOn(clock.DayOr(on), (terms ?? new()).Over(new()), yearlyConsumptionKwh);

    /// <summary>The energy price for each choice of tiers that a customer can fall under.</summary>
    /// <param name="on">The day of delivery; today by default.</param>
    public IEnumerable<EnergyPrice>? GetEnergyPrices(DateOnly? on, TimeProvider clock) => priced.EnergyPricesOn(clock.DayOr(on));

    /// <summary>All prices per kWh together over a period, oldest first. Without terms or consumption it has every choice of tiers.</summary>
    /// <param name="terms">What chooses among tiers.</param>
    /// <param name="yearlyConsumptionKwh">For tiers by consumption. In zones, the price is that of the year's last kWh.</param>
    [UsePaging(ConnectionName = "EnergyPrice")]
    public Connection<EnergyPrice> GetEnergyPriceHistory(
        DateOnly from, DateOnly to, TermsInput? terms, decimal? yearlyConsumptionKwh, Budget budget, IResolverContext context)
    {
        var period = budget.Spend(from, to);
        var history = terms is null && yearlyConsumptionKwh is null
            ? priced.EnergyPricesDuring(period)
            : priced.EnergyPricesDuring(period, (terms ?? new()).Over(new()), yearlyConsumptionKwh);
        return context.Page(history, price => new(string.Concat(price.Parts.Select(RowOf)), Number: price.Validity.From.DayNumber), price => price);
    }

    /// <summary>What a customer with these terms would pay over a period, calculated as a contract's breakdown is.</summary>
    public BreakdownNode? GetQuote(QuoteInput input, Budget budget) => new(input.ToQuote().For(priced, budget.Spend(input.From, input.To)));

    /// <summary>What a customer with these terms would pay in a year, if one day's prices held throughout.</summary>
    public BreakdownNode? GetYearlyCost(YearlyCostInput input, TimeProvider clock, Budget budget)
    {
        budget.Spend(12);
        return new(input.ToQuote().YearAt(priced, clock.DayOr(input.On)));
    }

    /// <summary>The all-in price for each of the three standard customers, or the reason why the tariff has none.</summary>
    /// <param name="on">The day whose prices are assumed for a whole year; today by default.</param>
    public IReadOnlyList<StandardCase>? GetStandardCases(DateOnly? on, TimeProvider clock, Budget budget)
    {
        budget.Spend(36);
        return StandardCase.All(priced, clock.DayOr(on));
    }

    private static IEnumerable<Price> Only(IReadOnlyList<string>? components, IReadOnlyList<Quantity>? chargedOn, IEnumerable<Price> prices)
    {
        var (keys, quantities) = (components.Bounded("components"), chargedOn.Bounded("chargedOn"));
        prices = components is null ? prices : prices.Where(price => keys.Contains(price.Component.Key));
        return chargedOn is null ? prices : prices.Where(price => quantities.Contains(price.Component.Unit.Quantity));
    }

    private static string RowOf(Price price) => $"{price.Version.Tiers.Index().First(tier => tier.Item == price.Tier).Index:D4}";

    private int PositionOf(Price price) => priced.Tariff.Components.Index().First(each => each.Item.Key == price.Component.Key).Index;
}
