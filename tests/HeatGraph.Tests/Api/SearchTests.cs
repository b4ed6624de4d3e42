namespace HeatGraph.Tests.Api;

public class SearchTests
{
    [Theory, Sqlite, Postgres]
    public async Task Customers_and_contracts_are_found_however_they_are_spelt(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", Samples.NewContract("V/77", "4711", "Anna Ébert-Müßig"));
        await server.Admin.DoAsync(
            "updateCustomer", """customer: "4711", address: { street: "Große Gröpelgrube 5", postcode: "23552", city: "Lübeck" }""");
        string[] found = ["müßig", "MUESSIG", "mussig", "Mu\u0308ßig", "ebert anna", "Müßig, Anna", "groepel 23552", "v-77", "4711 lübeck"];
        foreach (var text in found)
        {
            Assert.Equal((text, "V/77", "4711"), (text, await FindAsync("contracts", text), await FindAsync("customers", text)));
        }

        foreach (var text in new[] { "müßig mustermann", "%", "_", "' OR 1=1 --", "\0" })
        {
            Assert.Equal((text, "", ""), (text, await FindAsync("contracts", text), await FindAsync("customers", text)));
        }

        Assert.Equal(("M-0002", "K-0002"), (await FindAsync("contracts", "wz 200002"), await FindAsync("customers", "WZ200002")));
        Assert.Equal("4711 K-0001 K-0002 K-0003", await FindAsync("customers", " "));
        Assert.Equal(
            "LIMIT_EXCEEDED", await server.Portal.CodeOfAsync("""{ customers(filter: { text: "1 2 3 4 5 6 7 8 9 a b c d" }) { totalCount } }"""));

        await server.Admin.DoAsync("updateCustomer", """customer: "4711", name: "Anna Neuname" """);
        Assert.Equal(("", "V/77"), (await FindAsync("contracts", "müßig"), await FindAsync("contracts", "neuname")));
        await server.Site.OutputAsync("undo");
        Assert.Equal(("V/77", ""), (await FindAsync("contracts", "müßig"), await FindAsync("contracts", "neuname")));

        async Task<string?> FindAsync(string list, string text) =>
            (await server.Portal.AskAsync($"query($text: String) {{ {list}(filter: {{ text: $text }}) {{ nodes {{ number }} }} }}", new { text }))
                .At("nodes.*.number");
    }

    [Theory, Sqlite, Postgres]
    public async Task A_store_of_the_first_release_is_searchable_once_it_is_opened(Engine engine)
    {
        var (site, fixture) = (new Site(engine), Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores/20261219195955_Initial.db"));
        if (engine == Engine.Sqlite)
        {
            File.Copy(fixture, site.PathOf("heatgraph.db"));
        }
        else
        {
            await site.OutputAsync("restore", fixture);
        }

        await using var server = await TestServer.StartAsync(site, withExamples: false);

        Assert.Equal("K-0003", await ListTests.WalkAsync(server.Portal, "customers", """filter: { text: "soehne" }""", "number"));
        Assert.Equal("M-0002", await ContractsAsync(server.Portal, """text: "wz-200002", tariff: "standard" """));
    }

    [Theory, Sqlite, Postgres]
    public async Task Contracts_are_found_by_tariff_meter_reading_and_finding(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var admin = server.Admin;
        await admin.DoAsync("createContract", Samples.NewContract("N-1"));
        await admin.DoAsync("recordReadings", """contract: "N-1", readings: [{ on: "2020-12-31", kwh: 0 }, { on: "2021-01-31", kwh: 900000 }]""");
        await admin.DoAsync(
            "replaceMeter",
            """contract: "N-1", on: "2021-06-30", closingReading: 900001, newMeter: "F-1", openingReading: 0, isRemotelyReadable: true""");
        Task<string> InLuebeckAsync(string filter) => ContractsAsync(admin, $"""network: "{Luebeck}", {filter}""");

        Assert.Equal(("N-1", ""), (await InLuebeckAsync("""tariff: "standard" """), await InLuebeckAsync("""tariff: "other" """)));
        Assert.Equal(("N-1", ""), (await InLuebeckAsync("hasRemoteMeter: true"), await InLuebeckAsync("hasRemoteMeter: false")));
        Assert.Equal("N-1", await InLuebeckAsync("""hasRemoteMeter: false, activeOn: "2021-06-30" """));
        Assert.Equal("N-1", await ContractsAsync(admin, """lacksReadingOn: "2025-12-31" """));
        Assert.Equal("N-1", await ContractsAsync(admin, "hasOpenFinding: true"));
        Assert.Equal("M-0001 M-0002 M-0003", await ContractsAsync(admin, "hasOpenFinding: false"));
        Assert.Equal("FORBIDDEN", await server.Portal.CodeOfAsync("{ contracts(filter: { hasOpenFinding: true }) { totalCount } }"));
    }

    [Fact]
    public async Task The_API_and_the_public_page_find_a_network_by_any_of_its_postcodes()
    {
        await using var server = await TestServer.StartAsync();
        await server.Site.OutputAsync("export", server.Site.PathOf("export"));
        var file = Directory.GetFiles(server.Site.PathOf("export"), $"*{Luebeck}*.yaml", SearchOption.AllDirectories).Single();
        var text = new System.Text.RegularExpressions.Regex("postcode: .*").Replace(File.ReadAllText(file), "postcodes: [23552, 01234]", 1);
        await server.Admin.DoAsync("importNetwork", $"text: {System.Text.Json.JsonSerializer.Serialize(text)}");

        foreach (var search in new[] { "01234", "LUEBECK 23552", "grundungsviertel, lübeck" })
        {
            var found = await server.Anyone.AskAsync($$"""{ networks(filter: { text: "{{search}}" }) { nodes { postcode postcodes } } }""");
            var page = await (await server.Anyone.GetAsync($"/?suche={Uri.EscapeDataString(search)}")).Content.ReadAsStringAsync();
            Assert.Equal(("23552", "23552 01234"), (found.At("nodes.*.postcode"), found.At("nodes.*.postcodes.*")));
            Assert.Equal((true, false), (page.Contains($"networks/{Luebeck}"), page.Contains("networks/musterstadt")));
        }

        Assert.Equal(Luebeck, await ListTests.WalkAsync(server.Anyone, "networks", """filter: { postcode: "012" }""", "key"));
    }

    private static Task<string> ContractsAsync(Client client, string filter) =>
        ListTests.WalkAsync(client, "contracts", $"filter: {{ {filter} }}", "number");
}
