using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Billing;

/// <summary>A contract's own figures: what was measured, and a base price that was agreed.</summary>
public class OwnFigureTests
{
    private static readonly DateRange Year = DateRange.Year(2025);

    private static readonly NetworkPrices OnPeak = TariffOf(
        $"{Energy}, {{ key: LP, name: L, unit: EUR/kW/month, price: 4, chargedOn: peak }}",
        "attributes: { peak: { name: Spitze, unit: kW, measured: true } }").Network;

    private static readonly Contract Household =
        ContractFrom("2025-01-01", new() { CapacityKw = 100 }).Read(("2024-12-31", 0), ("2025-12-31", 10000));

    [Fact]
    public void Each_period_is_charged_on_its_own_peak_and_the_next_year_on_their_mean()
    {
        var contract = Measured(("2025-01-01", "2025-06-30", 60), ("2025-07-01", "2025-12-31", 40));

        var breakdown = Breakdown.Of(contract, OnPeak, Year);

        Assert.Equal([1000m, 1440m, 960m], breakdown.Lines.Select(line => line.Net));
        Assert.Equal(4046m, ProposedInstalment.After(breakdown)!.YearlyGross);
    }

    [Fact]
    public void Without_a_figure_the_breakdown_names_the_days_that_lack_it()
    {
        var problem = Refused(() => Breakdown.Of(Measured(("2025-01-01", "2025-06-30", 60)), OnPeak, Year));

        Assert.Equal(ErrorCode.MissingReading, problem.Code);
        Assert.Contains("'peak' for 2025-07-01 to 2025-12-31", problem.Message);
    }

    [Fact]
    public void The_same_days_correct_a_figure_and_other_overlaps_are_refused()
    {
        var contract = Measured(("2025-01-01", "2025-12-31", 60));

        Assert.Equal(55, contract.Measure([(new("peak", Year, 55), null)], OnPeak.Network).Measurements.Single().Value);
        Assert.Equal(
            ErrorCode.Conflict, Refused(() => contract.Measure([(new("peak", DateRange.MonthOf(Year.From), 55), null)], OnPeak.Network)).Code);
        Assert.Equal(ErrorCode.Conflict, Refused(() => Measured(("2025-01-01", "2025-12-31", 60), ("2025-01-01", "2025-12-31", 61))).Code);
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(600, true)]
    public void A_tenfold_peak_is_doubted(int kw, bool isDoubted) => Assert.Equal(
        isDoubted,
        ContractCheck.Run(Measured(("2025-01-01", "2025-12-31", kw)), OnPeak, [])
            .Any(finding => finding is { Code: FindingCode.MeasurementUnusual, Holds: true }));

    [Theory]
    [InlineData("note: Hinweis", "936.00")]
    [InlineData("basePrice: 104, inputs: { G: { index: gas, role: fuel, meanOfYear: previous, base: 104 } }", null)]
    public void An_agreed_base_price_carries_on_until_the_tariff_resets_its_own(string version, string? net)
    {
        var network = TariffOf(Clause("AP0 × G/G0", Gas, $"versions: {{ from: 2025-07-01, {version} }}")).Network;
        var contract = Household.Agree(new("AP", Year, 9.00m, PriceUnit.CentsPerKwh) { IsBasePrice = true }).Checked(network.Network);

        Assert.Equal(net, new Refusals().Try(() => $"{Breakdown.Of(contract, network, Year).Net}"));
    }

    [Fact]
    public void A_contract_that_its_tariff_is_not_for_is_found_and_not_billed()
    {
        var network = TariffOf(Energy, "onlyFor: { capacity: { upTo: 15 } }").Network;

        Assert.Single(ContractCheck.Run(Household, network, []), finding => finding.Code == FindingCode.TariffNotForTerms);
        Assert.Contains("only for capacity up to 15", Refused(() => Breakdown.Of(Household, network, Year)).Message);
    }

