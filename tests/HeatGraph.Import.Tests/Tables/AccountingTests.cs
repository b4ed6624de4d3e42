using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>Each filled cell is used, or listed as skipped, or stops the import.</summary>
public class AccountingTests
{
    private const string OldFlat =
        "Statistik_Code;Zeit;1_Merkmal_Code;1_Merkmal_Label;1_Auspraegung_Code;1_Auspraegung_Label;PRE001__Index__2015=100\n";
    private const string Download = "Tabelle: 61241-0004\nErzeugerpreise (2015=100);;;;\n;;2023;;\n;;Januar;Februar;März\n";

    [Theory]
    [InlineData("Monat;gas;gültig ab\n04/2026;165,8;01.07.2026\n05/2026;162,8;01.08.2026\n", 2, "Keep the column")]
    [InlineData("Jahr;Monat;gas\n2025;04/2026;165,8\n", 2, "Keep the column")]
    [InlineData("Monat;gas\n08/2026;162,3\nab hier 2025=100;\n09/2026;97,9\n", 3, "another base than 2015")]
    [InlineData("Monat;gas\n09/2026;97,9\nBasisjahr 2025\n", 3, "another base than 2015")]
    [InlineData("Monat;gas;Bemerkung\n08/2026;162,3;\n09/2026;97,9;neu: 2025=100\n", 3, "another base than 2015")]
    [InlineData("Monat;gas;\n09/2026;97,9;umbasiert\n", 2, "'Basisjahr'")]
    [InlineData("Monat;gas;Bemerkung\n09/2026;97,9;vorläufig\n", 2, "not final")]
    [InlineData("Monat;gas;Faktor\n09/2026;9,79;10\n", 2, "No factor")]
    [InlineData("Veränderung zum Vorjahr\nMonat;gas\n09/2026;2,5\n", 1, "not their change")]
    [InlineData("Datum;spot;Einheit\n04.01.2021;5,25;ct/kWh\n", 2, "another unit than EUR/MWh")]
    [InlineData("Datum;spot\n04.01.2021;5,25\nAlle Angaben in Cent je kWh\n", 3, "another unit than EUR/MWh")]
    [InlineData("gas\nMonat;Wert\n04/2027;155,9\nKohle\n05/2027;141,2\n", 4, "stands among the rows")]
    [InlineData("gas\nJahr;Jan;Feb\n2026;1;2\nKohle\n2027;3;4\n", 4, "stands among the rows")]
    [InlineData("Monat;gas;Kohle\n04/2027;155,9;141,2\n05/2027;140,0\n06/2027;153,8;139,0\n", 3, "2 of 3 cells")]
    [InlineData("Monat;gas\n04/2027;155,9\n05/2027;15", 3, "breaks off")]
    [InlineData(Download + "GP09-161023;Holz;190,2;188,1;180,4\nGP09-352222;Erdgas;250,1;248,3;24", 6, "breaks off")]
    [InlineData(Download + "GP09-352222;Erdgas;250,1;248,3;240", 5, "breaks off")]
    [InlineData(Download + "GP09-352222;Erdgas;250,1;24", 5, "breaks off")]
    [InlineData(Download + "GP09-352222;Erdgas;250,1;240,6\n__________\n", 5, "4 of 5 cells")]
    [InlineData(OldFlat + "61241;2023;MONAT;Monate;MONAT01;Januar;250,1\n61241;2023;MONAT;Monate;MONAT02;248,3\n", 3, "6 of 7 cells")]
    public void An_index_table_that_would_be_misread_is_refused_at_the_line(string text, int line, string says)
    {
        var problem = Problem(() => Read(text));
        Assert.Contains(says, problem.Message);
        Assert.Equal(line, problem.Place!.Line);
    }

