using HeatGraph.Pricing;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class ContractTableTests
{
    private const string Changes = """
        Vertrag;Gültig ab;Tarif;Leistung;Haustyp;Rücklauf (°C);Zählernummer;Fernablesbar
        0042;01.01.2026;basic;-;;;Z2;ja
        0042;01.07.2025;plus;;A;47,5;Z1;nein
        """;

    [Fact]
    public void Rows_of_one_contract_give_dated_terms_in_any_order() => Assert.Equal(
        ["2025-01-01 basic 12.5 ", "2025-07-01 plus 12.5 A,47.5", "2026-01-01 basic  "],
        Contract(OneContract, Changes).Terms.Select(terms =>
            $"{terms.From:O} {terms.Tariff} {terms.Terms.CapacityKw} {string.Join(',', terms.Terms.Attributes.Select(each => each.Value))}"));

    [Fact]
    public void Another_meter_in_a_later_row_is_a_change_of_meter() => Assert.Equal(
        ["Z1 2025-01-01 to 2025-12-31 False", "Z2 2026-01-01 onwards True"],
        Contract(OneContract, Changes).Meters.Select(meter => $"{meter.Number} {meter.Service} {meter.IsRemotelyReadable}"));

    [Fact]
    public void Rows_that_follow_on_each_other_end_only_their_terms()
    {
        var contract = Contract("Vertrag;Kunde;Name;Tarif;von;bis;kW\n1;7;E;basic;1.1.25;30.6.25;10\n1;7;E;basic;1.7.25;31.12.9999;8");
        Assert.Equal((null, 2), (contract.Validity.End, contract.Terms.Count));
    }

    [Fact]
    public void An_e_mail_address_and_a_channel_stay_until_a_row_changes_them()
    {
        var mailed = Contract(OneContract, "Vertrag;E-Mail;Versandweg\n0042;weiss@müller.example;per E-Mail").Then(OneContract);
        var posted = mailed.Then("contract;email;channel\n0042;-;post");

        Assert.Equal(("weiss@müller.example", DeliveryChannel.Mail), (mailed.Customer.Email, mailed.Customer.Channel));
        Assert.Equal((null, DeliveryChannel.Post), (posted.Customer.Email, posted.Customer.Channel));
    }

    [Theory]
    [InlineData("0042;a@b.example, c@d.example;", "EMAIL_INVALID")]
    [InlineData("0042;Weiß <a@b.example>;", "EMAIL_INVALID")]
    [InlineData("0042;weiß@b.example;", "EMAIL_INVALID")]
    [InlineData("0042;a@gmail,com;", "EMAIL_INVALID")]
    [InlineData("0042;a@gmail;", "EMAIL_INVALID")]
    [InlineData("0042;a.@b.example;", "EMAIL_INVALID")]
    [InlineData("0042;a@b.example;Fax", "CELL_CHOICE_UNKNOWN")]
    [InlineData("0042;;Portal", "CHANNEL_NEEDS_EMAIL")]
    [InlineData("0042;a@b.example;\n0042;c@d.example;", "ROWS_DISAGREE")]
    public void A_doubtful_e_mail_address_or_channel_is_refused(string rows, string code) =>
        Assert.Equal(code, Problem(() => Contract(OneContract, $"Vertrag;E-Mail;Versandweg\n{rows}")).Text!.Code);

    [Fact]
    public void The_same_files_again_change_nothing()
    {
        string[] files =
        [
            OneContract,
            Changes,
            "Vertrag;Zähler;Zählerart;Einbau\n0042;W1;Warmwasser;31.03.2025",
            "Vertrag;Preisbestandteil;Preis;Einheit\n0042;AP;8,5;ct/kWh",
            "Vertrag;Datum;Stand;Einheit;Ableseart\n0042;30.04.2025;1,25;MWh;geschätzt\n0042;30.04.2025;3,5;m³;",
            "contract,paid on,amount\n0042,2025-02-05,120.00 €",
        ];
        var contract = Contract(files);
        Assert.Equal([new(new(2025, 4, 30), 1250, true), new(new(2025, 4, 30), 3.5m)], contract.Meters.SelectMany(meter => meter.Readings));
        Assert.Equal((8.5m, 120m), (contract.AgreedPrices[0].Net, contract.Instalments[0].Gross));
        Assert.Equal(Dump(contract), Dump(contract.Then(files)));
    }

    [Fact]
    public void What_a_row_does_not_mention_stays()
    {
        var stored = Contract(OneContract, Changes);
        Assert.Equal(Dump(stored.End(new(2026, 5, 31))), Dump(stored.Then("Vertrag;Ende\n0042;31.05.2026")));
    }

    [Fact]
    public void Readings_without_a_unit_need_the_option()
    {
        var files = Csv(OneContract, "Vertrag;Datum;Zählerstand\n0042;31.01.2025;12,5");
        Assert.Contains("--reading-unit", Problem(() => Applied(files)).Message);
        Assert.Equal(12500, Applied(files, new() { ReadingUnit = EnergyUnit.Mwh })[0].Meters[0].Readings[0].Value);
    }

    [Fact]
    public void Columns_that_are_not_read_are_listed() => Assert.Equal(
        ["column 'Name'", "column 5"],
        Read("Vertrag;Name;Datum;kWh;\n1;Erika;31.01.2025;5;geprüft").Skipped.Select(skipped => skipped.What));

    [Theory]
    [InlineData("Vertrag;Gültig ab;Leistnug\n0042;1.7.25;5", 1, 3, "Write 'Leistung'")]
    [InlineData("Vertrag;Gültig ab;Leistung (MW)\n0042;1.7.25;5", 1, 3, "(in kW)")]
    [InlineData("Vertrag;Datum;kWh;MWh\n0042;1.7.25;5;5", 1, 4, "both mean")]
    [InlineData("Zähler;Datum;Betrag\nZ1;1.7.25;5", 1, null, "no column 'Vertragsnummer'")]
    [InlineData("Vertrag,Datum,kWh\n0042,1.7.25,5,5", 2, 4, "more cells")]
    [InlineData("Vertrag;Datum;kWh\n0042;1.7.25;", 2, 3, "is empty")]
    [InlineData("Vertrag;Datum;kWh\n0042;31.02.2025;5", 2, 2, "not a date")]
    [InlineData("Vertrag;Datum;kWh\n0042;1.7.25;5 MWh", 2, 3, "Keep one unit")]
    [InlineData("Vertrag;Datum;kWh\n0042;1.7.25;5\n\n0042;1.8.25;4", 4, 3, "falls from 5")]
    [InlineData("Vertrag;Datum;kWh\n1,23457E+11;1.7.25;5", 2, 1, "cut short")]
    [InlineData("Vertrag;Datum;Betrag;Beleg\n0042;1.7.25;5;\"a\n0042;1.8.25;5;b\n", 2, null, "quotation mark")]
    [InlineData("Vertrag;Leistung\n0042;20", 2, null, "from when")]
    [InlineData("Vertrag;Gültig ab;Leistung\n0042;1.7.25;0", 2, 3, "above zero")]
    [InlineData("Vertrag;Gültig ab;Leistung\n0042;1.7.25;5\n0042;1.7.25;6", 3, 2, "same day")]
    [InlineData("Vertrag;Gültig ab;Tarif\n0042;1.7.25;pluss", 2, 3, "Did you mean 'plus'")]
    [InlineData("Vertrag;Beginn;Leistung\n0042;1.7.25;20", 2, 2, "starts on 2025-01-01")]
    [InlineData("Vertrag;Kundennummer\n0042;008", 2, 2, "customer 007")]
    [InlineData("Vertrag;Kundennummer;Name\n0042;007;A\n0043;007;B", 3, 3, "another name")]
    [InlineData("Vertrag;Straße;PLZ;Ort\n0042;Weg 1;;Ort", 2, 3, "all three")]
    [InlineData("Vertrag;Komponente;Preis (brutto);Einheit\n0042;AP;5;ct/kWh", 1, 3, "Write 'Nettopreis'")]
    [InlineData("Vertrag;Komponente;Preis;Einheit\n0042;AP;5;EUR/year", 2, 4, "charged in ct/kWh")]
    public void A_mistake_is_refused_at_its_cell(string text, int line, int? column, string says)
    {
        var problem = Problem(() => Contract(OneContract).Then(text));
        Assert.Contains(says, problem.Message);
        Assert.Equal(new("a.csv", line, column), problem.Place);
    }

    [Fact]
    public void A_meters_mistake_is_laid_to_the_table_of_meters() =>
        Assert.Equal(new("b.csv", 2, 2), Problem(() => Contract(OneContract, "Vertrag;Zähler;Zählerart\n0042;Z\t1;Wärme")).Place);

    [Fact]
    public void Readings_need_their_contract() =>
        Assert.Equal(ErrorCode.NotFound, Problem(() => Contract("Vertrag;Datum;kWh\n42;1.7.25;5")).Code);

    [Fact]
    public void A_contract_with_an_unreadable_row_is_held_back()
    {
        var content = Read("Vertrag;Datum;kWh\n1;gestern;viel\n2;1.7.25;5");
        Assert.Equal([2, 3], content.Problems.Select(problem => problem.Place?.Column));
        Assert.Equal("2", Assert.Single(content.Contracts).Number);
    }

    [Fact]
    public void The_example_contracts_can_be_billed_and_imported_again()
    {
        var content = Importer.Read(Books.ExampleFiles, PriceBook.Empty);
        var contracts = content.Contracts.Select(rows => rows.ApplyTo(null, null, Books.Examples)).ToList();
        Assert.Equal(["M-0001", "M-0002", "M-0003"], contracts.Select(contract => contract.Number));
        Assert.Equal(Dump(contracts), Dump(content.Contracts.Zip(contracts, (rows, stored) => rows.ApplyTo(stored, null, Books.Examples))));
        Assert.All(contracts, contract => Assert.InRange(
            contract.Instalments.Where(paid => paid.PaidOn.Year == 2025).Sum(paid => paid.Gross)
                / Breakdown.Of(contract, Books.Examples.Network(Books.Musterstadt), DateRange.Year(2025)).Gross,
            0.9m,
            1.1m));
    }
}
