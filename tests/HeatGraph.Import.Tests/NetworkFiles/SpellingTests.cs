using System.Text;
using HeatGraph.Pricing;
using static HeatGraph.Import.Tests.NetworkFiles.Outcomes;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

/// <summary>The same file, as different people and programs save it.</summary>
public class SpellingTests
{
    private static readonly string File = ManualTests.FirstFile;

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  \n\n")]
    [InlineData("48.00", "48,00")]
    [InlineData("48.00", "4.800E+1")]
    [InlineData("  supplier: ", "\u00A0\u00A0supplier:\u00A0")]
    [InlineData("160.0", "\"160,0\"")]
    [InlineData("2025-01-01", "1.1.2025")]
    [InlineData("[01-01]", "01.01.")]
    [InlineData("EUR/kW/year", "€/kW/a")]
    [InlineData("ct/kWh", "Cent / kWh")]
    [InlineData("role: fuel", "role: Fuel")]
    [InlineData("meanOfYear: previous", "meanOfMonths: −12 .. −1")]
    [InlineData("network:", "---\nformat: 1\nnetwork:")]
    [InlineData("\nindices:", "\n---\nindices:")]
    public void Another_spelling_gives_the_same_prices(string usual, string other)
    {
        Assert.Contains(usual, File);
        Assert.Equal(PricesOf(From(File)), PricesOf(From(File.Replace(usual, other))));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void Each_encoding_keeps_umlauts_and_signs(int codePage)
    {
        var book = PriceBook.Empty.Import(Encoded(File, CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)));

        Assert.Equal("Fernwärme Beispielstadt", book.Network("beispielstadt").Network.Name);
        Assert.Equal(PricesOf(From(File)), PricesOf(book));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\n\t")]
    public void JSON_reads_with_its_decimals(string indent)
    {
        var json = """
            {"$schema":"s.json","network":{"key":"n","name":"W\u00e4rme \ud83d\ude00","supplier":"S\/W","tariffs":[{"key":"t","name":"T",
            "from":"2025-01-01","components":[{"key":"MP","name":"M","unit":"EUR/year","by":"flats","table":[{"is":[1,2],"price":20.500}]}]}]}}
            """;

        var network = From(json.Replace("{\"", "{" + indent + "\"")).Network("n");

        Assert.Equal("Wärme 😀", network.Network.Name);
        Assert.Equal("20.500", $"{network.Tariff("t").On(Day("2025-01-01")).Single().Net}");
    }

    [Fact]
    public void A_line_pasted_in_another_encoding_is_refused_instead_of_garbling_the_rest()
    {
        byte[] mixed = [.. Encoding.Latin1.GetBytes("# Geändert\n"), .. Encoding.UTF8.GetBytes(File)];

        var problem = Assert.Throws<RefusalException>(() => PriceBook.Empty.Import(new InputFile("a.yaml", mixed))).Problems.Single();

        Assert.Equal((ErrorCode.Invalid, 1), (problem.Code, problem.Place!.Line));
    }

    [Fact]
    public void Days_in_a_list_need_no_space_after_the_comma()
    {
        var tariff = From(File.Replace("[01-01]", "[01-01,07-01]")).Network("beispielstadt").Tariff("standard");

        Assert.Equal(Period("2025-01-01", "2025-06-30"), tariff.On(Day("2025-01-01"))[0].Validity);
    }
}
