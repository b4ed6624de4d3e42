using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Findings.FindingCode;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Findings;

public class FindingTests
{
    private const string Capacity = "key: LP, name: L, unit: EUR/kW/year";
    private const string Rebased = "R: { index: rebased, role: fuel, meanOfYear: previous, base: 100, ";
    private const string Published = "{ from: 2024-01-01, until: 2024-12-31, net: 200 }";

    public static TheoryData<FindingCode, string, string, string> Cases => new()
    {
        { PublishedPriceDiffers, Clause("AP0 × G/G0", Gas, $"published: {Published}"), "", "200.00 EUR/MWh, but the clause gives 102.00" },
        { GrossDiffers, $"{{ {Capacity}, from: 2025-01-01, price: 723.10, gross: 861.10 }}", "", "is 860.49" },
        { WeightsDoNotAddUp, Clause("AP0 × (0,2 + 0,5 G/G0 + 0,4 W/W0)"), "", "add up to 1.1" },
        { BandGap, $"{{ {Capacity}, steps: [{{ upTo: 200, price: 2 }}, {{ above: 201, price: 1 }}] }}", "", "above 200 up to 201" },
        { BandOverlap, $"{{ {Capacity}, steps: [{{ upTo: 200, price: 2 }}, {{ above: 100, price: 1 }}] }}", "", "overlap" },
        { PeriodGap, $"{{ {Capacity}, price: 1, until: 2023-12-31, versions: {{ from: 2026-01-01 }} }}", "", "2024-01-01 to 2025-12-31" },
        { PeriodOverlap, $"{{ {Capacity}, price: 1, published: [{Published}, {Published}] }}", "", "The first is charged" },
        { MixedBaseYears, Clause("AP0 × R/R0", Rebased + "baseYear: 2010 }"), "", "(base 2010), but" },
        { MixedBaseYears, Clause("AP0 × R/R0", Rebased + "baseYear: 2015, baseMonths: 2022 }"), "", "is 200" },
        { NewBaseYear, Clause("AP0 × R/R0", Rebased + "baseYear: 2015 }"), "", "base 2021" },
        { NoMarketElement, Clause("AP0 × G/G0", Gas), "", "'market'" },
        { IndexSourceIncomplete, Clause("AP0 × G/G0", Gas), "", "publisher, title" },
        { SharesDoNotAddUp, Energy, "energyQuality: { year: 2025, carriers: { Erdgas: 60, Holz: 30 } }", "90 %" },
        { LossDiffers, Energy, "energyQuality: { year: 2025, fedInMwh: 100, deliveredMwh: 80, lossMwh: 25 }", "is 20" },
        { EnergyQualityMissing, Energy, "energyQuality: { year: 2023 }", "no energy quality for 2025" },
        { PrimaryEnergyFactorBelowFloor, Energy, "energyQuality: { year: 2025, primaryEnergyFactor: 0.2, renewableSharePercent: 10 }", "0.290" },
        { PriceUnavailable, $"{{ {Capacity}, published: {Published} }}", "", "no price of LP from 2025-01-01" },
        { ValuesNeeded, Clause("AP0 × G/G0", Gas), "", "on 2027-01-01. Index 'gas' has no value for 2026" },
        { Co2PriceDiffers, Energy, "certificatePrices: { national: { 2026: 65 } }", "statutory CO2 price of 60" },
        { ConstantWithoutRole, Clause("AP0 × G/G0 + U", Gas, "constants: { U: { values: { 2023: 1, 2024: 2 } } }"), "", "constant U" },
        { HotWaterShareMissing, Energy, "customerInformation: { averageCustomers: { category: H, kwhPerYear: 9, source: Q } }", "hot water" },
        { BaseValueFarOff, Clause("AP0 × G/G0", Gas.Replace("base: 100", "base: 1000")), "", "is 1000, but 'gas' runs from 100 to 130" },
        { BaseValueFarOff, Clause("AP0 × G/G0", Gas.Replace("base: 100", "base: 10")), "", "is 10, but" },
        { BasePriceNotReached, Clause("AP0 × G/G0", Gas.Replace("base: 100", "base: 80"), "baseDate: 2023-01-01"), "", "125.00 instead of 100.00" },
        { PriceFallsWithIndex, Clause("AP0 × G0/G", Gas), "", "falls when G rises" },
        { PriceOutsideMarket, "{ key: AP, name: A, unit: ct/kWh, price: 98.50 }", "", "more than 60 ct/kWh" },
        { PriceOutsideMarket, "{ key: AP, name: A, unit: EUR/MWh, price: 9.85 }", "", "less than 1.5 ct/kWh" },
        { PriceOutsideMarket, "{ key: LP, name: L, unit: EUR/kW/month, price: 58 }", "", "more than 400 EUR/kW/year" },
        { PriceOutsideMarket, $"{Energy}, {{ key: GP, name: G, unit: EUR/month, price: 6000 }}", "", "in all under tariff" },
        { PriceOutsideMarket, "{ key: HAK, name: Hausanschluss, unit: EUR, price: 4.800 }", "", "If 4800 is meant" },
        { PriceOutsideMarket, "{ key: AP, name: A, unit: ct/kWh, price: 10, vat: 1.9 }", "", "no German rate" },
        { PriceJumps, $"{{ {Capacity}, zones: [{{ upTo: 20, price: 58 }}, {{ price: 4.90 }}] }}", "", "but 4.90 for 'above 20'" },
        { PriceJumps, "{ key: GP, name: G, unit: EUR/year, price: 300, versions: { from: 2025-01-01, price: 3100 } }", "", "300.00 to 3100.00" },
        { PriceJumps, Clause("AP0 × G/G0 + U", Gas, "constants: { U: { values: { 2023: 1, 2024: 41 } } }"), "", "from 1 to 41" },
        { WrongRecurrence, "{ key: X, name: Hausanschluss, unit: EUR/year, price: 4800 }", "", "on every bill" },
        { WrongRecurrence, "{ key: X, name: Jahresgrundpreis, unit: €/kW, price: 46.50 }", "", "on no bill" },
        { LimitsInWrongUnit, "{ key: AP, name: A, unit: EUR/MWh, zones: [{ upTo: 500, price: 82 }, { price: 71 }] }", "", "500 kWh a year" },
        { LimitsInWrongUnit, $"{{ {Capacity}, zones: [{{ upTo: 0.5, price: 58 }}, {{ price: 49 }}] }}", "", "ends at 0.5 kW" },
        { NoEnergyPrice, $"{{ key: AP, name: A, unit: ct/kWh, price: 10, until: 2024-12-31 }}, {Standing}", "", "from 2025-01-01 onwards" },
        { NoEnergyPrice, $"{{ key: AP, name: A, unit: ct/kWh, price: 10, season: 10-01..03-31 }}, {Standing}", "", "2023-04-01 to 2023-09-30" },
        { EnergyFigureImpossible, Energy, "energyQuality: { year: 2025, primaryEnergyFactor: 5.7 }", "is 5.7" },
        { EnergyFigureImpossible, Energy, "fuelUse: { year: 2025, fuels: { fuel: naturalGas, kwhPerKwhHeat: 66 } }", "is 66" },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_mistake_is_found_with_its_figures(FindingCode code, string component, string network, string words) => Assert.Contains(
        Check(TariffOf(component, network: network).Network),
        finding => finding.Code == code && finding.Message.Contains(words, StringComparison.Ordinal));

    /// <summary>A failed fetch is not in a network's data. FetchTests has it.</summary>
    [Fact]
    public void Every_code_has_a_case() => Assert.Equal(
        Enum.GetValues<FindingCode>().Except([FetchFailed]),
        Cases.Select(row => (FindingCode)row[0]).Concat(DoubtTests.Codes).Concat(Review.ClauseReviewTests.Codes).Distinct().Order());

    [Theory]
    [InlineData(Weilerswist, "272.78", "272.80")]
    [InlineData(Emmendingen, "7.67", "7.60")]
    public void The_real_sheets_have_their_misprints_found(string network, string printed, string right)
    {
        var finding = Assert.Single(Check(Examples.Network(network)), finding => finding.Code is GrossDiffers or PublishedPriceDiffers);

        Assert.Matches($"{printed}.*{right}", finding.Message);
    }

    [Fact]
    public void A_gross_that_a_version_inherits_is_not_held_to_a_later_VAT_rate() => Assert.DoesNotContain(
        Check(TariffOf($"{{ {Capacity}, price: 100.00, gross: 107.00, versions: {{ from: 2025-01-01, note: Neu }} }}").Network),
        finding => finding.Code == GrossDiffers);

    [Fact]
    public void No_example_is_taken_for_a_slip() =>
        Assert.DoesNotContain(Examples.Networks.SelectMany(Check), finding => finding.Code >= IndexValueJumps);

    [Fact]
    public void Musterstadt_has_no_error_or_warning() =>
        Assert.DoesNotContain(Check(Examples.Network(Musterstadt)), finding => finding.Severity > Severity.Info);

    [Fact]
    public void Musterstadt_has_final_prices_on_every_day_of_its_five_years()
    {
        var (tariff, years) = (Examples.Network(Musterstadt).Tariff("standard"), Period("2023-01-01", "2027-12-31"));

        Assert.All(
            Enumerable.Range(0, years.Days).Select(years.From.AddDays),
            day => Assert.Equal(Enumerable.Repeat(PriceStatus.Final, 9), tariff.On(day).Select(price => price.Status)));
    }

    private static IReadOnlyList<Finding> Check(NetworkPrices network) => NetworkCheck.Run(network, Day("2026-12-18"));
}
