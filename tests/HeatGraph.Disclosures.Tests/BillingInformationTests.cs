using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Disclosures.Tests;

public class BillingInformationTests
{
    [Fact]
    public void A_year_shows_every_factor_and_every_item_of_the_ordinance() => Complete.Bill().Final().Shows(
        "keine Rechnung",
        "Erika Mustermann|Beispielstraße 12 00000 Musterstadt",
        "Arbeitspreis|01.01.–30.06.2025|9.149 kWh|11,051 ct/kWh||1.011,06 €",
        "12 kW|61,46 €/kW/Jahr|365/365 Tage|737,52 €",
        "Umsatzsteuer 19 % auf 2.655,18 €|504,48 €",
        "Gezahlte Abschläge|3.240,00 €|Guthaben|80,34 €",
        "enthält 504,48 € Umsatzsteuer",
        "Emissionspreis 113,69 € netto",
        "11,234|11,051 ct/kWh|142,01 %",
        "71.645 kWh am 31.12.2024|87.176 kWh am 31.12.2025|15.531 kWh",
        "1,7 % weniger als im Vorjahreszeitraum",
        "17.500 kWh",
        "Erdgas 58 %",
        "Heizkessel 42 %",
        "6.395 t im Jahr",
        // 15,531 kWh × 0.66 × 0.20088 kg/kWh × 55 €/t × 1.19
        "10.250 kWh",
        "2.059,1 kg × 55 €/t = 113,25 €",
        "134,77 €",
        "§ 6 Abs. 2 und § 8 Abs. 2 CO2KostAufG",
        "21,60 € im Jahr");

    [Fact]
    public void The_chart_has_alt_text_and_its_figures_beside_it()
    {
        var bill = Complete.Bill().Final();

        Assert.Equal(["16677", "16389"], bill.All("numLit").Descendants().Where(part => part.Name.LocalName == "v").Select(value => value.Value));
        Assert.Contains("2024: 16.677", bill.All("docPr").Single().Attribute("descr")!.Value);
        bill.Shows("2024 Verbrauch 15.018 kWh Faktor 1,130 witterungsbereinigt 16.677 kWh");
    }

    [Fact]
    public void A_first_year_says_that_there_is_nothing_to_compare_and_needs_no_weather()
    {
        var bill = (Of("M-0003") with { Weather = new([], []) }).Bill();

        bill.Final().Shows("vom 15. Juni 2025", "Ein Vergleich ist deshalb nicht möglich.");
        Assert.Empty(bill.Final().All("barChart"));
        Assert.Equal(ComplianceStatus.NotApplicable, bill.Item("INF-06").Status);
    }

    [Fact]
    public void A_month_informs_and_settles_nothing()
    {
        var month = Complete.Bill("2025-03-01", "2025-03-31");

        month.Final().Shows("Abrechnungsinformation März 2025", "März 2024", "31/365 Tage", "1 Monat");
        Assert.DoesNotContain("Abschl", month.Final().Text);
        Assert.Equal(ComplianceStatus.Met, month.Item("INF-16").Status);
    }

    [Fact]
    public void An_estimate_is_explained()
    {
        var bill = Complete.WithReadings(readings => readings.Where(reading => reading.On < Day("2025-12-31"))).Bill();

        bill.Final().Shows("Menge geschätzt", "jahreszeitlich nach Gradtagszahlen errechnet");
        Assert.Equal((ComplianceStatus.Met, ComplianceStatus.NotApplicable), (bill.Item("INF-11").Status, Complete.Bill().Item("INF-11").Status));
    }

    [Fact]
    public void Two_meters_two_VAT_rates_and_the_price_brake_are_told_apart()
    {
        Of("M-0002").Bill("2024-01-01", "2024-12-31").Draft().Shows("WZ-200001", "WZ-200002", "Umsatzsteuer 7 % auf", "Umsatzsteuer 19 % auf");
        Complete.Bill("2023-01-01", "2023-12-31").Draft().Shows("Wärmepreisbremse");
    }

    [Fact]
    public void Without_a_recorded_instalment_no_balance_is_claimed()
    {
        Assert.DoesNotContain("Nachzahlung", (Complete with { Contract = Complete.Contract with { Instalments = [] } }).Bill().Final().Text);
    }

    [Fact]
    public void Heat_before_2023_has_no_CO2_block_and_no_fuel_share_for_the_day_of_moving_in()
    {
        var year = DateRange.Year(2021);
        var contract = new Contract("L-1", new("K-1", "Testkunde"), Luebeck, year, [new(year.From, "standard", new() { CapacityKw = 10 })])
        {
            Meters = [new(1, MeterKind.Heat, year) { Readings = [new(Day("2020-12-31"), 0), new(year.To, 18000)] }],
        };
        var bill = (Complete with { Contract = contract }).Bill("2021-01-01", "2021-12-31");

        bill.Draft().Shows("1.936,99 €", "2.305,02 €", "100,00 %", "99,11 %", "97,51 %", "Menge aufgeteilt", "[fehlt: Anschrift]");
        Assert.DoesNotContain("CO2KostAufG", bill.Draft().Text);
        Assert.Equal((ComplianceStatus.NotApplicable, ComplianceStatus.Met), (bill.Item("CO2-02").Status, bill.Item("CHG-03").Status));
    }

    [Theory]
    [InlineData("Müller & Söhne <w:t> {{head.title}} {{/if}}", "Müller & Söhne <w:t> {{head.title}} {{/if}}")]
    [InlineData("Zeile eins\r\nZeile zwei", "Zeile eins Zeile zwei")]
    [InlineData("Пример 例子 مثال 🔥", "Пример 例子 مثال 🔥")]
    [InlineData("Steuer\u0001zeichen", "Steuer")]
    public void A_name_stays_text(string name, string shown)
    {
        var named = (Complete with { Contract = Complete.Contract with { Customer = new("K-1", name) } })
            .With(network => network with { Name = name, Supplier = network.Supplier with { Name = name } });

        Assert.All(Enum.GetValues<DocumentKind>(), kind => named.Document(kind).Final().Shows(shown));
    }

    [Fact]
    public void The_address_starts_in_the_window_of_DIN_5008_form_B()
    {
        const double Millimetres = 25.4 / 1440;
        var bill = Complete.Bill().Final();
        var margins = bill.All("pgMar").Single();
        var rowsAbove = bill.All("tbl").First().Descendants(Printed.W + "trHeight").Take(2).Sum(row => (int)row.Attribute(Printed.W + "val")!);

        Assert.Equal(62.7, ((int)margins.Attribute(Printed.W + "top")! + rowsAbove) * Millimetres, precision: 1);
        Assert.Equal(25.0, (int)margins.Attribute(Printed.W + "left")! * Millimetres, precision: 1);
        Assert.Equal(80.0, (int)bill.All("gridCol").First().Attribute(Printed.W + "w")! * Millimetres, precision: 1);
    }
}
