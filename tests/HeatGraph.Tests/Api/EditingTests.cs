using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Api;

/// <summary>What a client needs to edit a network: its file, the names in a formula, a trial, and word of another person's change.</summary>
public sealed class EditingTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string Quality = $$"""network: "{{Musterstadt}}", year: 2021, carriers: [{ name: "Erdgas", percent: "100" }]""";

    [Fact]
    public async Task Every_file_reads_back_as_no_change()
    {
        await using var server = await TestServer.StartAsync();
        await ImportAsync(server.Clerk, Repository.Read("tests/HeatGraph.Tests/Operations/every-form.yaml"));
        var networks = await server.Legal.AskAsync("{ networks { nodes { fileJson fileYaml } } }");
        var indices = await server.Legal.AskAsync("{ indices(first: 100) { nodes { fileJson } } }");
        List<string?> files = [.. networks.All("nodes.*.fileJson"), .. networks.All("nodes.*.fileYaml"), .. indices.All("nodes.*.fileJson")];

        Assert.True(files.Count > 20);
        foreach (var file in files)
        {
            var report = (await ImportAsync(server.Clerk, file!))["report"];
            Assert.Equal(("0", "0", file), (report.At("networks.changed"), report.At("indices.changed"), file));
        }
    }

    [Fact]
    public async Task What_was_recorded_outlasts_the_original_file_although_an_edited_copy_repeated_it()
    {
        await using var server = await TestServer.StartAsync();
        await server.Clerk.DoAsync("recordEnergyQuality", Quality);
        await server.Clerk.DoAsync(
            "recordPublishedPrice",
            $"""network: "{Musterstadt}", tariff: "standard", component: "AP", {Samples.Year2025}, net: "11.000", unit: "ct/kWh" """);

        await ImportAsync(server.Clerk, (await FileAsync(server)).Replace("Musterweg 1", "Musterweg 2", StringComparison.Ordinal));
        await ImportAsync(server.Clerk, Repository.Read("examples/musterstadt.yaml"));

        var network = await server.Anyone.AskAsync(
            $$"""{ network(key: "{{Musterstadt}}") { energyQuality(year: 2021) { isRecorded } tariffs { components { published { net } } } } }""");
        Assert.Equal("true", network.At("energyQuality.isRecorded"));
        Assert.Single(network.All("tariffs.0.components.0.published.*.net"));
    }

    [Theory]
    [InlineData("AP0 × (0,4 + 0,3 × G/G0 + 0,3 × W/W0)", "AP0", "G/G0 W/W0")]
    [InlineData("AP = AP₀ × L_neu/L_alt + EF × P", "AP0", "L_neu/L_alt EF/ P/")]
    [InlineData("Po × (0,5 + 0,5 × I/Io)", "Po", "I/Io")]
    [InlineData("VP0 × Lohn/Lohn0", "VP0", "Lohn/Lohn0")]
    [InlineData("39,20 × P/P0", null, "P/P0")]
    public async Task A_formulas_names_are_paired_with_their_bases(string formula, string? basePrice, string variables)
    {
        var symbols = await shared.Server.Legal.AskAsync(
            """query($formula: String!) { formulaSymbols(formula: $formula, component: "AP") { basePrice variables { symbol baseSymbol } } }""",
            new { formula });

        Assert.Equal(basePrice, symbols.At("basePrice"));
        Assert.Equal(variables, string.Join(' ', symbols!["variables"]!.AsArray().Select(each => $"{each.At("symbol")}/{each.At("baseSymbol")}")));
    }

    [Fact]
    public async Task A_draft_is_priced_and_not_stored()
    {
        var original = await FileAsync(shared.Server);
        var tariff = await shared.Server.Legal.AskAsync(
            $$"""
            query($text: String!) {
              draftTariff(network: "{{Musterstadt}}", tariff: "standard", other: { drafts: [{ text: $text }] }) {
                prices(on: "2025-01-01", components: ["HAK"]) { net gross }
              }
            }
            """,
            new { text = original.Replace("4800.00", "5000.00", StringComparison.Ordinal) });

        Assert.Equal(("5000.00", "5950.00"), (tariff.At("prices.0.net"), tariff.At("prices.0.gross")));
        Assert.Equal(original, await FileAsync(shared.Server));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_change_to_what_someone_else_has_changed_since_is_refused(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (seen, original) = (await LatestChangeAsync(server), await FileAsync(server));
        await server.Admin.DoAsync("recordEnergyQuality", Quality);
        var theirs = await FileAsync(server);
        var edited = $"text: {JsonSerializer.Serialize(original.Replace("Musterweg 1", "Musterweg 2", StringComparison.Ordinal))}";

        foreach (var input in new[] { $"{edited}, dryRun: true", edited })
        {
            var error = (await HavingSeenAsync(server, seen, "importNetwork", input))?["errors"]?[0];
            Assert.Equal(("CONFLICT", "CHANGED_MEANWHILE"), (error.At("code"), error.At("messageCode")));
            Assert.Equal(["Admin", await LatestChangeAsync(server)], error.All("parameters.*.value"));
        }

        Assert.Equal(theirs, await FileAsync(server));
        Assert.Empty((await HavingSeenAsync(server, seen, "recordIndexValues", Samples.Egix("25.000"))).All("errors.*.code"));
        Assert.Empty((await HavingSeenAsync(server, await LatestChangeAsync(server), "importNetwork", edited)).All("errors.*.code"));
        Assert.Contains("Musterweg 2", await FileAsync(server));
    }

    [Fact]
    public async Task A_seen_change_that_is_no_number_is_refused()
    {
        using var response = await SendAsync(shared.Server, "yesterday", "{ __typename }");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains("SEEN_CHANGE_MALFORMED", await response.Content.ReadAsStringAsync());
    }

    private static Task<JsonNode> ImportAsync(Client client, string text) =>
        client.DoAsync("importNetwork", $"text: {JsonSerializer.Serialize(text)}", "report { networks { changed } indices { changed } }");

    private static async Task<string> FileAsync(TestServer server) =>
        (await server.Legal.AskAsync($$"""{ network(key: "{{Musterstadt}}") { fileJson } }""")).At("fileJson")!;

    private static async Task<string> LatestChangeAsync(TestServer server) =>
        (await server.Legal.AskAsync("{ auditLog(first: 1) { nodes { number } } }")).At("nodes.0.number")!;

    private static async Task<JsonNode?> HavingSeenAsync(TestServer server, string seen, string mutation, string input)
    {
        using var response = await SendAsync(
            server, seen, $"mutation {{ {mutation}(input: {{ {input} }}) {{ errors {{ code messageCode parameters {{ value }} }} }} }}");
        return (await response.Content.ReadFromJsonAsync<JsonNode>())!["data"]![mutation];
    }

    private static Task<HttpResponseMessage> SendAsync(TestServer server, string seen, string query) => server.Clerk.SendAsync(
        new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new { query }), Headers = { { "HeatGraph-Seen-Change", seen } } });
}
