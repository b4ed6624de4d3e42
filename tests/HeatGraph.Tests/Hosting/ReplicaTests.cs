namespace HeatGraph.Tests.Hosting;

/// <summary>Real processes on one database.</summary>
public class ReplicaTests
{
    [Theory, Sqlite, Postgres]
    public async Task Two_servers_start_together_see_each_others_writes_and_lose_none(Engine engine)
    {
        await using var site = new Site(engine);
        using Child first = Child.Serve(site, "--examples"), second = Child.Serve(site, "--examples");
        var token = await site.OutputAsync("token", "--role", "admin");
        Client[] replicas = [(await first.ClientAsync()).With(token), (await second.ClientAsync()).With(token)];
        Assert.Equal(("1", "1"), (site.Sql("SELECT count(*) FROM audit_log"), site.Sql("SELECT count(*) FROM book_revisions")));

        var next = await replicas[1].SubscribeAsync("subscription { pricesChanged { after { net } } }");
        await replicas[0].DoAsync("recordIndexValues", Samples.Egix("21.000"));
        Assert.Equal("4.116", (await next()).At("*.after.net"));
        Assert.Equal("4.116", await replicas[1].OctoberPriceAsync());

        await site.OutputAsync("import", Repository.PathOf("examples/indices.yaml"));
        await Eventually.HoldsAsync(async () => await replicas[0].OctoberPriceAsync() == "4.110");

        // Each of these rewrites the whole network or the whole contract.
        await Task.WhenAll(Enumerable.Range(2030, 20).SelectMany(year => new[]
        {
            replicas[year % 2].DoAsync("recordEnergyQuality", $"""network: "{Emmendingen}", year: {year}, statedLossMwh: 1"""),
            replicas[year % 2].DoAsync(
                "agreePrice", $"""contract: "M-0001", component: "AP", from: "{year}-01-01", to: "{year}-12-31", net: 9, unit: "ct/kWh" """),
        }));
        await Eventually.HoldsAsync(async () => (await replicas[0].AskAsync($$"""{ network(key: "{{Emmendingen}}") { energyQualities { year } } }"""))
            .All("energyQualities.*.year").Count() == 20);
        Assert.Equal(
            20, (await replicas[1].AskAsync("""{ contract(number: "M-0001") { agreedPrices { net } } }""")).All("agreedPrices.*.net").Count());
    }

    [Theory, Postgres]
    public async Task A_server_that_lost_its_database_says_so_keeps_pricing_and_catches_up(Engine engine)
    {
        var site = new Site(engine);
        var direct = new Npgsql.NpgsqlConnectionStringBuilder(site.Postgres);
        using var line = new CuttableLine(direct.Host!, direct.Port);
        await using var server = await TestServer.StartAsync(
            site, withExamples: true, settings => settings with { Postgres = $"{site.Postgres};Host=127.0.0.1;Port={line.Port}" });
        var next = await server.Anyone.SubscribeAsync("subscription { pricesChanged { after { net } } }");

        line.IsCut = true;
        await site.OutputAsync("import", site.Write("egix.csv", "period;egix\n2021-Q2;21,0\n"));

        Assert.Equal("STORE_UNAVAILABLE", await server.Portal.CodeOfAsync("{ contracts { totalCount } }"));
        Assert.Contains("cannot be reached", (await server.Admin.AttemptAsync("createContract", Samples.NewContract("A-1"))).At("errors.0.message"));
        Assert.Equal(
            (503, 200),
            ((int)(await server.Anyone.GetAsync("/health/ready")).StatusCode, (int)(await server.Anyone.GetAsync("/health/live")).StatusCode));
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());

        const string Documents = "{ documents { nodes { id } } }";
        string[] toStrangers =
        [
            await (await server.Anyone.GetAsync("/health/ready")).Content.ReadAsStringAsync(),
            await (await server.Anyone.Reading("de").GetAsync("/documents/any")).Content.ReadAsStringAsync(),
            (await server.Anyone.TryAsync(Documents)).ToJsonString(),
            (await server.Customer("K-0001").TryAsync(Documents)).ToJsonString(),
        ];
        Assert.All(toStrangers, answer => Assert.Contains("STORE_UNREACHABLE", answer));
        Assert.All(toStrangers, answer => Assert.DoesNotMatch($"127.0.0.1|{direct.Database}", answer));
        Assert.Contains($"{direct.Database} on 127.0.0.1", (await server.Admin.TryAsync(Documents)).At("errors.0.message"));

        line.IsCut = false;

        Assert.Equal("4.116", (await next()).At("*.after.net"));
        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));
    }

    [Theory, Postgres]
    public async Task Readiness_and_public_pages_do_not_wait_for_a_silent_database(Engine engine)
    {
        var site = new Site(engine);
        var direct = new Npgsql.NpgsqlConnectionStringBuilder(site.Postgres);
        using var line = new CuttableLine(direct.Host!, direct.Port);

        // The driver never gives up, so whatever waits for it fails the test.
        var patient = $"{site.Postgres};Host=127.0.0.1;Port={line.Port};Timeout=0;Command Timeout=0";
        await using var server = await TestServer.StartAsync(site, withExamples: true, settings => settings with { Postgres = patient });
        server.Installation.Health.Patience = TimeSpan.FromSeconds(1);

        line.IsSilent = true;

        var page = await (await server.Anyone.GetAsync($"/networks/{Luebeck}?jahr=2021")).EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        Assert.Contains("Preisblätter sind im Augenblick nicht erreichbar", page);
        Assert.Contains("STORE_SILENT", await (await server.Anyone.GetAsync("/health/ready")).Content.ReadAsStringAsync());
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());

        line.IsSilent = false;
        server.Installation.Health.Patience = Eventually.Patience;
        await Eventually.HoldsAsync(server.Anyone.IsReadyAsync);
    }
}