    [Theory]
    [InlineData("Vertrag;Buchungsdatum;Betrag;S/H\n0042;09.01.2025;270,00;S\n", 2, "only what was received")]
    [InlineData("Vertrag;Datum;Betrag;Status\n0042;09.01.2025;270,00;gemahnt\n", 2, "not paid")]
    [InlineData("Vertrag;Datum;Betrag;Text\n0042;09.01.2025;270,00;Rücklastschrift\n", 2, "negative amount")]
    [InlineData("Vertrag;Datum;Betrag;Storno\n0042;09.01.2025;270,00;x\n", 2, "cancelled")]
    [InlineData("Vertrag;Datum;Betrag;Währung\n0042;09.01.2025;270,00;CHF\n", 2, "in euros")]
    [InlineData("Alle Beträge netto\nVertrag;Datum;Betrag\n0042;09.01.2025;226,89\n", 1, "with VAT")]
    [InlineData("Vertrag;Datum;Betrag\n0042;09.01.2025;27000\nBeträge in Cent\n", 3, "in euros")]
    [InlineData("Vertrag;Datum;Betrag\n0042;09.01.2025;270,00\nGutschriften\n0042;09.02.2025;20,00\n", 3, "among the rows")]
    [InlineData("Vertrag;Datum;Betrag\n0042;20.01.2025;1.250\n0042;20.02.2025;225.50\n", 2, "looks like thousands")]
    [InlineData("Preise inkl. 19 % MwSt.\nVertrag;Komponente;Preis;Einheit\n0042;AP;11,9;ct/kWh\n", 1, "without VAT")]
    [InlineData("Vertrag;Komponente;Preis;Einheit;Art\n0042;AP;11,9;ct/kWh;brutto\n", 2, "without VAT")]
    [InlineData("Vertrag;Datum;kWh;Wandlerfaktor\n0042;31.01.2025;500;10\n", 2, "No factor")]
    [InlineData("Vertrag;Zähler;Einbau;Faktor\n0042;Z1;01.01.2025;10\n", 2, "No factor")]
    [InlineData("Vertrag;Datum;kWh;Bemerkung\n0042;31.01.2025;500;Wert geschätzt\n", 2, "Mark an estimate")]
    [InlineData("Stände in MWh\nVertrag;Datum;Stand (kWh)\n0042;31.01.2025;500\n", 3, "Keep one unit")]
    [InlineData("Vertrag;Datum;kWh\n0042;31.01.2025;500\nab hier in MWh\n", 3, "names a unit")]
    [InlineData("Vertrag;Gültig ab;Leistung;Fläche\n0042;01.07.2025;140\n", 2, "3 of 4 cells")]
    public void A_table_about_contracts_that_would_be_misread_is_refused_at_the_line(string text, int line, string says)
    {
        var problem = Problem(() => Contract(OneContract).Then(text));
        Assert.Contains(says, problem.Message);
        Assert.Equal(line, problem.Place!.Line);
    }

    [Theory]
    [InlineData("Vertrag;Datum;Betrag;S/H;Status;Währung\n0042;09.01.2025;270,00;H;gebucht;EUR\n", 270)]
    [InlineData("Abschläge brutto\nVertrag;Name;Datum;Betrag;netto\n0042;Netto Markt;09.01.2025;270,00;226,89\n", 270)]
    [InlineData("Vertrag;Datum;Betrag;Text\n0042;09.01.2025;-270,00;Rücklastschrift\n", -270)]
    [InlineData("Vertrag;Datum;Betrag\n0042;09.01.2025;270,00-\n", -270)]
    [InlineData("Vertrag;Datum;Betrag\n0042;09.01.2025;270,00\nSumme;;270,00\nErstellt am 10.01.2025\n", 270)]
    public void Words_that_agree_with_the_figures_do_not_stop_them(string text, decimal gross) =>
        Assert.Equal(gross, Assert.Single(Contract(OneContract, text).Instalments).Gross);

    [Theory]
    [InlineData("Monat;gas\n02/2021;96,5\nQuelle: Destatis (2015=100); p = vorläufig\n")]
    [InlineData("Monat;gas;Status;Bemerkung\n02/2021;96,5;p;vorläufig\n")]
    [InlineData("Datum;Monat;Quartal;gas;Faktor\n01.02.2021;Februar;1;96,5;1\n")]
    [InlineData("Zeitraum;gas;gültig ab\n02/2021;96,5;01.07.2021\n")]
    [InlineData("Monat;gas\n02/2021;9.65E+01\nDurchschnitt;96,5\n")]
    [InlineData("Index und Veränderung in %\nMonat;gas;Veränderung\n02/2021;96,5;1,6\n")]
    [InlineData("Preise brutto; Emissionsfaktor 2021\nMonat;gas\n02/2021;96,5\n")]
    public void Nor_do_they_stop_an_index(string text) =>
        Assert.Equal((new DateOnly(2021, 2, 1), 96.5m),
            Read(text).Indices[0].Series[0].Values.Select(value => (value.Period.Start, value.Value)).Last());

