using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests;

/// <summary>Tariffs in the spelling of their suppliers' pages. Each file says which of its figures are real.</summary>
public class PrintedTariffTests
{
    [Theory]
    [InlineData("leverkusen", "2025-01-01", "21.365 1.379 45.83 107.10 202.30 428.40 571.20 773.50")]
    [InlineData("muenster", "2019-01-01", "6.083 332.16 33.22 117.51 ")]
    [InlineData("rinteln", "2024-04-01", "20.34 243.95 11.98 38.52 30.82 2.35")]
    public void The_gross_prices(string key, string day, string gross) =>
        Assert.Equal(gross, string.Join(' ', Tariff(key).On(Day(day)).Select(price => price.Gross)));

    [Theory]
    [InlineData("marktoberdorf", "2023-04-01", "33.75 104.40")]
    [InlineData("erkrath", "2025-01-01", "47.31 54.87")]
    public void The_clauses(string key, string day, string net) =>
        Assert.Equal(net, string.Join(' ', Tariff(key).On(Day(day)).Select(price => price.Net)));

    [Theory]
    [InlineData("leverkusen", FindingCode.GrossDiffers)]
    [InlineData("muenster", null)]
    [InlineData("rinteln", null)]
    public void Only_a_printed_gross_that_is_a_cent_off_is_found(string key, FindingCode? code) => Assert.Equal(
        code, Tariff(key).Network.StandingFindings.SingleOrDefault(finding => finding.Place.StartsWith("tariffs", StringComparison.Ordinal))?.Code);

    [Fact]
    public void Water_meters_are_counted_by_an_attribute()
    {
        var quote = new Quote(new() { Attributes = [new AttributeValue("wasserzaehler", "2")] }, 10000) { HotWaterM3 = 30 };

        Assert.Equal(1709 + 205 + 336 + 36 + 57.60m, quote.For(Tariff("rinteln"), DateRange.Year(2025)).Net);
    }

    private static TariffPrices Tariff(string key) => PriceBook.Empty.Import(CaseFiles($"tariffs/{key}.yaml")).Network(key).Tariffs[0];
}
