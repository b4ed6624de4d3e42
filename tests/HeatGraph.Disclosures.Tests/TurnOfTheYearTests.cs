using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures.Tests;

/// <summary>No document needs a figure that cannot be known on its day of issue.</summary>
public class TurnOfTheYearTests
{
    private static readonly Case Household = InTown("P1");

    [Theory]
    [InlineData("2026-12-19", new string[0])]
    [InlineData("2027-01-01", new[] { "PUB-07a" })]
    [InlineData("2027-12-31", new[] { "PUB-07a" })]
    public void The_sheet_of_2027_has_the_figures_of_2025(string issuedOn, string[] warnings)
    {
        var sheet = Household.On(issuedOn).Sheet(2027);

        sheet.Final().Shows("im Kalenderjahr 2025", "Erdgas 60 %", "2.000 MWh im Jahr");
        Assert.Equal(warnings, sheet.Warnings());
        sheet.Draft().Lacks("[fehlt");
    }

    [Fact]
    public void Figures_of_three_years_ago_are_a_gap() =>
        Assert.Equal(ComplianceStatus.Missing, Household.On("2028-01-02").Sheet(2028).Item("PUB-08").Status);

    [Theory]
    [InlineData("2026-09-30", null)]
    [InlineData("2026-10-01", Severity.Info)]
    [InlineData("2027-01-01", Severity.Warning)]
    [InlineData("2028-01-01", Severity.Error)]
    public void A_finding_comes_well_before_they_run_out(string today, Severity? severity) => Assert.Equal(
        severity, NetworkCheck.Run(Household.Network, Day(today)).SingleOrDefault(found => found.Code == FindingCode.EnergyQualityMissing)?.Severity);

    [Fact]
    public void A_bill_for_2026_made_in_2027_warns_if_it_has_only_the_figures_of_2025()
    {
        var bill = InTown("teil", "partial-2026-quality").WithReadings(readings => readings.Append(new(Day("2026-12-31"), 93186))).On("2027-02-01");

        Assert.Contains("INF-02a", bill.Bill("2026-01-01", "2026-12-31").Warnings());
        Assert.DoesNotContain("INF-02a", bill.On("2026-12-19").Bill("2026-01-01", "2026-10-31").Warnings());
    }

    [Fact]
    public void A_partial_year_hides_no_complete_one()
    {
        var town = InTown("teil", "partial-2026-quality");

        town.Bill("2026-01-01", "2026-10-31").Final().Shows("Kalenderjahr 2025", "Erdgas 60 %", "0,60 (für 2026: 0,55)");
        Assert.DoesNotContain(NetworkCheck.Run(town.Network, Day("2026-12-19")), finding => finding.Severity > Severity.Info);
    }

    [Fact]
    public void A_sheet_says_that_the_price_of_a_later_adjustment_is_still_open()
    {
        var town = InTown("P1", null, "adjustsOn: [01-01]", "adjustsOn: [01-01, 07-01]", "12-3-12", "6-3-6");

        town.Sheet(2027).Final().Shows("01.07.–31.12.2027||ct/kWh|||noch offen");
        town.Sheet(2027).Draft().Lacks("[fehlt");
        Assert.False(town.On("2027-07-01").Sheet(2027).Check().AllowsFinal);
    }

    [Fact]
    public void A_last_bill_in_a_running_year_takes_the_last_known_fuels_and_says_so()
    {
        var bill = InTown("P14").Bill("2026-01-01", "2026-12-31");

        bill.Final().Shows("Die Brennstoffe des Jahres 2026 stehen noch nicht fest", "× 60 €/t");
        Assert.Equal(["CO2-01a"], bill.Warnings());
        Assert.False(InTown("P14").On("2027-02-01").Bill("2026-01-01", "2026-12-31").Check().AllowsFinal);
    }

    [Fact]
    public void Monthly_information_needs_no_fuels_and_no_weather_and_no_fuel_figure_outdates_it()
    {
        var bare = (Household with { Weather = new([], []) }).With(network => network with { FuelUses = [] });
        var (letter, fuller) = (bare.Bill("2026-11-01", "2026-11-30"), Household.Bill("2026-11-01", "2026-11-30"));

        letter.Final().Shows("1.760 kWh", "Wetterdaten für diese Zeiträume liegen nicht vor", "Sie müssen daraufhin nichts zahlen");
        fuller.Final().Lacks("CO₂-Kosten", "Nachzahlung");
        Assert.Equal(["INF-06"], letter.Warnings());
        Assert.True(fuller.HasFigures(letter.Figures.Sha256));
    }

    [Fact]
    public void Monthly_information_says_so_where_it_lacks_what_only_a_bill_must_have()
    {
        var letter = Household.With(network => network with { EnergyQualities = [] }).Bill("2026-11-01", "2026-11-30");

        letter.Final().Shows("Energieträger|keine Angabe");
        Assert.Contains("INF-02", letter.Warnings());
    }

    [Fact]
    public void A_period_that_has_not_ended_is_refused()
    {
        var bill = InTown("P10").On("2026-12-20").Bill("2026-01-01", "2026-12-31");

        Assert.Contains("(INF-14a)", Assert.Throws<RefusalException>(bill.Final).Message);
    }
}
