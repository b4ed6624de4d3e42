using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class IndexTableTests
{
    public const string Wide = """
        Tabelle: 61241-0004
        Producer prices (2015=100);;;;;;;
        ;;2020;;2021;;;
        ;;December;;January;;February;
        GP09-352222;  Gas;92.8;e;95.6;p;...;
        __________
        "A note,
        on two lines"
        """;

    public const string NewFlat = "statistics_code;time;1_variable_code;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;"
        + "2_variable_code;2_variable_label;2_variable_attribute_code;2_variable_attribute_label;"
        + "value;value_unit;value_variable_code;value_variable_label;value_q\n";

    [Theory]
    [InlineData(Wide)]
    [InlineData("""
        GENESIS-Tabelle: 61241-0004
        Erzeugerpreise (2015=100)
        ;;GP09-352222 Erdgas
        2020;Dezember;92,8r
        2021;Januar;95,6 p
        ;Februar;x
        """)]
    [InlineData("""
        Erzeugerpreise
        ;;;Index;;Veränderung zum Vormonat;
        ;;;2015=100;2015=100;in (%);in (%)
        GP09-352222 Erdgas
        ;2020;Dezember;92,8;();0,2;e
        ;2021;Januar;95,6;s;-;
        ;;Februar;;;;
        __________
        """)]
    [InlineData("""
        Erzeugerpreise (2015=100)
        ;;;Januar;Dezember
        GP09-352222;Erdgas;2020;.;(92,8)
        ;;2021;95,6p;/
        """)]
    [InlineData("""
        Erzeugerpreise (2015=100)
        ;Dez 2020;Jan 2021
        GP09-05 Kohle;;
        GP09-352222 Erdgas;92,8;95,6p
        """)]
    public void Classic_tables_read_alike_in_any_arrangement(string text) =>
        Assert.Equal(["GP09-352222 2015 2020-12 92.8 Final", "GP09-352222 2015 2021-01 95.6 Provisional"], Read(text).Listed());

    [Fact]
    public void Quarters_and_years_are_periods_too()
    {
        Assert.Equal(
            ["08 2020 2021-Q1 100.5 Final", "08 2020 2021-Q2 101.9 Final"],
            Read("Löhne (2020=100)\n;;2021;\n;;1. Quartal;2. Quartal\n08;Land;100,5;101,9").Listed());
        Assert.Equal(["Index 2020 2021 103.1 Final"], Read("Tabelle: 61111-0001\n;Index\n;2020=100\n2021;103,1").Listed());
    }

    [Fact]
    public void What_the_owner_added_to_a_workbook_is_no_index_value()
    {
        object?[][] rows =
        [
            ["Preise (2015=100)"],
            ["Güter", null, 2021.0],
            [null, null, "Mai"],
            ["GP09-35", "Energie", 97.0, 1.5],
            [null, null, 5.0],
        ];
        var content = Importer.Read([Xlsx.Of(("61241-0004", rows))], Book);
        Assert.Equal(["GP09-35 2015 2021-05 97 Final"], content.Listed());
        Assert.Equal(["sheet 61241-0004, column 4", "sheet 61241-0004, row 5"], content.Skipped.Take(2).Select(skipped => skipped.What));
    }

    [Fact]
    public void A_zipped_new_flat_file_gives_the_index_without_its_change_rates()
    {
        var flat = NewFlat + """
            62221;2021;WZ;Zweige;WZ08-D;Energie;QUARTG;Quartale;QUART2;2. Quartal;1,8;%;TAR001;in;e
            62221;2021;WZ;Zweige;WZ08-D;Energie;QUARTG;Quartale;QUART2;2. Quartal;101,9;2020=100;TAR001;Tarifindex;p
            62221;2021;WZ;Zweige;WZ08-D;Energie;QUARTG;Quartale;QUART3;3. Quartal;...;2020=100;TAR001;Tarifindex;
            """;
        var content = Importer.Read([Zip("export.zip", [.. Csv(flat), new("__MACOSX/._a.csv", new byte[9])])], Book);
        Assert.Equal(["TAR001/WZ08-D 2020 2021-Q2 101.9 Provisional"], content.Listed());
        Assert.Equal(["wages 2020 2021-Q2 101.9"], Stored(content));
    }

    [Theory]
    [InlineData("Statistik_Code;Zeit;1_Merkmal_Code;1_Merkmal_Label;1_Auspraegung_Code;1_Auspraegung_Label")]
    [InlineData("statistics_code;time;1_variable_code;1_variable_label;1_variable_code;1_variable_code")]
    public void An_old_flat_file_has_a_column_for_each_measure(string headings) => Assert.Equal(
        ["A1 2020 2021-03 99.5 Provisional", "B2 2015 2021-03 107.0 Final"],
        Read($"{headings};A1__Eins__2020=100;A1__Eins__q;Eins__CH0004;B2__Zwei__2015=100\n61111;2021;MONAT;M;MONAT03;März;99,5;p;0,4;107,0")
            .Listed());

    [Fact]
    public void A_flat_files_columns_may_be_rearranged() => Assert.Equal(
        ["A1/08 2020 2021 99.5 Provisional"],
        Read("A1__Eins__q;A1__Eins__2020=100;1_Auspraegung_Label;1_Auspraegung_Code;Zeit;Statistik_Code\np;99,5;Land;08;2021;61111").Listed());

    [Fact]
    public void An_index_that_names_only_the_measure_takes_the_total_and_not_one_of_its_parts()
    {
        var book = Testing.Books.From(
            "indices: [{ key: cpi, name: VPI, source: { code: PREIS1 }, series: [{ baseYear: 2020, frequency: yearly }] }]");
        ImportContent Of(string code) =>
            Importer.Read(Csv($"Statistik_Code;Zeit;1_Auspraegung_Code;1_Auspraegung_Label;PREIS1__VPI__2020=100\n61111;2024;{code};X;119,3"), book);

        Assert.Single(Of("DG").Indices.Single().Series.Single().Values);
        Assert.Contains("names only the measure", Assert.Single(Of("CC13-77").Skipped).Reason);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-3")]
    public void An_index_with_a_base_year_is_above_zero(string value) =>
        Assert.Equal(3, Problem(() => Read($"Monat;gas\n2021-02;96,5\n2021-03;{value}")).Place!.Line);

    [Fact]
    public void A_changed_value_takes_the_place_of_the_stored_one() =>
        Assert.Equal(["gas 2015 2020-12 92.8", "gas 2015 2021-01 95.6"], Stored(Read(Wide)));

    [Fact]
    public void A_new_base_year_becomes_a_new_series() =>
        Assert.Equal(["gas 2015 2021-01 95.0", "gas 2021 2020-12 92.8", "gas 2021 2021-01 95.6"], Stored(Read(Wide.Replace("2015=", "2021="))));

    [Fact]
    public void A_new_code_is_suggested_and_once_chosen_is_remembered()
    {
        var export = Wide.Replace("2015=", "2021=").Replace("GP09", "GP19");
        Assert.Contains("--match GP19-352222=gas", Read(export).Skipped[0].Reason);
        var chosen = Read(export, new() { Matches = [new("GP19-352222", "gas")] });
        Assert.Contains("gas 2021 2021-01 96.0", Stored(Importer.Read(Csv(export.Replace("95.6", "96.0")), Book.With([], chosen.Indices))));
    }

    [Theory]
    [InlineData("Preise (2015=100)\n;;2021\nGP09-352222;Gas;95,6", "yearly, and 'gas' is monthly")]
    [InlineData("Tabelle: 61411-0004\nEinfuhr (2015=100)\n;Mai 2021\nGP09-352222;95,6", "statistic 61411")]
    [InlineData("Preise (2015=100)\n;;Mai 2021\nGP09-352222;West;95,6\n;Ost;96,6", "2 series fit 'gas'")]
    [InlineData("Datum;spot (ct/kWh)\n04.01.2021;5,25", "in ct/kWh, and 'spot' in EUR/MWh")]
    [InlineData("Datum;gas\n04.01.2021;5,25", "daily, and 'gas' is monthly")]
    [InlineData("Monat;Kohle\n2021-01;5,25", "--match \"Kohle=INDEX\"")]
    public void A_series_that_does_not_surely_fit_is_listed_and_skipped(string text, string reason)
    {
        var content = Read(text);
        Assert.Contains(reason, content.Skipped[0].Reason);
        Assert.Empty(content.Indices);
        Assert.NotEmpty(content.Values);
    }

    [Theory]
    [InlineData("Monat;gas;Bemerkung\nFeb 2021;96,5;neu")]
    [InlineData("Datum;ERDGAS (2015=100)\n01.02.2021;96,5")]
    [InlineData("Jahr;Monat;GP09-352222\n2021;1;\n;Februar;96,5")]
    [InlineData("Erdgas\n\nMonat;Wert\n02/2021;96,5")]
    [InlineData("series,baseYear,period,value\nGP09-352222,2015,2021-02,96.5")]
    [InlineData("Index;Monat;Wert\ngas;2021-02;96,5")]
    [InlineData(";gas\nFeb 2021;96,5")]
    public void A_plain_table_names_its_index_by_key_name_or_code(string text) =>
        Assert.Equal(["gas 2015 2021-01 95.0", "gas 2015 2021-02 96.5"], Stored(Read(text)));

    [Fact]
    public void A_pay_scale_gains_values_and_keeps_its_known_until()
    {
        var series = Read("Gültig ab;Monatslohn (€)\n04/2021;3.617,61 €").Indices[0].Series[0];
        Assert.Equal((new DateOnly(2020, 12, 31), new IndexValue(IndexPeriod.Parse("2021-04-01"), 3617.61m)), (series.KnownUntil, series.Values[^1]));
    }

    [Fact]
    public void An_index_with_two_base_years_needs_to_be_told_which()
    {
        const string Table = "Quartal;wages\nQ1 2021;100,5";
        Assert.Contains("--base-year", Problem(() => Read(Table)).Message);
        Assert.Equal(["wages 2020 2021-Q1 100.5"], Stored(Read(Table, new() { BaseYear = 2020 })));
    }

    [Theory]
    [InlineData("Kohle", "gass", "Did you mean 'gas'")]
    [InlineData("Kole", "gas", "Did you mean 'Kohle'")]
    public void A_match_that_names_nothing_is_refused(string series, string index, string says) =>
        Assert.Contains(says, Problem(() => Read("Monat;Kohle\n2021-01;5", new() { Matches = [new(series, index)] })).Message);

    [Fact]
    public void A_day_of_the_month_is_not_taken_for_a_month() =>
        Assert.Contains("not a period", Problem(() => Read("Jahr;Monat;Tag;gas\n2021;2;5;96,5")).Message);

    [Fact]
    public void A_column_of_unreadable_numbers_is_refused() =>
        Assert.Equal(new Place("a.csv", 2, 3), Problem(() => Read("Monat;gas;pay\n2021-02;5;4,4E+03")).Place);

    [Fact]
    public void Two_values_for_one_period_are_refused() =>
        Assert.Equal(new Place("a.csv", 3, 2), Problem(() => Read("Monat;gas\n2021-02;5\nFeb 2021;6")).Place);

    private static IEnumerable<string> Stored(ImportContent content) =>
        from index in content.Indices
        from series in index.Series
        from value in series.Values
        select $"{index.Key} {series.BaseYear} {value.Period} {value.Value}";
}
