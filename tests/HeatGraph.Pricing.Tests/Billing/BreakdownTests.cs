using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Billing;

/// <summary>The cookbook's tests price each kind of table and quantity. These follow a contract through time.</summary>
public class BreakdownTests
{
    private const string Capacity = "{ key: LP, name: L, unit: EUR/kW/year, steps: [{ upTo: 20, price: 36.50 }, { upTo: 50, onRequest: true }] }";

    private static readonly DateRange Year = DateRange.Year(2025);
    private static readonly Contract Metered = ContractFrom("2025-01-01", new() { CapacityKw = 10 }).Read(("2024-12-31", 0), ("2025-12-31", 10_000));

    [Theory]
    [InlineData("2025-01-01", "2025-01-31", "", "31.00")]
    [InlineData("2028-01-01", "2028-12-31", "", "365.00")]
    [InlineData("2028-02-01", "2028-02-29", "", "28.92")]
    [InlineData("2027-07-01", "2028-06-30", "", "365.50")]
    [InlineData("2027-07-01", "2028-06-30", "billing: { proration: twelfths }", "365.00")]
    [InlineData("2025-02-15", "2025-03-31", "billing: { proration: twelfths }", "45.63")]
    public void A_yearly_price_goes_by_days_or_twelfths(string from, string to, string rules, string net) =>
        Assert.Equal(net, Lines(new Quote(new(), 0).For(TariffOf(Standing, rules), Period(from, to))));

    [Theory]
    [InlineData("", "45.00@7 55.00@19")]
    [InlineData("billing: { weighting: days }", "24.90@7 75.10@19")]
    [InlineData("billing: { monthlyWeights: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] }", "25.00@7 75.00@19")]
    [InlineData("billing: { vatAtPeriodEnd: 2024-04-01 }", "100.00@19")]
    [InlineData("vat: standard", "100.00@19")]
    [InlineData("surcharges: { key: s, name: S, percent: -10 }", "45.00@7 55.00@19 -4.50@7 -5.50@19")]
    public void A_change_of_VAT_splits_a_period_as_the_tariff_says(string rules, string lines) => Assert.Equal(
        lines,
        string.Join(' ', new Quote(new(), 1000).For(TariffOf(Energy, rules), DateRange.Year(2024)).Lines.Select(l => $"{l.Net}@{l.VatPercent}")));

    [Fact]
    public void Moving_in_and_out_shortens_the_period()
    {
        var contract = ContractFrom("2025-03-15").End(Day("2025-04-13")).Read(("2025-03-14", 500), ("2025-04-13", 1500));

        var breakdown = Of(contract, $"{Energy}, {Standing}");

        Assert.Equal((Period("2025-03-15", "2025-04-13"), "100.00 30.00"), (breakdown.Period, Lines(breakdown)));
        Assert.Null(ProposedInstalment.After(breakdown));
    }

    [Fact]
    public void New_terms_split_only_the_lines_that_they_change()
    {
        var contract = Metered.ChangeTerms(Day("2025-02-01"), terms => terms with { Terms = new() { CapacityKw = 20 } });

        Assert.Equal("1000.00 31.00 668.00", Lines(Of(contract, $"{Energy}, {Capacity}")));
    }

    [Fact]
    public void A_change_of_tariff_bills_each_part_by_its_own()
    {
        var contract = Metered.ChangeTerms(Day("2025-04-01"), terms => terms with { Tariff = "other" });

        Assert.Equal("450.00 90.00 1100.00", Lines(Of(contract, $"{Energy}, {Standing}")));
    }

    [Fact]
    public void A_change_of_meter_adds_both_counters_and_charges_one_meter()
    {
        var contract = ContractFrom("2025-01-01").Read(("2024-12-31", 7000));
        contract = contract.Remove(contract.Meters[0], new(Day("2025-05-10"), 9000))
            .Install("B", MeterKind.Heat, isRemotelyReadable: true, new(Day("2025-05-10"), 5))
            .Read(("2025-12-31", 1005));

        Assert.Equal("300.00 60.00", Lines(Of(contract, Energy + ", { key: MP, name: M, unit: EUR/meter/month, price: 5 }")));
    }

    [Fact]
    public void An_agreed_price_replaces_the_tariff_on_its_days()
    {
        var breakdown = Of(Metered.Agree(new("AP", Period("2025-04-01", "2025-12-31"), 80, PriceUnit.TryParse("EUR/MWh")!)), Energy);

        Assert.Equal([(450m, false), (440m, true)], breakdown.Lines.Select(line => (line.Net, line.IsAgreedPrice)));
    }

