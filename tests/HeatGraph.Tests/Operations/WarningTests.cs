using System.IO.Compression;
using System.Text.Json.Nodes;
using HeatGraph.Storage.Archive;

namespace HeatGraph.Tests.Operations;

/// <summary>Warnings reach whoever writes or issues something, by every way in.</summary>
public class WarningTests
{
    private const string Warnings = "warnings { code messageCode message citation }";
    private const string DraftWithGaps = $"""network: "{Emmendingen}", {Samples.Year2025}, mode: DRAFT""";

    [Theory, Sqlite, Postgres]
    public async Task A_repeat_gets_the_first_warnings_in_its_own_language_though_the_data_was_mended(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("updateContract", """contract: "M-0001", category: "Burg" """);
        const string Bill = $"""contract: "M-0001", {Samples.Year2025}, mode: DRAFT""";
        const string Keyed = Bill + """, idempotencyKey: "once" """;
        var inGerman = await server.Legal.Reading("de").DoAsync("generateBillingInformation", Bill, Warnings);
        var first = await server.Legal.DoAsync("generateBillingInformation", Keyed, Warnings);
        await server.Admin.DoAsync("updateContract", """contract: "M-0001", category: "Einfamilienhaus" """);

        var repeat = await server.Legal.Reading("de").DoAsync("generateBillingInformation", Keyed, Warnings);

        Assert.Contains("FFVAV § 5", first.At("warnings.*.citation"));
        Assert.Contains(first.At("warnings.0.citation")!, first.At("warnings.0.message"));
        Assert.Equal(inGerman.ToJsonString(), repeat.ToJsonString());
        Assert.NotEqual(first.At("warnings.*.message"), repeat.At("warnings.*.message"));
        Assert.NotEqual(first.ToJsonString(), (await server.Legal.DoAsync("generateBillingInformation", Bill, Warnings)).ToJsonString());
    }

    [Fact]
    public async Task A_change_warns_of_the_findings_that_it_brings_and_not_of_older_ones()
    {
        await using var server = await TestServer.StartAsync();
        const string Shares = $$"""network: "{{Luebeck}}", year: 2019, carriers: [{ name: "Erdgas", percent: 60 }]""";

        var preview = await server.Admin.DoAsync("recordEnergyQuality", Shares + """, dryRun: true, idempotencyKey: "k" """, Warnings);
        var stored = await server.Admin.DoAsync("recordEnergyQuality", Shares + """, idempotencyKey: "k" """, Warnings);
        var again = await server.Admin.DoAsync("recordEnergyQuality", Shares, Warnings);

        Assert.Contains("60", stored.At("warnings.*.message"));
        Assert.Equal(preview.ToJsonString(), stored.ToJsonString());
        Assert.Empty(again.All("warnings.*.message"));
    }

    [Fact]
    public async Task Commands_print_the_warnings_that_the_API_gives()
    {
        await using var server = await TestServer.StartAsync();
        var expected = await server.Legal.Reading("de").DoAsync("generatePriceSheet", DraftWithGaps, Warnings);

        var sheet = await server.Site.RunAsync(
            "sheet", Emmendingen, "--year", "2025", "--draft", "--out", server.Site.PathOf("sheet.docx"), "--language", "de");

        Assert.Equal(0, sheet.ExitCode);
        Assert.Contains($"Warnung: {expected.At("warnings.0.message")}", sheet.Error);
    }

    [Fact]
    public async Task An_import_has_warnings_in_its_JSON_and_in_its_summary()
    {
        await using var site = new Site();

        var report = JsonNode.Parse(await site.OutputAsync("import", Repository.PathOf("examples"), "--dry-run", "--json"));
        var summary = await site.OutputAsync("import", Repository.PathOf("examples"));

        var findings = report.All("newFindings.*.findings.*.message").ToList();
        Assert.NotEmpty(findings);
        Assert.All(findings, finding => Assert.Contains(finding!, report.At("warnings.*.message")));
        Assert.Contains(report.At("warnings.0.message")!, summary);
    }

