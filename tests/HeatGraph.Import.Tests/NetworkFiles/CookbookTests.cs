using HeatGraph.Import.NetworkFiles;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Testing;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

public class CookbookTests
{
    public static TheoryData<string> Titles => [.. Cookbook.Titles];

    [Theory]
    [MemberData(nameof(Titles))]
    public void Each_example_gives_the_answers_in_its_table(string title) => AssertAnswers(title, PriceBook.Empty.Import(Cookbook.FilesOf(title)));

    [Theory]
    [MemberData(nameof(Titles))]
    public void Each_example_survives_an_export(string title)
    {
        var book = PriceBook.Empty.Import(Cookbook.FilesOf(title));

        var again = Exported(book);

        Assert.Equal(Outcomes.PricesOf(book), Outcomes.PricesOf(again));
        AssertAnswers(title, again);
    }

    [Fact]
    public void The_example_networks_survive_an_export()
    {
        var again = Exported(Examples);

        Assert.Equal(Outcomes.PricesOf(Examples), Outcomes.PricesOf(again));
        Assert.Equal(FilesOf(Examples), FilesOf(again));
        Assert.Empty(PriceMove.Between(Examples, again));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("a: b # c")]
    [InlineData("Zeile 1\nZeile 2")]
    [InlineData("*fett* & 'so' \"weiter\" 😀")]
    [InlineData("[0,6")]
    public void Text_that_looks_like_YAML_survives_an_export(string text)
    {
        var network = Examples.Network(Luebeck).Network with { Notice = text };

        Assert.Equal(text, Examples.Import(Books.Text("export.yaml", NetworkFileWriter.Write(network))).Network(Luebeck).Network.Notice);
    }

    private static List<string> FilesOf(PriceBook book) =>
        [.. book.Indices.Select(NetworkFileWriter.Write), .. book.Networks.Select(prices => NetworkFileWriter.Write(prices.Network))];

    private static PriceBook Exported(PriceBook book) =>
        PriceBook.Empty.Import([.. FilesOf(book).Select((file, i) => Books.Text($"{i}.yaml", file))]);

    private static void AssertAnswers(string title, PriceBook book)
    {
        var table = Cookbook.Table(title).ToList();
        Assert.NotEmpty(table);
        Assert.Equal(table, table.Select(row => (row.Question, Answer(book.Network("test").Tariff("standard"), row.Question))));
    }

    private static string Answer(TariffPrices tariff, string question)
    {
        string Tiers(string key, string day, Func<Price, object?> figure) => string.Join(
            "; ", tariff.On(Day(day)).Where(price => price.Component.Key == key).Select(figure).DefaultIfEmpty("not charged"));

        return question.Replace(",", "").Split(' ') switch
        {
            ["Price", "of", var key, "on", var day] => Tiers(key, day, NetOf),
            ["Gross", "price", "of", var key, "on", var day] => Tiers(key, day, price => price.Gross),
            ["Formula", "result", "of", var key, "on", var day] => Tiers(key, day, price => price.Derivation?.Result),
            ["Fuel", "weight", "of", var key, "on", var day] =>
                Tiers(key, day, price => ClauseWeights.Of(price.Version.Clause!, price.Tier.Amount)?.FuelPercent),
            ["Net", "cost", "from", var from, "to", var to, "with", .. var terms] =>
                new Refusals().Try(() => $"{QuoteOf(terms).For(tariff, Period(from, to)).Net}") ?? "refused",
            ["Net", "cost", "of", var kwh, "kWh", "in", var year, "from", "an", "agreed", "base", "price", "of", var price] =>
                $"{new Quote(new(), decimal.Parse(kwh)).YearAt(tariff, Day($"{year}-01-01"), [AgreedBase(tariff, price)]).Net}",
            ["Gross", "cost", "from", var from, "to", var to, "with", .. var terms] => $"{QuoteOf(terms).For(tariff, Period(from, to)).Gross}",
            _ => "The test does not know this question.",
        };
    }

    private static AgreedPrice AgreedBase(TariffPrices tariff, string price) =>
        new(tariff.Tariff.Components[0].Key, tariff.Validity, decimal.Parse(price), tariff.Tariff.Components[0].Unit) { IsBasePrice = true };

    private static string NetOf(Price price) => price.Status switch
    {
        PriceStatus.Final => $"{price.Net}",
        PriceStatus.Provisional => $"{price.Net} provisional",
        PriceStatus.OnRequest => "on request",
        _ => "unavailable",
    };

    private static Quote QuoteOf(string[] words)
    {
        var given = words.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
        decimal? Take(string name) => given.Remove(name, out var text) ? decimal.Parse(text) : null;
        var (kwh, water, meters) = (Take("consumption") ?? 0, Take("hotWater"), (int?)Take("meters") ?? 1);
        var terms = new Terms
        {
            CapacityKw = Take("capacity"),
            MeterSize = Take("meterSize"),
            AreaM2 = Take("area"),
            Flats = (int?)Take("flats"),
            FlowLitresPerHour = Take("flow"),
            MeteringSide = given.Remove("meteringSide", out var side) ? Enum.Parse<MeteringSide>(side, ignoreCase: true) : MeteringSide.Primary,
            Attributes = [.. given.Select(pair => new AttributeValue(pair.Key, pair.Value))],
        };
        return new(terms, kwh) { HotWaterM3 = water, Meters = meters };
    }
}
