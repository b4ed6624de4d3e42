using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Billing;

public class RealBillTests
{
    [Theory]
    [InlineData(Luebeck, "standard", 2021, 10, 18000, "614.85 312.80 313.46 170.51 72.72 37.46 266.33 148.86", "1936.99 368.03 2305.02")]
    [InlineData(Dillenburg, "standard", 2021, 10, 18000, "186.88 63.88 1349.46 76.00 50.29", "1726.51 328.04 2054.55")]
    [InlineData(Emmendingen, "standard", 2020, 15, 27000, "1208.03 862.88 149.18 150.82 32.82 33.18", "2436.91 431.61 2868.52")]
    [InlineData(Weilerswist, "ba2", 2022, 8, 12000, "140.04 281.70 140.85 922.60 518.96", "2004.15 301.61 2305.76")]
    public void A_year_on_a_real_tariff_costs_what_the_rules_give(
        string network, string tariff, int year, int kw, int kwh, string lines, string totals)
    {
        var quote = new Quote(new() { CapacityKw = kw, MeteringSide = MeteringSide.Secondary }, kwh);

        AssertAmounts(lines, totals, quote.For(Examples.Network(network).Tariff(tariff), DateRange.Year(year)));
    }

    [Fact]
    public void Readings_come_before_weights()
    {
        var contract = ContractFrom("2021-01-01", new() { CapacityKw = 10 }, Luebeck)
            .Read(("2020-12-31", 1000), ("2021-03-31", 7000), ("2021-12-31", 18000));

        var breakdown = Breakdown.Of(contract, Examples.Network(Luebeck), DateRange.Year(2021));

        AssertAmounts("614.85 312.80 313.46 126.30 80.81 41.62 295.92 140.59", "1926.35 366.01 2292.36", breakdown);
        Assert.Equal([QuantitySource.Read, QuantitySource.Weighted], breakdown.Lines.Skip(3).Take(2).Select(line => line.QuantitySource));
    }

    [Fact]
    public void The_Karlsruhe_bill_comes_out_to_the_cent()
    {
        var tariff = TariffOf(
            "{ key: AP, name: A, unit: EUR/MWh, price: 93.12 }, { key: LP, name: L, unit: EUR/kW/year, price: 34.47 }, "
            + "{ key: MP, name: M, unit: EUR/month, price: 25.44 }",
            "billing: { proration: twelfths }");

        var breakdown = new Quote(new() { CapacityKw = 322 }, 203_240).For(tariff, Period("2024-04-01", "2024-12-31"));

        AssertAmounts("18925.71 8324.51 228.96", "27479.18 5221.04 32700.22", breakdown);
    }

    private static void AssertAmounts(string lines, string totals, Breakdown breakdown)
    {
        Assert.Equal(lines, string.Join(' ', breakdown.Lines.Select(line => line.Net)));
        Assert.Equal(totals, $"{breakdown.Net} {breakdown.Vat} {breakdown.Gross}");
    }
}