    [Theory]
    [InlineData("Stände GJ 2025\nVertrag;Datum;kWh;Titel;Verbrauch\n0042;31.01.2025;1500;Dr;1234 MWh\n")]
    [InlineData("Stände, abgelesen oder geschätzt\nVertrag;Datum;kWh;Geschätzt;Faktor\n0042;31.01.2025;1500;nein;1,0\n")]
    public void Nor_a_reading(string text) => Assert.Equal(1500, Contract(OneContract, text).Meters[0].Readings[0].Value);

    [Fact]
    public void The_chosen_decimal_sign_is_not_overruled_by_one_cell() => Assert.Contains(
        "looks like thousands",
        Problem(() => Applied(Csv(OneContract, "Vertrag;Datum;kWh\n0042;1.7.25;1.250\n0042;1.8.25;2225.5\n"),
            new() { DecimalSign = DecimalSign.Comma })).Message);

    [Fact]
    public void A_unit_in_the_title_is_that_of_the_columns()
    {
        Assert.Contains("in ct/kWh, and 'spot' in EUR/MWh", Read("Preise in ct/kWh\nDatum;spot\n04.01.2021;5,25\n").Skipped[0].Reason);
        Assert.Equal(1500, Contract(OneContract, "Stände in MWh\nVertrag;Datum;Stand\n0042;31.01.2025;1,5\n").Meters[0].Readings[0].Value);
    }

    [Fact]
    public void Tables_below_each_other_are_read_one_by_one() => Assert.Equal(
        ["gas 155.9", "spot 141.2"],
        Read("gas\nMonat;Wert\n04/2027;155,9\n\nspot\nDatum;Wert\n03.05.2027;141,2\n")
            .Indices.Select(index => $"{index.Key} {index.Series[0].Values[^1].Value}"));

    [Fact]
    public void Titles_notes_and_totals_are_listed() => Assert.Equal(
        ["lines 1–2, 6", "line 5"],
        Read("Abschläge\nJanuar\nVertrag;Datum;Betrag\n1;09.01.2025;270,00\nGesamt;;270,00\nSeite 1 von 1\n")
            .Skipped.Select(skipped => skipped.What));

    [Fact]
    public void A_row_that_merely_lacks_its_last_words_is_read_with_a_warning() =>
        Assert.Contains("ends before 'Beleg'", Assert.Single(Read("Vertrag;Datum;Betrag;Beleg\n1;09.01.2025;270,00\n").Warnings).Message);

    [Fact]
    public void A_payment_is_matched_with_or_without_its_reference()
    {
        const string Bare = "Vertrag;Datum;Betrag\n0042;05.01.2025;270,00\n";
        const string Referenced = "Vertrag;Datum;Betrag;Beleg\n0042;05.01.2025;270,00;4711\n";
        Assert.Single(Contract(OneContract, Bare).Then(Referenced).Instalments);
        Assert.Single(Contract(OneContract, Referenced).Then(Bare).Instalments);
        Assert.Single(Contract(OneContract, Bare, Referenced).Instalments);
        Assert.Equal(2, Contract(OneContract, Bare).Then(Referenced + "0042;05.01.2025;270,00;4712\n").Instalments.Count);
    }

    [Theory]
    [InlineData("""{"Status": {"Code": 6, "Content": "Zu viele Anfragen", "Type": "Fehler"}, "Object": null}""", "GENESIS.*Zu viele Anfragen")]
    [InlineData("<!DOCTYPE html>\n<html><body>502 Bad Gateway</body></html>", "web page")]
    public void A_servers_error_is_named_for_what_it_is(string text, string says) => Assert.Matches(says, Problem(() => Read(text)).Message);

