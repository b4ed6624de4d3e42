using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Tests.Billing;

/// <summary>Minimums, deductions, measured figures, prices made from prices and rules over the whole bill, in any combination.</summary>
public class FormPropertyTests
{
    [Fact]
    public void A_breakdown_costs_what_schoolbook_arithmetic_gives() => Assert.All(Tariffs(seed: 1, 250), tariff =>
        Assert.InRange(Breakdown.Of(tariff.Contract, tariff.Network, tariff.Period).Net - tariff.Cost(), -tariff.Tolerance, tariff.Tolerance));

    [Fact]
    public void Parts_add_up_to_the_whole() => Assert.All(UnderAllLimits(seed: 2), tariff =>
    {
        var breakdown = Breakdown.Of(tariff.Contract, tariff.Network, tariff.Period);
        var months = MonthlyCost.Of(breakdown);

        Assert.Equal((breakdown.Net, breakdown.Gross), (months.Sum(month => month.Net), months.Sum(month => month.Gross)));
        Assert.All(
            breakdown.Lines.Where(line => line is { Component.Key: "AP", Origin: not null }).GroupBy(line => line.Period),
            zones => Assert.Equal(zones.First().Origin!.Billed, zones.Sum(line => line.Quantity)));
    });

    [Fact]
    public void A_quote_equals_the_breakdown_of_the_same_contract() => Assert.All(UnderAllLimits(seed: 4), tariff =>
    {
        var read = tariff.Contract;
        var contract = read with
        {
            AgreedPrices = [],
            Meters = [.. read.Meters.Select(meter => meter with { Readings = [meter.Readings[0], meter.Readings[^1]] })],
        };
        var measured = contract.Measurements.Select(each => new AttributeValue(each.Key, $"{each.Value}"));
        var terms = contract.Terms[0].Terms with { Attributes = [.. measured] };
        var quote = new Quote(terms, Total(contract.Meters[0])) { HotWaterM3 = Total(contract.Meters[1]) };

        Assert.Equal(Lines(Breakdown.Of(contract, tariff.Network, tariff.Period)), Lines(quote.For(tariff.Network.Tariffs[0], tariff.Period)));
    });

    [Fact]
    public void Under_cumulative_limits_twelve_monthly_bills_add_up_to_the_year() => Assert.All(Tariffs(seed: 6, 60, "cumulative"), tariff =>
    {
        var year = Breakdown.Of(tariff.Contract, tariff.Network, tariff.Period);
        var monthly = tariff.Period.ByMonth().SelectMany(month => Breakdown.Of(tariff.Contract, tariff.Network, month).Lines).ToList();

        Assert.Equal(KwhByPrice(year.Lines), KwhByPrice(monthly));
        Assert.InRange(Math.Abs(year.Net - monthly.Sum(line => line.Net)), 0, 0.005m * (monthly.Count + year.Lines.Count));
        Assert.True(tariff.Tolerance > 0 || year.Net == tariff.Cost());
    });

    private static List<RandomTariff> Tariffs(int seed, int count, string? limits = null)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new RandomTariff(random, limits))];
    }

    private static List<RandomTariff> UnderAllLimits(int seed) => [.. Tariffs(seed, 80), .. Tariffs(seed + 1, 20, "cumulative")];

    private static decimal Total(Meter meter) => meter.Readings[^1].Value;

    private static IEnumerable<object> Lines(Breakdown breakdown) => breakdown.Lines.Select(line => (object)(line.Period, line.Quantity, line.Net));

    private static Dictionary<decimal, decimal> KwhByPrice(IEnumerable<BreakdownLine> lines) => lines.Where(line => line.Component?.Key == "AP")
        .GroupBy(line => line.UnitPrice!.Value).ToDictionary(zone => zone.Key, zone => zone.Sum(line => line.Quantity));
}
