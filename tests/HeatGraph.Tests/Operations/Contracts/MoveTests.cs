namespace HeatGraph.Tests.Operations.Contracts;

public class MoveTests
{
    private const string Successor = """successor: { number: "M-0010", customerNumber: "K-0010", customerName: "Max Mustermann" }""";
    private const string Move = $$"""contract: "M-0001", lastDay: "2025-11-15", counters: [{ value: 84105 }], {{Successor}}""";

    [Theory, Sqlite, Postgres]
    public async Task A_move_that_is_reported_late_splits_the_years_use_and_can_be_undone(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        async Task<decimal> UseAsync(string contract) => decimal.Parse((await server.Clerk.AskAsync(
            $$"""{ contract(number: "{{contract}}") { breakdown({{Samples.Year2025}}) { consumptionKwh } } }""")).At("breakdown.consumptionKwh")!);
        var whole = await UseAsync("M-0001");

        var tried = await server.Clerk.DoAsync("recordMove", $"{Move}, dryRun: true", "contract { id meters { id } } preview { id meters { id } }");
        Assert.All(["id", "meters.0.id"], path => Assert.NotEqual(tried.At($"contract.{path}"), tried.At($"preview.{path}")));
        Assert.Equal("3", server.Site.Sql("SELECT count(*) FROM contracts"));
        var moved = await server.Clerk.DoAsync("recordMove", Move, "warnings { messageCode } contract { validity { to } }");

        Assert.Equal(("2025-11-15", "MOVE_WITHOUT_ADDRESS"), (moved.At("contract.validity.to"), moved.At("warnings.*.messageCode")));
        Assert.Equal((84105 - 71645, whole), (await UseAsync("M-0001"), await UseAsync("M-0001") + await UseAsync("M-0010")));
        Assert.DoesNotContain("Max", server.Site.Sql("SELECT details FROM audit_log WHERE action = 'recordMove'"));
        await server.Site.OutputAsync("undo");
        Assert.Equal((whole, "3"), (await UseAsync("M-0001"), server.Site.Sql("SELECT count(*) FROM customers")));
    }

    [Fact]
    public async Task A_move_that_is_refused_leaves_the_old_contract_running()
    {
        await using var server = await TestServer.StartAsync();
        (string Input, string Code)[] refused =
        [
            (Move.Replace("M-0010", "M-0002"), "CONFLICT"),
            ($$"""contract: "M-0002", lastDay: "2024-06-30", counters: [], {{Successor}}""", "CONFLICT"),
            (Move.Replace("K-0010", "K-0002"), "CONFLICT"),
            (Move.Replace("[{ value: 84105 }]", "[]"), "MISSING_READING"),
            (Move.Replace("84105", "1"), "INVALID"),
        ];

        foreach (var (input, code) in refused)
        {
            Assert.Equal((input, code), (input, (await server.Clerk.AttemptAsync("recordMove", input)).At("errors.0.code")));
        }

        Assert.Null((await server.Clerk.AskAsync("""{ contract(number: "M-0001") { validity { to } } }""")).At("validity.to"));
    }
}
