using static HeatGraph.Pricing.Tests.Support.Make;

namespace HeatGraph.Pricing.Tests.Prices;

/// <summary>From 2023 to 2026 the prices rest on gas at 100, 102, 104 and 130, and on heat at 100, 101, 106 and 90.</summary>
public class PriceChangeTests
{
    private const string Halves = "AP0 × (0,5 G/G0 + 0,5 W/W0)";

    [Theory]
    [InlineData("", "2024-01-01", "1.50 66.67")]
    [InlineData("", "2024-04-01", "0.00 ")]
    [InlineData("", "2026-01-01", "5.00 260.00")]
    [InlineData("chained: true", "2025-01-01", "3.51 28.37")]
    [InlineData("thresholdPercent: 3", "2024-01-01", "0.00 ")]
    [InlineData("thresholdPercent: 3", "2025-01-01", "5.00 40.00")]
    [InlineData("thresholdPercent: 3, chained: true", "2025-01-01", "5.00 40.00")]
    [InlineData("includesVat: { percent: 25, netDecimals: 2 }", "2024-01-01", "1.20 66.67")]
    [InlineData("published: { from: 2024-01-01, until: 2024-12-31, net: 101.00 }", "2024-01-01", "1.00 66.67")]
    [InlineData("versions: { from: 2024-01-01, formula: AP0 × (0.9 G/G0 + 0.1 W/W0) }", "2024-01-01", "1.90 94.74")]
    [InlineData("versions: { from: 2025-01-01, formula: AP0 × (0.9 G/G0 + 0.1 W/W0) }", "2025-01-01", "2.70 ")]
    [InlineData("versions: { from: 2024-01-01, basePrice: 200 }", "2024-01-01", "103.00 0.97")]
    [InlineData("versions: { from: 2024-01-01, price: 90 }", "2024-01-01", "-10.00 ")]
    public void A_change_has_its_difference_and_fuel_share(string more, string day, string expected)
    {
        var change = TariffOf(Clause(Halves, more: more)).PriceOn(day).Change!;

        Assert.Equal(expected, $"{change.Difference} {change.FuelSharePercent}");
    }

    [Fact]
    public void The_first_price_and_one_without_a_figure_have_no_change()
    {
        var tariff = TariffOf(Clause(Halves));

        Assert.Equal((null, null), (tariff.PriceOn("2023-01-01").Change, tariff.PriceOn("2027-01-01").Change));
    }

    [Fact]
    public void Contributions_are_in_the_unit_shown_and_a_cap_leaves_a_remainder()
    {
        var change = TariffOf(Clause($"min(101,2; {Halves})", more: "shownIn: ct/kWh")).PriceOn("2024-01-01").Change!;

        Assert.Equal([("G", 100m, 102m, 0.1m), ("W", 100m, 101m, 0.05m)], change.Contributions.Select(c => (c.Symbol, c.Before, c.After, c.Amount)));
        Assert.Equal((0.12m, -0.03m, 1.2m), (change.ClauseDifference, change.Remainder, change.Percent));
    }

    [Fact]
    public void A_published_price_does_not_follow_the_clause()
    {
        var tariff = TariffOf(Clause(Halves, more: "published: { from: 2024-01-01, until: 2024-12-31, net: 101.00 }"));

        Assert.Equal([false, false, true], Enumerable.Range(2024, 3).Select(year => tariff.PriceOn($"{year}-01-01").Change!.FollowsClause));
    }

    [Theory]
    [InlineData(", chainFactor: 0.5", "")]
    [InlineData(", chainValuesBy: 2", "")]
    [InlineData(", base: 100", "")]
    [InlineData(", chainFactor: 0.5", "chained: true")]
    [InlineData(", chainValuesBy: 2", "chained: true")]
    [InlineData("", "chained: true")]
    public void A_rebasing_is_no_price_change(string method, string more)
    {
        var input = "R: { index: rebased, role: fuel, meanOfYear: previous, base: 200, baseYear: 2015, "
            + $"rebased: {{ from: 2024-07-01, baseYear: 2021{method} }} }}";

        var tariff = TariffOf(Clause("AP0 × R/R0", input, more));
        var next = tariff.PriceOn("2025-01-01");

        Assert.Equal((110m, 110m), (tariff.PriceOn("2024-06-30").Net, tariff.PriceOn("2024-07-01").Net));
        Assert.Equal((121m, 100m, 0m), (next.Net, next.Change?.FuelSharePercent, next.Change?.Remainder));
    }
}
