using HeatGraph.Pricing.Prices;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests;

/// <summary>
/// The four real sheets. Figures are the suppliers' own, except Weilerswist's and those with 16 % VAT. No supplier printed these:
/// they are what the clauses, index values and VAT rates in examples/ give, and have no outside source.
/// </summary>
public class RealSheetTests
{
    [Theory]
    [InlineData(Dillenburg, "standard", "2021-01-01", "GP 249.86/297.33, VP 7.497/8.921, MP 76.00/90.44")]
    [InlineData(Dillenburg, "standard", "2021-06-30", "GP 249.86/297.33, VP 7.497/8.921, MP 76.00/90.44")]
    [InlineData(Dillenburg, "standard", "2021-07-01", "GP 249.86/297.33, VP 7.497/8.921, MP 76.00/90.44")]
    [InlineData(Dillenburg, "standard", "2021-10-01", "GP 253.42/301.57, VP 7.497/8.921, MP 76.00/90.44")]
    [InlineData(Dillenburg, "standard", "2022-01-01", "GP 253.42/301.57, VP Unavailable, MP 76.00/90.44")]
    [InlineData(Luebeck, "standard", "2021-03-31", "LP 123.99/147.55, VP 2.105/2.505, CO2 0.827/0.984")]
    [InlineData(Luebeck, "standard", "2021-04-01", "LP 123.99/147.55, VP 3.030/3.606, CO2 0.827/0.984")]
    [InlineData(Luebeck, "standard", "2021-07-01", "LP 124.10/147.68, VP 3.673/4.371, CO2 0.827/0.984")]
    [InlineData(Luebeck, "standard", "2021-12-31", "LP 124.36/147.99, VP 4.110/4.891, CO2 0.827/0.984")]
    [InlineData(Luebeck, "standard", "2022-01-01", "LP Unavailable, VP Unavailable, CO2 Unavailable")]
    [InlineData(Luebeck, "standard", "2020-12-31", "")]
    [InlineData(Emmendingen, "standard", "2019-01-01", "AP 7.56/9.00, LP 20.00/23.80, ABR 66.00/78.54 180.00/214.20 216.00/257.04 OnRequest")]
    [InlineData(Emmendingen, "standard", "2020-01-01", "AP 7.67/9.13, LP 20.00/23.80, ABR 66.00/78.54 180.00/214.20 216.00/257.04 OnRequest")]
    [InlineData(Emmendingen, "standard", "2020-07-01", "AP 7.67/8.90, LP 20.00/23.20, ABR 66.00/76.56 180.00/208.80 216.00/250.56 OnRequest")]
    [InlineData(Weilerswist, "ba2", "2019-06-01", "GP 46.30/55.10 233.63/278.02, AP 60.61/72.13")]
    [InlineData(Weilerswist, "ba1", "2021-03-31", "GP 46.53/55.37 234.78/279.39, AP 69.69/82.93")]
    [InlineData(Weilerswist, "ba2", "2021-04-01", "GP 46.68/55.55 235.56/280.32, AP 65.00/77.35")]
    public void Prices_come_out_as_printed(string network, string tariff, string day, string expected)
    {
        var components = Examples.Network(network).Tariff(tariff).On(Day(day))
            .GroupBy(price => price.Component.Key, price => price.Net is null ? $"{price.Status}" : $"{price.Net}/{price.Gross}");

        Assert.Equal(expected, string.Join(", ", components.Select(tiers => $"{tiers.Key} {string.Join(' ', tiers)}")));
    }

    [Theory]
    [InlineData("2021-01-01", "2.932/3.489", null)]
    [InlineData("2021-04-01", "3.857/4.590", "100.00")]
    [InlineData("2021-07-01", "4.500/5.355", "99.1")]
    [InlineData("2021-10-01", "4.937/5.875", "97.5")]
    public void Luebeck_adds_the_surcharge_before_VAT_and_shows_the_fuel_share(string day, string total, string? fuelShare)
    {
        var energy = Assert.Single(Examples.Network(Luebeck).Tariff("standard").EnergyPricesOn(Day(day)));

        Assert.Equal(total, $"{energy.Net}/{energy.Gross}");
        Assert.Equal(fuelShare, energy.Parts[0].Change?.FuelSharePercent?.ToString(fuelShare?.Length == 4 ? "0.0" : "0.00"));
    }

    [Fact]
    public void Emmendingen_charges_the_published_price_and_keeps_what_the_clause_gives()
    {
        var price = Examples.Network(Emmendingen).Tariff("standard").On(Day("2020-01-01"))[0];

        Assert.Equal((PriceStatus.Provisional, PriceOrigin.Published, 7.67m, 7.60m), (price.Status, price.Origin, price.Net, price.ClauseNet));
    }
}
