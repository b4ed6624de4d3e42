using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Testing;

namespace HeatGraph.Import.Tests.NetworkFiles;

/// <summary>What sheets print is read, and what cannot be meant is refused with a remedy that leads to the right file.</summary>
public class AsPrintedTests
{
    private const string Input = "{ index: heat, role: market, meanOfYear: previous";
    private const string Energy = "{ key: AP, name: A, unit: ct/kWh, price: 10 }";

    [Theory]
    [InlineData("ct/kWh", "cent/kWh", "Cent je kWh", "Ct. / kWh", "ct pro kWhth")]
    [InlineData("EUR/kW/year", "€/(kW*a)", "€/kWxJahr", "€/Jahr/kW", "Euro je kW und Jahr", "€/kWa", "€/kW p.a.", "EUR/kW·a", "€/kWth/a")]
    [InlineData("EUR/kW", "€/kWth", "€ je kW")]
    [InlineData("EUR/flat/month", "€/Wohnung/Monat", "€ je WE mtl.")]
    [InlineData("EUR/meter/year", "EUR/Zähler/Jahr", "Euro pro Zähler und Jahr")]
    [InlineData("EUR/(m3/h)/year", "€/(m³/h)/a", "€ je m³/h und Jahr", "€/m3/h/Jahr")]
    [InlineData("EUR/(l/h)/year", "€ je l/h im Jahr")]
    [InlineData("EUR/GJ", "€/GJ", "Euro je GJ")]
    [InlineData("EUR/h", "€/Std.", "Euro je Stunde")]
    [InlineData(null, "€/kWh/Jahr", "€/Jahr/Monat", "kWh/€", "€/t", "€/kW/kW", "")]
    public void Units(string? meant, params string[] printed) =>
        Assert.All(printed, text => Assert.Equal(meant, PriceUnit.TryParse(text)?.ToString()));

    [Theory]
    [InlineData("AP0 × W1/W0", $"basePrice: 10, inputs: {{ W1: {Input} }} }}", "'W0' is the base value of W1")]
    [InlineData("AP0 × W/Wo", $"basePrice: 10, inputs: {{ W: {Input} }} }}", "'Wo' is the base value of W")]
    [InlineData("AP0 × W/W0", $"inputs: {{ W: {Input}, base: 1 }} }}", "'AP0' is the base price")]
    [InlineData("AP0 × WP/W0", $"basePrice: 10, inputs: {{ W: {Input}, base: 1 }} }}", "Use one of: W.")]
    [InlineData("AP0 × W/W0 × V", $"basePrice: 10, inputs: {{ W: {Input}, base: 1 }} }}", "Give it one.")]
    [InlineData("2 × AP", "", "AP → AP")]
    public void A_hint_leads_to_the_formula_that_was_meant(string formula, string keys, string hint) => Assert.Contains(
        hint, Refusal($"components: {{ key: AP, name: A, unit: ct/kWh, formula: {formula}, adjustsOn: 01-01, decimals: 2, {keys} }}"));

    [Theory]
    [InlineData("prize", "price", "name price unit")]
    [InlineData("nmae", "name", "name price unit")]
    [InlineData("ap", "AP", "AP GP")]
    [InlineData("LP", null, "AP GP")]
    [InlineData("until", null, "unit name")]
    [InlineData("W1", null, "W0")]
    [InlineData("gas-2021", null, "gas-2015")]
    [InlineData("APX", null, "APG APH")]
    public void Only_what_is_near_is_suggested(string typed, string? suggested, string known) =>
        Assert.Equal(suggested, Spelling.Hint(typed, known.Split(' ')) is { Code: "HINT_NEAREST" } hint ? hint.Parameters["name"].Value : null);

    [Theory]
    [InlineData(
        "components: [{ key: A, name: A, unit: ct/kWh, formula: B, decimals: 2 }, { key: B, name: B, unit: ct/kWh, formula: C, decimals: 2 }, "
        + "{ key: C, name: C, unit: ct/kWh, formula: A, decimals: 2 }]",
        "A → B → C → A")]
    [InlineData("components: { key: AP, name: A, unit: ct/kWh, zones: [{ upTo: 500 kW, price: 9 }, { price: 8 }] }", "kWh, MWh, GWh, GJ")]
    [InlineData("components: { key: AP, name: A, unit: ct/kWh, price: 9, minimum: 12.000 kWh }", "12000")]
    [InlineData("components: { key: GP, name: G, unit: EUR/year, price: 9, minimum: 2 }", "A price in EUR/year cannot have this")]
    [InlineData("components: { key: AP, name: A, unit: ct/kWh, price: 9, minimum: 9000, billed: false }", "is only listed")]
    [InlineData("components: { key: LP, name: L, unit: EUR/kW/a, price: 9, chargedOn: peak }", "not among the tariff's attributes")]
    [InlineData($"components: {Energy}\nsurcharges: {{ key: c, name: C, cap: 18 }}", "with its unit")]
    [InlineData($"components: {Energy}\nsurcharges: {{ key: c, name: C }}", "Give either 'percent'")]
    [InlineData($"components: {Energy}\nsurcharges: {{ key: c, name: C, percent: 1, perUnitOf: capacity }}", "has 'above'")]
    [InlineData($"components: {Energy}\nbestOf: small", "no other tariff 'small'")]
    [InlineData($"components: {Energy}\nbilling: {{ deductedKwhPerM3: 125 }}", "needs a price per m³")]
    [InlineData(
        "components: { key: AP, name: A, unit: ct/kWh, steps: [{ upTo: 5000, price: 9 }, { price: 8 }] }\nbilling: { limits: cumulative }",
        "known only at its end")]
    public void A_rule_that_could_not_be_billed_is_refused(string tariff, string remedy) => Assert.Contains(remedy, Refusal(tariff));

    [Fact]
    public void A_later_fixed_price_is_gross_too() => Assert.Equal(
        11.90m,
        Books.From(Cookbook.Wrap(
            "components: { key: G, name: G, unit: EUR/month, price: 9.99, includesVat: { percent: 19, netDecimals: 2 }, "
            + "versions: { from: 2025-01-01, price: 11.90 } }")).Network("test").Tariffs[0].On(Books.Day("2025-01-01"))[0].Gross);

    private static string Refusal(string tariff) => Outcomes.ProblemsOf(Cookbook.Wrap(tariff))[0].Message;
}
