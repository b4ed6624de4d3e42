using System.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>Files as publishers, billing systems and clerks really make them.</summary>
public class OrdinaryFileTests
{
    private static readonly PriceBook Oil = Books.From("""
        indices:
          - { key: oil, name: Heizöl, unit: EUR/hl, source: { code: Rheinschiene }, series: [{ frequency: monthly }] }
          - { key: gas, name: Gas, source: { code: GP19-062, table: 61411-0004 }, series: [{ baseYear: 2021, frequency: monthly }] }
        """);

    [Theory]
    [InlineData(850, "Jürgen Schäfer")]
    [InlineData(850, "Jörg Weiß")]
    [InlineData(850, "Anna Groß")]
    [InlineData(10000, "Jürgen Schäfer")]
    [InlineData(10000, "Jörg Böhm")]
    [InlineData(10000, "Anna Weiß")]
    [InlineData(1252, "Miloš Kovács")]
    [InlineData(1252, "Café „Eck“ – 5 €")]
    public void The_code_page_is_told_by_the_words_that_it_gives(int page, string name)
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(OneContract.Replace("Jürgen Weiß", name));
        Assert.Equal(name, Applied([new("a.csv", bytes)])[0].Customer.Name);
    }

    [Theory]
    [InlineData("gas (2015=100)\nJahr;Jan;Feb;Jahresdurchschnitt\n2027;159,0;159,4;159,2\n")]
    [InlineData("gas\nFeb;Jan;Jahr\n;;-\n159,4;159,0;2027\n")]
    [InlineData("gas\n;Januar;Februar;März\n2027;159,0;159,4;\n")]
    [InlineData("Erdgas\nMonat;2026;2027\nJan;;159,0\nFeb;;159,4\nMittelwert;;159,2\n")]
    [InlineData("Preisindizes\nDatum;Erdgas, 2015=100\n01/01/2027;159,0\n01/02/2027;159,4\n01/03/2027;.\n")]
    [InlineData("Datum;gas\n01/01/2027;159,0\n02/01/2027;159,4\n")]
    [InlineData("Tabelle: 61241-0004\n(2015=100)\nColumn1;Column2;Column3;Column4\n;;2027;\n;;Jan;Feb\nGP09-352222;Gas;159,0;159,4\n___\n")]
    public void Grids_open_data_and_Power_Query_give_their_months(string text) => Assert.Equal(
        ["2027-01 159.0", "2027-02 159.4"],
            Read(text).Indices.Single().Series.Single().Values.Skip(1).Select(value => $"{value.Period} {value.Value}"));

    [Theory]
    [InlineData("III/2021")]
    [InlineData("III. Quartal 2021")]
    [InlineData("2021-III")]
    public void A_quarter_may_be_a_Roman_numeral(string typed) =>
        Assert.Equal("2021-Q3", $"{Assert.Single(Read($"Quartal;Kohle\n{typed};1").Values).Period}");

    [Theory]
    [InlineData("Tabelle: 61241-0101\nPreise für Heizöl (EUR/hl);;;\n;;2024;\n;;Januar;Februar\nan Verbraucher;Rheinschiene;88,10;91,25\n___\n")]
    [InlineData("Monat;Heizöl in Euro je Hektoliter\n01/2024;88,10\n02/2024;91,25\n")]
    public void A_price_table_is_read_with_its_unit(string text)
    {
        Assert.Equal([88.10m, 91.25m], Importer.Read(Csv(text), Oil).Indices.Single().Series[0].Values.Select(value => value.Value));
        Assert.Empty(Importer.Read(Csv(text.Replace("/hl", "/t").Replace("Hektoliter", "Tonne")), Oil).Indices);
    }

    [Fact]
    public void An_auction_report_is_no_list_of_readings()
    {
        object?[][] rows =
        [
            ["References", null, null, "Prices"],
            ["Date", "Time", "Contract", "Auction Price €/tCO2"],
            [(46084.0, Xlsx.Date), (46084.5, Xlsx.Time), "T3PA", 71.5],
            [(46083.0, Xlsx.Date), (46083.5, Xlsx.Time), "T3PA", 70.25],
        ];
        Assert.Equal(["2026-03-03 71.5", "2026-03-02 70.25"],
            Importer.Read([Xlsx.Of(("Auktionen", rows))], Book).Values.Select(v => $"{v.Period} {v.Value}"));
    }

    [Fact]
    public void A_statistical_report_is_read_from_its_sheets_for_display()
    {
        object?[][] indices =
        [
            ["61241-01: Gas - Indizes"],
            ["Monat/Jahr", "2021 = 100", null, null, "2020 = 100"],
            [null, "Index der Einfuhrpreise", "Index der Ausfuhrpreise", "Index der Erzeugerpreise", "Index der Verbraucherpreise"],
            [null, "GP19-062\nGas", "GP19-062\nGas", "GP19-3522 22\nGas an Gewerbe", "CC13-0452\nGas"],
            ["Jan 25", 101.5, 102.5, "103,5r", "-"],
            [(45689.0, Xlsx.Date), 111.5, "-", "-", 114.5],
            ["Ende der Tabelle."],
        ];
        object?[][] prices = [["61241-02: Heizöl"], ["Monat/Jahr", "Euro/Hektoliter"], [null, "Rheinschiene"], ["Mrz 25", 76.25]];
        object?[][] copy = [["Systematik", "Monat", "Jahr", "Wert"], ["GP09-062", "Januar", 2025.0, 101.5]];
        var content = Importer.Read([Xlsx.Of(("Titel", [["Bericht"]]), ("61241-01", indices), ("61241-02", prices), ("csv-61241-01", copy))], Oil);

        Assert.Equal(
            [
                "GP19-062 2021 2025-01 101.5 Final", "GP19-062 2021 2025-02 111.5 Final", "GP19-062 2021 2025-01 102.5 Final",
                "GP19-352222 2021 2025-01 103.5 Final", "CC13-0452 2020 2025-02 114.5 Final", "61241-02/Rheinschiene  2025-03 76.25 Final",
            ],
            content.Listed());
        Assert.Equal(["gas 101.5 111.5", "oil 76.25"],
            content.Indices.Select(i => $"{i.Key} {string.Join(' ', i.Series[0].Values.Select(v => v.Value))}"));
    }

    [Fact]
    public void Energy_figures_shares_and_fuels_are_tables_too()
    {
        var network = Assert.Single(Importer.Read(
            [
                .. Csv(
                    "Netz;Jahr;Primärenergiefaktor;Eingespeist (MWh);Abgegeben in kWh\ntown;2025;0,55;600;470000\n",
                    "Netz;Jahr;Energieträger;Anteil in %\nStadtnetz;2025;Erdgas;65 %\nStadtnetz;2025;Holz;35\n",
                    "Jahr;Brennstoff;kWh je kWh Wärme;kg CO2 je kWh;EU-ETS\n2025;Erdgas;0,8;;\n2025;Kohle;0,1;0,34;ja\n"),
                Xlsx.Of(("Anteile", [["Netz", "Jahr", "Anteil erneuerbarer Energien"], ["town", 2025.0, (0.35, "0%")]])),
            ],
            Book).Networks);

        var quality = Assert.Single(network.EnergyQualities);
        Assert.Equal((0.55m, 130m, 35m), (quality.PrimaryEnergyFactor, quality.NetworkLossMwh, quality.RenewableSharePercent));
        Assert.Equal([new("Erdgas", 65), new("Holz", 35)], quality.Carriers);
        Assert.Equal([new("Erdgas", 0.8m, 0.20088m), new("Kohle", 0.1m, 0.34m) { IsUnderEuEts = true }], Assert.Single(network.FuelUses).Fuels);
        Assert.Equal(network.FuelUses, Book.Network("town").Network.KeepingRecordedFactsOf(network).FuelUses);
    }

    [Theory]
    [InlineData("Netz;Jahr;Eingespeist\ntown;2025;600\n", "needs one unit")]
    [InlineData("Netz;Jahr;PEF\ntwon;2025;0,5\n", "no network 'twon'")]
    [InlineData("Netz;Jahr;PEF\ntown;2025;0,5\ntown;2025;0,6\n", "other figures for 2025")]
    [InlineData("Netz;Jahr;EE-Anteil\ntown;2025;350\n", "350")]
    [InlineData("Netz;Jahr;Brennstoff;kWh/kWh\ntown;2025;Kohle;0,5\n", "no standard factor")]
    public void An_energy_figure_that_is_unclear_is_refused(string text, string says) => Assert.Contains(says, Problem(() => Read(text)).Message);

    [Theory]
    [InlineData("Vertrag;Datum;Zählerstand (MWh)\n0042;15.02.2025;101,250\n", 101250)]
    [InlineData("Vertrag;Datum;Zählerstand (kWh)\n0042;15.02.2025;101.250\n", 101250)]
    [InlineData("Vertrag;Stand 15.02.2025\n0042;101000\n", 101000)]
    [InlineData("Vertrag;Stand 31.01.2025;Zählerstand am 15.02.2025 (MWh)\n0042;100000;101,5\n", 101500)]
    [InlineData("Vertrag;Datum;kWh;Ableseart\n0042;15.02.2025;101000;Funk\n", 101000)]
    public void Earlier_readings_settle_what_a_table_leaves_open(string text, decimal kwh)
    {
        var stored = Contract(OneContract, "Vertrag;Datum;kWh\n0042;31.01.2025;100000\n");
        Assert.Equal(new Reading(new(2025, 2, 15), kwh), stored.Then(text).Meters[0].Readings[^1]);
    }

    [Fact]
    public void They_do_not_where_both_readings_fit() => Assert.Equal(
        ErrorCode.Ambiguous,
        Problem(() => Contract(OneContract, "Vertrag;Datum;kWh\n0042;31.01.2025;1\n").Then("Vertrag;Datum;kWh\n0042;28.02.2025;1.250\n")).Code);

    [Fact]
    public void A_contract_of_1965_starts_on_the_first_day_that_can_be_priced()
    {
        var text = OneContract.Replace("01.01.2025", "01.10.1965");
        Assert.Equal(DateRange.FirstDay, Contract(text).Validity.From);
        Assert.Contains("1965-10-01 is stored as 1970-01-01", Assert.Single(Read(text).Warnings).Message);
    }

    [Fact]
    public void An_xls_workbook_is_read()
    {
        var file = Xls.Of([["Vertrag", "Datum", "Stand (kWh)"], ["0042", new DateTime(2025, 1, 31), 1250.5]]);
        Assert.Equal([new Reading(new(2025, 1, 31), 1250.5m)], Applied([.. Csv(OneContract), file])[0].Meters[0].Readings);
    }

    [Fact]
    public void An_ods_workbook_is_read_without_its_comments_and_empty_runs()
    {
        var content = Books.Text("content.xml", """
            <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0">
            <t:table t:name="Stände"><t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            <t:table-row><t:table-cell><p>Vertrag</p></t:table-cell><t:table-cell><p>Datum</p></t:table-cell>
            <t:table-cell><o:annotation><p>MWh?</p></o:annotation><p>Stand<s/><span>(kWh)</span></p></t:table-cell></t:table-row>
            <t:table-row><t:table-cell o:value="42"><p>0042</p></t:table-cell><t:table-cell o:date-value="2025-01-31"><p>31.01.25</p></t:table-cell>
            <t:table-cell o:value="1250"><p>1.250</p></t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            </t:table></o:document-content>
            """);
        var file = Zip("a.ods", Books.Text("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), content);
        Assert.Equal([new Reading(new(2025, 1, 31), 1250)], Applied([.. Csv(OneContract), file])[0].Meters[0].Readings);
    }

    [Fact]
    public void A_stray_last_cell_is_named_and_an_empty_one_does_no_harm()
    {
        object?[][] rows = [["Monat", "gas"], ["04/2027", 150.1]];
        Assert.Single(Importer.Read([Xlsx.Of("<row r='1048576'><c r='XFD1048576' s='1'/></row>", ("Liste", rows))], Book).Values);
        var stray = Xlsx.Of("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>", ("Liste", rows));
        Assert.Equal(new Place("book.xlsx", 1048576, 16384, "Liste"), Problem(() => Importer.Read([stray], Book)).Place);
    }

    [Fact]
    public void Reading_stops_when_the_caller_has_gone()
    {
        using var caller = new CancellationTokenSource();
        var files = Csv("Vertrag;Datum;kWh\n" + string.Concat(Enumerable.Repeat("1;1.1.25;5\n", 100_001)));
        Assert.Throws<OperationCanceledException>(() => Importer.Read(files, Book, null, _ => caller.Cancel(), Reader.Default, caller.Token));
    }
}
