namespace HeatGraph.Disclosures.Tests;

/// <summary>Where a bill is other than quantity times price, each final document gives the rule and its figures.</summary>
public class RuleStatementTests
{
    [Fact]
    public void The_sheet_states_each_rule_and_keeps_listed_prices_out_of_the_energy_price() => Of("R1").Sheet().Final().Shows(
        "ct/kWh|10,073|19 %|11,987",
        "geht ein in Arbeitspreis",
        "8,3950|19 %|9,99",
        "Der Tarif gilt nur bei Anschlussleistung bis 50 kW.",
        "mindestens 12.000 kWh im Jahr",
        "auf volle kW aufgerundet. Wir berechnen mindestens 10 kW.",
        "sinkt um 10 %. Das gilt vom 01.01.2025 bis zum 31.03.2025.",
        "je m³ 125 kWh ab",
        "auch nach „Kleinverbrauch“",
        "nach seinem jahreszeitlichen Anteil",
        "steigt um 1 % je °C Rücklauftemperatur über 50 °C",
        "höchstens 15,00 ct/kWh",
        "Bis zur ersten Anpassung am 01.01.2025 gilt der Basispreis. Zu den Ausgangswerten gehört hier auch Galt.",
        "0,6 × 121,21 + 0,4 × 70,00 = 100,726",
        "40,00 × 1,01 hoch 1 = 40,4");

    [Fact]
    public void A_bill_derives_each_quantity_and_counts_the_CO2_of_hot_water_once()
    {
        var bill = Of("R1").Bill().Final();

        bill.Shows(
            "6.300 kWh verbraucht − 2.025 kWh im Warmwasser + 1.125 kWh bis zur Mindestabnahme",
            "5.400 kWh|100,73 €/MWh",
            "Anschlussleistung 12,4 kW, berechnet 13 kW",
            "Ihr vereinbarter Basispreis ist 36,00 €/kW/Jahr. Nach der Klausel wird daraus 36,00 × 1,01 hoch 1, gerundet 36,36 €/kW/Jahr.",
            "9.240 kWh");
        bill.Lacks("Fehlmenge", "Gaswärme");
    }

    [Fact]
    public void A_bill_says_which_tariff_was_the_cheapest() => Of("R2").Bill().Final().Shows(
        "Tarif Kleinverbrauch", "1.785,01 € nach „Haustarif“ und 1.200,00 € nach „Kleinverbrauch“. Berechnet ist der Tarif „Kleinverbrauch“.");

    [Fact]
    public void A_bill_shows_measured_figures_the_sum_of_its_zones_and_its_cap() => Of("R3").Bill().Final().Shows(
        "50.000 kWh sind 180 GJ",
        "geteilt durch 100 kW, ergibt 800 h",
        "Höchstleistung, gemessen: 60 kW (01.01.–31.12.2025)",
        "84,10 + 35 × 5,48 + 10 × 4,46 = 320,50 €/Monat",
        "Rücklauftemperatur 54,5 °C",
        "8.100,00 €|4,5 %",
        "höchstens 12.000,00 € statt 12.601,86 €");

    [Fact]
    public void A_notice_follows_the_own_base_price_and_the_prices_behind_a_price() => Of("R1").Notice().Final().Shows(
        "36,36|43,27|36,72|43,70", "Arbeitspreis: Brennstoffanteil 71,43 %", "Preis der Gaswärme (Änderung zu 71,43 % durch Brennstoffkosten)");

    [Fact]
    public void A_notice_gives_the_new_sum_of_the_zones() => Of("R3").Notice().Final().Shows("Für 60 kW sind das netto 350,55 statt 344,78 €/Monat.");

    [Fact]
    public void The_end_of_a_discount_is_a_change_of_price() => PriceChangeNotice.For(Of("R1").Network.Tariff("haus"), Day("2025-04-01"), Case.Today)
        .Final().Shows("Winterrabatt: Das entfällt ab dem 01.04.2025.");

    [Fact]
    public void A_changed_minimum_corrects_the_sheet() => Case.InTown("R1", "rules", "12 MWh", "11 MWh").Sheet().Replacing(Of("R1").Sheet())
        .Final().Shows("Geändert hat sich: eine Regel zur Abrechnung.");

    private static Case Of(string contract) => Case.InTown(contract, "rules");
}
