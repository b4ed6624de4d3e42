using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Access;

public class PrivacyTests
{
    [Theory, Sqlite, Postgres]
    public async Task Someone_elses_things_look_exactly_like_things_that_do_not_exist(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var document = await server.Legal.DoAsync(
            "generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""", "document { url }");
        var id = document.At("document.url")!.Split('/')[^1];
        var stranger = server.Customer("K-0002");

        (string Query, string Theirs, string Unknown)[] ways =
        [
            ("""{ contract(number: "?") { number } }""", "M-0001", "M-9"),
            ("""{ contract(number: "?") { prices { net } forecast { gross } months { lastYearKwh } yearSoFar { year } } }""", "M-0001", "M-9"),
            ("""{ customer(number: "?") { inbox { nodes { isRead document { signedLink { url } } } } } }""", "K-0001", "K-9"),
            ("""{ customer(number: "?") { name } }""", "K-0001", "K-9"),
            ("""{ contracts(filter: { customer: "?" }) { totalCount nodes { number } } }""", "K-0001", "K-9"),
            ("""{ documents(filter: { contract: "?" }) { totalCount nodes { title } } }""", "M-0001", "M-9"),
            ("""{ contracts(filter: { text: "?" }) { totalCount nodes { number } } }""", "Mustermann", "Niemand"),
            ("""{ customers(filter: { text: "?" }) { totalCount nodes { name } } }""", "M-0001", "M-9"),
            ("""{ node(id: "?") { __typename } }""", Id("Meter:1/M-0001"), Id("Meter:1/M-9")),
            ("""{ node(id: "?") { __typename } }""", Id("Contract:M-0001"), Id("Contract:M-9")),
            ("""{ node(id: "?") { __typename } }""", Id("Customer:K-0001"), Id("Customer:K-9")),
            ("""{ nodes(ids: ["?"]) { __typename } }""", Id($"Document:{id}"), Id("Document:9")),
        ];
        foreach (var (query, theirs, unknown) in ways)
        {
            async Task<string> ReplyAsync(Client client, string key) => (await client.TryAsync(query.Replace("?", key))).ToJsonString();
            Assert.Equal(await ReplyAsync(stranger, unknown), await ReplyAsync(stranger, theirs));
            Assert.Equal(await ReplyAsync(server.Anyone, unknown), await ReplyAsync(server.Anyone, theirs));
            Assert.NotEqual(await ReplyAsync(server.Customer("K-0001"), unknown), await ReplyAsync(server.Customer("K-0001"), theirs));
        }

        foreach (var (theirs, unknown) in new[] { ($"/documents/{id}", "/documents/9"), (Consumption("M-0001"), Consumption("M-9")) })
        {
            using HttpResponseMessage foreign = await stranger.GetAsync(theirs), missing = await stranger.GetAsync(unknown);
            Assert.Equal(
                (HttpStatusCode.NotFound, await missing.Content.ReadAsStringAsync()),
                (foreign.StatusCode, await foreign.Content.ReadAsStringAsync()));
            Assert.False((await server.Anyone.GetAsync(theirs)).IsSuccessStatusCode);
            Assert.NotEmpty(await server.Customer("K-0001").DownloadAsync(theirs));
        }

        Assert.Equal("M-0002", await Api.ListTests.WalkAsync(stranger, "contracts", "", "number"));
        Assert.Equal("K-0002", await Api.ListTests.WalkAsync(stranger, "customers", "", "number"));
    }

    [Theory, Sqlite, Postgres]
    public async Task Each_caller_sees_the_documents_that_are_theirs_to_see(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        foreach (var mode in new[] { "FINAL", "DRAFT" })
        {
            await server.Legal.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: {mode}""");
            await server.Legal.DoAsync("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: {mode}""");
        }

        var all = await server.Legal.AskAsync("{ documents { nodes { url dataUrl kind mode } } }");
        async Task<string> SeenByAsync(Client client)
        {
            var listed = (await client.AskAsync("{ documents { nodes { url } } }")).All("nodes.*.url").ToList();
            foreach (var url in all.All("nodes.*.url"))
            {
                Assert.Equal(listed.Contains(url), (await client.GetAsync(url!)).IsSuccessStatusCode);
            }

            var seen = all!["nodes"]!.AsArray().Where(node => listed.Contains(node.At("url")));
            return string.Join(", ", seen.Select(node => $"{node.At("mode")} {node.At("kind")}").Order());
        }

