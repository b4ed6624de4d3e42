using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>What a standard customer would pay in a year at the prices of one day, or why the tariff has no price for them.</summary>
/// <param name="Customer">Which of the three it is.</param>
/// <param name="CapacityKw">Their agreed capacity, in kW.</param>
/// <param name="ConsumptionKwh">Their consumption in a year, in kWh.</param>
/// <param name="Breakdown">The year's cost; null where there is no price.</param>
/// <param name="Reasons">Why there is none; else empty.</param>
public sealed record StandardCase(
    StandardCustomer Customer, decimal CapacityKw, decimal ConsumptionKwh, Breakdown? Breakdown, IReadOnlyList<Problem> Reasons)
{
    private const int FullLoadHours = 1800;

    /// <summary>The gross price per kWh in cents, fixed prices included (Mischpreis).</summary>
    public decimal? AllInCentsPerKwh => Breakdown?.AllInCentsPerKwh;

    public static IReadOnlyList<StandardCase> All(TariffPrices tariff, DateOnly day) =>
        [.. Enum.GetValues<StandardCustomer>().Select(customer => Of(customer, tariff, day))];

    public static StandardCase Of(StandardCustomer customer, TariffPrices tariff, DateOnly day) =>
        Of(customer, tariff, day, capacityKw: null, consumptionKwh: null);

    /// <summary>The case with someone's own capacity and use. What they do not give, and all other terms, are the standard customer's.</summary>
    public static StandardCase Of(StandardCustomer customer, TariffPrices tariff, DateOnly day, decimal? capacityKw, decimal? consumptionKwh)
    {
        var usual = customer switch { StandardCustomer.SingleFamilyHouse => 15, StandardCustomer.ApartmentBuilding => 160, _ => 600 };
        var terms = tariff.Tariff.StandardTerms.FirstOrDefault(standard => standard.Customer == customer)?.Terms;
        var (capacity, consumption) = (capacityKw ?? usual, consumptionKwh ?? usual * FullLoadHours);

        // The cases buy heat alone.
        var quote = new Quote((terms ?? new()) with { CapacityKw = capacity }, consumption) { HotWaterM3 = 0 };
        var (breakdown, reasons) = Refusals.Attempt(() => quote.YearAt(tariff, day));
        return new(customer, capacity, consumption, breakdown, reasons);
    }
}
