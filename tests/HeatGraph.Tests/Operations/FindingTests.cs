namespace HeatGraph.Tests.Operations;

/// <summary>Doubt, hold and acceptance, by every way in. The limits themselves are tested with the engine.</summary>
public class FindingTests
{
    private const string Warnings = "warnings { messageCode message }";
    private const string Bill = $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""";
    private const string Open = """{ openFindings(network: "musterstadt", minSeverity: ERROR) { nodes { id code subject } } }""";

    [Theory, Sqlite, Postgres]
    public async Task A_slip_is_stored_with_a_warning_and_holds_until_it_is_accepted(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);

        var slip = await server.Admin.DoAsync("recordIndexValues", Gas("1670"), Warnings);
        var held = await server.Legal.AttemptAsync("generateBillingInformation", Bill);
        var id = (await server.Legal.AskAsync(Open)).At("nodes.*.id");
        var accepted = await server.Legal.DoAsync("acceptFinding", Acceptance(id), "finding { holds acceptance { by reason } }");
        var issued = await server.Legal.DoAsync("generateBillingInformation", Bill, "document { dataUrl }");

        Assert.Contains("1670", slip.At("warnings.*.message"));
        Assert.Equal("NOT_COMPLIANT", held.At("errors.*.code"));
        Assert.Contains(id!, held.At("errors.0.message"));
        Assert.Equal(("false", "Legal"), (accepted.At("finding.holds"), accepted.At("finding.acceptance.by")));
        Assert.Contains("Laut Amt richtig", System.Text.Encoding.UTF8.GetString(await server.Legal.DownloadAsync(issued.At("document.dataUrl")!)));
        var audit = await server.Admin.AskAsync("{ auditLog { nodes { action details } } }");
        Assert.Contains("Laut Amt richtig", audit!["nodes"]!.AsArray().Single(entry => entry.At("action") == "acceptFinding").At("details"));
    }

    [Fact]
    public async Task An_acceptance_outlasts_an_import_of_the_network_and_lapses_with_its_figures()
    {
        await using var server = await TestServer.StartAsync();
        var file = server.Site.Write("edited.yaml", Repository.Read("examples/musterstadt.yaml").Replace("4800.00", "4.800"));
        await server.Site.OutputAsync("import", file);
        await server.Installation.Store.RefreshAsync(default);
        var id = (await server.Legal.AskAsync(Open)).At("nodes.*.id")!;

        await server.Site.OutputAsync("accept", id, "--reason", "Aktionspreis");
        await server.Site.OutputAsync("import", file);
        var afterImport = await server.Site.RunAsync("check", Musterstadt);
        await server.Site.OutputAsync("import", server.Site.Write("again.yaml", File.ReadAllText(file).Replace("4.800", "4.900")));
        var afterChange = await server.Site.RunAsync("check", Musterstadt);

        Assert.Equal((0, 1), (afterImport.ExitCode, afterChange.ExitCode));
        Assert.Contains("Aktionspreis", afterImport.Output);
        Assert.Equal("NOT_FOUND", (await server.Legal.AttemptAsync("acceptFinding", Acceptance(id))).At("errors.*.code"));
    }

    [Fact]
    public async Task Only_legal_and_admin_accept_and_only_a_doubt_and_only_with_a_reason()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.DoAsync("recordIndexValues", Gas("1670"));
        var id = (await server.Legal.AskAsync(Open)).At("nodes.*.id");
        var gaps = await server.Legal.AskAsync($$"""{ network(key: "{{Luebeck}}") { findings { id code } } }""");
        var gap = gaps!["findings"]!.AsArray().First(finding => finding.At("code") == "PRICE_UNAVAILABLE").At("id");

        var byClerk = await server.Clerk.CodeOfAsync($"mutation {{ acceptFinding(input: {{ {Acceptance(id)} }}) {{ errors {{ code }} }} }}");
        var withoutReason = await server.Legal.AttemptAsync("acceptFinding", $"""finding: "{id}", reason: " " """);
        var ofAGap = await server.Legal.AttemptAsync("acceptFinding", Acceptance(gap));

        Assert.Equal(("FORBIDDEN", "reason", "INVALID"), (byClerk, withoutReason.At("errors.*.place.field"), ofAGap.At("errors.*.code")));
        Assert.Equal(id, (await server.Legal.AskAsync(Open)).At("nodes.*.id"));
    }

    [Fact]
    public async Task A_doubt_shows_in_prices_breakdowns_and_the_page_of_the_days_that_it_touches()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.DoAsync("recordIndexValues", Gas("1670"));

        var prices = await server.Anyone.AskAsync("""
            { network(key: "musterstadt") { tariff(key: "standard") { prices(on: "2025-01-01", components: ["AP", "EP"]) { isInDoubt } } } }
            """);
        var bills = await server.Customer("K-0001").AskAsync($$"""
            { contract(number: "M-0001") {
              a: breakdown({{Samples.Year2025}}) { isInDoubt } b: breakdown(from: "2024-01-01", to: "2024-06-30") { isInDoubt } } }
            """);

        Assert.Equal("true false", prices.At("tariff.prices.*.isInDoubt"));
        Assert.Equal(("true", "false"), (bills.At("a.isInDoubt"), bills.At("b.isInDoubt")));
        Assert.Contains("geprüft", await PageAsync(server, 2025));
        Assert.DoesNotContain("geprüft", await PageAsync(server, 2023));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_run_holds_the_one_contract_in_doubt(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Site.OutputAsync(["import", .. server.Site.ManyContracts(2)]);
        var slip = await server.Admin.DoAsync("correctReading", """contract: "T-000002", on: "2025-12-31", value: 150020""", Warnings);

        var run = await server.Legal.RunAsync("startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""");

        Assert.Contains("150020", slip.At("warnings.*.message")!.Replace(",", ""));
        Assert.Equal(("4", "T-000002"), (run.At("succeeded"), run.At("failures.nodes.*.contractNumber")));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_meter_of_the_released_store_that_gets_a_second_contract_holds_both(Engine engine)
    {
        var site = new Site(engine);
        await site.OutputAsync("restore", Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores/20261219195955_Initial.db"));
        await using var server = await TestServer.StartAsync(site, withExamples: false);
        const string Twin = """
            number: "T-1", customerNumber: "K-9", customerName: "Testkunde", network: "musterstadt", tariff: "standard", start: "2025-06-01",
            capacityKw: 12, meterSize: 1.5, meter: "WZ-100001"
            """;

        var created = await server.Admin.DoAsync("createContract", Twin, Warnings);
        var walked = await Api.ListTests.WalkAsync(server.Legal, "openFindings", "network: \"musterstadt\", minSeverity: ERROR", "subject");
        var held = await server.Legal.AttemptAsync("generateBillingInformation", Bill);
        await server.Admin.DoAsync("updateMeter", """contract: "T-1", number: "WZ-2" """);

        Assert.Contains("M-0001", created.At("warnings.*.message"));
        Assert.Equal("contract/M-0001 contract/T-1", walked);
        Assert.Contains("T-1", held.At("errors.*.message"));
        await server.Legal.DoAsync("generateBillingInformation", Bill);
    }

    [Fact]
    public async Task A_preview_shows_percent_and_names_the_documents_that_would_go_out_of_date()
    {
        await using var server = await TestServer.StartAsync();
        var title = (await server.Legal.DoAsync("generateBillingInformation", Bill, "document { title }")).At("document.title");

        var preview = await server.Admin.DoAsync("recordIndexValues", Gas("250") + ", dryRun: true", $"priceMoves {{ percent }} {Warnings}");

        Assert.InRange(decimal.Parse(preview.At("priceMoves.0.percent")!, System.Globalization.CultureInfo.InvariantCulture), 0.1m, 10);
        Assert.Contains(title!, preview.At("warnings.*.message"));
        Assert.Contains("PAST_PRICE_CHANGED", preview.At("warnings.*.messageCode"));
        Assert.Equal("0", (await server.Legal.AskAsync("{ outdatedDocuments { totalCount } }")).At("totalCount"));
    }

    [Fact]
    public async Task An_older_file_that_takes_a_revision_back_is_warned_of()
    {
        await using var server = await TestServer.StartAsync();
        var revision = await server.Admin.DoAsync("recordIndexValues", Gas("170.1"), Warnings);

        var again = await server.Site.OutputAsync("import", Repository.PathOf("examples"), "--json");

        Assert.DoesNotContain("REVISION_REVERTED", revision.At("warnings.*.messageCode"));
        Assert.Contains("REVISION_REVERTED", again);
    }

    private static string Gas(string value) => $$"""index: "muster-gas", values: [{ period: "2024-05", value: "{{value}}" }]""";

    private static string Acceptance(string? id) => $"""finding: "{id}", reason: "Laut Amt richtig" """;

    private static async Task<string> PageAsync(TestServer server, int year) =>
        System.Net.WebUtility.HtmlDecode(await (await server.Anyone.GetAsync($"/networks/{Musterstadt}?jahr={year}")).Content.ReadAsStringAsync());
}
