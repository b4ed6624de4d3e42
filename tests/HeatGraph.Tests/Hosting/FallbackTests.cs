using HeatGraph.Operations;

namespace HeatGraph.Tests.Hosting;

/// <summary>A database that loses its latest writes, as in a failover to a standby that lags.</summary>
public class FallbackTests
{
    [Theory, Sqlite, Postgres]
    public async Task A_server_goes_back_with_its_database_and_takes_the_lost_value_again(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000"));
        var next = await server.Anyone.SubscribeAsync("subscription { pricesChanged { before { net } after { net } } }");

        LoseTheSecondWrite(server.Site);

        var move = await next();
        Assert.Equal(("4.116", "4.110"), (move.At("*.before.net"), move.At("*.after.net")));
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000"));
        Assert.Equal("21.000", server.Site.Sql("SELECT value FROM index_values WHERE revision = 2"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_write_builds_on_the_book_that_the_database_holds_whatever_its_number(Engine engine)
    {
        await using var site = new Site(engine);
        await site.OutputAsync("import", Repository.PathOf("examples"));
        await site.OutputAsync("import", site.Write("lost.csv", "period;egix\n2021-Q2;21,0\n"));

        // Without a server, nothing polls.
        using Installation level = Installation.At(site.Folder), overtaken = Installation.At(site.Folder);
        await level.Store.OpenAsync(default);
        await overtaken.Store.OpenAsync(default);
        LoseTheSecondWrite(site);

        await site.OutputAsync("import", site.Write("second.csv", "period;egix\n2030-Q1;30,0\n"));
        Assert.False(await level.Store.IsCurrentAsync(default));
        Assert.Equal(await ValuesInAWriteAsync(site), await ValuesInAWriteAsync(level));

        await site.OutputAsync("import", site.Write("third.csv", "period;egix\n2030-Q2;31,0\n"));
        Assert.Equal(await ValuesInAWriteAsync(site), await ValuesInAWriteAsync(overtaken));
        Assert.True(await overtaken.Store.IsCurrentAsync(default));
    }

    [Fact]
    public async Task A_server_gives_up_a_look_and_a_signing_key_that_were_lost()
    {
        await using var server = await TestServer.StartAsync();
        async Task<string> StartPageAsync() => await (await server.Anyone.GetAsync("/")).Content.ReadAsStringAsync();
        await server.Site.OutputAsync("look", "set", "--footer", "Verlorene Zeile");
        await Eventually.HoldsAsync(async () => (await StartPageAsync()).Contains("Verlorene Zeile"));
        var bill = await server.Legal.DoAsync(
            "generateBillingInformation", $"""contract: "M-0002", {Samples.Year2025}, mode: FINAL""", "document { signedLink { url } }");
        var link = bill.At("document.signedLink.url")!;
        Assert.True((await server.Anyone.GetAsync(link)).IsSuccessStatusCode);

        server.Site.Sql("DELETE FROM looks; DELETE FROM signing_keys");

        await Eventually.HoldsAsync(async () => !(await StartPageAsync()).Contains("Verlorene Zeile"));
        await Eventually.HoldsAsync(async () => !(await server.Anyone.GetAsync(link)).IsSuccessStatusCode);
    }

    private static void LoseTheSecondWrite(Site site) => site.Sql("""
        BEGIN;
        DELETE FROM index_values WHERE revision = 2;
        DELETE FROM indices WHERE revision = 2;
        DELETE FROM book_revisions WHERE revision = 2;
        DELETE FROM edits WHERE change_id = 2;
        DELETE FROM audit_log WHERE id = 2;
        COMMIT
        """);

    private static async Task<string> ValuesInAWriteAsync(Site site)
    {
        using var fresh = Installation.At(site.Folder);
        await fresh.Store.OpenAsync(default);
        return await ValuesInAWriteAsync(fresh);
    }

    private static Task<string> ValuesInAWriteAsync(Installation installation) => installation.Store.WriteAsync(
        new(new("test"), "read", "index/egix", ""),
        write => Task.FromResult(string.Join(' ', write.Book.Index("egix").Series.SelectMany(series => series.Values))),
        default);
}