        Assert.Equal("FINAL PRICE_SHEET", await SeenByAsync(server.Anyone));
        Assert.Equal("FINAL PRICE_SHEET", await SeenByAsync(server.Customer("K-0002")));
        Assert.Equal("FINAL BILLING_INFORMATION, FINAL PRICE_SHEET", await SeenByAsync(server.Customer("K-0001")));
        Assert.Equal("FINAL BILLING_INFORMATION, FINAL PRICE_SHEET", await SeenByAsync(server.Portal));
        Assert.Equal(4, (await SeenByAsync(server.Legal)).Split(',').Length);
        Assert.Equal(HttpStatusCode.Forbidden, (await server.Portal.GetAsync(all.At("nodes.0.dataUrl")!)).StatusCode);
        Assert.Equal("UNAUTHENTICATED", await server.Anyone.CodeOfAsync("{ documents { nodes { issuedBy } } }"));
    }

    [Fact]
    public async Task Each_role_gets_the_same_of_a_dashboard_over_HTTP_a_batch_and_a_socket()
    {
        await using var server = await TestServer.StartAsync();
        var bill = await server.Legal.DoAsync(
            "generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""", "document { id }");
        const string Readers = "owner Portal Clerk Legal Admin", Staff = "Clerk Legal Admin";
        (string Query, string Sign, string SeenBy)[] paths =
        [
            (Repository.Read("schema/operations/dashboard.graphql"), "pass=", Readers),
            ("""{ contracts(filter: { text: "mustermann" }) { nodes { energyPrice { net } terms { capacityKw } } } }""", "capacityKw", Readers),
            ("""{ customers(filter: { text: "wz-100001" }, last: 1) { nodes { inbox { nodes { isRead } } } } }""", "isRead", Readers),
            ($$"""{ node(id: "{{Id("Meter:1/M-0001")}}") { ... on Meter { lastReading { kwh } } } }""", "87176", Readers),
            ($$"""{ node(id: "{{bill.At("document.id")}}") { ... on Document { signedLink { url } } } }""", "pass=", Readers),
            ("""{ documents(filter: { issuedFrom: "2026-01-01" }) { nodes { signedLink { pdfUrl } } } }""", "pass=", Readers),
            ("{ contracts(filter: { hasOpenFinding: false }) { nodes { number } } }", "M-0001", Staff),
            ("""{ contract(number: "M-0001") { forecast { breakdown { findings { code } } } } }""", "\"findings\":[", Staff),
            ($$"""
                mutation { markDocumentsRead(input: { customer: "K-0001", documents: ["{{bill.At("document.id")}}"] }) { entries { readAt } } }
                """, "readAt", "owner Portal Clerk Admin"),
        ];
        (string Name, string? Token)[] callers =
        [
            ("anyone", null),
            ("stranger", server.Token(Role.Customer, "K-0002")),
            ("owner", server.Token(Role.Customer, "K-0001")),
            .. new[] { Role.Portal, Role.Clerk, Role.Legal, Role.Admin }.Select(role => ($"{role}", server.Token(role))),
        ];

        foreach (var (name, token) in callers)
        {
            var client = server.Anyone.With(token);
            using var socket = await Socket.OpenAsync(server, new { token });
            foreach (var (query, sign, seenBy) in paths)
            {
                using var batch = await client.SendAsync(new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new[] { new { query } }) });
                JsonNode?[] replies =
                    [await client.TryAsync(query), JsonNode.Parse(await batch.Content.ReadAsStringAsync())![0], await socket.TryAsync(query)];

                var expected = (name, query, seenBy.Split(' ').Contains(name));
                Assert.All(replies, reply => Assert.Equal(expected, (name, query, reply!["data"]?.ToJsonString().Contains(sign) == true)));
            }
        }
    }

    [Fact]
    public async Task What_is_for_staff_is_closed_on_every_path()
    {
        await using var server = await TestServer.StartAsync();
        var run = await server.Legal.DoAsync(
            "startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: DRAFT""", "run { id archiveUrl }");
        var template = await server.Legal.AskAsync("{ activeTemplate(kind: PRICE_SHEET) { id url } }");

        foreach (var (id, url) in new[] { (run.At("run.id"), run.At("run.archiveUrl")!), (template.At("id"), template.At("url")!) })
        {
            Assert.Equal(id, (await server.Legal.AskAsync($$"""{ node(id: "{{id}}") { id } }""")).At("id"));
            Assert.Null(await server.Portal.AskAsync($$"""{ node(id: "{{id}}") { id } }"""));
            Assert.Equal(HttpStatusCode.Forbidden, (await server.Portal.GetAsync(url)).StatusCode);
            Assert.Equal(HttpStatusCode.Unauthorized, (await server.Anyone.GetAsync(url)).StatusCode);
        }

        Assert.Equal("FORBIDDEN", await server.Portal.CodeOfAsync("""{ network(key: "musterstadt") { findings { code } } }"""));
        Assert.Equal(
            "FORBIDDEN",
            await server.Portal.CodeOfAsync($$"""{ contract(number: "M-0001") { billingCompliance({{Samples.Year2025}}) { allowsFinal } } }"""));
    }

    [Fact]
    public async Task Personal_data_stays_out_of_the_log_at_every_level()
    {
        await using var server = await TestServer.StartAsync(
            adjust: settings => settings with { LogLevel = Microsoft.Extensions.Logging.LogLevel.Trace });
        await server.Admin.DoAsync("createContract", Samples.NewContract("GEHEIM-1", "GEHEIM-2", "Geheim Musterfrau"));
        await server.Admin.AttemptAsync("createContract", Samples.NewContract("GEHEIM-1", "GEHEIM-2", "Geheim Musterfrau"));
        await server.Admin.TryAsync("""{ contract(number: "GEHEIM-1") { noSuchField } }""");
        await server.Admin.GetAsync(Consumption("GEHEIM-1"));

        Assert.DoesNotContain(server.Log, line => line.Contains("geheim", StringComparison.OrdinalIgnoreCase));
        Assert.Contains("Geheim Musterfrau", (await server.Legal.AskAsync("{ auditLog(first: 1) { nodes { details } } }")).At("nodes.0.details"));
    }

    private static string Id(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    private static string Consumption(string contract) => $"/consumption.csv?contract={contract}&from=2025-01-01&to=2025-12-31";
}