    /// <summary>A changed figure changes the result, and words that change its meaning never leave it as it was.</summary>
    [Fact]
    public void After_a_change_to_one_cell_the_result_differs_or_the_report_says_why_not()
    {
        (string Text, string[] Changing)[] files =
        [
            ("Monat;gas;Status\n02/2021;96,5;e\n03/2021;97,5;e\n04/2021;98,5;e", ["2025=100", "vorläufig", "Faktor 10"]),
            ("Börse\nDatum;spot\n04.01.2021;52,5\n05.01.2021;53,5", ["in ct/kWh", "brutto"]),
            ("gas\nJahr;Jan;Feb\n2022;96,5;97,5\n2023;98,5;99,5", ["2025=100", "Prognose"]),
            ("Vertrag;Datum;Stand (kWh);Geschätzt\n0042;31.01.2025;100;nein\n0042;28.02.2025;900;nein", ["in MWh", "Faktor 10", "ungültig"]),
            ("Liste\nVertrag;Datum;Betrag;Beleg\n0042;05.01.2025;270,00;A1\n0042;05.02.2025;275,00;A2", ["netto", "Storno", "Soll", "in Cent"]),
            ("Vertrag;Komponente;Preis;Einheit;Gültig ab\n0042;AP;8,5;ct/kWh;01.07.2025", ["brutto"]),
            ("Netz;Jahr;Primärenergiefaktor;Eingespeist (MWh)\ntown;2024;0,55;600\ntown;2025;0,45;650", ["Prognose", "in Tsd."]),
            ("ID;Monat;Monatsgradtage\n17;202101;512,5\n17;202102;480,5", ["vorläufig"]),
        ];
        var (random, stored) = (new Random(16), Contract(OneContract));
        var unchanged = Array.ConvertAll(files, file => Outcome(file.Text, stored).Result);
        Assert.All(unchanged, Assert.NotNull);
        Assert.All(Enumerable.Range(0, 800), round =>
        {
            var (text, changing) = files[round % files.Length];
            var cells = text.Split('\n').Select(line => line.Split(';')).ToList();
            var width = cells.Max(row => row.Length) + 1;
            cells = [.. cells.Append([]).Select(row => row.Concat(Enumerable.Repeat("", width - row.Length)).ToArray())];
            var (line, column) = (random.Next(cells.Count), random.Next(width));
            var old = cells[line][column];
            string[] changes = [.. changing, "Hinweis dazu", "777", old is [.., >= '0' and <= '8'] ? $"{old[..^1]}{(char)(old[^1] + 1)}" : "x7"];
            var change = cells[line][column] = changes[random.Next(changes.Length)];
            var changed = string.Concat(cells.Select(row => $"{string.Join(';', row)}\n"));

            if (Outcome(changed, stored) is ({ } result, var skipped) && result == unchanged[round % files.Length])
            {
                Assert.False(
                    changing.Contains(change) && line != Array.FindIndex(text.Split('\n'), row => row.Contains(';')), $"Misread:\n{changed}");
                Assert.True(skipped.Any(what => Names(what, line + 1, column + 1, cells)), $"Passed over in silence:\n{changed}");
            }
        });
    }

    private static bool Names(string what, int line, int column, List<string[]> cells) => what == $"column {column}"
        || cells.Exists(row => what == $"column '{row[column - 1]}'" || what == row[column - 1])
        || (what.StartsWith("line", StringComparison.Ordinal) && what.Contains($"{line}"));

    /// <summary>What would be stored, or null if the file is refused.</summary>
    private static (string? Result, List<string> Skipped) Outcome(string text, Contract stored)
    {
        try
        {
            var content = Read(text);
            RefusalException.ThrowIfAny(content.Problems);
            var contracts = content.Contracts.Select(rows => rows.ApplyTo(rows.Number == stored.Number ? stored : null, stored.Customer, Book));
            var values = content.Indices.SelectMany(index => index.Series)
                .SelectMany(series => series.Values, (series, value) => $"{series.BaseYear} {value}");
            object[] all = [.. values, .. content.DegreeDays, .. content.Networks.SelectMany(network => network.EnergyQualities), .. contracts];
            return (Dump(all), [.. content.Skipped.Select(skipped => skipped.What)]);
        }
        catch (RefusalException)
        {
            return (null, []);
        }
    }
}
