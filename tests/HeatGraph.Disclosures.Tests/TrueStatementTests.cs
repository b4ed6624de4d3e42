using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures.Tests;

/// <summary>Prüfstadt's contracts share one household's use: 15,531 kWh a year, which cost 2,954.01 € in 2025.</summary>
public class TrueStatementTests
{
    private const string EtsFuel = "kgCo2PerKwh: 0.34, eurosPerTonne: 73.86 }] }";

    private static readonly Case Household = InTown("P1");

    [Fact]
    public void Equal_summers_are_equal_and_near_the_average()
    {
        // 15,500 kWh × (15 % ÷ 12 + 85 % × 40/3 ‰)
        Household.Bill("2026-06-01", "2026-06-30").Final()
            .Shows("Sie haben ebenso viel wie im Vorjahreszeitraum", "kaum Heiztage", "in diesem Zeitraum 369 kWh", "5,4 % mehr");
    }

    [Fact]
    public void A_winter_month_leaves_only_its_own_hot_water_unadjusted() =>
        Household.Bill("2026-01-01", "2026-01-31").Final().Shows("8 % des Verbrauchs rechnen wir dem Warmwasser zu");

    [Fact]
    public void A_summer_start_gets_a_fair_instalment()
    {
        var town = InTown("P13");

        // 1,613 kWh ÷ (15 % × 4/12 + 85 % × 70 ‰)
        var proposed = ProposedInstalment.After(Breakdown.Of(town.Contract, town.Network, Period("2025-06-01", "2025-09-30")))!;

        Assert.Equal((14731m, 237m), (proposed.YearlyConsumptionKwh, proposed.Monthly));
    }

    [Theory]
    [InlineData("P5", "2025-01-01", "2025-12-31", false)]
    [InlineData("P5", "2025-10-01", "2025-12-31", true)]
    [InlineData("P15", "2025-01-01", "2025-03-31", false)]
    [InlineData("P14", "2026-10-01", "2026-10-31", true)]
    public void The_period_asked_for_decides_whether_it_settles(string contract, string from, string to, bool isInterim) =>
        Assert.Equal(isInterim, InTown(contract).Bill(from, to).IsInterim);

    [Fact]
    public void A_late_move_in_is_settled() =>
        InTown("P5").Bill().Final().Shows("Gezahlte Abschläge|780,00 €", "Nachzahlung|143,89 €", "Ihre Rechnung erhalten Sie gesondert");

    [Fact]
    public void Use_between_far_readings_is_an_estimate_with_its_counters()
    {
        var bill = InTown("P7").Bill();

        // 55,742 + 15,531 × 416⅔ ‰
        bill.Final().Shows(
            "62.213 kWh am 31.12.2024 (geschätzt)|77.744 kWh am 31.12.2025 (geschätzt)|15.531 kWh",
            "aus 55.742 kWh am 30.06.2024 und 71.273 kWh am 30.06.2025",
            "Menge geschätzt");
        Assert.Equal(ComplianceStatus.Met, bill.Item("INF-11").Status);
        InTown("P16").Bill("2025-07-01", "2025-07-31").Final().Shows("Ihr Verbrauch ist zum Teil geschätzt", "|207 kWh");
    }

    [Fact]
    public void A_correction_shows_what_changed_and_the_difference()
    {
        var corrected = Corrected(Household).Bill().Replacing(Household.Bill());

        corrected.Final().Shows(
            $"(Nr. {Household.Bill().Number})",
            "Verbrauch 16.876 kWh statt 15.531 kWh",
            "Bisher ergab sich ein Guthaben von 165,99 €, jetzt eine Nachzahlung von 27,99 €",
            "Der Unterschied beträgt 193,98 € zu Ihren Lasten");
        Assert.Empty(corrected.Warnings());
    }

    [Fact]
    public void A_correction_that_is_issued_again_says_the_same() =>
        Corrected(Household).Bill().Replacing(Corrected(Household).Bill().Replacing(Household.Bill())).Final().Shows("193,98 €");

