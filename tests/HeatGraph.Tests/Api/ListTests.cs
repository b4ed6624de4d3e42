using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace HeatGraph.Tests.Api;

public class ListTests
{
    [Theory, Sqlite, Postgres]
    public async Task Contracts_page_in_code_point_order_and_a_new_one_shifts_no_page(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        foreach (var number in new[] { "b", "Ä", "a-2", "a 10", "Z", "007" })
        {
            await server.Admin.DoAsync("createContract", Samples.NewContract(number));
        }

        const string Query =
            """query($after: String) { contracts(first: 4, after: $after) { pageInfo { hasNextPage endCursor } nodes { number } } }""";
        var first = await server.Portal.AskAsync(Query);
        await server.Admin.DoAsync("createContract", Samples.NewContract("000"));
        var second = await server.Portal.AskAsync(Query, new { after = first.At("pageInfo.endCursor") });

        Assert.Equal("007 M-0001 M-0002 M-0003", first.At("nodes.*.number"));
        Assert.Equal("Z a 10 a-2 b", second.At("nodes.*.number"));
        Assert.Equal("Ä", (await server.Portal.AskAsync(Query, new { after = second.At("pageInfo.endCursor") })).At("nodes.*.number"));
    }

    [Theory, Sqlite, Postgres]
    public async Task Contracts_are_filtered_and_ordered(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);

