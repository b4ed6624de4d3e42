using static HeatGraph.Tests.Operations.Changes.Changing;

namespace HeatGraph.Tests.Operations.Changes;

/// <summary>Slips that are mended without an undo.</summary>
public class MendingTests
{
    private const string Contracts = "contract;customer;name;network;tariff;start;capacity kW;meter size\n";

    [Theory]
    [InlineData("2024-03-01: 3300, 2025-06-01: 3450", "2024-03-01 2025-06-01")]
    [InlineData("2024-03-01: 3300, 2025-01-01: 3450", "2024-03-01 2025-01-01")]
    [InlineData("2025-06-01: 3450", "2024-03-01 2025-01-06 2025-06-01")]
    [InlineData("2024-03-01: 3300", "2024-03-01 2025-01-06")]
    [InlineData("2024-03-01: 3300, 2025-06-01: 3500", "2024-03-01 2025-01-06 2025-06-01")]
    public async Task A_file_moves_a_value_in_force_only_where_it_can_mean_nothing_else(string values, string days)
    {
        await using var server = await TestServer.StartAsync(new Site(), withExamples: false);
        await server.ImportAsync("pay.yaml", WageIndex("2024-03-01: 3300, 2025-01-06: 3450"));

        var warnings = (await server.TryImportAsync("pay.yaml", WageIndex(values))).All("warnings.*.messageCode");

        var stored = await server.Anyone.AskAsync("""{ index(key: "pay") { series { values { nodes { period } } } } }""");
        Assert.Equal(days, stored.At("series.0.values.nodes.*.period"));
        Assert.Equal(!days.Contains("2025-01-06"), warnings.Contains("FILE_MOVES_VALUE"));
    }

    [Fact]
    public async Task A_file_mends_a_start_unless_it_may_mean_new_terms_or_a_reading_speaks_against_it()
    {
        await using var server = await TestServer.StartAsync();
        static string Row(string start, int kw = 12) => $"{Contracts}T-1;KT-1;Test Eins;musterstadt;standard;{start};{kw};1,5";
        await server.ImportAsync("c.csv", Row("2024-01-01"));

        Assert.Equal("ROW_CHANGES_START", (await server.TryImportAsync("c.csv", Row("2025-01-01", kw: 20))).At("errors.*.messageCode"));
        Assert.Contains("FILE_MOVES_START", (await server.TryImportAsync("c.csv", Row("2025-01-01"))).All("warnings.*.messageCode"));
        await server.ChangeAsync("recordReadings", """contract: "T-1", """ + Reading("2024-12-31", 0));
        Assert.Equal("ROW_CHANGES_START", (await server.TryImportAsync("c.csv", Row("2024-07-01"))).At("errors.*.messageCode"));

        await server.Site.OutputAsync("correct", "T-1", "--start", "2024-07-01");
        var contract = await server.Admin.AskAsync("""{ contract(number: "T-1") { validity { from } periods { validity { from } } } }""");
        Assert.Equal(("2024-07-01", "2024-07-01"), (contract.At("validity.from"), contract.At("periods.*.validity.from")));
        Assert.Contains("2024-12-31", await server.Admin.RefusalAsync("correctContract", """contract: "T-1", start: "2025-02-01" """));
    }

