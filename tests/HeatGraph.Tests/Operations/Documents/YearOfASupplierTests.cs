using System.Text;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Documents;

/// <summary>Prüfstadt, from December to May. Each figure is entered no sooner than it can be known.</summary>
public class YearOfASupplierTests
{
    private const string Issued = "document { id number url } warnings { message }";
    private const string Year2026 = """from: "2026-01-01", to: "2026-12-31" """;

    [Theory, Sqlite, Postgres]
    public async Task Every_document_of_the_year_is_final_on_its_day(Engine engine)
    {
        await using var server = await StartAsync(engine, "2026-12-19");

        await DecemberAsync(server);
        await JanuaryAsync(server);
        var bill = await FebruaryAsync(server);
        await MayAsync(server, bill);

        Assert.Contains("all are intact", await server.Site.OutputAsync("verify"));
    }

    [Fact]
    public async Task A_late_move_in_is_settled_and_stays_in_date()
    {
        await using var server = await StartAsync(Engine.Sqlite, "2026-12-19");

        var bill = await server.Legal.DoAsync("generateBillingInformation", $"""contract: "P5", {Samples.Year2025}, mode: FINAL""", Issued);
        var again = await server.Legal.DoAsync("correctDocument", $"""document: "{bill.At("document.id")}", mode: DRAFT""", Issued);

        Assert.Contains("143,89", await TextAsync(server, bill));
        Assert.Contains("143,89", await TextAsync(server, again));
        Assert.Equal("", await OutdatedAsync(server));
    }

    [Fact]
    public async Task Days_are_settled_once_and_a_bill_for_the_wrong_days_can_be_corrected()
    {
        await using var server = await StartAsync(Engine.Sqlite, "2026-12-19");
        const string Shifted = """from: "2025-07-01", to: "2026-06-30" """;
        var first = await server.Legal.DoAsync("generateBillingInformation", $"""contract: "P1", {Samples.Year2025}, mode: FINAL""", Issued);

        var second = await server.Legal.AttemptAsync("generateBillingInformation", $"""contract: "P1", {Shifted}, mode: FINAL""");
        var mended = await server.Legal.DoAsync("correctDocument", $"""document: "{first.At("document.id")}", {Shifted}, mode: FINAL""", Issued);

        Assert.Contains("BIL-03", second.At("errors.*.message"));
        Assert.Contains("Berichtigte Fassung", await TextAsync(server, mended));
        var current = await server.Legal.AskAsync("{ documents(filter: { isReplaced: false }) { nodes { period { from } } } }");
        Assert.Equal("2025-07-01", current.At("nodes.*.period.from"));
    }

    [Theory]
    [InlineData("PRICE_SHEET", "price-sheet", "generatePriceSheet", """network: "pruefstadt", from: "2027-01-01", to: "2027-12-31" """, "2025")]
    [InlineData("BILLING_INFORMATION", "billing-information", "generateBillingInformation", $"""contract: "P7", {Samples.Year2025}""", "geschätzt")]
    [InlineData("PRICE_CHANGE_NOTICE", "price-change-notice", "generatePriceChangeNotice", """contract: "P1", on: "2027-01-01" """, "Brennstoff")]
    public async Task A_released_template_still_gives_a_final_document(string kind, string file, string mutation, string input, string statement)
    {
        await using var server = await StartAsync(Engine.Sqlite, "2026-12-19");
        await server.Legal.UploadAsync(
            $$"""mutation($file: Upload!) { uploadTemplate(input: { kind: {{kind}}, file: $file }) { errors { code } } }""",
            "own.docx",
            File.ReadAllBytes(Repository.PathOf($"tests/HeatGraph.Tests/Formats/Templates/0.1.0/{file}.docx")));
        await server.Legal.DoAsync("activateTemplate", $"kind: {kind}, version: 1");

        var issued = await server.Legal.DoAsync(mutation, $"{input}, mode: FINAL", "document { url templateVersion }");

        Assert.Equal("1", issued.At("document.templateVersion"));
        Assert.Contains(statement, await TextAsync(server, issued));
    }

    private static async Task DecemberAsync(TestServer server)
    {
        var notices = await server.Legal.RunAsync("startNoticeRun", """network: "pruefstadt", on: "2027-01-01", mode: FINAL""");
        var sheet = await server.Legal.DoAsync(
            "generatePriceSheet", """network: "pruefstadt", from: "2027-01-01", to: "2027-12-31", mode: FINAL""", Issued);
        var early = await server.Legal.AttemptAsync("generateBillingInformation", $"""contract: "P10", {Year2026}, mode: FINAL""");

        // Thirteen contracts are running, and two of them have fixed prices, of which there is nothing to tell.
        Assert.Equal(("11", "P3 P4"), (notices.At("succeeded"), notices.At("failures.nodes.*.contractNumber")));
        Assert.Contains("2025", await TextAsync(server, sheet));
        Assert.Contains("NOT_COMPLIANT", early.At("errors.*.code"));
    }

