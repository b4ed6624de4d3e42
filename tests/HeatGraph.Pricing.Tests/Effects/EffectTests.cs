using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Effects;

public class EffectTests
{
    private static readonly NetworkPrices Ten = Book(Energy).Network("test");
    private static readonly NetworkPrices Eleven = Book(Energy.Replace("10.00", "11.00")).Network("test");
    private static readonly Contract TwoYears = ContractFrom("2024-01-01").Read(("2023-12-31", 0), ("2024-12-31", 8000), ("2025-12-31", 18000));

    [Theory]
    [InlineData(2024, 8000, null)]
    [InlineData(2025, 10000, null)]
    [InlineData(2026, 10000, 2025)]
    [InlineData(2028, 10000, 2025)]
    public void A_past_year_takes_its_readings_and_any_other_the_latest_twelve_months(int year, int kwh, int? basis)
    {
        var effect = Compare(TwoYears, year);

        Assert.Equal((kwh, basis), ((int)effect.ConsumptionKwh!, effect.AssumedFrom?.From.Year));
        Assert.Equal((kwh * 0.01m, 10.00m), (effect.Change!.Net, effect.ChangePercent));
    }

    [Fact]
    public void Assumed_use_is_scaled_by_season_to_the_days_supplied_and_from_the_days_read()
    {
        var leaving = TwoYears with { Validity = Period("2024-01-01", "2026-03-31") };
        var young = ContractFrom("2025-10-01").Read(("2025-09-30", 0), ("2025-12-31", 3600));

        // January to March are 45 % of a year's heat, and October to December 36 %.
        Assert.Equal((4500, 10000), ((int)Compare(leaving, 2026).ConsumptionKwh!, (int)Compare(young, 2026).ConsumptionKwh!));
    }

    [Fact]
    public void A_second_meter_is_charged_for_and_does_not_double_the_assumed_use()
    {
        var network = Book($"{Energy}, {{ key: MP, name: M, unit: EUR/meter/month, price: 5.00 }}").Network("test");
        var contract = TwoYears with { Meters = [.. TwoYears.Meters, new(2, MeterKind.Heat, DateRange.Since(Day("2026-07-01")))] };

        Assert.Equal(1000m + 60 + 30, Compare(contract, 2026, network, network).Before!.Net);
    }

    [Fact]
    public void A_contract_without_a_cost_on_one_side_is_in_no_total()
    {
        var byCapacity = Book($"{Energy}, {{ key: LP, name: L, unit: EUR/kW/year, price: 50.00 }}").Network("test");
        var totals = new EffectTotals();

        totals.Add(Compare(TwoYears, 2025));
        totals.Add(Compare(TwoYears, 2025, Ten, byCapacity));
        totals.Add(Compare(ContractFrom("2026-06-01"), 2026));

        Assert.Equal((1, 2, 1000m, 1100m), (totals.PricedCount, totals.UnpricedCount, totals.Before!.Net, totals.After!.Net));
        Assert.Equal([ErrorCode.MissingTerm, ErrorCode.MissingReading], totals.Unpriced.Select(row => row.ErrorsAfter.Single().Code));
        Assert.Empty(totals.Unpriced[0].ErrorsBefore);
    }

    [Fact]
    public void The_totals_have_quartiles_classes_and_the_ten_largest_each_way()
    {
        var totals = new EffectTotals();
        foreach (var change in Enumerable.Range(-3, 16).OrderBy(change => change * 7 % 5))
        {
            totals.Add(new($"V{change}", "K", "standard", DateRange.Year(2025)) { Before = new(100, 100), After = new(100 + change, 100 + change) });
        }

        var spread = totals.Spread!;
        Assert.Equal([-3m, 0, 4, 8, 12], [spread.Lowest, spread.LowerQuartile, spread.Median, spread.UpperQuartile, spread.Highest]);
        Assert.Equal([new(-5, -2, 1), new(-2, 0, 2), new(0, 0, 1), new(0, 2, 2), new(2, 5, 3), new(5, 10, 5), new(10, 20, 2)], spread.Classes);
        Assert.Equal("V12 V11 V10 V9 V8 V7 V6 V5 V4 V3", string.Join(' ', totals.LargestRises.Select(row => row.ContractNumber)));
        Assert.Equal("V-3 V-2 V-1", string.Join(' ', totals.LargestFalls.Select(row => row.ContractNumber)));
    }

    [Fact]
    public void The_last_known_price_is_held_across_several_gaps_and_makes_the_cost_provisional()
    {
        var (filled, held) = HeldPrice.Fill(Book(Clause("AP0 × G/G0", Gas, "shownIn: ct/kWh")).Network("test"), DateRange.Year(2028));

        var effect = Compare(TwoYears, 2028, Ten, filled);

        Assert.Equal((130m, "EUR/MWh", DateRange.Year(2028)), (held.Single().Net, $"{held[0].Unit}", held[0].Period));
        Assert.Equal((1300m, true), (effect.After!.Net, effect.IsProvisional));
    }

    [Fact]
    public void A_back_test_applies_a_later_clause_to_earlier_years_and_leaves_published_prices_aside()
    {
        var today = TariffOf(Clause("AP0 × G/G0", Gas, "published: [{ from: 2024-01-01, until: 2024-12-31, net: 90 }]"));
        var later = TariffOf(Clause("AP0 × W/W0", Heat), from: "2030-01-01");

        var test = BackTest.Of(
            ClauseOnTrial.Of(today, "AP", null), ClauseOnTrial.Of(later, "AP", null), Period("2024-01-01", "2026-03-31"), yearlyKwh: 1000);

        Assert.Equal([(102m, 101m), (104m, 106m), (130m, 90m)], test.Steps.Select(step => (step.First!.Value, step.Second!.Value)));
        Assert.Equal([-1m, 2m, -18m], test.Years.Select(year => year.Difference!.Value));
        Assert.Equal("NO_CLAUSE_TO_TEST", Refused(() => ClauseOnTrial.Of(TariffOf(Energy), "AP", null)).Text!.Code);
    }

    private static ContractEffect Compare(Contract contract, int year, NetworkPrices? before = null, NetworkPrices? after = null) =>
        new YearComparison(before ?? Ten, after ?? Eleven, DateRange.Year(year), Day("2026-02-01"), 31).Of(contract);
}
