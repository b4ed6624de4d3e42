using System.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>However a table is saved or typed, it gives what the clean one does.</summary>
public class FormTests
{
    private const string Readings = "Vertrag;Datum;Zählerstand (kWh)\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Any_encoding_reads_alike(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(OneContract)];
        Assert.Equal(new("007", "Jürgen Weiß"), Applied([new("a.csv", bytes)])[0].Customer);
    }

    [Theory]
    [InlineData("Vertrag,Kundennummer,Name,Tarif,Beginn,Leistung\r\n0042,007,Jürgen Weiß,basic,2025-01-01,\"12,5\"\r\n")]
    [InlineData("Vertrag\tKundennummer\tName\tTarif\tBeginn\tLeistung\r0042\t007\tJürgen Weiß\tbasic\t1.1.25\t12.5")]
    [InlineData("CAPACITY_KW;start;Tariff;name;customerNumber;Contract No.\n12.5;2025-01-01;Grundtarif;Jürgen Weiß;007;0042\n\u001A")]
    [InlineData("Verträge, Stand: Mai\n\n;Vertrag;;Kd.-Nr.;Kunde;Tarif;Beginn;Leistung in kW;\n;;;\n;0042;;007;Jürgen Weiß;basic;45658;12,5;\n")]
    [InlineData("sep=;\n Vertrag ;Kunde;Name;Tarif;Beginn;kW\n=\"0042\";'007; \"Jürgen Weiß\" ;\"basic\" ;\u00A001.01.2025 ;12,5 kW\n")]
    [InlineData("Vertrag;Kunde;Nachname;Vorname;Tarif;Beginn;kW\n0042;007;Weiß;Jürgen;basic;01.01.2025;12,5")]
    public void Delimiters_headings_titles_gaps_and_spaces_make_no_difference(string text) =>
        Assert.Equal(Dump(Contract(OneContract)), Dump(Contract(text)));

    [Theory]
    [InlineData("31.12.2025")]
    [InlineData("31.12.25")]
    [InlineData("2025-12-31")]
    [InlineData("46022")]
    [InlineData("31.12.2025 14:30")]
    [InlineData("31/12/2025")]
    [InlineData("12/31/2025")]
    public void Dates_read_as_typed(string date) => Assert.Equal(new(2025, 12, 31), ReadingsOf($"0042;{date};1")[0].On);

    [Fact]
    public void A_date_with_slashes_follows_its_column_or_is_refused()
    {
        Assert.Equal(new(2025, 2, 1), ReadingsOf("0042;01/02/2025;1\n0042;28/02/2025;2")[0].On);
        Assert.Contains("2025-02-01 or 2025-01-02", Problem(() => ReadingsOf("0042;01/02/2025;1")).Message);
    }

    [Theory]
    [InlineData("Mär 2021", "2021-03")]
    [InlineData("Ma\u0308rz 2021", "2021-03")]
    [InlineData("03/2021", "2021-03")]
    [InlineData("March 2021", "2021-03")]
    [InlineData("Q1 2021", "2021-Q1")]
    [InlineData("2021", "2021")]
    [InlineData("15.03.21", "2021-03-15")]
    public void Periods_read_as_typed(string typed, string period) =>
        Assert.Equal(period, $"{Assert.Single(Read($"Zeitraum;Kohle\n{typed};1").Values).Period}");

    [Theory]
    [InlineData("1.234,5", "9000", 1234.5)]
    [InlineData("1,234.5", "9000", 1234.5)]
    [InlineData("1 234,5", "9000", 1234.5)]
    [InlineData("3.500", "4.000,5", 3500)]
    [InlineData("3.500", "1.000.000", 3500)]
    [InlineData("3.500", "4.25", 3.5)]
    public void The_column_settles_the_decimal_sign(string first, string second, decimal value) =>
        Assert.Equal(value, ReadingsOf($"0042;31.01.2025;{first}\n0042;28.02.2025;{second}")[0].Value);

    [Fact]
    public void Other_columns_settle_what_a_column_leaves_open() =>
        Assert.Equal([3500m, 5.25m], Read("Monat;A;B\n2021-01;3.500;5,25").Values.Select(value => value.Value));

    [Fact]
    public void A_meter_size_settles_nothing() =>
        Assert.Equal(ErrorCode.Ambiguous, Assert.Single(Read("Vertrag;Leistung;Zählergröße\n1;1.200;1.5").Problems).Code);

    [Fact]
    public void An_ambiguous_column_is_refused_once_with_both_readings_and_the_option()
    {
        var problem = Problem(() => ReadingsOf("0042;31.01.2025;3.500\n0042;28.02.2025;4.500"));
        Assert.Equal((ErrorCode.Ambiguous, new Place("b.csv", 2, 3)), (problem.Code, problem.Place));
        Assert.Matches("3.500 with a decimal point and 3500 with a decimal comma.*--decimal-sign", problem.Message);
    }

    [Theory]
    [InlineData(DecimalSign.Point, 3.5)]
    [InlineData(DecimalSign.Comma, 3500)]
    public void The_option_settles_an_ambiguous_column(DecimalSign sign, decimal value) =>
        Assert.Equal(value, ReadingsOf("0042;31.01.2025;3.500", new() { DecimalSign = sign })[0].Value);

    [Fact]
    public void A_workbook_gives_back_what_was_typed_on_every_sheet()
    {
        var workbook = Xlsx.Of(
            ("Stände", [["Vertrag", "Datum", "MWh"], [(42.0, "00000"), (46022.0, "dd\\.mm\\.yyyy"), 1.1 + 2.2], ["00042", 46023.0, 3.501]]),
            ("Notizen", [["nichts"]]),
            ("Kunden",
            [
                ["Vertrag", "Kunde", "Name", "Tarif", "Beginn", "Straße", "PLZ", "Ort"],
                [(42.0, "00000"), (7.0, "\"K-\"0000"), "Erika", "basic", "1.1.2025", "Weg 1", 1067.0, "Dresden"],
            ]));
        var contract = Assert.Single(Applied([workbook]));
        Assert.Equal(("00042", "K-0007", "01067"), (contract.Number, contract.Customer.Number, contract.SupplyAddress?.Postcode));
        Assert.Equal([new(new(2025, 12, 31), 3300), new(new(2026, 1, 1), 3501)], contract.Meters[0].Readings);
        Assert.Equal("sheet Notizen", Assert.Single(Importer.Read([workbook], Book).Skipped).What);
    }

    [Fact]
    public void A_workbooks_months_and_shown_decimals_stay()
    {
        var workbook = Xlsx.Of(("Kohle", [["Zeitraum", "Wert"], [(44256.0, "mmm\\ yy"), (98.5, "0.00")]]));
        Assert.Equal(["Wert  2021-03 98.50 Final"], Importer.Read([workbook], Book).Listed());
    }

    [Fact]
    public void A_failed_formula_is_not_an_empty_cell()
    {
        var problem = Problem(() => Applied([Xlsx.Of(("Liste", [["Vertrag", "Leistung"], ["1", Xlsx.Error]]))]));
        Assert.Equal(new("book.xlsx", 2, 2, "Liste"), problem.Place);
    }

    private static IReadOnlyList<Reading> ReadingsOf(string rows, ImportOptions? options = null) =>
        Applied(Csv(OneContract, Readings + rows), options)[0].Meters[0].Readings;
}
