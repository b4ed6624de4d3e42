using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Prices;

/// <summary>Prices that are made from other prices, powers, and what else a formula may read.</summary>
public class ReferenceTests
{
    private const string Water = "{ key: WW, name: Wasser, unit: EUR/m3, formula: '0,125 × AP', decimals: 3 }";

    private static readonly string Heating = Clause("AP0 × (0,5 × G/G0 + 0,5 × W/W0)");

    [Fact]
    public void A_price_made_from_another_has_its_fuel_share_and_its_gaps()
    {
        var tariff = TariffOf($"{Heating}, {Water}");

        var (heat, water) = (tariff.On(Day("2025-01-01"))[0], tariff.On(Day("2025-01-01"))[1]);

        Assert.Equal((13.125m, 28.57m, 28.57m), (water.Net, heat.Change!.FuelSharePercent, water.Change!.FuelSharePercent));
        Assert.Same(heat, water.Derivation!.Prices[0].Price);
        Assert.Equal(tariff.On(Day("2027-01-01"))[0].Missing, tariff.On(Day("2027-01-01"))[1].Missing);
    }

    [Theory]
    [InlineData("published: { from: 2025-01-01, until: 2025-12-31, net: 96, provisional: true }", "12.000 Provisional")]
    [InlineData("until: 2024-12-31", " Unavailable")]
    [InlineData("versions: { from: 2025-03-01, note: Hinweis }", "13.125 Final")]
    public void It_follows_what_is_charged_for_the_other(string more, string expected)
    {
        var water = TariffOf($"{Clause("AP0 × (0,5 × G/G0 + 0,5 × W/W0)", more: more)}, {Water}").On(Day("2025-06-01"))[^1];

        Assert.Equal(expected, $"{water.Net} {water.Status}");
    }

    [Fact]
    public void A_doubt_about_a_listed_price_holds_the_bills_of_those_made_from_it()
    {
        var tariff = TariffOf(
            "{ key: G, name: G, unit: ct/kWh, billed: false, price: 90 }, { key: AP, name: A, unit: ct/kWh, formula: '0,2 × G', decimals: 2 }");

        var bill = new Quote(new(), 10000).For(tariff, DateRange.Year(2025));

        Assert.Contains(tariff.Network.StandingFindings, finding => finding.Holds && finding.TouchesAny(bill.Scopes));
    }

    [Fact]
    public void The_first_adjustment_is_explained_from_the_base_values()
    {
        var tariff = TariffOf(Clause("AP0 × (0,5 × G/G0 + 0,5 × W/W0)", more: "firstAdjustment: 2025-01-01"));

        var (before, after) = (tariff.PriceOn("2024-12-31"), tariff.PriceOn("2025-01-01"));

        Assert.Equal((100m, PriceOrigin.Fixed, 105m, 40m), (before.Net, before.Origin, after.Net, after.Change!.FuelSharePercent));
        Assert.Empty(Departures.Between(before, after));
    }

    [Theory]
    [InlineData("1,01^3", "1.030301")]
    [InlineData("−2^2", "-4")]
    [InlineData("2^−2 × 8/2^2", "0.5")]
    [InlineData("2^3^2", "512")]
    [InlineData("(1 + 1)^(1 + 2)", "8")]
    public void A_power_is_exact_and_is_stored_as_it_reads(string text, string value)
    {
        var formula = Formula.Parse(text);

        Assert.All([formula, Formula.FromStored($"{formula}")], each => Assert.Equal(value, $"{each.Evaluate(_ => 0).ForDisplay()}"));
    }

    [Theory]
    [InlineData("2^0,5")]
    [InlineData("2^201")]
    [InlineData("0^−1")]
    [InlineData("(999999^200)^200")]
    public void A_power_that_has_no_exact_value_is_refused(string text) =>
        Assert.Throws<RefusalException>(() => Formula.Parse(text).Evaluate(_ => 0));

    [Theory]
    [InlineData("101.38", "'decimals: 2 truncated'")]
    [InlineData("101.00", "'rounding.ratio: 2'")]
    [InlineData("103.33", "the window of G a month later")]
    [InlineData("99.44", "the window of G a month earlier")]
    [InlineData("100.77", null)]
    public void A_published_price_is_put_down_to_one_change(string published, string? change)
    {
        var network = From(Testing.Cookbook.Wrap($$"""
            components:
              - { key: AP, name: A, unit: EUR/MWh, formula: 100 × G/G0, adjustsOn: 01-01, decimals: 2,
                  inputs: { G: { index: g, role: fuel, meanOfMonths: -3..-2, base: 103.07 } },
                  published: { from: 2024-01-01, until: 2024-12-31, net: {{published}} } }
            indices:
              - { key: g, name: G, series: { frequency: monthly, values: { 2023-09: 101, 2023-10: 103.99, 2023-11: 105.01, 2023-12: 107.99 } } }
            """)).Network("test");

        var explained = network.StandingFindings.SingleOrDefault(finding => finding.Code == FindingCode.PublishedPriceExplained);

        Assert.True(change is null ? explained is null : explained!.Message.Contains(change), explained?.Message);
    }
}