    [Fact]
    public void Zones_are_filled_exactly_across_a_price_change()
    {
        var breakdown = Of(
            Metered,
            "{ key: AP, name: A, unit: ct/kWh, zones: [{ upTo: 4000, price: 10 }, { price: 5 }], "
            + "versions: { from: 2025-04-01, zones: [{ upTo: 4000, price: 20 }, { price: 6 }] } }");

        Assert.Equal([1800m, 2700m, 2200m, 3300m], breakdown.Lines.Select(line => line.Quantity));
    }

    [Fact]
    public void Both_edges_are_extrapolated_for_up_to_31_days()
    {
        var breakdown = Of(ContractFrom("2025-01-01").Read(("2025-01-31", 5000), ("2025-11-30", 11_700)), Energy);

        Assert.Equal((10_000m, true), (breakdown.ConsumptionKwh, breakdown.IsEstimated));
    }

    [Fact]
    public void A_provisional_price_and_the_price_brake_are_flagged()
    {
        var tariff = TariffOf(
            "{ key: AP, name: A, unit: ct/kWh, price: 1, published: { from: 2023-12-01, until: 2023-12-31, net: 1, provisional: true } }");

        var flags = Enumerable.Range(2023, 2).Select(year => new Quote(new(), 1).For(tariff, DateRange.Year(year)));

        Assert.Equal([(true, true), (false, false)], flags.Select(breakdown => (breakdown.IsProvisional, breakdown.OmitsPriceBrake)));
    }

    [Theory]
    [InlineData(null, "2025-01-01", "2025-12-31", ErrorCode.MissingTerm, "capacityKw")]
    [InlineData(21, "2025-01-01", "2025-12-31", ErrorCode.PriceOnRequest, "above 20 up to 50")]
    [InlineData(51, "2025-01-01", "2025-12-31", ErrorCode.PriceUnavailable, "no row")]
    [InlineData(10, "2026-07-01", "2027-06-30", ErrorCode.PriceUnavailable, "'gas' has no value for 2026")]
    [InlineData(10, "2022-07-01", "2023-06-30", ErrorCode.PriceUnavailable, "only from 2023-01-01")]
    [InlineData(10, "2023-01-01", "2033-01-01", ErrorCode.LimitExceeded, "10 years")]
    [InlineData(0, "2025-01-01", "2025-12-31", ErrorCode.Invalid, "above zero")]
    [InlineData(10, "0001-01-01", "0001-12-31", ErrorCode.Invalid, "out of range")]
    public void What_is_missing_is_named(int? kw, string from, string to, ErrorCode code, string words)
    {
        var tariff = TariffOf($"{Clause("AP0 × G/G0", Gas)}, {Capacity}");

        var problem = Refused(() => new Quote(new() { CapacityKw = kw }, 1000).For(tariff, Period(from, to)));

        Assert.Equal(code, problem.Code);
        Assert.Contains(words, problem.Message);
    }

    [Fact]
    public void A_missing_reading_and_a_missing_term_are_reported_together()
    {
        var contract = ContractFrom("2025-01-01").Read(("2024-12-31", 0), ("2025-11-29", 9000));

        var refusal = Assert.Throws<RefusalException>(() => Of(contract, $"{Energy}, {Capacity}"));

        Assert.Equal([ErrorCode.MissingReading, ErrorCode.MissingTerm], refusal.Problems.Select(problem => problem.Code));
        Assert.Contains("on 2025-12-31. The nearest is from 2025-11-29", refusal.Message);
    }

    [Fact]
    public void Hot_water_needs_its_meter_or_its_amount()
    {
        const string Water = "{ key: WW, name: W, unit: EUR/m3, price: 9 }";

        Assert.Equal(ErrorCode.MissingReading, Refused(() => Of(Metered, Water)).Code);
        Assert.Equal(ErrorCode.MissingTerm, Refused(() => new Quote(new(), 1).For(TariffOf(Water), Year)).Code);
    }

    [Fact]
    public void A_period_outside_the_contract_is_refused() =>
        Assert.Equal(ErrorCode.Invalid, Refused(() => Of(ContractFrom("2026-01-01"), Energy)).Code);

    private static Breakdown Of(Contract contract, string components)
    {
        var network = TariffOf(components).Network;
        return Breakdown.Of(contract.Checked(network.Network), network, Year);
    }

    private static string Lines(Breakdown breakdown) => string.Join(' ', breakdown.Lines.Select(line => line.Net));
}