    [Theory, Sqlite, Postgres]
    public async Task A_run_counts_its_warnings_and_lists_each_cause_once_across_its_batches(Engine engine)
    {
        const int Count = RunTables.BatchSize + 10;
        await using var server = await TestServer.StartAsync(engine);
        var (site, files) = (server.Site, server.Site.ManyContracts(Count));
        File.WriteAllText(files[0], File.ReadAllText(files[0]).Replace("Einfamilienhaus", "Burg"));
        await site.OutputAsync(["import", .. files]);
        await server.Admin.DoAsync("updateContract", """contract: "M-0001", category: "Turm" """);

        var printed = await site.OutputAsync("run", "billing", Musterstadt, "--year", "2025", "--draft", "--out", site.PathOf("run.zip"));

        const string Query = """
            query($after: String) { documentRuns { nodes { warned warnings(first: 1, after: $after) {
              totalCount pageInfo { endCursor } nodes { count contractNumbers warning { message } } } } } }
            """;
        var run = (await server.Legal.AskAsync(Query))!["nodes"]![0];
        var next = (await server.Legal.AskAsync(Query, new { after = run.At("warnings.pageInfo.endCursor") }))!["nodes"]![0];
        var manifest = ManifestOf(File.ReadAllBytes(site.PathOf("run.zip")));
        var burg = manifest["warnings"]!.AsArray().Single(warning => warning.At("problem.message")!.Contains("Burg"));
        var turm = manifest["warnings"]!.AsArray().Single(warning => warning.At("problem.message")!.Contains("Turm"));

        Assert.Equal(($"{Count}", Count), (burg.At("count"), burg.All("contracts.*").Distinct().Count()));
        Assert.Equal("M-0001", turm.At("contracts.*"));
        Assert.Equal($"{manifest["warnings"]!.AsArray().SelectMany(warning => warning.All("contracts.*")).Distinct().Count()}", run.At("warned"));
        Assert.Equal((run.At("warned"), $"{manifest.All("warnings.*.count").Count()}"), (manifest.At("warned"), run.At("warnings.totalCount")));
        var paged = new[] { run, next }.Select(page => page.At("warnings.nodes.0.warning.message"));
        Assert.Equal(manifest.All("warnings.*.problem.message").Take(2), paged);
        Assert.Equal(100, run.All("warnings.nodes.0.contractNumbers.*").Count());
        Assert.Contains($"{run.At("warned")} with warnings", printed);
        Assert.Contains($"Warning for {Count} contracts: {burg.At("problem.message")}", printed);
        Assert.Contains($"Warning for M-0001: {turm.At("problem.message")}", printed);
    }

    [Fact]
    public async Task A_stored_failure_is_worded_for_whoever_reads_it_later()
    {
        await using var server = await TestServer.StartAsync();
        await server.Site.RunAsync("run", "billing", Musterstadt, "--year", "2035");
        const string Query = "{ documentRuns { nodes { archiveUrl failures { nodes { problems { message messageCode } } } } } }";

        var english = await server.Legal.AskAsync(Query);
        var german = await server.Legal.Reading("de").AskAsync(Query);
        var manifest = ManifestOf(await server.Legal.Reading("de").DownloadAsync(german.At("nodes.0.archiveUrl")!));

        const string First = "nodes.0.failures.nodes.0.problems.0";
        Assert.NotEqual(english.At($"{First}.message"), german.At($"{First}.message"));
        Assert.Equal(german.At($"{First}.message"), manifest.At("failures.0.problems.0.message"));
        Assert.Equal(english.At($"{First}.messageCode"), manifest.At("failures.0.problems.0.messageCode"));
    }

    private static JsonNode ManifestOf(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        return JsonNode.Parse(zip.GetEntry("manifest.json")!.Open())!;
    }
}
