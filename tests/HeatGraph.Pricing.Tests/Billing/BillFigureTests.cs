using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Weather;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Billing;

/// <summary>The figures that stand beside a breakdown.</summary>
public class BillFigureTests
{
    private const string Information = "customerInformation: { weatherStation: 1, hotWaterPercent: 20, "
        + "averageCustomers: { category: Haus, kwhPerYear: 80, per: area, source: Netz } }";

    private static readonly Contract House = (ContractFrom("2024-01-01", new() { AreaM2 = 100 }) with { Category = "haus" })
        .Read(("2023-12-31", 0), ("2024-12-31", 8000), ("2025-12-31", 18_000));

    [Fact]
    public void Months_follow_the_weights_and_the_days()
    {
        var months = MonthlyCost.Of(Bill(House));

        Assert.Equal([1700m, 1500, 1300, 800, 400, 133, 134, 133, 300, 800, 1200, 1600], months.Select(month => month.ConsumptionKwh));
        Assert.Equal((201.00m, 239.19m), (months[0].Net, months[0].Gross));
    }

    [Fact]
    public void A_credit_that_cancels_the_year_still_has_months()
    {
        var tariff = TariffOf(Energy + ", { key: B, name: Bonus, unit: EUR/year, price: -365 }");

        var months = MonthlyCost.Of(new Quote(new(), 3650).For(tariff, DateRange.Year(2025)));

        Assert.Equal((31.10m, 0m), (months[0].Net, months.Sum(month => month.Gross)));
    }

    [Fact]
    public void Instalments_within_the_period_are_set_off()
    {
        var contract = House.Receive([(new(Day("2024-12-31"), 99), null), (new(Day("2025-01-01"), 1000), null), (new(Day("2025-12-31"), 700), null)]);

        var settlement = new Settlement(Bill(contract));

        Assert.Equal((1700m, -75.65m), (settlement.Paid, settlement.Balance));
    }

    [Theory]
    [InlineData("2025-01-01", "2025-12-31", "2026-01-01", 129)]
    [InlineData("2025-01-01", "2025-03-31", "2025-04-01", 103)]
    [InlineData("2026-01-01", "2026-12-31", "2026-12-31", 129)]
    public void A_new_instalment_is_a_twelfth_of_a_year_at_the_next_known_prices(string from, string to, string pricesOf, int monthly)
    {
        var network = TariffOf(Clause("AP0 × G/G0", Gas)).Network;

        var proposed = ProposedInstalment.After(Breakdown.Of(House.Read(("2026-12-31", 28_000)), network, Period(from, to)))!;

        Assert.Equal((10_000m, Day(pricesOf), monthly), (proposed.YearlyConsumptionKwh, proposed.PricesOf, proposed.Monthly));
    }

    [Fact]
    public void A_standard_case_has_a_price_or_a_reason()
    {
        var cases = StandardCase.All(Examples.Network(Emmendingen).Tariff("standard"), Day("2019-06-01"));

        Assert.Equal([10.61m, 10.39m, null], cases.Select(each => each.AllInCentsPerKwh));
        Assert.Equal(ErrorCode.PriceOnRequest, Assert.Single(cases[2].Reasons).Code);
    }

    [Fact]
    public void The_CO2_cost_of_36000_kWh_of_gas_is_as_worked_from_the_statute()
    {
        var tariff = TariffOf(Energy, network: "fuelUse: { year: 2026, fuels: { fuel: naturalGas, kwhPerKwhHeat: 0.903 } }");

        var costs = Co2Costs.Of(new Quote(new(), 36_000).For(tariff, DateRange.Year(2026)))!;

        Assert.Equal((32_508m, 0.20088m, 6530.2m), (costs.EnergyContentKwh, costs.EmissionFactorKgPerKwh, costs.EmissionsKg));
        Assert.Equal((391.81m, 74.44m, 466.25m), (costs.Net, costs.Vat, costs.Gross));
    }

    [Fact]
    public void CO2_figures_follow_the_year_and_the_VAT_of_delivery()
    {
        const string Fuels = "fuels: { fuel: lpg, kwhPerKwhHeat: 1 }";
        var tariff = TariffOf(
            Energy, "", $"fuelUse: [{{ year: 2023, {Fuels} }}, {{ year: 2024, {Fuels} }}, {{ year: 2027, {Fuels} }}]", "2022-01-01");
        Co2Costs? For(DateRange period) => Co2Costs.Of(new Quote(new(), 1000).For(tariff, period));

        Assert.Equal(
            [(360m, 30m, 7m), (450m, 45m, 7m), (190m, 45m, 19m)],
            For(Period("2023-10-01", "2024-09-30"))!.Parts.Select(part => (part.HeatKwh, part.EurosPerTonne, part.VatPercent)));
        Assert.Null(For(DateRange.Year(2022)));
        Assert.Contains("which fuels", Refused(() => For(DateRange.Year(2025))).Message);
        Assert.Contains("No statutory CO2 price", Refused(() => For(DateRange.Year(2027))).Message);
    }

    [Fact]
    public void Climate_factors_adjust_all_but_the_hot_water()
    {
        var weather = new LocalWeather([], [new("1", DateRange.Year(2025), 1.1m), new("1", DateRange.Year(2024), 1.25m)]);

        var comparison = WeatherComparison.Of(Bill(House), weather);

        Assert.Equal((10_800m, 9600m, 12.5m), (comparison.Current.AdjustedKwh, comparison.Previous?.AdjustedKwh, comparison.ChangePercent));
    }

    [Theory]
    [InlineData(200, WeatherMethod.DegreeDays, "1.500")]
    [InlineData(0, WeatherMethod.NoHeatingDays, "1")]
    public void Degree_days_serve_where_a_climate_factor_is_missing(int degreeDays, WeatherMethod method, string factor)
    {
        var months = Period("2024-01-01", "2025-12-31").ByMonth().Select(month => new DegreeDays("00001", month.From, degreeDays, 300));

        var comparison = WeatherComparison.Of(Bill(House), new([.. months], [new("1", DateRange.Year(2025), 1.1m)]));

        Assert.Equal((method, factor), (comparison.Method, $"{comparison.Current.Factor}"));
    }

    [Fact]
    public void A_first_year_has_nothing_to_compare_with() =>
        Assert.Null(WeatherComparison.Of(Bill(House, DateRange.Year(2024)), new([], [new("1", DateRange.Year(2024), 1)])).Previous);

    [Fact]
    public void The_average_customer_is_scaled_to_size_and_season()
    {
        var comparison = AverageComparison.Of(Bill(House, Period("2025-01-01", "2025-03-31")));

        // 8,000 kWh × (20 % × 3/12 + 80 % × 450 ‰)
        Assert.Equal((3280m, 4500m, 37.2m), (comparison.AverageKwh, comparison.ConsumptionKwh, comparison.DifferencePercent));
    }

    [Fact]
    public void A_comparison_names_what_it_lacks()
    {
        Assert.Contains("Station 00001", Refused(() => WeatherComparison.Of(Bill(House), new([], []))).Message);
        Assert.Equal(ErrorCode.MissingTerm, Refused(() => AverageComparison.Of(Bill(House with { Category = null }))).Code);
        Assert.Equal(ErrorCode.MissingData, Refused(() => AverageComparison.Of(Bill(House with { Category = "Halle" }))).Code);
    }

    private static Breakdown Bill(Contract contract, DateRange? period = null) =>
        Breakdown.Of(contract, TariffOf($"{Energy}, {Standing}", network: Information).Network, period ?? DateRange.Year(2025));
}
