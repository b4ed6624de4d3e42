using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Findings;

/// <summary>Slips that leave each figure possible by itself, and right data that looks like them.</summary>
public class SiblingSlipTests
{
    private const string Plain = $"{Energy}, {Standing}";

    private static readonly NetworkPrices Network = Book(Plain).Network("test");

    [Theory]
    [InlineData(12, null, 15000, "")]
    [InlineData(12, 140, 0, "")]
    [InlineData(12000, null, 15000, "Error USE_TOO_SMALL_FOR_SIZE")]
    [InlineData(null, 14000, 15000, "Error USE_TOO_SMALL_FOR_SIZE")]
    [InlineData(120, null, 15000, "Warning USE_TOO_SMALL_FOR_SIZE")]
    [InlineData(12, null, 15, "Warning USE_TOO_SMALL_FOR_SIZE")]
    [InlineData(12, null, 95000, "Warning USE_TOO_LARGE_FOR_SIZE")]
    public void A_first_year_is_held_against_the_size(int? kw, int? area, int use, string found) =>
        Assert.Equal(found, Of(ContractFrom("2024-01-01", new() { CapacityKw = kw, AreaM2 = area }).Read(("2023-12-31", 0), ("2024-12-31", use))));

    [Fact]
    public void A_summer_says_nothing_about_the_size() =>
        Assert.Equal("", Of(ContractFrom("2024-06-01", new() { CapacityKw = 500 }).Read(("2024-05-31", 0), ("2024-09-30", 50))));

    [Fact]
    public void The_end_of_a_vacancy_only_warns() => Assert.Equal(
        "Warning USE_UNLIKE_LAST_YEAR",
        Of(ContractFrom("2024-01-01", new() { CapacityKw = 12 }).Read(("2023-12-31", 0), ("2024-12-31", 2000), ("2025-12-31", 17500))));

    [Fact]
    public void Terms_do_not_grow_a_hundredfold()
    {
        var house = ContractFrom("2024-01-01", new() { CapacityKw = 12 });
        var grown = house.Terms[0] with { From = Day("2025-01-01"), Terms = new() { CapacityKw = 1200 } };

        Assert.Equal("Error SIZE_JUMPS", Of(house with { Terms = [house.Terms[0], grown] }));
    }

    [Theory]
    [InlineData(40, "")]
    [InlineData(40000, "Error HOT_WATER_BEYOND_CAPACITY")]
    public void Hot_water_is_not_counted_in_litres(int use, string found)
    {
        var house = ContractFrom("2024-01-01", new() { CapacityKw = 12 });
        var water = new Meter(2, MeterKind.HotWater, house.Validity) { Readings = [new(Day("2023-12-31"), 0), new(Day("2024-12-31"), use)] };

        Assert.Equal(found, Of(house with { Meters = [.. house.Meters, water] }));
    }

    [Theory]
    [InlineData("2023-12-31", 500, "")]
    [InlineData("2023-10-31", 400, "")]
    [InlineData("2023-12-31", 400, "Error METER_HANDED_OVER_WRONGLY")]
    [InlineData("2023-10-31", 5000, "Error METER_HANDED_OVER_WRONGLY")]
    public void A_counter_carries_on_from_one_customer_to_the_next(string day, int closing, string found)
    {
        var next = ContractFrom("2024-01-01").Read(("2023-12-31", 500));
        var former = new MeterUse("V-0", "WZ-9", Period("2020-01-01", day)) { Closing = new(Day(day), closing) };

        Assert.Equal(found, Of(next with { Meters = [next.Meters[0] with { Number = "WZ-9" }] }, former));
    }

    [Theory]
    [InlineData("AP0 × (0,6 × G/G0 + 0,4 × W/W0)", "")]
    [InlineData("AP0 + 0,02 × (G − G0) + 0,01 × (W − W0)", "")]
    [InlineData("AP0 × (0,6 × G/G0 × 0,4 × W/W0)", "Error FORMULA_MISSES_BASE_PRICE")]
    [InlineData("AP0 × 0,6 × G/G0 + 0,4 × W/W0", "Error FORMULA_MISSES_BASE_PRICE")]
    public void A_formula_gives_its_base_price_at_its_base_values(string formula, string found) =>
        Assert.Equal(found, Of(Book($"{Clause(formula)}, {Standing}")));

    [Theory]
    [InlineData("name: Grundpreis, unit: EUR/month, price: 600", "Warning ALL_IN_UNUSUAL")]
    [InlineData("name: Grundpreis, unit: EUR/year, price: -600", "Error PRICE_IS_NEGATIVE")]
    [InlineData("name: Rabatt auf den Grundpreis, unit: EUR/year, price: -60", "")]
    [InlineData("name: Hausanschlussstation Miete, unit: EUR/month, price: 20", "")]
    [InlineData("name: Wartung Hausanschluss, unit: EUR/year, price: 90", "")]
    [InlineData("name: Baukostenzuschuss Leistungspreis, unit: EUR/kW, price: 80", "")]
    public void A_flat_price_is_judged_by_its_name_and_its_weight(string price, string found) =>
        Assert.Equal(found, Of(Book($"{Energy}, {{ key: X, {price} }}")));

    [Theory]
    [InlineData("vat: 7", "Error VAT_RATE_NOT_STATUTORY")]
    [InlineData("vat: standard", "Warning VAT_RATE_NOT_STATUTORY")]
    [InlineData("vat: heat", "")]
    public void Heat_has_the_VAT_of_its_day(string vat, string found) =>
        Assert.Equal(found, Of(Book($"{{ key: AP, name: A, unit: ct/kWh, price: 10.00, {vat} }}")));

    [Theory]
    [InlineData("emissionsTonnes: 3000", "")]
    [InlineData("emissionsTonnes: 3000000", "Error EMISSIONS_DO_NOT_FIT_HEAT")]
    [InlineData("emissionsTonnes: 3.000", "Error EMISSIONS_DO_NOT_FIT_HEAT")]
    [InlineData("renewableSharePercent: 95", "Warning RENEWABLE_SHARE_DOES_NOT_FIT")]
    public void Energy_figures_fit_each_other(string figure, string found) => Assert.Equal(
        found, Of(Book(Plain, network: $"energyQuality: [{{ year: 2024, carriers: {{ Erdgas: 100 }}, deliveredMwh: 20000, {figure} }}]")));

    [Fact]
    public void A_surcharge_on_past_days_is_warned_of()
    {
        var after = Book(Plain, tariff: "surcharges: [{ key: z, name: Z, percent: 40 }]").Network("test");

        Assert.Equal("PAST_SURCHARGE_CHANGED", Assert.Single(ChangeCheck.OfNetwork(Network, after, [], Day("2026-12-18"))).Text!.Code);
    }

    [Fact]
    public void A_formula_that_is_multiplied_out_has_no_factor_to_round() => Assert.Equal(
        "FACTOR_IS_MULTIPLIED_OUT",
        Refused(() => Book(Clause("AP0 × 0,6 × G/G0 + AP0 × 0,4 × W/W0", more: "rounding: { factor: 1 }"))).Text!.Code);

    private static string Of(Contract contract, params MeterUse[] others) => Told(ContractCheck.Run(contract, Network, others));

    private static string Of(PriceBook book) => Told(book.Network("test").StandingFindings.Where(finding => finding.Touches.Count > 0));

    private static string Told(IEnumerable<Finding> findings) =>
        string.Join(", ", findings.Select(finding => $"{finding.Severity} {finding.Text!.Code}").Distinct());
}
