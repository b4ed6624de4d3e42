using static HeatGraph.Tests.Operations.Changes.Changing;

namespace HeatGraph.Tests.Operations.Changes;

public class AuditTests
{
    private const string Edits = "nodes { action edits { nodes { subject parts { path before after } } } }";

    [Theory, Sqlite, Postgres]
    public async Task An_import_is_found_under_what_it_changed_with_before_and_after(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.ImportAsync("gas.csv", "Monat;muster-gas;muster-wood\n04/2027;167,4;140,0");
        var id = await server.ImportAsync("c.csv", "contract;customer;name;category\nM-0001;K-0001;Erika Mustermann;Reihenhaus\nM-0003;K-0003;;");

        var gas = await server.Legal.AskAsync($$"""{ auditLog(subject: "index/muster-gas", first: 1) { totalCount {{Edits}} } }""");
        Assert.Equal(("2", "index/muster-gas"), (gas.At("totalCount"), gas.At("nodes.0.edits.nodes.*.subject")));
        Assert.Equal("series/2021/values/2027-04", gas.At("nodes.0.edits.nodes.0.parts.*.path"));
        Assert.Equal("""{"period":"2027-04","value":167.4,"status":"final"}""", gas.At("nodes.0.edits.nodes.0.parts.0.after"));

        var entry = await server.Legal.AskAsync($"{{ auditEntry(number: {id}) {{ edits {{ nodes {{ subject parts {{ before after }} }} }} }} }}");
        Assert.Equal("contract/M-0001", entry.At("edits.nodes.*.subject"));
        Assert.Equal(("\"Einfamilienhaus\"", "\"Reihenhaus\""), (entry.At("edits.nodes.0.parts.*.before"), entry.At("edits.nodes.0.parts.*.after")));
        Assert.Contains("contract/M-0001 category: \"Einfamilienhaus\" -> \"Reihenhaus\"", await server.Site.OutputAsync("changes", $"{id}"));
        Assert.Equal("1", (await server.Legal.AskAsync("""{ auditLog(subject: "contract/M-0003") { totalCount } }""")).At("totalCount"));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_log_is_filtered_by_time_and_action(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        server.Clock.Now = new(2026, 12, 18, 22, 59, 0, TimeSpan.Zero);
        await server.ChangeAsync("recordIndexValues", Samples.Egix("21.000"));
        server.Clock.Now = new(2026, 12, 18, 23, 0, 0, TimeSpan.Zero);
        await server.ChangeAsync("recordReadings", M1 + Reading("2026-01-31", 89500));

        async Task<string?> IdsAsync(string filter) =>
            (await server.Legal.AskAsync($"{{ auditLog({filter}) {{ nodes {{ number }} }} }}")).At("nodes.*.number");
        Assert.Equal("3", await IdsAsync("""since: "2026-12-19T00:00:00+01:00" """));
        Assert.Equal("2", await IdsAsync("""since: "2026-12-18T13:00:00Z", until: "2026-12-18T23:00:00Z" """));
        Assert.Equal("1", await IdsAsync("""action: "importFiles" """));
        Assert.Matches("^3 [^\n]*$", await server.Site.OutputAsync("changes", "--from", "2026-12-19"));
        Assert.Matches("^2 [^\n]*$", await server.Site.OutputAsync("changes", "--to", "2026-12-18", "--action", "recordIndexValues"));
    }

    [Theory, Sqlite, Postgres]
    public async Task An_erased_customer_leaves_no_record_and_no_undo_brings_them_back(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var rows = "123".Select(i => $"T-{i};KT-{(i == '3' ? 2 : 1)};Testkunde;musterstadt;standard;2025-01-01;12;1,5");
        const string Heading = "contract;customer;name;network;tariff;start;capacity kW;meter size";
        var import = await server.ImportAsync("c.csv", string.Join('\n', rows.Prepend(Heading)));
        await server.ChangeAsync("recordReadings", """contract: "T-1", """ + Reading("2025-01-31", 4242));
        var withdrawal = await server.ChangeAsync("withdrawContract", """contract: "T-1" """);
        var correction = await server.ChangeAsync(
            "correctContract", """contract: "T-2", customerNumber: "K-0001", customerName: "Erika Mustermann" """);

        await server.Site.OutputAsync("export-customer", "KT-1", "--out", server.Site.PathOf("k.zip"));
        using (var zip = System.IO.Compression.ZipFile.OpenRead(server.Site.PathOf("k.zip")))
        {
            Assert.Contains("meters/1/readings/2025-01-31", await new StreamReader(zip.GetEntry("customer.json")!.Open()).ReadToEndAsync());
        }

        await server.Admin.DoAsync("eraseCustomer", """customer: "KT-1" """);

        // The records are packed, so a search of the store's bytes would not find them.
        var log = await server.Legal.AskAsync($"{{ auditLog(first: 5) {{ nodes {{ subject details }} {Edits} }} }}");
        Assert.DoesNotMatch("T-1|4242", log!.ToJsonString());
        Assert.Contains("is an erasure", (await server.Site.RunAsync("undo")).Error);
        Assert.Contains("has been erased", await server.Admin.RefusalAsync("undoChange", $"change: {withdrawal}"));
        Assert.Contains("has been erased", await server.Admin.RefusalAsync("undoChange", $"change: {correction}"));
        await server.UndoAsync(import);
        Assert.Equal("M-0001 M-0002 M-0003 T-2", (await server.Admin.AskAsync("{ contracts { nodes { number } } }")).At("nodes.*.number"));
    }
}