    [Fact]
    public void A_correction_beyond_two_years_warns() =>
        Assert.Equal(["BIL-06"], Corrected(Household).On("2027-01-02").Bill().Replacing(Household.Bill()).Warnings());

    [Fact]
    public void A_corrected_sheet_names_the_price()
    {
        var corrected = InTown("P1", null, "price: 9.00", "price: 9.50").Sheet().Replacing(Household.Sheet());

        corrected.Final().Shows("Warmwasser ab 01.01.2025 netto 9,50 €/m³ statt 9,00 €/m³");
    }

    [Fact]
    public void No_instalment_is_set_off_twice()
    {
        var second = Household.Bill("2025-07-01", "2026-06-30").Under(new() { Settled = [DateRange.Year(2025)] });

        Assert.Contains("sets off 6 of these instalments", Assert.Throws<RefusalException>(second.Final).Message);
        Assert.True(Household.Bill("2026-01-01", "2026-06-30").Under(new() { Settled = [DateRange.Year(2025)] }).Check().AllowsFinal);
    }

    [Fact]
    public void A_last_instalment_after_moving_out_counts_in_the_last_bill()
    {
        var town = InTown("P15");
        decimal PaidBy(Contract contract) => new Settlement(Breakdown.Of(contract, town.Network, DateRange.Year(2025))).Paid;

        Assert.Equal(PaidBy(town.Contract) + 260, PaidBy(town.Contract.Receive([(new(Day("2025-04-03"), 260), null)])));
        Assert.Throws<RefusalException>(() => town.Contract.Receive([(new(Day("2026-04-03"), 260), null)]));
    }

    [Fact]
    public void Sheet_and_bill_state_how_yearly_limits_are_scaled()
    {
        // 10,000 and 20,000 kWh × 90/365
        InTown("P15").Bill().Final().Shows("2.466 kWh statt 10.000 kWh und 4.932 kWh statt 20.000 kWh");
        InTown("P4").Bill("2026-01-01", "2026-01-31").Final().Shows("849 kWh statt 10.000 kWh");
        InTown("P4").Bill().Final().Lacks("Grenzen des Jahresverbrauchs");
        Household.Sheet().Final().Shows("Jahresverbrauch (Tarif zonen und Tarif staffel): Grenzen des Jahresverbrauchs gelten für zwölf Monate");
    }

    [Fact]
    public void A_second_year_compares_the_days_that_both_years_have() =>
        InTown("P9").Bill().Final().Shows("in beiden Jahren beliefert", "02.01.–31.12.2024", "02.01.–31.12.2025");

    [Fact]
    public void A_constant_without_a_role_leaves_the_fuel_share_unknown()
    {
        var town = InTown("konst", "fuel-as-constant");

        town.Notice("2027-01-01").Final().Shows("Brennstoffanteil nicht bekannt");
        town.Sheet(2027).Final().Lacks("sind fest");
        Assert.Equal(["CHG-03"], town.Notice("2027-01-01").Warnings());
        Assert.Contains(NetworkCheck.Run(town.Network, Day("2026-12-19")), finding => finding.Code == FindingCode.ConstantWithoutRole);
    }

    [Fact]
    public void A_constant_with_the_role_of_fuel_has_its_share_and_weight() =>
        InTown("konst", "fuel-as-constant", "B: { name", "B: { role: fuel, name").Notice("2027-01-01").Final()
            .Shows("Brennstoffanteil 92,59 %", "zu 60 % den Brennstoffkosten");

    [Fact]
    public void A_rise_outside_the_clause_is_named_as_such()
    {
        var notice = InTown("fest", "fixed-price-raised").Notice("2027-01-01");

        notice.Final().Shows(
            "Grundpreis: Die Änderung zum 01.01.2027 (geänderter Festpreis) folgt nicht aus einer Preisänderungsklausel",
            "Netzpauschale: Die Änderung zum 01.01.2027 (neuer Preis)",
            "um +592,20 €. Davon entfallen +499,80 € auf diese Preise");
        Assert.Equal(["CHG-04"], notice.Warnings());
    }

