using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Review;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Review;

public class ClauseReviewTests
{
    private const string Even = "AP0 × (0.5 × G/G0 + 0.5 × W/W0)";

    /// <summary>The codes that have their cases here.</summary>
    public static FindingCode[] Codes =>
    [
        FindingCode.ElementsOutOfBalance, FindingCode.FuelWeightsDifferFromMix, FindingCode.CostElementDiffersFromCosts, FindingCode.JumpAtNewClause,
    ];

    [Theory]
    [InlineData("0.99", "0.01", true)]
    [InlineData("0.76", "0.24", true)]
    [InlineData("0.75", "0.25", false)]
    [InlineData("0.10", "0.90", true)]
    public void One_element_may_weigh_three_times_the_other(string cost, string market, bool isHinted)
    {
        var network = TariffOf(Clause($"AP0 × ({cost} × G/G0 + {market} × W/W0)")).Network;

        var hint = NetworkCheck.Run(network, Day("2025-06-01")).SingleOrDefault(finding => finding.Code == FindingCode.ElementsOutOfBalance);

        Assert.Equal(decimal.Parse(market) * 100, ClauseReview.All(network).Single().Balance!.MarketPercent);
        Assert.Equal(isHinted, hint is { Severity: Severity.Warning, Holds: false, Citation: not null });
    }

    [Theory]
    [InlineData(75, false)]
    [InlineData(40, true)]
    public void A_gas_index_is_held_against_what_is_burnt(int gas, bool isHinted)
    {
        var review = ReviewOf(
            Clause(Even, $"{Gas.Replace("role: fuel", "role: fuel, carrier: erdgas")}, {Heat}"),
            $"energyQuality: [{{ year: 2023, carriers: {{ Erdgas: 100 }} }}, {{ year: 2024, carriers: {{ Erdgas: {gas}, Holz: {100 - gas} }} }}]");

        Assert.Equal([new("Erdgas", 100, gas), new("Holz", 0, 100 - gas)], review.FuelMix!.Carriers);
        Assert.Equal(isHinted, review.Hints.Any(hint => hint.Code == FindingCode.FuelWeightsDifferFromMix && hint.Message.Contains("Erdgas")));
    }

    [Theory]
    [InlineData("70", Severity.Warning)]
    [InlineData("88", null)]
    [InlineData("130", Severity.Info)]
    public void The_cost_element_is_held_against_the_movement_of_real_costs(string cost, Severity? severity)
    {
        var review = ReviewOf(Clause(Even), $"realCosts: {{ 2022: 50, 2023: 80, 2026: {cost}, 2027: 90 }}");

        Assert.Equal(
            [(2023, 50m, 0m), (2026, 65m, 30m)], review.Costs.Select(year => (year.Year, year.ElementEurosPerMwh, year.ElementChangePercent)));
        Assert.Equal(severity, review.Hints.SingleOrDefault()?.Severity);
        Assert.DoesNotContain(review.Hints, hint => hint.Message.Contains(cost));
        Assert.Contains(review.LacksText, lack => lack.Code == "REVIEW_NEEDS_PRICES");
    }

    [Theory]
    [InlineData("2025-01-01", 100, 104, "2025-01-01", null)]
    [InlineData("2025-01-01", 110, 104, "2025-01-01", Severity.Warning)]
    [InlineData("2026-01-01", 100, 130, "2026-01-01", Severity.Info)]
    public void The_jump_is_between_both_clauses_on_the_same_day(string day, int basePrice, int old, string asOf, Severity? severity)
    {
        var next = $"{{ from: {day}, formula: '{Even}', basePrice: {basePrice}, inputs: {{ {Gas}, {Heat} }} }}";
        var versions = $"versions: [{next}]";

        var reviews = ClauseReview.All(TariffOf(Clause("AP0 × G/G0", Gas, versions)).Network);

        Assert.Empty(reviews[0].Jumps);
        Assert.Equal((old, Day(asOf)), ((int)reviews[1].Jumps.Single().OldNet, reviews[1].Jumps[0].OldAsOf));
        Assert.Equal(severity, reviews[1].Hints.SingleOrDefault()?.Severity);
    }

    [Fact]
    public void A_clause_whose_index_has_ended_is_compared_by_its_last_price()
    {
        var versions = $"versions: [{{ from: 2026-01-01, formula: 'AP0 × G/G0', inputs: {{ {Gas} }} }}]";
        var network = TariffOf(Clause("AP0 × U/U0", "U: { index: levy, role: cost, valueInForce: 0, base: 2 }", versions)).Network;

        var jump = ClauseReview.All(network)[1].Jumps.Single();

        Assert.Equal((Day("2025-12-31"), 30m), (jump.OldAsOf, jump.Percent!.Value));
    }

    [Fact]
    public void A_comparison_without_its_data_is_named_and_gives_no_hint()
    {
        var (plain, product) = (ReviewOf(Clause(Even)), ReviewOf(Clause("AP0 × G/G0 × W/W0")));

        Assert.Equal(["REVIEW_NEEDS_CARRIERS", "REVIEW_NEEDS_COSTS"], plain.LacksText.Select(lack => lack.Code));
        Assert.Equal(["REVIEW_NEEDS_WEIGHTS"], product.LacksText.Select(lack => lack.Code));
        Assert.Empty(plain.Hints.Concat(product.Hints));
    }

    [Fact]
    public void An_adjustment_is_a_day_on_which_a_price_is_set_and_not_one_on_which_a_note_changes()
    {
        var noted = Standing.Replace(" }", ", versions: [{ from: 2025-07-01, note: Neu }] }");
        var network = TariffOf($"{Clause(Even)}, {noted}").Network;

        Assert.Equal(Day("2026-01-01"), Adjustment.After(Day("2025-01-01"), network)!.Day);
        Assert.Equal(Day("2025-01-01"), Adjustment.UpTo(Day("2025-12-31"), network)!.Day);
        Assert.Equal(Day("2024-04-01"), Adjustment.After(Day("2024-01-01"), network)!.Day);
        Assert.Null(Adjustment.After(Day("2025-01-01"), TariffOf(Energy).Network));
    }

    private static ClauseReview ReviewOf(string component, string network = "") =>
        ClauseReview.All(TariffOf(component, network: network).Network).Single();
}
