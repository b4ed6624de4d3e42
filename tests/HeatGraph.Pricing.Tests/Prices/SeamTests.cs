using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Prices;

/// <summary>Prices where versions, tables, roundings and assumptions meet.</summary>
public class SeamTests
{
    [Fact]
    public void A_stage_rounds_only_its_own_parts()
    {
        var prices = Case("rounding-beside-an-added-term").On(Day("2025-01-01"));

        Assert.Equal([121.00m, 121.00m, 11.443m, 133.00m], prices.Select(price => price.Net!.Value));
        Assert.Null(prices[0].Weights);
    }

    // G/G0 is 130/90, which is 1.44 when rounded. W/W0 is 0.9.
    [Theory]
    [InlineData("AP0 × (0,5 × G/G0 + 0,5 × W/W0)", 117.00)]
    [InlineData("AP0 × ((0,5 × G)/G0 + 0,5 × W/W0)", 117.00)]
    [InlineData("AP0 × (0,5/G0 × G + 0,5 × W/W0)", 117.00)]
    [InlineData("(AP0 × G)/G0 + 0 × W/W0", 144.00)]
    [InlineData("AP0 × (G + W)/(G0 + W0)", 116.00)]
    [InlineData("AP0 × G/G0 + 0 × W/W0 + G/7", 162.57)]
    public void A_ratio_is_an_input_over_its_base_value_however_it_is_written(string formula, decimal net)
    {
        var inputs = $"{Gas.Replace("base: 100", "base: 90")}, {Heat}";

        Assert.Equal(net, TariffOf(Clause(formula, inputs, "rounding: { ratio: 2 }")).PriceOn("2026-01-01").Net);
    }

    [Fact]
    public void A_note_moves_no_price()
    {
        var tariff = Case("note-moves-the-price");

        Assert.Equal((102.00m, 109.00m), (tariff.PriceOn("2025-07-01").Net, tariff.PriceOn("2026-01-01").Net));
    }

    [Fact]
    public void A_new_base_price_reads_no_constant_anew()
    {
        var tariff = Case("note-moves-the-price", "note: Neuer Hinweis", "basePrice: 110.00");

        Assert.Equal(112.00m, tariff.PriceOn("2025-07-01").Net);
    }

    [Theory]
    [InlineData("note: Neue Fassung")]
    [InlineData("thresholdPercent: 6")]
    public void A_threshold_cannot_hold_a_price_that_is_not_known(string version)
    {
        var price = Case("threshold-after-a-gap", "note: Neue Fassung", version).PriceOn("2024-01-01");

        Assert.Equal((PriceStatus.Unavailable, "2022"), (price.Status, price.Missing.Single().Periods.Single().ToString()));
    }

    [Theory]
    [InlineData("note: Neue Fassung", "108", PriceStatus.Final)]
    [InlineData("thresholdPercent: 6", "108", PriceStatus.Final)]
    [InlineData("thresholdPercent: 6", "{ value: 108, provisional: true }", PriceStatus.Provisional)]
    public void A_threshold_holds_the_price_of_the_version_before(string version, string value, PriceStatus status)
    {
        var price = Case("threshold-after-a-gap", "note: Neue Fassung", version, "2023: 104", $"2022: {value}, 2023: 104").PriceOn("2024-01-01");

        Assert.Equal((108.00m, status), (price.Net, price.Status));
    }

    [Fact]
    public void Rows_are_compared_by_what_they_cover() =>
        Assert.Equal([10m, 0m, 0m], Case("row-inserted").On(Day("2025-01-01")).Select(price => price.Change!.Difference));

    [Fact]
    public void Rows_that_are_joined_have_no_one_price_before()
    {
        var joined = Case("row-inserted", "- { upTo: 10, price: 60.00 }\n                - { upTo: 50,", "- { upTo: 60,").PriceOn("2025-01-01");

        Assert.Null(joined.Change);
        Assert.Equal([0m, 10m], joined.Before.Prices.Select(old => joined.ChangeFrom(old)!.Difference));
    }

    [Fact]
    public void A_published_price_stays_with_its_customers_when_a_row_is_inserted()
    {
        var published = "published: [{ from: 2024-01-01, until: 2025-12-31, tier: 2, net: 39.00 }]\n          versions:";

        Assert.Equal([60m, 50m, 39m], Case("row-inserted", "versions:", published).On(Day("2025-01-01")).Select(price => price.Net!.Value));
    }

    [Fact]
    public void A_preview_shows_only_the_row_that_an_import_inserts()
    {
        const string Table = "{ key: LP, name: L, unit: EUR/kW/year, steps: [ROWS { upTo: 50, price: 50 }, { price: 40 }] }";

        var moves = PriceMove.Between(Book(Table.Replace("ROWS", "")), Book(Table.Replace("ROWS", "{ upTo: 10, price: 60 },")));

        Assert.All(moves, move => Assert.Equal(("1", 50m, 60m, 20.0m), (move.Tier, move.Before!.Net, move.After!.Net, move.Percent)));
        Assert.NotEmpty(moves);
    }

    [Fact]
    public void Threads_that_read_a_price_first_at_once_get_one_and_the_same()
    {
        var network = PriceBook.Empty.Import(CaseFiles("prices/only-vat-changes.yaml")).Networks.Single();
        for (var round = 0; round < 40; round++)
        {
            var tariff = network.Assuming([]).Tariffs[0];
            var found = new Price[4];
            Parallel.For(0, found.Length, i => found[i] = tariff.PriceOn(i % 2 == 0 ? "2024-03-01" : "2024-04-01"));

            Assert.Single(found.Select(price => price.Derivation).Distinct(ReferenceEqualityComparer.Instance));
            Assert.Equal(0, found[1].Change!.ClauseDifference);
        }
    }

    [Fact]
    public void An_assumption_keeps_to_trading_days()
    {
        var assumed = Case("what-if-on-trading-days").Network.Assuming([new Assumption("d-e", null, Period("2024-04-01", "2024-06-30"), 200)]);

        Assert.Equal(150.00m, assumed.Tariffs[0].PriceOn("2024-07-01").Net);
    }

    [Fact]
    public void A_base_value_that_is_restated_from_a_provisional_value_makes_a_provisional_price() =>
        Assert.Equal(PriceStatus.Provisional, Case("restated-from-provisional").PriceOn("2025-01-01").Status);

    [Theory]
    [InlineData("10.467", null)]
    [InlineData("9.412", null)]
    [InlineData("10.468", Severity.Warning)]
    [InlineData("10.647", Severity.Error)]
    public void A_printed_gross_may_carry_any_rate_of_its_days(string gross, Severity? severity)
    {
        var findings = NetworkCheck.Run(Case("gross-of-a-later-vat-rate", "gross: 10.467", $"gross: {gross}").Network, Day("2024-06-01"));

        Assert.Equal(severity, findings.SingleOrDefault(finding => finding.Code == FindingCode.GrossDiffers)?.Severity);
    }

    /// <param name="edits">Pairs of a text in the file and what takes its place.</param>
    private static TariffPrices Case(string name, params string[] edits)
    {
        var yaml = edits.Chunk(2).Aggregate(File.ReadAllText(CasePath($"prices/{name}.yaml")), (text, edit) => text.Replace(edit[0], edit[1]));
        return From(yaml).Networks.Single().Tariffs[0];
    }
}
