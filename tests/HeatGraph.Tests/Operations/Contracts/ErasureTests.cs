using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Contracts;

public class ErasureTests
{
    private const string Erase = """customer: "KE-77" """;
    private const string Counts = "erasure { contracts drafts documentsErased documentsKept }";
    private const string Bill = $"""contract: "E-77", {Samples.Year2025}""";
    private const string Rename = """customer: "KE-77", name: "Zyxa Musterfrau", idempotencyKey: "rename" """;
    private const string Readings = """contract: "E-77", readings: [{ on: "2024-12-31", kwh: 0 }, { on: "2025-12-31", kwh: 15777 }]""";
    private const string Documents = """{ documents(filter: { customer: "KE-77" }) { nodes { url } } }""";

    private const string Contracts = """
        contract;customer;name;network;tariff;start;capacity kW;meter size;area m2;category;street;postcode;city;meter
        E-77;KE-77;Zyxa Beispielfrau;musterstadt;standard;2025-01-01;12;1,5;140;Einfamilienhaus;Quxweg 1;00000;Musterstadt;ZZ-77
        """;

    [Theory, Sqlite, Postgres]
    public async Task After_erasure_and_purge_no_table_knows_the_customer(Engine engine)
    {
        await using var server = await WithFormerCustomerAsync(engine);
        var others = await OthersAsync(server);

        var erased = await server.Admin.DoAsync("eraseCustomer", Erase, Counts);

        Assert.Equal("""{"contracts":1,"drafts":1,"documentsErased":0,"documentsKept":2}""", erased["erasure"]!.ToJsonString());
        Assert.Equal("document_files documents", await TablesNamingAsync(server, "Zyxa", "Quxweg", "E-77", "ZZ-77"));
        Assert.Equal("IDEMPOTENCY_KEY_REUSED", (await server.Admin.AttemptAsync("updateCustomer", Rename)).At("errors.*.code"));

        // Issued in 2026, so kept to the end of 2036 in Germany.
        Assert.Equal(0, (await PurgeAsync(server, new(2036, 12, 31, 22, 59, 0, TimeSpan.Zero))).Documents);
        Assert.Equal(2, (await PurgeAsync(server, new(2036, 12, 31, 23, 0, 0, TimeSpan.Zero))).Documents);
        Assert.Equal("", await TablesNamingAsync(server, "Zyxa", "Quxweg", "E-77", "ZZ-77"));
        Assert.Equal("2", server.Site.Sql("SELECT count(*) FROM documents WHERE length(sha256) = 64 AND id NOT IN (SELECT id FROM document_files)"));
        Assert.Contains("all are intact", await server.Site.OutputAsync("verify"));
        Assert.Equal(others, await OthersAsync(server));
    }

