using System.Text.RegularExpressions;
using HeatGraph.Storage.Postgres;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Tests.Operations;

/// <summary>Every way that data leaves one store for another, and the store of the last release.</summary>
public partial class CopyTests
{
    private const string Figures = $$"""
        networks { nodes { key energyQualities { year networkLossMwh carriers { name percent } } tariffs { key
          priceHistory(from: "2019-01-01", to: "2027-12-31", first: 100) { nodes { validity { from to } status net gross clauseNet } } } } }
        indices { nodes { key source { title }
          series { baseYear knownUntil values(first: 5, newestFirst: true) { nodes { period value status } } } } }
        contracts { nodes { number customer { name address { city } } agreedPrices { net } periods { terms { capacityKw } }
          breakdown({{Samples.Year2025}}) { lines { net } gross settlement { balance } weatherComparison { current { adjustedKwh } } } } }
        """;

    private const string Records = """
        documents { nodes { id sha256 issuedAt issuedBy templateVersion changes { figure issued current } } }
        outdatedDocuments { nodes { id } }
        activeTemplate(kind: PRICE_SHEET) { version sha256 }
        documentRuns { nodes { id status succeeded failures { nodes { contractNumber problems { code } } } } }
        auditLog { nodes { at actor action subject details } }
        index(key: "egix") { series { values { nodes { revisions { value recordedAt } } } } }
        contract(number: "M-0001") { meters { replacedReadings { on value replacedAt } } }
        """;

    /// <summary>What release 0.1 did not have. A fixture's answers begin with these from the format on that has them.</summary>
    private const string SinceFormat2 = """
        deliveries { nodes { id status channel email messageId leftOn error { code messageCode } document { id } } }
        printJobs { nodes { id letters postedOn } }
        proposals { nodes { id status decidedBy files { name } } }
        customers { nodes { number email channel } }
        look { version colour footerLines logo { altText } }
        """;

    /// <summary>What a release answered wrongly. Its recorded answers are never edited.</summary>
    private static readonly (string Format, string Was, string Is)[] CorrectedResults =
    [
        // M-0003's part year: hot water goes by days, not by consumption.
        ("Initial", "\"adjustedKwh\":\"31104\"", "\"adjustedKwh\":\"31027\""),
    ];

    [Theory, Sqlite, Postgres]
    public async Task A_backup_made_while_serving_restores_to_the_same_answers(Engine engine)
    {
        await using var server = await UsedServerAsync(engine);
        var (target, backup) = (new Site(engine), server.Site.PathOf("backup.db"));

        await server.Site.OutputAsync("backup", backup);
        await target.OutputAsync("restore", backup);

        await using var restored = await TestServer.StartAsync(target, withExamples: false);
        Assert.Equal(await AnswersAsync(server, Figures + Records), await AnswersAsync(restored, Figures + Records));
        Assert.Contains("all are intact", await target.OutputAsync("verify"));
        Assert.Contains("already holds data", (await target.RunAsync("restore", backup)).Error);
        Assert.Contains("exists, and is left untouched", (await server.Site.RunAsync("backup", backup)).Error);
    }

    [Theory, Postgres]
    public async Task A_store_moves_to_PostgreSQL_whole_and_goes_on_there(Engine engine)
    {
        await using var server = await UsedServerAsync(Engine.Sqlite);
        var target = new Site(engine);
        await using var stopped = new Site();
        await server.Site.OutputAsync("backup", stopped.PathOf("heatgraph.db"));

        await stopped.OutputAsync("move-to-postgres", target.Postgres!);

        await using var moved = await TestServer.StartAsync(target, withExamples: true);
        Assert.Equal(await AnswersAsync(server, Figures + Records), await AnswersAsync(moved, Figures + Records));
        await moved.Admin.DoAsync("recordIndexValues", Samples.Egix("22"));
    }

    [Theory, Sqlite, Postgres]
    public async Task An_export_imports_to_the_same_prices_and_breakdowns(Engine engine)
    {
        await using var server = await UsedServerAsync(engine);
        var (target, folder) = (new Site(), server.Site.PathOf("export"));

        await server.Site.OutputAsync("export", folder);
        await target.OutputAsync("import", folder);

        await using var copy = await TestServer.StartAsync(target, withExamples: false);
        Assert.Equal(await AnswersAsync(server, Figures), await AnswersAsync(copy, Figures));
    }