    [Fact]
    public void Between_two_readings_the_heat_in_hot_water_is_spread_as_the_heat_is()
    {
        var tariff = TariffOf(
            "{ key: AP, name: A, unit: ct/kWh, price: 10, versions: [{ from: 2025-06-01, price: 11 }, { from: 2025-09-01, price: 12 }] }, "
            + "{ key: WW, name: W, unit: EUR/m3, price: 10 }",
            "billing: { deductedKwhPerM3: 125 }");

        var breakdown = new Quote(new(), 15000) { HotWaterM3 = 40 }.For(tariff, Year);

        Assert.Equal([5700m, 400m, 3900m, 40m], breakdown.Lines.Select(line => line.Quantity));
    }

    [Fact]
    public void A_cap_comes_off_each_rate_of_VAT()
    {
        var tariff = TariffOf($"{Energy}, {Standing}", "surcharges: { key: c, name: C, cap: 15 ct/kWh }");

        var breakdown = new Quote(new(), 2000).For(tariff, DateRange.Year(2024));

        Assert.Equal((300m, 2), (breakdown.Net, breakdown.Lines.Count(line => line.Cap is not null)));
    }

    [Theory]
    [InlineData("{ key: AP, name: A, unit: ct/kWh, price: 10, minimum: 12 }", "", "MINIMUM_OUTSIDE_MARKET")]
    [InlineData("{ key: AP, name: A, unit: ct/kWh, price: 10, minimum: 120 MWh }", "", "MINIMUM_OUTSIDE_MARKET")]
    [InlineData(Energy, "surcharges: { key: c, name: C, cap: 18 EUR/MWh }", "CAP_OUTSIDE_MARKET")]
    [InlineData($"{Energy}, {{ key: W, name: W, unit: EUR/m3, price: 9 }}", "billing: { deductedKwhPerM3: 0.125 }", "DEDUCTION_OUTSIDE_MARKET")]
    [InlineData($"{Energy}, {{ key: F, name: Heizwasser-Fehlmenge, unit: EUR/m3, price: 4 }}", "", "MAKE_UP_WATER_IS_BILLED")]
    [InlineData("{ key: AP, name: A, unit: ct/kWh, formula: '14 × 1,03^N', decimals: 2, constants: { N: { yearsSince: 2023 } } }", "", null)]
    [InlineData(
        "{ key: AP, name: A, unit: ct/kWh, formula: '14 × 1,3^N', decimals: 2, constants: { N: { yearsSince: 2023 } } }", "", "PRICE_ABOVE_MARKET")]
    [InlineData("{ key: AP, name: A, unit: EUR/GJ, price: 280 }", "", "PRICE_ABOVE_MARKET")]
    [InlineData("{ key: AP, name: A, unit: EUR/GJ, price: 28, minimum: 12 MWh }", "surcharges: { key: c, name: C, cap: 18 ct/kWh }", null)]
    [InlineData(
        $"{Energy}, {{ key: F, name: Fehlmenge, unit: EUR/m3, price: 95, billed: false }}, {{ key: S, name: S, unit: EUR/h, price: 68 }}", "", null)]
    [InlineData($"{Energy}, {{ key: V, name: V, unit: EUR/(m3/h)/a, price: 2500 }}, {{ key: L, name: L, unit: EUR/MW/a, price: 40000 }}", "", null)]
    public void A_slip_in_a_rule_is_doubted_and_the_rule_itself_is_not(string components, string tariff, string? code) => Assert.Equal(
        code, TariffOf(components, tariff).Network.StandingFindings.FirstOrDefault(finding => finding.Holds)?.Text!.Code);

    private static Contract Measured(params (string From, string To, decimal Kw)[] figures) =>
        Household.Measure(figures.Select(each => (new Measurement("peak", Period(each.From, each.To), each.Kw), (Place?)null)), OnPeak.Network);
}
