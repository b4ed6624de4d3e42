namespace HeatGraph.Tests.Operations.Documents;

public class CorrectionTests
{
    private const string Outdated = "{ outdatedDocuments { totalCount nodes { id fileName changes { figure issued current } } } }";
    private const string Bill = $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""";

    [Theory, Sqlite, Postgres]
    public async Task A_corrected_index_value_outdates_a_sheet_until_a_correction_replaces_it(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var legal = server.Legal;
        await legal.DoAsync("generatePriceSheet", $"""network: "{Dillenburg}", {Samples.Year2021}, mode: FINAL""");
        await legal.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: DRAFT""");
        var id = (await legal.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""", "document { id }"))
            .At("document.id");
        Assert.Equal("0", (await legal.AskAsync(Outdated)).At("totalCount"));

        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("30"));
        await legal.DoAsync("correctDocument", $"""document: "{id}", mode: DRAFT""");
        var outdated = await legal.AskAsync(Outdated);
        var correction = await legal.DoAsync("correctDocument", $"""document: "{id}", mode: FINAL""", "document { id url replaces { id } }");

        Assert.Equal(id, outdated.At("nodes.*.id"));
        Assert.Equal("inputs standard/VP from 2021-10-01 price standard/VP from 2021-10-01", outdated.At("nodes.0.changes.*.figure"));
        Assert.StartsWith("4.110 net", outdated.At("nodes.0.changes.1.issued"));
        Assert.StartsWith("5.329 net", outdated.At("nodes.0.changes.1.current"));
        Assert.Equal(id, correction.At("document.replaces.id"));
        Assert.Contains("ersetzt die Fassung vom 18.12.2026", WordFiles.TextOf(await legal.DownloadAsync(correction.At("document.url")!)));
        Assert.Equal("0", (await legal.AskAsync(Outdated)).At("totalCount"));
        var replaced = await server.Anyone.AskAsync("{ documents(filter: { isReplaced: true }) { nodes { id replacedBy { id } } } }");
        Assert.Equal((id, correction.At("document.id")), (replaced.At("nodes.*.id"), replaced.At("nodes.*.replacedBy.id")));
        Assert.Equal("CONFLICT", (await legal.AttemptAsync("correctDocument", $"""document: "{id}", mode: FINAL""")).At("errors.*.code"));
    }

    [Theory]
    [InlineData("correctReading", """contract: "M-0001", on: "2025-12-31", value: 87180""", "1")]
    [InlineData("correctReading", """contract: "M-0001", on: "2023-12-31", value: 56620""", "1")]
    [InlineData("changeTerms", """contract: "M-0001", from: "2025-07-01", terms: { capacityKw: 10 }""", "1")]
    [InlineData(
        "recordPublishedPrice",
        $"""network: "musterstadt", tariff: "standard", component: "AP", {Samples.Year2025}, net: 100, unit: "EUR/MWh" """,
        "1")]
    [InlineData("changeTerms", """contract: "M-0001", from: "2026-07-01", terms: { capacityKw: 10 }""", "0")]
    [InlineData("updateCustomer", """customer: "K-0001", name: "Erika Musterfrau" """, "0")]
    public async Task A_bill_is_outdated_by_what_changes_its_figures_and_by_nothing_else(string mutation, string input, string expected)
    {
        await using var server = await TestServer.StartAsync();
        await server.Legal.DoAsync("generateBillingInformation", Bill);

        await server.Admin.DoAsync(mutation, input);

        Assert.Equal(expected, (await server.Legal.AskAsync(Outdated)).At("totalCount"));
    }

    [Fact]
    public async Task A_monthly_letter_is_corrected_on_its_own_beside_interim_information_for_the_same_month()
    {
        await using var server = await TestServer.StartAsync();
        const string March = """contract: "M-0001", month: "2025-03", mode: FINAL""";
        await server.Legal.DoAsync("generateBillingInformation", """contract: "M-0001", from: "2025-03-01", to: "2025-03-31", mode: FINAL""");
        var first = await server.Legal.DoAsync("generateMonthlyInformation", March, "document { id kind replaces { id } }");
        await server.Legal.DoAsync("generateBillingInformation", Bill);
        Assert.Equal("MONTHLY_INFORMATION", first.At("document.kind"));
        Assert.Null(first.At("document.replaces.id"));

        await server.Admin.DoAsync("correctReading", """contract: "M-0001", on: "2024-12-31", value: 71650""");
        var outdated = await server.Legal.AskAsync(Outdated);
        var output = await server.Site.RunAsync("monthly", "M-0001", "--month", "2025-03", "--out", server.Site.PathOf("march.docx"));

        Assert.Equal("Abrechnungsinformation_M-0001_2025-01-01.docx Monatsinformation_M-0001_2025-03-01.docx", outdated.At("nodes.*.fileName"));
        Assert.Equal("consumption in the year so far gross in the year so far", outdated.At("nodes.1.changes.*.figure"));
        Assert.Equal(0, output.ExitCode);
        Assert.Contains("Verbrauch im Jahr bisher", WordFiles.TextOf(File.ReadAllBytes(server.Site.PathOf("march.docx"))));
        Assert.Equal("1", (await server.Legal.AskAsync(Outdated)).At("totalCount"));
        Assert.Contains("2026-01", (await server.Site.RunAsync("monthly", "M-0001", "--month", "2025", "--out", server.Site.PathOf("x.docx"))).Error);
    }

    [Theory, Sqlite, Postgres]
    public async Task A_second_run_replaces_the_first_and_outdated_documents_come_in_pages(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        string[] run = ["run", "billing", "musterstadt", "--year", "2025"];
        await server.Site.OutputAsync(run);
        await server.Admin.DoAsync(
            "recordPublishedPrice",
            $"""network: "musterstadt", tariff: "standard", component: "AP", {Samples.Year2025}, net: 100, unit: "EUR/MWh" """);

        var walked = await Api.ListTests.WalkAsync(server.Legal, "outdatedDocuments", "filter: { network: \"musterstadt\" }", "fileName");
        await server.Site.OutputAsync(run);

        Assert.Equal(3, walked.Split(' ').Distinct().Count());
        Assert.Equal("0", (await server.Legal.AskAsync(Outdated)).At("totalCount"));
        Assert.Equal("3", (await server.Legal.AskAsync("{ documents(filter: { isReplaced: true }) { totalCount } }")).At("totalCount"));
    }

    [Fact]
    public async Task After_an_earlier_move_out_the_shorter_bill_is_a_correction_and_stays_one_when_it_is_issued_again()
    {
        await using var server = await TestServer.StartAsync();
        await server.Site.OutputAsync(["import", .. server.Site.ManyContracts(1)]);
        var bill = Bill.Replace("M-0001", "T-000001");
        await server.Legal.DoAsync("generateBillingInformation", bill);
        await server.Admin.DoAsync("recordReadings", """contract: "T-000001", readings: [{ on: "2025-12-10", kwh: 14000 }]""");
        await server.Admin.DoAsync("withdrawReading", """contract: "T-000001", on: "2025-12-31" """);
        await server.Admin.DoAsync("endContract", """contract: "T-000001", end: "2025-12-10" """);

        await server.Legal.DoAsync("generateBillingInformation", bill);
        await server.Legal.DoAsync("generateBillingInformation", bill);

        var current = await server.Legal.AskAsync("{ documents(filter: { isReplaced: false }) { nodes { url } } }");
        Assert.Contains("Berichtigte Fassung", WordFiles.TextOf(await server.Legal.DownloadAsync(current.All("nodes.*.url").Single()!)));
    }

    [Fact]
    public async Task A_run_does_not_replace_a_document_that_is_newer_than_its_prices()
    {
        await using var server = await TestServer.StartAsync();
        var newer = await server.Legal.DoAsync("generateBillingInformation", Bill, "document { id }");
        server.Clock.Now -= TimeSpan.FromSeconds(10);

        await server.Legal.DoAsync("startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""");
        await Eventually.HoldsAsync(
            async () => (await server.Legal.AskAsync("{ documentRuns { nodes { status } } }")).At("nodes.0.status") == "FINISHED");

        var run = await server.Legal.AskAsync("{ documentRuns { nodes { succeeded failures { nodes { problems { code } } } } } }");
        Assert.Equal(("2", "CONFLICT"), (run.At("nodes.0.succeeded"), run.At("nodes.0.failures.nodes.*.problems.*.code")));
        var own = await server.Legal.AskAsync("""{ contract(number: "M-0001") { documents { nodes { id } } } }""");
        Assert.Equal(newer.At("document.id"), own.At("documents.nodes.*.id"));
    }

    [Fact]
    public async Task Issuing_the_same_again_gives_the_same_bytes_and_leaves_one_current_document()
    {
        await using var server = await TestServer.StartAsync();

        var first = await server.Legal.DoAsync("generateBillingInformation", Bill, "document { id sha256 }");
        var second = await server.Legal.DoAsync("generateBillingInformation", Bill, "document { sha256 replaces { id } }");

        Assert.Equal((first.At("document.sha256"), first.At("document.id")), (second.At("document.sha256"), second.At("document.replaces.id")));
    }
}
