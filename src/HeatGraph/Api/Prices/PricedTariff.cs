using HeatGraph.Api.Breakdowns;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Prices;

/// <summary>The questions that can be asked of a tariff, and in the same way of a scenario.</summary>
public abstract class PricedTariff(TariffPrices priced)
{
    private protected TariffPrices Priced => priced;

    /// <summary>One price for each component and tier that is charged on a day. Before the tariff starts there are none.</summary>
    /// <param name="on">The day of delivery.</param>
    /// <param name="components">Only these components, by key.</param>
    public IEnumerable<Price> GetPrices(DateOnly on, IReadOnlyList<string>? components) => Only(components, priced.On(DateRange.Checked(on)));

    /// <summary>Every price that holds on some day of a period, by first day and then in the order of the sheet.</summary>
    /// <param name="components">Only these components, by key.</param>
    [UsePaging(ConnectionName = "Price")]
    public Connection<Price> GetPriceHistory(DateOnly from, DateOnly to, IReadOnlyList<string>? components, Budget budget, IResolverContext context)
    {
        var positions = priced.Tariff.Components.Index().ToDictionary(each => each.Item.Key, each => each.Index);
        return context.Page(
            Only(components, priced.During(budget.Spend(from, to))),
            price => new(
                $"{price.Version.Tiers.Index().First(tier => tier.Item == price.Tier).Index:D4}",
                $"{positions[price.Component.Key]:D4}",
                price.Validity.From.DayNumber),
            price => price);
    }

    /// <summary>
    /// All prices per kWh together, in ct/kWh; null where none is charged. If one has a table, the terms must choose its row, or the
    /// answer is the error MISSING_TERM.
    /// </summary>
    /// <param name="on">The day of delivery.</param>
    /// <param name="terms">What chooses among tiers.</param>
    /// <param name="yearlyConsumptionKwh">For tiers by consumption. In zones, the price is that of the year's last kWh.</param>
    public EnergyPrice? GetEnergyPrice(DateOnly on, TermsInput? terms, decimal? yearlyConsumptionKwh) =>
        priced.EnergyPriceOn(DateRange.Checked(on), (terms ?? new()).Over(new()), yearlyConsumptionKwh);

    /// <summary>The energy price for each choice of tiers that a customer can fall under.</summary>
    /// <param name="on">The day of delivery.</param>
    public IEnumerable<EnergyPrice>? GetEnergyPrices(DateOnly on) => priced.EnergyPricesOn(DateRange.Checked(on));

    /// <summary>What a customer with these terms would pay over a period, calculated as a contract's breakdown is.</summary>
    public BreakdownNode? GetQuote(QuoteInput input, Budget budget) => new(input.ToQuote().For(priced, budget.Spend(input.From, input.To)));

    /// <summary>What a customer with these terms would pay in a year, if one day's prices held throughout.</summary>
    public BreakdownNode? GetYearlyCost(YearlyCostInput input, Budget budget)
    {
        budget.Spend(12);
        return new(input.ToQuote().YearAt(priced, DateRange.Checked(input.On)));
    }

    /// <summary>The all-in price for each of the three standard customers, or the reason why the tariff has none.</summary>
    /// <param name="on">The day whose prices are assumed for a whole year.</param>
    public IReadOnlyList<StandardCase>? GetStandardCases(DateOnly on, Budget budget)
    {
        budget.Spend(36);
        return StandardCase.All(priced, DateRange.Checked(on));
    }

    private static IEnumerable<Price> Only(IReadOnlyList<string>? components, IEnumerable<Price> prices)
    {
        var keys = components.Bounded("components");
        return components is null ? prices : prices.Where(price => keys.Contains(price.Component.Key));
    }
}
