namespace HeatGraph.Tests.Api;

/// <summary>Slips of the hand that would otherwise pass for data, or for success.</summary>
public class SlipTests
{
    [Fact]
    public async Task A_reading_in_the_future_is_refused_by_mutation_and_by_import()
    {
        await using var server = await TestServer.StartAsync();

        var recorded = await server.Portal.AttemptAsync("recordReadings", """contract: "M-0003", readings: [{ on: "2062-12-15", kwh: 900000 }]""");
        var imported = await server.Site.RunAsync("import", server.Site.Write("a.csv", "Vertrag;Datum;Zählerstand (kWh)\nM-0003;15.12.62;900000"));

        Assert.Contains("2062-12-15 lies in the future", recorded.At("errors.*.message"));
        Assert.Contains("line 2, column 2", imported.Error);
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM readings WHERE day > '2060-01-01'"));
    }

    [Fact]
    public async Task A_published_price_is_read_in_its_own_unit_and_has_the_decimals_of_its_clause()
    {
        await using var server = await TestServer.StartAsync();
        const string Price = $"""network: "musterstadt", tariff: "standard", component: "AP", {Samples.Year2025}, net: 10.5, """;

        var done = await server.Admin.DoAsync("recordPublishedPrice", Price + """unit: "ct/kWh" """, "priceMoves { after { net gross } }");
        var wrong = await server.Admin.AttemptAsync("recordPublishedPrice", Price + """unit: "EUR/year" """);

        Assert.Equal(("10.500", "12.495"), (done.At("priceMoves.0.after.net"), done.At("priceMoves.0.after.gross")));
        Assert.Equal("unit", wrong.At("errors.*.place.field"));
    }

    [Fact]
    public async Task A_request_with_one_forbidden_mutation_stores_none_of_them()
    {
        await using var server = await TestServer.StartAsync();

        var code = await server.Portal.CodeOfAsync("""
            mutation {
              recordReadings(input: { contract: "M-0003", readings: [{ on: "2026-12-15", kwh: 900000 }] }) { errors { code } }
              correctReading(input: { contract: "M-0003", on: "2026-12-15", value: 900001 }) { errors { code } }
            }
            """);

        Assert.Equal(("FORBIDDEN", "0"), (code, server.Site.Sql("SELECT count(*) FROM readings WHERE day = '2026-12-15'")));
    }

    [Fact]
    public async Task What_the_GraphQL_library_refuses_has_our_codes_too()
    {
        await using var server = await TestServer.StartAsync();
        var ids = string.Join(' ', Enumerable.Repeat("\"TmV0d29yazpt\"", 101));

        Assert.Equal(
            "INVALID", await server.Anyone.CodeOfAsync("query($d: LocalDate!) { comparePrices(on: $d) { totalCount } }", new { d = "1.1.26" }));
        Assert.Equal("INVALID", await server.Anyone.CodeOfAsync("{ networks(first: -1) { totalCount } }"));
        Assert.Equal("INVALID", await server.Anyone.CodeOfAsync("{ nonsense }"));
        Assert.Equal("INVALID", await server.Anyone.CodeOfAsync("{ networks"));
        Assert.Equal("LIMIT_EXCEEDED", await server.Anyone.CodeOfAsync($"{{ nodes(ids: [{ids}]) {{ id }} }}"));
    }

    [Theory]
    [InlineData("0,10 × L/L0", "0,01 × L/L0", 0, "Warnings:")]
    [InlineData("[01-01, 07-01]", "[01-01, 01-07]", 1, "07-01 or 1.7. for 1 July")]
    public async Task A_slip_in_a_network_file_shows_in_the_dry_run(string right, string wrong, int exitCode, string message)
    {
        await using var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        var file = site.Write("edited.yaml", Repository.Read("examples/musterstadt.yaml").Replace(right, wrong));

        var outcome = await site.RunAsync("import", file, "--dry-run");

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(message, outcome.Output + outcome.Error);
    }

    [Fact]
    public async Task A_mistyped_data_folder_is_neither_backed_up_nor_found_intact()
    {
        await using var site = new Site();

        Assert.Contains("is empty", (await site.RunAsync("backup", site.PathOf("backup.db"))).Error);
        Assert.Equal((1, false), ((await site.RunAsync("verify")).ExitCode, File.Exists(site.PathOf("backup.db"))));
    }
}
