using System.Text;
using System.Text.Json.Nodes;
using HeatGraph.Import;
using HeatGraph.Operations.Imports;
using HeatGraph.Storage;

namespace HeatGraph.Tests.Operations.Contracts;

/// <summary>Readings that come by meter, through the command and the API.</summary>
public class FeedTests
{
    private const string Heading = "Zählernummer;Ablesedatum;Zählerstand (kWh)\n";
    private const string Hourly = Heading + "WZ-100001;15.12.2026 23:00;101004\nWZ-100001;16.12.2026 00:00;101008\n";
    private const string Report = "report { added replaced rejected { messageCode place { field } } } warnings { messageCode message }";

    [Theory, Sqlite, Postgres]
    public async Task A_feed_is_stored_with_its_good_rows_and_hands_back_the_rest(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (feed, rejects) = (server.Site.Write("feed.csv", Hourly + "WZ-100O01;16.12.2026 10:00;101020\n"), server.Site.PathOf("rejects.csv"));
        var payments = server.Site.Write("paid.csv", "Vertrag;Datum;Betrag\nM-0001;17.12.2026;250,00\nM-9;17.12.2026;250,00\nM-0001;17.12.1999;5\n");

        Assert.Equal(1, (await server.Site.RunAsync("import", feed)).ExitCode);
        Assert.Equal(1, (await server.Site.RunAsync("import", feed, "--rejects", server.Site.PathOf("none/rejects.csv"))).ExitCode);
        Assert.Equal("", await ReadingsAsync(server));

        var report = JsonNode.Parse(await server.Site.OutputAsync("import", feed, payments, "--rejects", rejects, "--json"));
        Assert.Equal(("1", "1", "1 2"), (report.At("readingsAdded"), report.At("instalmentsAdded"), report.At("filesToMend.*.rows")));
        Assert.Contains("There is no contract 'M-9'", File.ReadAllText(server.Site.PathOf("rejects-2.csv")));

        await server.Site.OutputAsync("import", server.Site.Write("rejects.csv", File.ReadAllText(rejects).Replace(";WZ-100O01", ";WZ-100001")));
        Assert.Equal("2026-12-16 101020, 2026-12-15 101008", await ReadingsAsync(server));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_mutation_takes_readings_of_many_meters_and_completes_a_day(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        const string Unknown = """{ meter: "nobody's", at: "2026-12-15", value: 1, unit: KWH }""";
        var morning = $"readings: [{Value("2026-12-15T09:00:00Z", "101000000", "WH")}, {Unknown}]";

        var refused = await server.Portal.AttemptAsync("recordMeterReadings", morning);
        var kept = await server.Portal.DoAsync("recordMeterReadings", morning + ", keepGoodRows: true", Report);
        var evening = await server.Portal.DoAsync("recordMeterReadings", $"readings: [{Value("2026-12-16T00:00", "101.008", "MWH")}]", Report);

        Assert.Equal("NOT_FOUND", refused.At("errors.*.code"));
        Assert.Equal(("1", "readings[1]"), (kept.At("report.added"), kept.At("report.rejected.*.place.field")));
        Assert.Equal("1", evening.At("report.replaced"));
        Assert.Equal("2026-12-15 101008", await ReadingsAsync(server));

        await server.Site.OutputAsync("undo");
        Assert.Equal("2026-12-15 101000", await ReadingsAsync(server));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_feed_warns_of_the_same_finding_as_a_single_reading(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);

        // More than the capacity gives; unlike the year before, in a month and after a gap.
        foreach (var (day, kwh) in ((string, int)[])[("2026-01-02", 871760), ("2026-01-31", 94000), ("2026-12-15", 130000)])
        {
            var fed = await server.Clerk.DoAsync("recordMeterReadings", $"readings: [{Value(day, $"{kwh}", "KWH")}]", Report);
            await server.Site.OutputAsync("undo");
            var single = await server.Clerk.DoAsync(
                "recordReadings", $$"""contract: "M-0001", readings: [{ on: "{{day}}", kwh: {{kwh}} }]""", "warnings { message }");
            await server.Site.OutputAsync("undo");

            Assert.NotEmpty(single.All("warnings.*.message"));
            Assert.Equal(single.At("warnings.*.message"), fed.At("warnings.*.message"));
        }
    }

    [Theory, Sqlite, Postgres]
    public async Task The_meters_that_lack_a_months_end_are_listed_page_by_page(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        server.Clock.Now = new(2027, 1, 2, 12, 0, 0, TimeSpan.Zero);
        await server.Portal.DoAsync("recordMeterReadings", $"readings: [{Value("2027-01-01T00:00", "102000", "KWH")}]");
        const string Fields = "totalCount pageInfo { endCursor } nodes { contract { number } meter { number } on lastReading { on } }";

        var first = await server.Clerk.AskAsync($$"""{ missingReadings(month: "2027-01", first: 1) { {{Fields}} } }""");
        var next = await server.Clerk.AskAsync(
            $$"""{ missingReadings(month: "2027-01", after: "{{first.At("pageInfo.endCursor")}}") { {{Fields}} } }""");
        var december = await server.Clerk.AskAsync($$"""{ missingReadings(month: "2026-12") { {{Fields}} } }""");

        Assert.Equal(("WZ-100001", "2027-01-31", "2026-12-31"),
            (first.At("nodes.*.meter.number"), first.At("nodes.*.on"), first.At("nodes.*.lastReading.on")));
        Assert.Equal("WZ-200002", next.At("nodes.0.meter.number"));
        Assert.Equal(next.At("nodes.*.contract.number"), december.At("nodes.*.contract.number"));
        Assert.Equal("FORBIDDEN", await server.Customer("K-0001").CodeOfAsync("""{ missingReadings(month: "2026-12") { totalCount } }"""));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_preview_goes_on_while_another_write_has_its_turn_and_reports_what_the_import_will(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var import = new FileImport(
        [
            File("Vertrag;Kundennummer;Name;Netz;Tarif;Beginn;kW;Zähler\nN-1;N-1;Anna Beispiel;musterstadt;standard;01.12.2026;10;NEU\n"),
            File("Vertrag;Kundennummer;Name\nM-0001;K-0001;Erika Beispiel\n"),
            File("Vertrag;Datum;kWh\nN-1;30.11.2026;0\n"),
            File(Hourly + "NEU;16.12.2026 00:00;90000\n"),
            File("Monat;muster-gas\n04/2027;155,9\n"),
        ]);
        var (hasTurn, mayEnd) = (new TaskCompletionSource(), new TaskCompletionSource<bool>());
        var other = server.Installation.Store.WriteAsync(new(new("test"), "wait", "nothing", ""), _ =>
        {
            hasTurn.SetResult();
            return mayEnd.Task;
        }, default);
        await hasTurn.Task;

        var preview = await (import with { IsDryRun = true }).RunAsync(server.Installation.Changes, new("test"), default);
        mayEnd.SetResult(true);
        await other;
        Assert.Equal("", await ReadingsAsync(server));
        var real = await import.RunAsync(server.Installation.Changes, new("test"), default);

        Assert.Equal(3, real.Result.ReadingsAdded);
        Assert.Contains(real.Warnings, warning => warning.Message.Contains("N-1"));
        Assert.Equal(StoredJson.Write(real), StoredJson.Write(preview with { Result = preview.Result with { IsDryRun = false } }));

        static InputFile File(string text) => new($"{text.Length}.csv", Encoding.UTF8.GetBytes(text));
    }

    private static string Value(string at, string value, string unit) =>
        $$"""{ meter: "WZ-100001", at: "{{at}}", value: "{{value}}", unit: {{unit}} }""";

    private static async Task<string> ReadingsAsync(TestServer server)
    {
        var found = await server.Admin.AskAsync(
            """{ contract(number: "M-0001") { meters { readings(from: "2026-12-01") { nodes { on value } } } } }""");
        return string.Join(", ", found.All("meters.0.readings.nodes.*.on")
            .Zip(found.All("meters.0.readings.nodes.*.value"), (on, value) => $"{on} {value}"));
    }
}
