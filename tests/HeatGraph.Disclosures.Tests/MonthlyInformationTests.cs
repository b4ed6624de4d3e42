using HeatGraph.Pricing.Billing;

namespace HeatGraph.Disclosures.Tests;

public class MonthlyInformationTests
{
    [Fact]
    public void It_shows_the_month_the_year_so_far_and_last_year_by_the_figures_of_the_breakdown()
    {
        static string Plain(string text) => text.Replace('\u00A0', ' ');
        var month = Breakdown.Of(Complete.Contract, Complete.Network, Period("2025-03-01", "2025-03-31"));
        var year = Breakdown.Of(Complete.Contract, Complete.Network, Period("2025-01-01", "2025-03-31"));

        var letter = Complete.Month().Final();

        letter.Shows(
            "Monatsinformation März 2025",
            "nichts zahlen",
            Plain(German.Amount(month.ConsumptionKwh, "kWh")),
            Plain($"Gesamtbetrag brutto|{German.Euros(month.Gross)}"),
            Plain($"Vom 1. Januar 2025 bis zum 31. März 2025 haben Sie {German.Amount(year.ConsumptionKwh, "kWh")} verbraucht."),
            Plain($"Das kostet {German.Euros(year.Gross)} brutto."),
            "März 2024",
            "Witterungsbereinigt heißt: auf übliches Wetter umgerechnet");
        letter.Lacks("Der Faktor", "geschätzt", "CO₂", "Energieträger", "Nachzahlung", "Guthaben");
        Assert.Single(letter.All("barChart"));
    }

    [Fact]
    public void It_needs_nothing_that_only_a_bill_owes()
    {
        var bare = Complete.With(network => network with { EnergyQualities = [], FuelUses = [], CustomerInformation = new() });
        var letter = (bare with { Weather = new([], []) }).Month();

        letter.Final().Shows("so, wie er gemessen wurde");
        Assert.Empty(letter.Warnings());
    }

    [Fact]
    public void A_new_customer_gets_a_sentence_and_a_year_that_starts_with_moving_in()
    {
        var letter = Of("M-0003").Month("2025-08");

        Assert.All([letter.Final(), letter.Draft()], printed =>
        {
            printed.Shows("Ein Vergleich ist deshalb nicht möglich.", "Vom 15. Juni 2025 bis zum 31. August 2025");
            printed.Lacks("fehlt", "|0 kWh");
            Assert.Empty(printed.All("barChart"));
        });
        Of("M-0003").Month("2025-06").Final().Shows("Monatsinformation Juni 2025", "vom 15. Juni 2025");
    }

    [Fact]
    public void What_earlier_readings_would_tell_is_a_sentence_and_never_a_zero()
    {
        var letter = Complete.WithReadings(readings => readings.Where(reading => reading.On >= Day("2025-02-28"))).Month();

        letter.Final().Shows("Vorjahres liegen uns keine Zählerstände vor", "können wir Verbrauch und Kosten noch nicht nennen", "keine Angabe");
        letter.Final().Lacks("|0 kWh", "|0,00 €");
        Assert.Equal(["INF-16a"], letter.Warnings());
    }

    [Fact]
    public void Last_year_from_a_yearly_reading_is_called_an_estimate() =>
        Complete.WithReadings(readings => readings.Where(reading => reading.On.Year != 2024 || reading.On.Month == 12)).Month()
            .Final().Shows("Der Verbrauch im Vorjahr ist geschätzt.");

    [Theory]
    [InlineData("2025-02-28")]
    [InlineData("2025-03-31")]
    public void A_month_with_no_reading_near_an_end_yields_no_final(string unread)
    {
        var between = Complete.WithReadings(readings => readings.Where(reading => reading.On != Day(unread)));
        var beyond = Complete.WithReadings(readings => readings.Where(reading => reading.On < Day(unread)));

        Assert.All([between.Month(), beyond.Month()], letter => Assert.Throws<RefusalException>(letter.Final));
        Assert.Contains($"within 7 days of {unread}", between.Month().Item("INF-16").Remedy);
        between.Month().Draft().Shows($"[fehlt: Zählerstand vom {German.Date(Day(unread))}]", "(geschätzt)");
    }

    [Theory]
    [InlineData(-7, false, true)]
    [InlineData(2, false, true)]
    [InlineData(0, true, true)]
    [InlineData(8, false, false)]
    public void A_reading_that_is_a_few_days_off_or_estimated_is_said_to_be_so(int days, bool isEstimated, bool allowsFinal)
    {
        var letter = Complete.WithReadings(readings => readings.Select(reading =>
            reading.On == Day("2025-03-31") ? reading with { On = reading.On.AddDays(days), IsEstimated = isEstimated } : reading)).Month();

        letter.Draft().Shows("Ihr Verbrauch (geschätzt)", "zum Teil geschätzt", "haben Sie geschätzt");
        Assert.Equal((allowsFinal, ComplianceStatus.Missing), (letter.Check().AllowsFinal, letter.Item("INF-16").Status));
    }

    [Fact]
    public void It_is_for_a_whole_month_that_has_ended()
    {
        var days = Period("2025-03-01", "2025-04-30");

        Assert.Throws<RefusalException>(() => MonthlyInformation.For(Complete.Contract, Complete.Network, days, Complete.Weather, Today, 31));
        Assert.Equal(ComplianceStatus.Missing, Complete.On("2025-03-30").Month().Item("INF-14a").Status);
    }

    [Fact]
    public void A_correction_names_what_changed_in_the_year_and_claims_no_money()
    {
        Case Raised(string day) => Complete.WithReadings(readings =>
            readings.Select(reading => reading.On == Day(day) ? reading with { Value = reading.Value + 100 } : reading));

        Raised("2024-12-31").Month().Replacing(Complete.Month()).Final().Shows("Verbrauch im Jahr bisher", "Kosten im Jahr bisher");
        Raised("2025-03-31").Month().Replacing(Complete.Month()).Final().Lacks("zu Ihren");
        Assert.Equal(Complete.Month().Figures.Sha256, Raised("2025-04-30").Month().Figures.Sha256);
    }

    [Fact]
    public void A_doubt_about_a_figure_of_the_year_so_far_holds_it()
    {
        var slipped = Complete with { Book = Examples.Import(CaseFiles("slips/tenfold-index-value.csv")) };

        Assert.Equal(ComplianceStatus.Missing, slipped.Month("2025-12").Item("DATA-01").Status);
        Assert.Equal(ComplianceStatus.Met, slipped.Month("2023-03").Item("DATA-01").Status);
    }
}
