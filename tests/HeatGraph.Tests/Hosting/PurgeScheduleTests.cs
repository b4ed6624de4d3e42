namespace HeatGraph.Tests.Hosting;

public class PurgeScheduleTests
{
    [Fact]
    public async Task A_server_that_is_told_to_lets_drafts_and_receipts_expire_and_keeps_finals_and_the_audit()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { PurgeEveryHours = 24 });
        foreach (var mode in new[] { "DRAFT", "FINAL" })
        {
            await server.Legal.DoAsync(
                "generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: {mode}, idempotencyKey: "{mode}" """);
        }

        server.Clock.Now += TimeSpan.FromDays(91);

        var site = server.Site;
        await Eventually.HoldsAsync(() => Task.FromResult(site.Sql("SELECT count(*) FROM audit_log WHERE action = 'purge'") == "1"));
        Assert.Equal("Final", site.Sql("SELECT group_concat(mode) FROM documents"));
        Assert.Equal("examples", site.Sql("SELECT group_concat(actor) FROM receipts"));
        Assert.Equal("2", site.Sql("SELECT count(*) FROM audit_log WHERE action = 'generatePriceSheet'"));
    }
}
