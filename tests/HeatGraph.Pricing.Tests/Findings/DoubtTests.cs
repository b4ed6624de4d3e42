using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Pricing.Findings.FindingCode;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Findings;

/// <summary>The findings on indices, contracts and changes.</summary>
public class DoubtTests
{
    public static readonly FindingCode[] Codes =
    [
        IndexValueJumps, UseImpossible, UseUnusual, MeterShared, CapacityDoesNotFit, AgreedPriceFarOff, InstalmentUnusual,
        MeasurementUnusual, TariffNotForTerms, PublishedPriceExplained, ComponentDropped, PastPriceChanged, RevisionReverted,
    ];

    private static readonly NetworkPrices Network = Book($"{Energy}, {Standing}").Network("test");

    private static readonly Contract House = ContractFrom("2024-01-01", new() { CapacityKw = 12 })
        .Read(("2023-12-31", 0), ("2024-01-31", 2400), ("2024-06-30", 9000), ("2024-07-31", 9200), ("2024-12-31", 15000));

    [Theory]
    [InlineData("160 162 1670 165 166", "1670")]
    [InlineData("160 162 16.7 165 166", "16.7")]
    [InlineData("1600 162 167 165 166", "1600")]
    [InlineData("160 162 167 165 1660", "1660")]
    [InlineData("160 162 167 1650 1660 168", "1650")]
    [InlineData("100 170 289 491 300 180", null)]
    public void An_index_value_far_from_its_neighbours_is_blamed_once(string values, string? blamed)
    {
        var findings = ChangeCheck.OfIndex(null, Monthly(values), []);

        Assert.Equal(blamed, findings.SingleOrDefault(finding => finding.Code == IndexValueJumps)?.Text!.Parameters["value"].Value);
    }

    [Fact]
    public void An_exchange_price_may_move_more_than_an_official_index()
    {
        var exchange = new PriceIndex("e", "E").With(Monthly("20 95 240 60").Series[0] with { BaseYear = null });

        Assert.Empty(ChangeCheck.OfIndex(null, exchange, []));
    }

    [Fact]
    public void An_index_value_puts_in_doubt_the_prices_that_read_it_and_no_other()
    {
        var tariff = Examples.Import(CaseFiles("slips/tenfold-index-value.csv")).Network(Musterstadt).Tariffs[0];

        var inDoubt = Assert.Single(tariff.During(tariff.Validity), price => price.IsInDoubt);

        Assert.Equal(("AP", Period("2025-01-01", "2025-06-30")), (inDoubt.Component.Key, inDoubt.Validity));
    }

    [Fact]
    public void Swapped_base_values_are_named()
    {
        var yaml = Testing.Repository.Read("examples/musterstadt.yaml")
            .Replace("130.4", "#").Replace("156.5", "130.4").Replace("base: #", "base: 156.5");

        var finding = Assert.Single(Examples.Import(Text("slip.yaml", yaml)).Network(Musterstadt).StandingFindings);

        Assert.Equal("BASE_VALUES_SWAPPED", finding.Text!.Code);
    }

    [Theory]
    [InlineData("2025-01-31", 17500, null)]
    [InlineData("2025-01-31", 21000, UseUnusual)]
    [InlineData("2025-01-31", 15100, UseUnusual)]
    [InlineData("2025-01-31", 175000, UseImpossible)]
    [InlineData("2025-01-01", 16000, UseImpossible)]
    [InlineData("2025-12-31", 110000, UseImpossible)]
    public void A_reading_is_held_against_the_capacity_and_the_year_before(string day, int counter, FindingCode? code) =>
        Assert.Equal(code, Check(House.Read((day, counter))).SingleOrDefault()?.Code);

    [Fact]
    public void A_cool_july_is_not_unusual() =>
        Assert.Empty(Check(House.Read(("2025-01-31", 17400), ("2025-06-30", 24000), ("2025-07-31", 24700))));