    [Theory, Sqlite, Postgres]
    public async Task Only_what_nothing_relies_on_is_withdrawn(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (site, admin, before) = (server.Site, server.Admin, await server.ExportAsync());
        await server.ImportAsync("gas.csv", "Monat;Muster-Gaspreisindex (2012=100)\nApr 2027;155,9");
        await server.ImportAsync("n.yaml", NetworkFile("n", WageIndex("2024-03-01: 3300"), WageClause));
        await server.ImportAsync("c.csv", $"{Contracts}T-1;KT-1;Test Eins;n;t;2025-01-01;12;1,5");
        await admin.DoAsync("generateBillingInformation", $"{M1}{Samples.Year2025}, mode: FINAL");
        await admin.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""");

        Assert.Contains("reads the series", await admin.RefusalAsync("withdrawIndexSeries", """index: "muster-gas", baseYear: 2021"""));
        Assert.Contains("without its index", await admin.RefusalAsync("withdrawIndex", """index: "pay" """));
        Assert.Contains("Contract T-1", await admin.RefusalAsync("withdrawNetwork", """network: "n" """));
        Assert.Contains("has a final document", await admin.RefusalAsync("withdrawNetwork", $"""network: "{Luebeck}" """));
        Assert.Contains("has a final document", await admin.RefusalAsync("withdrawContract", M1));
        Assert.Contains("has no value", await admin.RefusalAsync("withdrawIndexValue", """index: "pay", period: "2024-03-02" """));

        await site.OutputAsync("withdraw", "series", "muster-gas", "2012");
        await site.OutputAsync("withdraw", "contract", "T-1");
        await site.OutputAsync("withdraw", "network", "n");
        await site.OutputAsync("withdraw", "index", "pay");
        Assert.Equal(before, await server.ExportAsync());

        // A key that is used again starts empty.
        await server.ImportAsync("pay.yaml", WageIndex("2025-01-01: 1"));
        Assert.DoesNotContain("2024-03-01: 3300", await server.ExportAsync());
    }

    [Fact]
    public async Task A_withdrawn_value_leaves_a_gap_and_stays_among_the_revisions()
    {
        await using var server = await TestServer.StartAsync();

        var payload = await server.Admin.DoAsync("withdrawIndexValue", """index: "egix", period: "2021-Q2" """, "priceMoves { before { net } }");
        Assert.Contains("4.110", payload.All("priceMoves.*.before.net"));
        Assert.Null(await server.Anyone.OctoberPriceAsync());

        await server.ChangeAsync("recordIndexValues", Samples.Egix("21.000"));
        var index = await server.Anyone.AskAsync("""{ index(key: "egix") { series { values { nodes { period revisions { withdrawnAt } } } } } }""");
        var value = index!["series"]![0]!["values"]!["nodes"]!.AsArray().Single(node => node.At("period") == "2021-Q2");
        Assert.Single(value.All("revisions.*.withdrawnAt"), time => time is not null);
        Assert.Equal(2, value.All("revisions.*.withdrawnAt").Count());
    }

    [Fact]
    public async Task A_corrected_customer_gets_the_contract_but_not_the_documents_of_the_wrong_one()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.DoAsync("generateBillingInformation", $"{M1}{Samples.Year2025}, mode: FINAL");
        var stranger = await server.Admin.RefusalAsync("correctContract", M1 + """customerNumber: "K-0002", customerName: "Max Mustermann" """);
        Assert.Contains("another name", stranger);
        Assert.Contains("together", await server.Admin.RefusalAsync("correctContract", M1 + """customerNumber: "K-0002" """));

        var payload = await server.Admin.DoAsync("correctContract", M1 + """customerNumber: "K-9", customerName: "Max Mustermann" """, Warnings);

        Assert.Equal("DOCUMENTS_OF_OTHER_CUSTOMER", payload.At("warnings.*.messageCode"));
        var own = await server.Customer("K-9").AskAsync("{ contracts { nodes { number documents { totalCount } } } }");
        Assert.Equal(("M-0001", "0"), (own.At("nodes.*.number"), own.At("nodes.*.documents.totalCount")));
        Assert.Equal("0", (await server.Customer("K-0001").AskAsync("{ contracts { totalCount } }")).At("totalCount"));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_portal_previews_a_reading_and_takes_back_its_own_until_it_is_billed(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (portal, january) = (server.Portal, M1 + """on: "2026-01-31" """);
        const string Use = """breakdown(from: "2026-01-01", to: "2026-01-31") { consumptionKwh }""";

        var preview = await portal.DoAsync(
            "recordReadings", M1 + Reading("2026-01-31", 895000) + ", dryRun: true", $"preview {{ {Use} }} {Warnings}");
        Assert.Equal(("807824", 1), (preview.At("preview.breakdown.consumptionKwh"), await server.LatestAsync()));
        Assert.NotEmpty(preview.All("warnings.*.message"));

        await portal.DoAsync("recordReadings", M1 + Reading("2026-01-31", 895000));
        await server.Admin.DoAsync("generateBillingInformation", $"{M1}{Samples.Year2025}, mode: FINAL");
        await portal.DoAsync("withdrawReading", january);
        Assert.Contains("was not entered here", await portal.RefusalAsync("withdrawReading", M1 + """on: "2025-12-31" """));

        await portal.DoAsync("recordReadings", M1 + Reading("2026-01-31", 89500));
        await server.Admin.DoAsync("generateBillingInformation", M1 + """from: "2026-01-01", to: "2026-01-31", mode: FINAL""");
        Assert.Contains("has been billed", await portal.RefusalAsync("withdrawReading", january));
        await server.Admin.DoAsync("withdrawReading", january);
    }
}
