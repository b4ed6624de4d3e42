using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Prices;

public class DerivationTests
{
    [Fact]
    public void A_derivation_has_the_values_the_rebasing_and_the_formula_with_its_numbers()
    {
        var derivation = Examples.Network(Dillenburg).Tariff("standard").PriceOn("2021-12-01").Derivation!;
        var wage = Assert.Single(derivation.Inputs);

        Assert.Equal("173.84 × (0.3 + 0.7 × 101.9/61.61)", derivation.FormulaWithValues);
        Assert.Equal((Day("2021-10-01"), 2020, "2021-Q2"), (derivation.AdjustedOn, wage.BaseYear, $"{wage.Values.Single().Period}"));
        Assert.Equal([(69.06m, 61.61m)], wage.Rebasings.Select(step => (step.Before, step.After)));
    }

    [Fact]
    public void Each_rounding_is_listed_in_order()
    {
        var derivation = Examples.Network(Emmendingen).Tariff("standard").PriceOn("2019-01-01").Derivation!;

        Assert.Equal(
            "HHS0 56.9, HHS0 57.0, HHS 93.4, EG0 85.9, EG0 76.3, EG 91.0, AP 7.564, AP 7.56",
            string.Join(", ", derivation.Roundings.Select(step => $"{step.Subject} {step.After}")));
    }

    [Fact]
    public void A_missing_value_is_named_for_each_input()
    {
        var price = Examples.Network(Emmendingen).Tariff("standard").PriceOn("2024-01-01");

        Assert.Equal((PriceStatus.Unavailable, null), (price.Status, price.Net));
        Assert.Equal(["wood-chips", "gas-trade"], price.Missing.Select(missing => missing.Index?.Key));
        Assert.All(price.Missing, missing => Assert.Contains("2023-01 to 2023-12", missing.Message));
    }

    [Fact]
    public void A_division_by_zero_leaves_only_that_price_unavailable()
    {
        var tariff = TariffOf(Clause("AP0/(G − G0)", Gas));

        Assert.Equal(MissingKind.Result, Assert.Single(tariff.PriceOn("2023-01-01").Missing).Kind);
        Assert.Equal(50m, tariff.PriceOn("2024-01-01").Net);
    }

    [Theory]
    [InlineData("{ value: 5, provisional: true }", "")]
    [InlineData("5", ", standIn: latestMonths")]
    public void A_provisional_or_stand_in_value_makes_the_price_provisional(string value, string standIn)
    {
        var window = standIn == "" ? "-2..-1" : "-1..0";
        var book = From($$"""
            indices: { key: i, name: I, series: { frequency: monthly, values: { 2023-11: 3, 2023-12: {{value}} } } }
            network: { key: n, name: N, supplier: S, tariffs: { key: t, name: T, from: 2024-01-01, components: {
              key: AP, name: A, unit: ct/kWh, formula: I, adjustsOn: 01-01, decimals: 2,
              inputs: { I: { index: i, role: fuel, meanOfMonths: {{window}}{{standIn}} } } } } }
            """);

        var price = book.Network("n").Tariff("t").PriceOn("2024-01-01");

        Assert.Equal((PriceStatus.Provisional, 4m), (price.Status, price.Net));
    }

    [Fact]
    public void A_chain_that_is_rebased_before_its_first_link_says_what_it_lacks()
    {
        const string Input = "R: { index: rebased, role: cost, meanOfYear: previous, base: 200, baseYear: 2015, "
            + "rebased: { from: 2024-01-01, baseYear: 2021 } }";

        var price = TariffOf(Clause("AP0 × R/R0", Input, "chained: true"), from: "2024-01-01").PriceOn("2024-01-01");

        Assert.Contains("baseMonths", Assert.Single(price.Missing).Message);
    }

    [Fact]
    public void A_chain_does_not_overwrite_a_constant_that_looks_like_a_base_value()
    {
        const string Inputs = Gas + ", W: { index: heat, role: market, meanOfYear: previous }";

        var tariff = TariffOf(Clause("AP0 × G/G0 + W − W0", Inputs, "chained: true, constants: { W0: 90 }"));

        Assert.Equal((110m, 123.20m), (tariff.PriceOn("2023-01-01").Net, tariff.PriceOn("2024-01-01").Net));
    }

    [Fact]
    public void A_threshold_on_gross_prices_compares_with_the_gross_of_the_fixed_price_before()
    {
        var tariff = TariffOf(
            "{ key: AP, name: A, unit: EUR/MWh, price: 100.00, versions: { from: 2024-01-01, formula: AP0 × G/G0, basePrice: 119, decimals: 2, "
            + $"adjustsOn: 01-01, thresholdPercent: 3, includesVat: {{ percent: 19, netDecimals: 2 }}, inputs: {{ {Gas} }} }} }}");

        Assert.Equal((100m, 104m), (tariff.PriceOn("2024-01-01").Net, tariff.PriceOn("2025-01-01").Net));
    }

    [Theory]
    [InlineData("AP0 × (0,7 × (0,5 + 0,5 G/G0) + 0,3 W/W0)", "35.00 35.00 0.00 30.00")]
    [InlineData("AP0 × (0,6 G/G0 + 0,4 W/W0) − 20", "-25.00 75.00 0.00 50.00")]
    [InlineData("AP0 + 0,6 × (G − G0) + 0,1 × (W − W0)", "30.00 60.00 0.00 10.00")]
    [InlineData("min(150; round(AP0 × (0,5 G/G0 + 0,5 W/W0); 1))", "0.00 50.00 0.00 50.00")]
    [InlineData("AP0 × G/G0 × W/W0", null)]
    public void Weights_are_multiplied_out(string formula, string? expected)
    {
        var weights = ClauseWeights.Of(TariffOf(Clause(formula)).PriceOn("2023-01-01").Version.Clause!, 100);

        Assert.Equal(
            expected, weights is null ? null : $"{weights.FixedPercent} {weights.FuelPercent} {weights.CostPercent} {weights.MarketPercent}");
    }

    [Fact]
    public void A_base_value_may_be_a_constant()
    {
        var clause = Clause("AP0 × (0,4 + 0,6 G/G0)", "G: { index: gas, role: fuel, meanOfYear: previous }", "constants: { G0: 80 }");

        Assert.Equal(60m, ClauseWeights.Of(TariffOf(clause).PriceOn("2023-01-01").Version.Clause!, 100)?.FuelPercent);
    }
}