    [Theory, Sqlite, Postgres]
    public async Task Kept_documents_are_for_legal_alone_even_when_the_numbers_are_given_out_again(Engine engine)
    {
        await using var server = await WithFormerCustomerAsync(engine);
        await server.Site.OutputAsync("erase-customer", "KE-77");
        await ImportAsync(server, Contracts.Replace("Zyxa", "Neue"));
        await server.Portal.DoAsync("recordReadings", Readings);

        var url = (await server.Legal.AskAsync(Documents)).All("nodes.*.url").First()!;
        foreach (var stranger in new[] { server.Clerk, server.Portal, server.Customer("KE-77") })
        {
            Assert.Equal("", (await stranger.AskAsync(Documents)).At("nodes.*.url"));
            Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(url)).StatusCode);
        }

        var own = await server.Clerk.DoAsync("generateBillingInformation", $"{Bill}, mode: FINAL", "document { url }");
        var run = await server.Clerk.AskAsync("{ documentRuns { nodes { archiveUrl documents { totalCount } } } }");
        Assert.Contains("Zyxa", WordFiles.TextOf(await server.Legal.DownloadAsync(url)));
        Assert.DoesNotContain("Berichtigt", WordFiles.TextOf(await server.Clerk.DownloadAsync(own.At("document.url")!)));
        Assert.Equal("3", run.At("nodes.0.documents.totalCount"));
        Assert.Equal(4, EntriesOf(await server.Clerk.DownloadAsync(run.At("nodes.0.archiveUrl")!)).Count);
        Assert.Equal("0", (await server.Legal.AskAsync("{ outdatedDocuments { totalCount } }")).At("totalCount"));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_database_refuses_to_lose_a_final_document_that_was_not_restricted_first(Engine engine)
    {
        await using var server = await WithFormerCustomerAsync(engine);
        await server.Admin.DoAsync("eraseCustomer", Erase);
        string[] statements =
        [
            "DELETE FROM document_files",
            "DELETE FROM documents WHERE restricted_at IS NOT NULL",
            "UPDATE documents SET erased_at = 1 WHERE restricted_at IS NULL",
            "UPDATE documents SET restricted_at = NULL",
            "UPDATE documents SET mode = 'Draft' WHERE restricted_at IS NOT NULL",
            "UPDATE documents SET title = 'x' WHERE restricted_at IS NOT NULL",
        ];

        Assert.All(statements, statement =>
            Assert.Contains("never changes", Assert.ThrowsAny<System.Data.Common.DbException>(() => server.Site.Sql(statement)).Message));
    }

    [Fact]
    public async Task A_customer_with_a_running_contract_stays_and_so_does_one_in_a_dry_run()
    {
        await using var server = await WithFormerCustomerAsync(Engine.Sqlite);

        var running = await server.Admin.AttemptAsync("eraseCustomer", """customer: "K-0001" """);
        var unknown = await server.Admin.AttemptAsync("eraseCustomer", """customer: "K-9999" """);
        var preview = await server.Admin.DoAsync("eraseCustomer", Erase + ", dryRun: true", Counts);

        Assert.Contains("M-0001", running.At("errors.*.message"));
        Assert.Equal(("NOT_FOUND", "1"), (unknown.At("errors.*.code"), preview.At("erasure.contracts")));
        Assert.Equal("Zyxa Musterfrau", (await server.Admin.AskAsync("""{ customer(number: "KE-77") { name } }""")).At("name"));
    }

    [Fact]
    public async Task A_purge_drops_old_drafts_and_receipts_and_no_final_document_of_a_customer_who_stays()
    {
        await using var server = await WithFormerCustomerAsync(Engine.Sqlite);
        var start = server.Clock.Now;

        var early = await PurgeAsync(server, start.AddDays(90));
        var late = await PurgeAsync(server, start.AddYears(30));

        Assert.Equal(new(0, 0, 0), early);
        Assert.Equal(new(Documents: 0, Drafts: 1, Receipts: 3), late);
        Assert.Equal(2, (await server.Legal.AskAsync(Documents)).All("nodes.*.url").Count());
        Assert.Equal("examples", server.Site.Sql("SELECT group_concat(actor) FROM receipts"));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_export_has_all_that_is_held_on_one_customer_and_nothing_on_others(Engine engine)
    {
        await using var server = await WithFormerCustomerAsync(engine);
        var url = (await server.Clerk.AskAsync("""{ customer(number: "KE-77") { dataUrl } }""")).At("dataUrl")!;

        var entries = EntriesOf(await server.Clerk.DownloadAsync(url));
        await server.Site.OutputAsync("export-customer", "KE-77", "--out", server.Site.PathOf("data.zip"));

        var text = Encoding.UTF8.GetString(entries["customer.json"]);
        Assert.All(["Zyxa Musterfrau", "Quxweg", "ZZ-77", "15077", "15777", "211.00", "correctReading"], expected => Assert.Contains(expected, text));
        Assert.DoesNotContain("M-0001", text);
        Assert.Equal(7, entries.Count);
        Assert.All(JsonNode.Parse(text).All("documents.*.file"), file => Assert.Contains("Zyxa", WordFiles.TextOf(entries[file!])));
        Assert.Equal(entries.Keys, EntriesOf(File.ReadAllBytes(server.Site.PathOf("data.zip"))).Keys);
        Assert.Equal(HttpStatusCode.Forbidden, (await server.Portal.GetAsync(url)).StatusCode);
    }

    /// <summary>A customer who has left traces by every way in.</summary>
    private static async Task<TestServer> WithFormerCustomerAsync(Engine engine)
    {
        var server = await TestServer.StartAsync(engine);
        var admin = server.Admin;
        await ImportAsync(server, Contracts);
        await admin.DoAsync("updateCustomer", Rename);
        await admin.DoAsync("recordReadings", Readings + """, idempotencyKey: "read" """);
        await admin.DoAsync("correctReading", """contract: "E-77", on: "2025-12-31", value: 15077, reason: "Anruf von Frau Zyxa" """);
        await admin.DoAsync("recordInstalments", """contract: "E-77", instalments: [{ paidOn: "2025-01-15", gross: "211.00" }]""");
        await admin.DoAsync("endContract", """contract: "E-77", end: "2025-12-31" """);
        await admin.DoAsync("generateBillingInformation", $"""{Bill}, mode: DRAFT, idempotencyKey: "draft" """);
        var run = await admin.RunAsync("startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""");
        Assert.Equal("4", run.At("succeeded"));
        await admin.DoAsync("generateBillingInformation", $"{Bill}, mode: FINAL");
        return server;
    }

    private static Task<JsonNode> ImportAsync(TestServer server, string table) => server.Admin.UploadAsync(
        "mutation($file: Upload!) { importFiles(input: { files: [$file] }) { errors { code } } }", "contracts.csv", Encoding.UTF8.GetBytes(table));

    private static Task<Storage.Privacy.Purge> PurgeAsync(TestServer server, DateTimeOffset now)
    {
        server.Clock.Now = now;
        return server.Installation.Eraser.PurgeAsync(isDryRun: false, new("test"), default);
    }

    private static async Task<string> OthersAsync(TestServer server) => (await server.Legal.AskAsync($$"""
        { contract(number: "M-0001") { customer { name } breakdown({{Samples.Year2025}}) { gross } } }
        """))!.ToJsonString();

    /// <summary>Searches every cell of a backup, so that a new table cannot be forgotten.</summary>
    private static async Task<string> TablesNamingAsync(TestServer server, params string[] words)
    {
        var backup = server.Site.PathOf($"{Guid.NewGuid():N}.db");
        await server.Site.OutputAsync("backup", backup);
        await using var connection = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={backup};Pooling=False");
        connection.Open();
        IEnumerable<string> CellsOf(string query)
        {
            using var command = connection.CreateCommand();
            command.CommandText = query;
            using var rows = command.ExecuteReader();
            while (rows.Read())
            {
                foreach (var column in Enumerable.Range(0, rows.FieldCount))
                {
                    yield return rows[column] is byte[] bytes ? TextOf(bytes, rows.GetName(column)) : rows[column] as string ?? "";
                }
            }
        }

        var tables = CellsOf("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name").ToList();
        return string.Join(' ', tables.Where(table => CellsOf($"SELECT * FROM {table}").Any(cell => words.Any(cell.Contains))));
    }

    private static string TextOf(byte[] bytes, string column)
    {
        var packed = new MemoryStream(bytes);
        using var text = new StreamReader(column switch
        {
            "data" => new GZipStream(packed, CompressionMode.Decompress),
            "content" => new BrotliStream(packed, CompressionMode.Decompress),
            _ => packed,
        });
        return text.ReadToEnd();
    }

    private static Dictionary<string, byte[]> EntriesOf(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return content.ToArray();
        });
    }
}