    [Fact]
    public void A_meter_may_pass_to_the_next_contract_and_not_serve_two()
    {
        var contract = House with { Meters = [House.Meters[0] with { Number = "WZ-9" }] };
        MeterUse Other(string until) => new("V-0", "WZ-9", Period("2020-01-01", until));

        Assert.Empty(ContractCheck.Run(contract, Network, [Other("2023-12-31"), .. MeterUse.Of(contract)]));
        Assert.Equal(MeterShared, Assert.Single(ContractCheck.Run(contract, Network, [Other("2024-01-01")])).Code);
    }

    [Theory]
    [InlineData(12, 350, 140, null)]
    [InlineData(120, 350, null, Severity.Error)]
    [InlineData(12, 3500, null, Severity.Error)]
    [InlineData(120, null, 140, Severity.Warning)]
    public void A_capacity_must_fit_the_flow_and_the_area(int kw, int? flow, int? area, Severity? severity)
    {
        var findings = Check(ContractFrom("2024-01-01", new() { CapacityKw = kw, FlowLitresPerHour = flow, AreaM2 = area }));

        Assert.Equal(severity, findings.SingleOrDefault(finding => finding.Code == CapacityDoesNotFit)?.Severity);
    }

    [Theory]
    [InlineData(9, null)]
    [InlineData(0, null)]
    [InlineData(90, AgreedPriceFarOff)]
    public void An_agreed_price_is_held_against_the_tariff(int cents, FindingCode? code) =>
        Assert.Equal(code, Check(House.Agree(new("AP", DateRange.Year(2024), cents, PriceUnit.CentsPerKwh))).SingleOrDefault()?.Code);

    [Fact]
    public void An_odd_instalment_warns()
    {
        var paid = new decimal[] { 200, 200, 2000, 200, 260 }.Select((gross, i) => (new Instalment(new(2024, i + 1, 1), gross), (Place?)null));

        Assert.Contains("2024-03-01 is 2000.00", Assert.Single(Check(House.Receive(paid)), finding => finding.Code == InstalmentUnusual).Message);
    }

    [Fact]
    public void An_acceptance_lapses_when_the_figures_change()
    {
        var odd = House.Read(("2025-01-31", 175000));
        var accepted = odd with { Acceptances = [new(Check(odd)[0].Id, "Rohrbruch", "legal", default)] };

        Assert.Equal((true, false), (Check(odd)[0].Holds, Check(accepted)[0].Holds));
        Assert.True(Check(accepted.Correct(accepted.Meters[0], Day("2025-01-31"), new(Day("2025-01-31"), 176000)))[0].Holds);
    }

    [Theory]
    [InlineData(Energy, ComponentDropped)]
    [InlineData($"{{ key: AP, name: A, unit: ct/kWh, price: 11.00 }}, {Standing}", PastPriceChanged)]
    [InlineData($"{{ key: AP, name: A, unit: ct/kWh, price: 10.00, versions: {{ from: 2027-01-01, price: 11 }} }}, {Standing}", null)]
    public void A_change_warns_of_what_it_does_to_the_past(string components, FindingCode? code)
    {
        var (before, after) = (Book($"{Energy}, {Standing}"), Book(components));

        var findings = ChangeCheck.OfNetwork(before.Network("test"), after.Network("test"), PriceMove.Between(before, after), Day("2026-12-18"));

        Assert.Equal(code, findings.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_value_that_goes_back_to_an_earlier_revision_warns()
    {
        var (first, revised) = (Monthly("160 162"), Monthly("160 163"));

        Assert.Empty(ChangeCheck.OfIndex(first, revised, []));
        Assert.Equal(RevisionReverted, Assert.Single(ChangeCheck.OfIndex(revised, first, [(2021, first.Series[0].Values[1])])).Code);
    }

    private static IReadOnlyList<Finding> Check(Contract contract) => ContractCheck.Run(contract, Network, []);

    private static PriceIndex Monthly(string values) => new PriceIndex("i", "I").With(new(2021, Frequency.Monthly)
    {
        Values = [.. values.Split(' ').Select((value, i) => new IndexValue(IndexPeriod.Parse($"2024-{i + 1:00}"), Exact.TryParse(value)!.Value))],
    });
}