    [Fact]
    public void A_stated_basis_is_printed_and_ends_the_warning()
    {
        const string Basis = "basis: Vereinbarung vom 3. Juni 2026";
        var notice = InTown("fest", "fixed-price-raised", "price: 900.00", $"price: 900.00, {Basis}", "price: 120.00", $"price: 120.00, {Basis}")
            .Notice("2027-01-01");

        notice.Final().Shows("Ihre Grundlage: Vereinbarung vom 3. Juni 2026.");
        Assert.Empty(notice.Warnings());
    }

    [Theory]
    [InlineData("basePrice: 11.00", "neuer Basispreis")]
    [InlineData("decimals: 3", "andere Termine, Bezugszeiträume oder Rundung")]
    [InlineData("inputs: { G: { index: p-gas, role: fuel, meanOfMonths: 12-3-12, base: 90, baseYear: 2020 } }", "neue Basiswerte")]
    [InlineData("inputs: { G: { index: p-heat, role: fuel, meanOfMonths: 12-3-12, base: 100, baseYear: 2020 } }", "andere Indizes")]
    public void Every_change_to_a_clause_is_one_outside_it(string change, string words)
    {
        var notice = InTown("P1", null, "basePrice: 10.00", $"basePrice: 10.00\n          versions: [{{ from: 2027-01-01, {change} }}]")
            .Notice("2027-01-01");

        notice.Final().Shows($"({words}) folgt nicht");
        Assert.Equal(["CHG-04"], notice.Warnings());
    }

    [Fact]
    public void A_higher_multiplier_is_a_rise_though_the_price_stands_still()
    {
        const string Raised = "price: 600.00, versions: [{ from: 2026-07-01, "
            + "multiplier: { by: consumption, rows: [{ upTo: 9000, percent: 110 }, { percent: 130 }] } }] }";

        var notice = InTown("P1", null, "price: 600.00 }", Raised).Notice("2026-07-01");

        notice.Final().Shows("siehe unten", "(anderer Prozentsatz vom Preis) folgt nicht", "Bisher: Der Preis gilt ohne", "130 % bei", "+214,20 €");
        Assert.Equal(["CHG-04"], notice.Warnings());
    }

    [Fact]
    public void A_price_that_takes_the_place_of_another_counts_by_the_difference()
    {
        const string Successor =
            "price: 600.00, until: 2025-06-30 }\n        - { key: GP2, name: Grundpreis, unit: EUR/month, price: 70.00, from: 2025-07-01 }";

        InTown("P1", null, "price: 600.00 }", Successor).Notice("2025-07-01").Final()
            .Shows("Der bisherige Preis in €/Jahr entfällt", "Davon entfallen +285,60 € auf diese Preise");
    }

    [Fact]
    public void A_notice_moves_only_the_customers_of_an_inserted_row()
    {
        var tariff = PriceBook.Empty.Import(CaseFiles("prices/row-inserted.yaml")).Networks.Single().Tariffs[0];

        PriceChangeNotice.For(tariff, Day("2025-01-01"), Today).Final().Shows(
            "bis 10 kW|€/kW/Jahr|50,00|59,50|60,00|71,40|+20,00 %",
            "über 10 bis 50 kW|€/kW/Jahr|50,00|59,50|50,00|59,50|unverändert",
            "über 50 kW|€/kW/Jahr|40,00|47,60|40,00|47,60|unverändert");
    }

    [Fact]
    public void The_networks_factor_times_the_heat_gives_the_emissions()
    {
        // 0.66 × 0.20088 is 0.1325808, and 15,531 kWh of that are 2,059.1 kg.
        Household.Bill().Final().Shows("0,13258 kg CO₂ je kWh Wärme", "2.059,1 kg CO₂");
    }