        Assert.Equal("M-0002", await WalkAsync(server.Portal, "contracts", """filter: { customer: "K-0002" }""", "number"));
        Assert.Equal("M-0001 M-0002", await WalkAsync(server.Portal, "contracts", """filter: { activeOn: "2024-01-01" }""", "number"));
        Assert.Equal("", await WalkAsync(server.Portal, "contracts", $$"""filter: { network: "{{Luebeck}}" }""", "number"));
        Assert.Equal("M-0003 M-0001 M-0002", await WalkAsync(server.Portal, "contracts", "orderBy: NEWEST_FIRST", "number"));
        Assert.Equal("K-0001 K-0002 K-0003", await WalkAsync(server.Portal, "customers", "", "number"));
    }

    [Fact]
    public async Task Networks_are_filtered_and_ordered()
    {
        await using var server = await TestServer.StartAsync();
        Task<string> CitiesAsync(string arguments) => WalkAsync(server.Anyone, "networks", arguments, "city");

        Assert.Equal("Lübeck", await CitiesAsync("""filter: { text: "GRÜNDUNG" }"""));
        Assert.Equal("Dillenburg", await CitiesAsync("""filter: { postcode: "356" }"""));
        Assert.Equal("Dillenburg Lübeck", await CitiesAsync("""filter: { supplier: "eam" }"""));
        Assert.Equal("Musterstadt Weilerswist Dillenburg Lübeck Emmendingen", await CitiesAsync("orderBy: RENEWABLE_SHARE"));
        Assert.Equal("Musterstadt Lübeck Dillenburg Weilerswist Emmendingen", await CitiesAsync("orderBy: POSTCODE"));
        Assert.Equal("Weilerswist Musterstadt Emmendingen Lübeck Dillenburg", await CitiesAsync("orderBy: NAME"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_page_of_contracts_with_breakdowns_takes_the_same_statements_whatever_its_size(Engine engine)
    {
        var statements = new StatementCounter();
        await using var server = await TestServer.StartAsync(engine, statements: statements);
        await server.Site.OutputAsync(["import", .. server.Site.ManyContracts(100)]);

        async Task<int> CountAsync(int size)
        {
            statements.Count = 0;
            var page = await server.Portal.AskAsync($$"""
                { contracts(first: {{size}}) { totalCount nodes { customer { name } meters { replacedReadings { on } } documents { nodes { url } }
                  breakdown({{Samples.Year2025}}) {
                  gross settlement { balance } lines { price { net } } weatherComparison { changePercent } } } } }
                """);
            Assert.Equal(size, page.All("nodes.*.breakdown.gross").OfType<string>().Count());
            return statements.Count;
        }

        // The page, its count, contracts, readings, instalments, replaced readings, documents, degree days and climate factors.
        Assert.Equal((9, 9), (await CountAsync(2), await CountAsync(100)));

        // The page, its customers' contract numbers, contracts, readings and instalments.
        statements.Count = 0;
        var customers = await server.Portal.AskAsync("{ customers(first: 100) { nodes { contracts(first: 2) { nodes { ...Outlook } } } } }" + """
            fragment Outlook on Contract {
              tariff { key } prices { net } nextPriceChange { on } yearSoFar { year } forecast { gross } months { lastYearKwh } }
            """);
        Assert.Equal((100, 5), (customers.All("nodes.*.contracts.nodes.*.forecast.gross").OfType<string>().Count(), statements.Count));

        statements.Count = 0;
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());
        Assert.Equal(0, statements.Count);
    }

    [Theory, Sqlite, Postgres]
    public async Task Every_kind_of_list_is_the_same_from_either_end_and_turned_round(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", Samples.NewContract("N-1", "K-9", "Ärger GmbH"));
        (string List, string Arguments, string Field)[] lists =
        [
            ("contracts", "orderBy: NEWEST_FIRST", "number"),
            ("contracts", """filter: { lacksReadingOn: "2026-12-17" }""", "number"),
            ("customers", "orderBy: NAME", "name"),
            ("networks", "orderBy: NAME", "key"),
            ("auditLog", "", "action"),
            ("missingReadings", """month: "2027-01" """, "contract { number }"),
        ];

        foreach (var (list, arguments, field) in lists)
        {
            var items = await ItemsAsync(server.Admin, list, arguments, field);
            Assert.True(items.Distinct().Count() > 1, list);
            Assert.Equal(items.AsEnumerable().Reverse(), await ItemsAsync(server.Admin, list, $"{arguments} reverse: true", field));
        }

        Assert.StartsWith("Ärger", await WalkAsync(server.Admin, "customers", "orderBy: NAME", "name"));
        Assert.Equal("INVALID", await server.Admin.CodeOfAsync("{ contracts(first: 1, last: 1) { totalCount } }"));
    }

    /// <summary>One field of every item, fetched one item a page.</summary>
    internal static async Task<string> WalkAsync(Client client, string list, string arguments, string field) =>
        string.Join(' ', await ItemsAsync(client, list, arguments, field));

    /// <summary>Walks forwards and backwards, which must give the same.</summary>
    private static async Task<List<string?>> ItemsAsync(Client client, string list, string arguments, string field)
    {
        async Task<List<string?>> WalkAsync(string paging, string pageInfo)
        {
            var query = $"query($at: String) {{ {list}({paging}: $at, {arguments}) "
                + $"{{ totalCount pageInfo {{ {pageInfo} }} nodes {{ it: {field} }} }} }}";
            var page = await client.AskAsync(query);
            var items = page.All("nodes.*.it").ToList();
            while (page.At("pageInfo.goesOn") == "true")
            {
                page = await client.AskAsync(query, new { at = page.At("pageInfo.at") });
                items.AddRange(page.All("nodes.*.it"));
            }

            Assert.Equal($"{items.Count}", page.At("totalCount"));
            return items;
        }

        var forwards = await WalkAsync("first: 1, after", "goesOn: hasNextPage at: endCursor");
        Assert.Equal(forwards.AsEnumerable().Reverse(), await WalkAsync("last: 1, before", "goesOn: hasPreviousPage at: startCursor"));
        return forwards;
    }

    /// <summary>Leaves out the questions that the server keeps asking by itself.</summary>
    private sealed class StatementCounter : DbCommandInterceptor
    {
        private static readonly string[] Polled = ["book_revisions", "ended_at", "looks", "signing_keys"];

        private int count;

        public int Count { get => count; set => count = value; }

        public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
        {
            Interlocked.Add(ref count, Polled.Any(result.CommandText.Contains) ? 0 : 1);
            return result;
        }
    }
}