    /// <summary>A fixture is never rewritten once its format is released. A new format adds one: see CONTRIBUTING.md.</summary>
    [Theory, Sqlite, Postgres]
    public async Task Every_released_store_opens_whole(Engine engine)
    {
        var fixtures = Directory.GetFiles(Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores"), "*.db");
        Assert.NotEmpty(fixtures);
        foreach (var fixture in fixtures)
        {
            var site = new Site(engine);
            if (engine == Engine.Sqlite)
            {
                File.Copy(fixture, site.PathOf("heatgraph.db"));
            }
            else
            {
                await site.OutputAsync("restore", fixture);
            }

            await using var server = await TestServer.StartAsync(site, withExamples: false);
            var due = AnswersDue(fixture);
            var newer = due.StartsWith("""{"deliveries":""", StringComparison.Ordinal) ? SinceFormat2 : "";
            Assert.Equal(due, await AnswersAsync(server, newer + Figures + Records));
            Assert.Contains("all are intact", await site.OutputAsync("verify"));
            Assert.Equal(
                "4.116", (await server.Admin.DoAsync("recordIndexValues", Revision, "priceMoves { after { net } }")).At("priceMoves.*.after.net"));
        }
    }

    [Fact]
    public async Task The_latest_migration_has_its_fixture()
    {
        using var db = new SqliteDb(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
        var fixture = Repository.PathOf($"tests/HeatGraph.Tests/Operations/Stores/{db.Database.GetMigrations().Last()}.db");
        if (Repository.IsUpdating && !File.Exists(fixture))
        {
            await using var smtp = new LocalMailServer();
            await using var server = await UsedServerAsync(Engine.Sqlite, smtp.Apply);
            await Formats.EveryValue.AddAsync(server, smtp);
            Directory.CreateDirectory(Path.GetDirectoryName(fixture)!);
            await server.Site.OutputAsync("backup", fixture);
            await File.WriteAllTextAsync(Path.ChangeExtension(fixture, "json"), await AnswersAsync(server, SinceFormat2 + Figures + Records));
        }

        Assert.True(File.Exists(fixture), $"Run the tests once with HEATGRAPH_UPDATE=true to write {fixture}.");
    }

    [Fact]
    public void The_migrations_of_both_databases_match_the_model()
    {
        using var sqlite = new SqliteDb(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
        using var postgres = new PostgresDb(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);

        Assert.Equal((false, false), (sqlite.Database.HasPendingModelChanges(), postgres.Database.HasPendingModelChanges()));
    }

    private static string AnswersDue(string fixture) => CorrectedResults
        .Where(result => fixture.EndsWith($"_{result.Format}.db", StringComparison.Ordinal))
        .Aggregate(File.ReadAllText(Path.ChangeExtension(fixture, "json")), (answers, result) => answers.Replace(result.Was, result.Is));

    private static string Revision => Samples.Egix("21.000") + """, idempotencyKey: "kept" """;

    /// <summary>A store with corrections, a template, documents and a run.</summary>
    private static async Task<TestServer> UsedServerAsync(Engine engine, Func<Settings, Settings>? adjust = null)
    {
        var server = await TestServer.StartAsync(engine, adjust);
        var admin = server.Admin;
        await admin.DoAsync("recordIndexValues", Revision);
        await admin.DoAsync("recordEnergyQuality", $"""network: "{Emmendingen}", year: 2020, statedLossMwh: "20.00" """);
        await admin.DoAsync(
            "recordEnergyQuality", $$"""network: "{{Luebeck}}", year: 2019, carriers: [{ name: "Erdgas", percent: 60 }], idempotencyKey: "warns" """);
        await admin.DoAsync("agreePrice", """contract: "M-0002", component: "AP", from: "2025-03-01", net: "9.50", unit: "ct/kWh" """);
        await admin.DoAsync("withdrawReading", """contract: "M-0001", on: "2025-06-30" """);
        await admin.DoAsync("updateCustomer", """customer: "K-0003", name: "=Beispiel; \"Söhne\"" """);
        await admin.UploadAsync(
            "mutation($file: Upload!) { importFiles(input: { files: [$file] }) { errors { code } } }",
            "kf.csv",
            "DatAnf;DatEnd;PLZ;KF\n20250101;20251231;0;1.14\n"u8.ToArray());
        await admin.UploadAsync(
            "mutation($file: Upload!) { uploadTemplate(input: { kind: PRICE_SHEET, file: $file }) { errors { code } } }",
            "own.docx",
            WordFiles.WithParagraph(File.ReadAllBytes(Repository.PathOf("templates/price-sheet.docx")), "Hausstil"));
        await admin.DoAsync("activateTemplate", "kind: PRICE_SHEET, version: 1");
        await admin.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""");
        await admin.DoAsync("generateBillingInformation", $"""contract: "M-0002", {Samples.Year2025}, mode: FINAL""");
        await admin.DoAsync("generatePriceChangeNotice", """contract: "M-0001", on: "2026-01-01", mode: FINAL""");
        await admin.DoAsync("startBillingRun", """network: "musterstadt", from: "2026-01-01", to: "2027-06-30", mode: FINAL""");
        await Eventually.HoldsAsync(async () => (await admin.AskAsync("{ documentRuns { nodes { status } } }")).At("nodes.*.status") == "FINISHED");
        return server;
    }

    private static async Task<string> AnswersAsync(TestServer server, string fields)
    {
        var reply = await server.Admin.TryAsync($"{{ {fields} }}");
        Assert.True(reply["errors"] is null, reply["errors"]?.ToJsonString());
        return ListItem().Replace(reply["data"]!.ToJsonString(), ",\n{") + "\n";
    }

    [GeneratedRegex(@",\{(?=""(key|number|id|at|validity)"")")]
    private static partial Regex ListItem();
}