    private static async Task JanuaryAsync(TestServer server)
    {
        MoveTo(server, "2027-01-05");
        await server.Portal.DoAsync("recordReadings", """contract: "P1", readings: [{ on: "2026-12-31", kwh: 93186 }]""");

        // December's degree days have not been published.
        var monthly = await server.Legal.DoAsync(
            "generateBillingInformation", """contract: "P1", from: "2026-12-01", to: "2026-12-31", mode: FINAL""", Issued);
        var page = await (await server.Anyone.GetAsync("/networks/pruefstadt")).Content.ReadAsStringAsync();

        Assert.Contains("2.191 kWh", await TextAsync(server, monthly));
        Assert.DoesNotContain("Nachzahlung", await TextAsync(server, monthly));
        Assert.Contains("2.000", page);
        Assert.DoesNotContain("fehlt", page);
    }

    private static async Task<JsonNode> FebruaryAsync(TestServer server)
    {
        MoveTo(server, "2027-02-10");
        var degreeDays = File.ReadLines(CasePath("pruefstadt/degree-days.csv")).First() + "\n88888;51.00;10.00;PRUEFSTADT;202612;31;500.0;31;520.0\n";
        await server.Admin.UploadAsync(
            "mutation($file: Upload!) { importFiles(input: { files: [$file] }) { errors { code } } }", "dwd.csv", Encoding.UTF8.GetBytes(degreeDays));

        // The gas supplier's invoice has come. The year's energy balance has not.
        var withFuels = File.ReadAllText(CasePath("pruefstadt/network.yaml"))
            .Replace("  fuelUse:\n", "  fuelUse:\n    - { year: 2026, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.64 }] }\n");
        await server.Admin.DoAsync("importNetwork", $"text: {System.Text.Json.JsonSerializer.Serialize(withFuels)}");
        await server.Admin.DoAsync("recordInstalments", """contract: "P1", instalments: [{ paidOn: "2026-12-15", gross: 260 }]""");

        var bill = await server.Legal.DoAsync("generateBillingInformation", $"""contract: "P1", {Year2026}, mode: FINAL""", Issued);

        Assert.Contains("15.531 kWh", await TextAsync(server, bill));
        Assert.Contains("3.120,00", await TextAsync(server, bill));
        Assert.Contains("2026", bill.At("warnings.*.message"));
        Assert.Equal("", await OutdatedAsync(server));
        return bill;
    }

    private static async Task MayAsync(TestServer server, JsonNode bill)
    {
        MoveTo(server, "2027-05-12");
        await server.Admin.DoAsync(
            "recordEnergyQuality", """network: "pruefstadt", year: 2026, primaryEnergyFactor: 0.58, primaryEnergyMethod: "DIN V 18599-1" """);

        // The newer figure is to be published. It makes no bill wrong.
        var outdated = await server.Legal.AskAsync("{ outdatedDocuments { nodes { id kind } } }");
        Assert.Equal("PRICE_SHEET", outdated.At("nodes.*.kind"));
        var sheet = await server.Legal.DoAsync("correctDocument", $"""document: "{outdated.At("nodes.0.id")}", mode: FINAL""", Issued);
        Assert.Contains("0,58", await TextAsync(server, sheet));

        await server.Admin.DoAsync("correctReading", """contract: "P1", on: "2026-12-31", value: 93086""");
        Assert.Contains(bill.At("document.number")!, await OutdatedAsync(server));

        var correction = await server.Legal.DoAsync("correctDocument", $"""document: "{bill.At("document.id")}", mode: FINAL""", Issued);

        var text = await TextAsync(server, correction);
        Assert.All(["Berichtigte Fassung", "10.02.2027", "15.531", "15.431"], expected => Assert.Contains(expected, text));
        var found = await server.Legal.AskAsync($$"""{ documents(filter: { number: "{{correction.At("document.number")}}" }) { nodes { id } } }""");
        Assert.Equal(correction.At("document.id"), found.At("nodes.*.id"));
    }

    private static async Task<TestServer> StartAsync(Engine engine, string day)
    {
        var site = new Site(engine);
        await site.OutputAsync("import", CasePath("pruefstadt"));
        var server = await TestServer.StartAsync(site, withExamples: false);
        MoveTo(server, day);
        return server;
    }

    private static void MoveTo(TestServer server, string day) => server.Clock.Now = new(Day(day), new(12, 0), TimeSpan.Zero);

    private static async Task<string> TextAsync(TestServer server, JsonNode payload) =>
        WordFiles.TextOf(await server.Legal.DownloadAsync(payload.At("document.url")!)).Replace('\u00A0', ' ').Replace('\u202F', ' ');

    private static async Task<string?> OutdatedAsync(TestServer server) =>
        (await server.Legal.AskAsync("{ outdatedDocuments { nodes { number } } }")).At("nodes.*.number");
}