    [Fact]
    public void The_eu_price_goes_by_the_year_of_the_invoice_and_a_new_one_outdates_no_bill()
    {
        Case With(string prices) =>
            InTown("ets", "ets-price", EtsFuel, $"kgCo2PerKwh: 0.34, euEts: true }}] }}\n  certificatePrices: {{ euEts: {{ {prices} }} }}");
        var (known, later) = (With("2025: 73.86"), With("2025: 73.86, 2026: 80.00"));

        known.Bill("2026-01-01", "2026-10-31").Final().Shows("× 73,86 €/t (EU-Auktionen 2025)");
        later.On("2027-02-01").Bill("2026-01-01", "2026-10-31").Final().Shows("× 80,00 €/t (EU-Auktionen 2026)");
        Assert.Equal(known.Bill("2026-01-01", "2026-10-31").Figures.Sha256, later.Bill("2026-01-01", "2026-10-31").Figures.Sha256);
        Assert.Contains("auctions of 2026", known.On("2027-02-01").Bill("2026-01-01", "2026-10-31").Item("CO2-02").Remedy);
    }

    [Theory]
    [InlineData("co2", "co2-price-override")]
    [InlineData("ets", "ets-price")]
    public void A_price_in_place_of_the_statutory_one_is_a_finding(string contract, string variant) =>
        Assert.Contains(NetworkCheck.Run(InTown(contract, variant).Network, Day("2026-12-19")), found => found.Code == FindingCode.Co2PriceDiffers);

    [Fact]
    public void Hot_water_by_volume_carries_co2_and_is_not_taken_off_the_heat_again()
    {
        var town = InTown("P11");
        var metered = town.Contract.Install("W-1", MeterKind.HotWater, true, new(Day("2024-12-31"), 0))
            .Record([new(new(Day("2025-12-31"), 20), "W-1", MeterKind.HotWater)]);

        var bill = (town with { Contract = metered }).Bill().Final();

        // (15,531 + 20 × 125) kWh × 0.1325808, and 85 % of the average's 15,500 kWh
        bill.Shows("2.390,6 kg CO₂", "für 18.031 kWh Wärme, davon 2.500 kWh im Warmwasser", "13.175 kWh zum Heizen", "20 m³ am 31.12.2025");
        bill.Lacks("dem Warmwasser zu");
    }

    [Fact]
    public void A_house_connection_can_state_the_rate_for_heat() =>
        Assert.Equal(7, Complete.Network.Tariffs[0].On(Day("2023-06-01")).Single(price => price.Component.Key == "HAK").VatPercent);

    [Fact]
    public void A_letter_has_its_number_and_calls_no_price_a_tax()
    {
        var bill = Complete.Bill();

        Assert.Matches("^[0-9A-Z]{4}-[0-9A-Z]{4}-[0-9A-Z]{4}$", bill.Number);
        Assert.NotEqual(bill.Number, Of("M-0002").Bill().Number);
        bill.Final().Shows($"Dokument {bill.Number}", "als Teil unseres Preises weiter: Emissionspreis");
    }

    [Fact]
    public void A_sheet_speaks_only_of_prices_and_customers_that_its_tariffs_have()
    {
        var sheet = InTown("P1", null, "unit: EUR/year, price: 600.00", "unit: EUR, price: 600.00, note: einmalig").Sheet().Final();

        sheet.Shows("Einfamilienhaus, Tarif standard");
        sheet.Lacks("Monatspreise", "Jahrespreise", "600 kW");
    }

    [Fact]
    public void A_sheet_says_which_term_its_typical_costs_depend_on()
    {
        var sheet = Complete.With(network => network with { Tariffs = [network.Tariffs[0] with { StandardTerms = [] }] }).Sheet();

        sheet.Final().Shows("Einfamilienhaus|15 kW|27.000 kWh|–|je nach Zählergröße");
        Assert.Equal(["PUB-04a"], sheet.Warnings());
    }

    private static Case Corrected(Case town) =>
        town.WithReadings(readings => readings.Select(reading => reading.On == Day("2025-12-31") ? reading with { Value = 79000 } : reading));
}
