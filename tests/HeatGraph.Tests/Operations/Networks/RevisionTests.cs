using System.Text.Json;

namespace HeatGraph.Tests.Operations.Networks;

public class RevisionTests
{
    private const string Moves = "priceMoves { networkKey componentKey period { from to } before { net } after { net status } }";
    private const string Published = $$"""network: "{{Luebeck}}", tariff: "standard", component: "CO2", """;

    [Theory, Sqlite, Postgres]
    public async Task A_correction_is_added_with_its_time_and_the_old_price_can_still_be_asked_for(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var preview = await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000") + ", dryRun: true", Moves);
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());
        server.Clock.Now += TimeSpan.FromHours(1);

        var done = await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000"), Moves);

        // 39.20 × 0.70 × (21.000 − 20.953)/20.365 is 0.063 EUR/MWh more.
        Assert.Equal(preview.ToJsonString(), done.ToJsonString());
        Assert.Equal(("4.110", "4.116"), (done.At("priceMoves.*.before.net"), done.At("priceMoves.*.after.net")));
        Assert.Equal("4.116", await server.Anyone.OctoberPriceAsync());
        string KnownAt(string time) =>
            $$"""
            { network(key: "{{Luebeck}}") { tariffs { knownAt(time: "{{time}}") { prices(on: "2021-10-01", components: ["VP"]) { net } } } } }
            """;
        Assert.Equal("4.110", (await server.Anyone.AskAsync(KnownAt("2026-12-18T13:59:59+01:00"))).At("tariffs.0.knownAt.prices.0.net"));
        Assert.Equal("4.116", (await server.Anyone.AskAsync(KnownAt("2026-12-18T13:00:00Z"))).At("tariffs.0.knownAt.prices.0.net"));
        Assert.Equal("NOT_FOUND", await server.Anyone.CodeOfAsync(KnownAt("2020-01-01T00:00:00Z")));
        var values = await server.Anyone.AskAsync(
            """{ index(key: "egix") { series { values(from: "2021-04-01") { nodes { revisions { value } } } } } }""");
        Assert.Equal("20.953 21.000", values.At("series.0.values.nodes.0.revisions.*.value"));
    }

    [Fact]
    public async Task A_shared_index_moves_every_network_that_follows_it()
    {
        await using var server = await TestServer.StartAsync();

        var done = await server.Admin.DoAsync(
            "recordIndexValues", """index: "gas-trade", values: [{ period: "2020-12", value: 150, isProvisional: true }]""", Moves);

        Assert.Equal([Emmendingen, Weilerswist], done.All("priceMoves.*.networkKey").Distinct());
        Assert.Equal(["PROVISIONAL"], done.All("priceMoves.*.after.status").Distinct());
    }

    [Fact]
    public async Task A_value_in_force_is_carried_on_only_when_someone_says_so()
    {
        await using var server = await TestServer.StartAsync();

        var done = await server.Admin.DoAsync("recordIndexValues", """index: "eam-gas-tariff", values: [], knownUntil: "2022-03-31" """, Moves);
        var wrong = await server.Admin.AttemptAsync("recordIndexValues", """index: "egix", values: [{ period: "2021-07", value: 1 }]""");

        Assert.Equal(
            ("2022-03-31", null, "7.497"),
            (done.At("priceMoves.*.period.to"), done.At("priceMoves.*.before.net"), done.At("priceMoves.*.after.net")));
        Assert.Equal("values[0]", wrong.At("errors.*.place.field"));
    }

    [Theory, Sqlite, Postgres]
    public async Task What_was_recorded_survives_the_next_import_of_the_file(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("recordPublishedPrice", Published + """from: "2022-01-01", to: "2022-12-31", net: "0.990", unit: "ct/kWh" """);
        await server.Admin.DoAsync(
            "recordEnergyQuality",
            $$"""network: "{{Luebeck}}", year: 2021, fedInMwh: "600.0", deliveredMwh: 470, carriers: [{ name: "Erdgas", percent: 100 }]""");
        var file = JsonSerializer.Serialize(Repository.Read($"examples/{Luebeck}.yaml"));

        var again = await server.Admin.DoAsync("importNetwork", $"text: {file}", "report { networks { unchanged } }");
        var renamed = await server.Admin.DoAsync(
            "importNetwork", $"text: {file.Replace("Standardtarif", "Tarif")}", "report { networks { changed } }");

        Assert.Equal(("1", "1"), (again.At("report.networks.unchanged"), renamed.At("report.networks.changed")));
        var network = await server.Anyone.AskAsync($$"""
            { network(key: "{{Luebeck}}") { energyQuality(year: 2021) { networkLossMwh }
              tariffs { prices(on: "2022-06-01", components: ["CO2"]) { net } } } }
            """);
        Assert.Equal(("130.0", "0.990"), (network.At("energyQuality.networkLossMwh"), network.At("tariffs.0.prices.0.net")));

        Assert.Equal("CONFLICT", (await server.Admin.AttemptAsync(
            "recordPublishedPrice", Published + """from: "2022-06-01", to: "2023-05-31", net: 1, unit: "ct/kWh" """)).At("errors.*.code"));
        Assert.Equal(
            "UNAVAILABLE",
            (await server.Admin.DoAsync("withdrawPublishedPrice", Published + """on: "2022-06-01" """, Moves)).At("priceMoves.0.after.status"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_file_cannot_take_away_a_tariff_that_a_contract_has(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var file = JsonSerializer.Serialize(Repository.Read("examples/musterstadt.yaml").Replace("key: standard", "key: neu"));

        var refused = await server.Admin.AttemptAsync("importNetwork", $"text: {file}");

        Assert.Equal("CONFLICT CONFLICT CONFLICT", refused.At("errors.*.code"));
        Assert.Equal("standard", (await server.Anyone.AskAsync("""{ network(key: "musterstadt") { tariffs { key } } }""")).At("tariffs.*.key"));
    }

    [Fact]
    public async Task A_subscriber_hears_of_moves_in_their_network_only()
    {
        await using var server = await TestServer.StartAsync();
        var next = await server.Anyone.SubscribeAsync($$"""subscription { pricesChanged(network: "{{Luebeck}}") { componentKey after { net } } }""");

        await server.Admin.DoAsync("recordIndexValues", """index: "gas-trade", values: [{ period: "2020-12", value: 150 }]""");
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("30") + ", dryRun: true");
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000"));

        Assert.Equal("""[{"componentKey":"VP","after":{"net":"4.116"}}]""", (await next()).ToJsonString());
    }

    [Fact]
    public async Task An_upload_is_recognised_by_its_content_and_previewed()
    {
        await using var server = await TestServer.StartAsync();
        const string Mutation = """
            mutation($file: Upload!) { importFiles(input: { files: [$file], dryRun: true }) {
              report { isDryRun priceMoves { after { net } } } errors { code place { file } } } }
            """;

        var table = await server.Admin.UploadAsync(Mutation, "werte.txt", "Zeitraum;egix\nQ2 2021;21,0\n"u8.ToArray());
        var unknown = await server.Admin.UploadAsync(Mutation, "notes.csv", "Einkauf;Menge\nBrot;2\n"u8.ToArray());

        Assert.Equal("4.116", table.At("report.priceMoves.*.after.net"));
        Assert.Equal("notes.csv", unknown.At("errors.*.place.file"));
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());
    }
}
