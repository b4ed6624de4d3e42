using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class FeedTests
{
    private const string Hourly = "Zählernummer;Ablesedatum;Zählerstand (kWh)\n";

    private const string Elvaco = "#serial-number;device-identification;created;device-type;status;energy,Wh,inst-value,0,0,0;"
        + "volume,m3,inst-value,0,0,0;energy,Wh,inst-value,0,0,1;date,,inst-value,0,0,1\n";

    private static readonly ImportOptions Lenient = new() { KeepGoodRows = true };

    private static readonly Contract Metered = Contract("Vertrag;Kunde;Name;Tarif;Beginn;kW;Zähler\n0042;7;Erika;basic;01.01.2025;12;Z1\n");

    [Theory]
    [InlineData("Z1;15.12.2026 22:00;101000\nZ1;16.12.2026 00:00;101008\nZ1;15.12.2026 23:00;101004", "2026-12-15 101008")]
    [InlineData("Z1;15.12.2026 24:00;7", "2026-12-15 7")]
    [InlineData("Z1;2026-12-16 00:00:07;7", "2026-12-15 7")]
    [InlineData("Z1;2026-12-15T23:00:00Z;7\nZ1;2026-12-15T23:30:00Z;8", "2026-12-15 7, 2026-12-16 8")]
    [InlineData("Z1;2026-07-15T22:00:00Z;7\nZ1;2026-07-15T23:00:00Z;8", "2026-07-15 7, 2026-07-16 8")]
    [InlineData("Z1;2026-07-15T23:00:00+01:00;7", "2026-07-15 7")]
    [InlineData("Z1;2026-03-28T23:00Z;7\nZ1;2026-03-29T22:00Z;8", "2026-03-28 7, 2026-03-29 8")]
    [InlineData("Z1;2026-10-24T22:00Z;7\nZ1;2026-10-25T22:00Z;8\nZ1;2026-10-25T23:00Z;9", "2026-10-24 7, 2026-10-25 9")]
    [InlineData("Z1;25.10.2026 02:30;7\nZ1;25.10.2026 02:15;8\nZ1;25.10.2026 02:30;9", "2026-10-25 9")]
    [InlineData("Z1;12/15/2026 11:00 PM;8\nZ1;12/15/2026 11:00 AM;7", "2026-12-15 8")]
    public void A_day_keeps_its_last_value_in_German_time(string rows, string kept) => Assert.Equal(kept, Fed(Hourly + rows));

    [Theory]
    [InlineData("Seriennummer;Zeitstempel (UTC);Energie (Wh)\nZ1;2026-12-15 23:00;101008500", "2026-12-15 101008.5")]
    [InlineData("Zähler;Datum;Uhrzeit;Stand;Einheit\nZ1;15.12.2026;23:00;359;GJ\nZ1;16.12.2026;00:00;360;GJ", "2026-12-15 100000")]
    [InlineData("meter,timestamp,value,unit\nZ1,2026-12-15T12:00,1000,MJ", "2026-12-15 277.778")]
    [InlineData("Zähler;Zeitpunkt;kWh;Stichtag;Stichtagswert\nZ1;30.11.2026 23:00;7;;\nZ1;01.12.2026 08:00;9;30.11.2026;8",
        "2026-11-30 8, 2026-12-01 9")]
    public void Feeds_come_in_many_layouts_and_units(string text, string kept) => Assert.Equal(kept, Fed(text));

    [Fact]
    public void A_workbook_keeps_the_time_of_day()
    {
        var workbook = Xlsx.Of(("Liste", [["Zähler", "Datum", "kWh"], ["Z1", (46371.75, Xlsx.Time), 7.0], ["Z1", (46372.0, Xlsx.Time), 8.0]]));
        Assert.Equal("2026-12-15 8", Listed(Apply(Importer.Read([workbook], Book), Metered)));
    }

    [Fact]
    public void Times_that_are_all_midnight_are_plain_dates_unless_the_option_says_otherwise()
    {
        const string Text = Hourly + "Z1;16.12.2026 00:00;7\n";
        Assert.Equal("2026-12-16 7", Fed(Text));
        Assert.Contains("--midnight day-before", Assert.Single(Read(Text).Warnings).Message);
        Assert.Equal("2026-12-15 7", Fed(Text, new() { Midnight = Midnight.DayBefore }));
        Assert.Empty(Read(Text, new() { Midnight = Midnight.PlainDate }).Warnings);
    }

    [Fact]
    public void An_Elvaco_report_gives_the_current_value_and_a_fresh_stored_one()
    {
        const string Report = Elvaco
            + "1;Z1;2026-11-30 23:00:00;heat;0;41246000;959,100;39100000;2026-11-01 00:00:00\n"
            + "1;Z1;2026-12-01 00:00:00;heat;0;41250000;959,160;41250000;2026-12-01 00:00:00\n";
        Assert.Equal("2026-11-30 41250", Fed(Report));
        Assert.Contains("field 'volume,m3,inst-value,0,0,0'", Read(Report).Skipped.Select(skipped => skipped.What));
        Assert.Equal("2026-11-30 41250, 2026-12-01 41342", Fed(Elvaco + "1;Z1;2026-12-02 00:00:00;heat;4;41342000;1;41250000;2026-11-30 00:00:00\n"));
    }

    [Fact]
    public void Each_meter_of_an_Elvaco_report_may_have_its_own_header() => Assert.Equal(
        "2026-11-30 41250.5",
        Fed(Elvaco + "1;K1;2026-12-01 00:00:00;cooling load;0;5;5;;\n"
            + "#serial-number;device-identification;created;energy,MWh,inst-value,1,0,0;energy,MWh,inst-value,0,0,0\n"
            + "1;Z1;2026-12-01 00:00:00;2;41,2505\n"));

    [Fact]
    public void Telegrams_of_wmbusmeters_give_the_due_date_value_and_the_last_of_the_day() => Assert.Equal(
        "2026-11-30 41250, 2026-12-01 41342",
        Fed(Telegram(41248, "2026-11-30T22:00:00Z", due: "2000-00-00") + Telegram(41290, "2026-12-01T10:00:00Z")
            + Telegram(41342, "2026-12-01T22:55:00Z")));

    [Theory]
    [InlineData(Hourly + "Z1;15.12.2026 22:00;9\nZ1;15.12.2026 23:00;8\n", 3, "do not allow both")]
    [InlineData(Hourly + "Z1;15.12.2026 22:00;8\nZ1;15.12.2026 22:00;9\n", 3, "do not allow both")]
    [InlineData(Hourly + "Z1;15.12.2026 25:00;8\n", 2, "not a date")]
    [InlineData(Hourly + "Z9;15.12.2026;8\n", 2, "No contract has the meter 'Z9'.")]
    [InlineData(Hourly + "Z1;15.12.2024;8\n", 2, "on 2024-12-15")]
    [InlineData(Elvaco + "1;Z1;2026-12-01 00:00:00;heat;8;41250000;1;;\n", 2, "reports 'status 8'")]
    [InlineData(Elvaco + "1;Z1;2026-12-01 00:00:00;heat;0;412", 2, "6 of 9 cells")]
    [InlineData("""{"media":"heat","id":"Z1","status":"DRY","total_kwh":5,"timestamp":"2026-12-01T10:00:00Z"}""", 1, "reports 'DRY'")]
    [InlineData("""{"media":"heat","id":"Z1","total_kwh":5""", 1, "not a whole JSON")]
    [InlineData("""{"media":"heat","id":"Z1","total_kwh":5,"target_kwh":4,"target_date":"gestern","timestamp":"2026-12-01"}""", 1, "not a date")]
    public void A_value_that_cannot_be_right_is_refused_at_its_line(string text, int line, string says)
    {
        var problem = Problem(() => Fed(text));
        Assert.Contains(says, problem.Message);
        Assert.Equal(line, problem.Place!.Line);
    }

    [Fact]
    public void The_next_feed_completes_the_day_on_which_the_last_one_ended()
    {
        const string Morning = Hourly + "Z1;15.12.2026 10:00;7\n";
        var whole = Apply(Read(Hourly + "Z1;15.12.2026 23:00;9\nZ1;16.12.2026 10:00;12\n"), Apply(Read(Morning), Metered));
        Assert.Equal("2026-12-15 9, 2026-12-16 12", Listed(whole));
        Assert.Equal(Listed(whole), Listed(Apply(Read(Morning), whole)));
        Assert.Equal(ErrorCode.Conflict, Problem(() => Apply(Read(Hourly + "Z1;15.12.2026 23:30;10\n"), whole)).Code);
        Assert.Equal(ErrorCode.Conflict, Problem(() => Apply(Read(Hourly + "Z1;16.12.2026;13\n"), whole)).Code);
    }

    [Fact]
    public void The_day_finds_the_contract_and_that_of_a_move_finds_both()
    {
        MeterUse[] uses = [new("old", "Z1", new(new(2025, 1, 1), new(2026, 6, 30))), new("new", "Z1", DateRange.Since(new(2026, 7, 1)))];
        var (feed, refusals) = (Read(Hourly + "Z1;29.06.2026;1\nZ1;30.06.2026;2\nZ1;01.07.2026;3\n").Feed, new Refusals());
        Assert.Equal(
            ["old 29 30", "new 30 1"],
            feed.Assign(feed.Meters, uses.ToLookup(use => use.Meter), refusals)
                .Select(fed => $"{fed.Number} {string.Join(' ', fed.Days.Select(day => day.Day))}"));

        feed.Assign(feed.Meters, uses.Append(new("twin", "Z1", DateRange.Since(new(2026, 7, 1)))).ToLookup(use => use.Meter), refusals);
        Assert.All(Problems(() => { refusals.ThrowIfAny(); return 0; }), problem => Assert.Equal(ErrorCode.Ambiguous, problem.Code));
    }

    [Fact]
    public void Bad_rows_come_back_with_their_reasons_and_read_alike_once_mended()
    {
        var content = Read(
            "Stände in MWh\nZähler;Datum;Stand\nZ1;14.12.2026 23:00;1,5\nZ9;16.12.2026 00:00;2,5\nZ1;17.12.2026 00:00;viel\n", Lenient);
        var stored = Apply(content, Metered);
        var file = Assert.Single(content.Rejected!.Files(Reader.Default));

        Assert.Equal(("2026-12-14 1500", 2), (Listed(stored), file.Rows));
        Assert.Matches("line 4.*No contract has the meter 'Z9'.*\r\n.*line 5.*'viel' is not a number", file.Csv);
        var mended = Read(file.Csv.Replace(";Z9;", ";Z1;").Replace(";viel", ";3,5"));
        Assert.Equal("2026-12-14 1500, 2026-12-15 2500, 2026-12-16 3500", Listed(Apply(mended, stored)));
    }

    [Fact]
    public void Where_a_counter_falls_between_two_new_rows_both_come_back()
    {
        var content = Read(Hourly + "Z1;1.12.2026;100\nZ1;2.12.2026;9000\nZ1;3.12.2026;120\nZ1;4.12.2026;130\n", Lenient);
        Assert.Equal("2026-12-01 100, 2026-12-04 130", Listed(Apply(content, Metered)));
    }

    [Theory]
    [InlineData(Hourly + "Z1;1.12.2026;100\nZähler;Datum;MWh\nZ1;2.12.2026;101\n", "Another table")]
    [InlineData(Hourly + "Z1;1.12.2026;100\nWarmwasser\nZ1;2.12.2026;101\n", "among the rows")]
    [InlineData("Vertrag;Gültig ab;Leistung\n0042;bald;5\n", "not a date")]
    public void What_bears_on_other_rows_still_stops_the_import(string text, string says) =>
        Assert.Contains(says, Assert.Single(Read(text, Lenient).Problems).Message);

    private static string Telegram(int kwh, string time, string due = "2026-11-30") => $$"""
        {"media":"heat","id":"Z1","total_kwh":{{kwh}},"target_date":"{{due}}","target_energy_kwh":41250,"timestamp":"{{time}}"}

        """;

    private static string Fed(string text, ImportOptions? options = null) =>
        Listed(Apply(Importer.Read([Books.Text("feed", text)], Book, options), Metered));

    private static Contract Apply(ImportContent content, Contract stored)
    {
        RefusalException.ThrowIfAny(content.Problems);
        var refusals = new Refusals();
        var fed = content.Feed.Assign(content.Feed.Meters, MeterUse.Of(stored).ToLookup(use => use.Meter), refusals);
        refusals.ThrowIfAny();
        return Assert.Single(fed).ApplyTo(stored);
    }

    private static string Listed(Contract contract) =>
        string.Join(", ", contract.Meters[0].Readings.Select(reading => $"{reading.On:O} {reading.Value}"));
}
