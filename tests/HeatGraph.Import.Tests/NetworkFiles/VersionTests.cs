using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Testing;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

/// <summary>What a later version, or a later import, takes over.</summary>
public class VersionTests
{
    private const string Wage = "inputs: { L: { index: wages, role: cost, meanOfYear: previous, base: 100 } }, adjustsOn: 01-01, decimals: 2";
    private const string Clause = "formula: GP0 × L/L0, basePrice: 200, " + Wage;

    [Theory]
    [InlineData(Clause, "note: Neu", "226.00")]
    [InlineData(Clause, "price: 180.00", "180.00")]
    [InlineData(Clause, "basePrice: 100", "113.00")]
    [InlineData(Clause, "decimals: 0, formula: GP0 × L/L0 + 0.4", "226.00")]
    [InlineData(Clause, "formula: GP0 × 2", "400.00")]
    [InlineData(Clause, "onRequest: true", "")]
    [InlineData(Clause, "by: flats, steps: [{ upTo: 2, basePrice: 100 }, { basePrice: 300 }]", "113.00 339.00")]
    [InlineData("price: 50.00", "formula: GP0 × L/L0, " + Wage, "56.50")]
    [InlineData("onRequest: true", "formula: 100 × L/L0, " + Wage, "113.00")]
    [InlineData("by: flats, steps: [{ price: 1 }]", "price: 2", "2.00")]
    [InlineData(Clause + ", thresholdPercent: 5", "inherit: false, " + Clause, "226.00")]
    [InlineData(Clause + ", thresholdPercent: 5", "note: Neu", "220.00")]
    public void A_version_states_only_what_changes(string first, string next, string nets)
    {
        var component = $"components: {{ key: GP, name: G, unit: EUR/year, {first}, versions: {{ from: 2025-01-01, {next} }} }}";

        var book = From(Cookbook.SharedIndices).Import(Books.Text("test.yaml", Cookbook.Wrap(component)));

        Assert.Equal(nets, string.Join(' ', book.Network("test").Tariff("standard").On(Day("2025-01-01")).Select(price => price.Net)));
    }

    [Fact]
    public void A_price_that_the_new_formula_does_not_use_is_not_its_base_price()
    {
        var component = $"components: {{ key: GP, name: G, unit: EUR/year, price: 50, versions: {{ from: 2025-01-01, formula: L/L0, {Wage} }} }}";

        var book = From(Cookbook.SharedIndices).Import(Books.Text("test.yaml", Cookbook.Wrap(component)));

        Assert.Null(book.Network("test").Tariff("standard").On(Day("2025-01-01")).Single().Derivation!.BasePrice);
    }

    [Fact]
    public void The_same_files_move_no_price() => Assert.Empty(PriceMove.Between(Examples, Examples.Import([.. ExampleFiles])));

    [Fact]
    public void Index_values_are_added_and_revised_but_never_removed()
    {
        var book = From(ManualTests.FirstFile.Replace("2024: 160.0", "2022: 1, 2023: 2"));

        book = book.Import(Books.Text("new.yaml", ManualTests.FirstFile.Replace("2024: 160.0", "2023: 3, 2024: 4")));

        Assert.Equal([1m, 3m, 4m], book.Index("gas").Series[0].Values.Select(value => value.Value));
    }

    [Fact]
    public void Recorded_facts_outlive_an_import_that_has_a_place_for_them()
    {
        var book = From(ManualTests.FirstFile);
        var recorded = book.Network("beispielstadt").Network.Record(new(2025)).Publish("standard", "LP", new(DateRange.Year(2026), 50m));
        book = book.With([recorded], []);
        var renamed = Books.Text("other.yaml", ManualTests.FirstFile.Replace("key: LP", "key: GP"));

        var network = book.Import(Books.Text("again.yaml", ManualTests.FirstFile)).Network("beispielstadt");
        var refusal = Assert.Throws<RefusalException>(() => book.Import(renamed));

        Assert.Equal([2024, 2025], network.Network.EnergyQualities.Select(quality => quality.Year));
        Assert.Equal(50m, network.Tariff("standard").On(Day("2026-01-01"))[^1].Net);
        Assert.Equal(ErrorCode.Conflict, Assert.Single(refusal.Problems).Code);
    }
}
