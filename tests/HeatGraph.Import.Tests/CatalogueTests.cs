using HeatGraph.Import.Catalogue;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Tests;

public class CatalogueTests
{
    [Theory]
    [InlineData("Erdgas Gewerbe", "gas-trade")]
    [InlineData("wood chips", "wood-chips")]
    [InlineData("heizoel rhein", "heating-oil-rhine")]
    [InlineData("GP09-352222", "gas-trade")]
    [InlineData("cc13-77", "heat-prices")]
    [InlineData("lfd. Nr. 3", "capital-goods")]
    [InlineData("lfd.Nr.628", "gas-trade")]
    [InlineData("Uran", "")]
    public void A_series_is_found_by_words_code_or_former_number(string text, string keys) =>
        Assert.Equal(keys, string.Join(' ', IndexCatalogue.Search(text).Select(entry => entry.Key)));

    [Fact]
    public void An_inferred_code_is_marked() =>
        Assert.Equal([true, false], IndexCatalogue.All.Where(entry => entry.Key is "gas-trade" or "wood-chips").Select(entry => entry.IsConfirmed));

    [Fact]
    public void An_entry_supplies_what_the_file_leaves_out()
    {
        var (named, amended) = (SourceOf("heat-prices"), SourceOf("{ catalogue: heat-prices, title: WPI }"));

        Assert.Equal(("Statistisches Bundesamt", "61111-0006", "CC13-77"), (named.Publisher, named.Table, named.Code));
        Assert.Equal(named with { Title = "WPI" }, amended);
    }

    [Theory]
    [InlineData("heat-price", "heat-prices")]
    [InlineData("{ fetchWith: username=x }", "classifyingvariable1")]
    public void A_wrong_source_is_refused_with_its_remedy(string source, string remedy) =>
        Assert.Contains(remedy, Assert.Throws<RefusalException>(() => SourceOf(source)).Message);

    private static Pricing.Indices.IndexSource SourceOf(string source) =>
        Testing.Books.From($"indices: [{{ key: w, name: W, source: {source}, series: [{{ baseYear: 2020, frequency: monthly }}] }}]")
            .FindIndex("w")!.Source;
}
