using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using HeatGraph.Api;

namespace HeatGraph.Tests.Api;

public class TransportTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string Mine = "{ contracts { nodes { number } } }";
    private const string Code = "errors.0.extensions.code";

    private TestServer Server => shared.Server;

    [Fact]
    public async Task A_persisted_query_is_asked_for_once_and_then_runs_with_each_callers_own_rights()
    {
        const string Query = "query Mine {\n  contracts(filter: { text: \"müster\" }) { nodes { number } }\n}";
        var extensions = Persisted(Query);
        var url = $"/graphql?extensions={Uri.EscapeDataString(System.Text.Json.JsonSerializer.Serialize(extensions))}";

        var unknown = await PostAsync(Server.Customer("K-0001"), new { extensions });
        var taught = await PostAsync(Server.Customer("K-0001"), new { query = Query, extensions });
        var other = JsonNode.Parse(await Server.Customer("K-0002").DownloadAsync(url));

        Assert.Equal(("PersistedQueryNotFound", "PERSISTED_QUERY_NOT_FOUND"), (unknown.At("errors.0.message"), unknown.At(Code)));
        Assert.Equal(("M-0001", "M-0002"), (taught.At("data.contracts.nodes.*.number"), other.At("data.contracts.nodes.*.number")));
        Assert.Equal("UNAUTHENTICATED", (await PostAsync(Server.Anyone, new { extensions })).At(Code));
    }

    [Fact]
    public async Task No_query_can_be_stored_under_the_hash_of_another_or_past_the_limits()
    {
        const string Honest = "{ honest: __typename }", Other = "{ other: __typename }";
        var costly = $"{{ {string.Join(' ', Enumerable.Range(0, Limits.Fields + 1).Select(i => $"a{i}: __typename"))} }}";

        await PostAsync(Server.Anyone, new { query = Other, extensions = Persisted(Honest) });
        await PostAsync(Server.Anyone, new { query = Other, id = HashOf(Honest) });
        await PostAsync(Server.Anyone, new { query = Other, documentId = HashOf(Honest), extensions = Persisted(Honest) });
        await Server.Anyone.GetAsync($"/graphql?query={Other}&id={HashOf(Honest)}");
        await Server.Anyone.GetAsync($"/graphql?query={Other}&extensions={System.Text.Json.JsonSerializer.Serialize(Persisted(Honest))}");

        Assert.Equal("PERSISTED_QUERY_NOT_FOUND", (await PostAsync(Server.Anyone, new { extensions = Persisted(Honest) })).At(Code));
        Assert.Equal("Query", (await Server.Anyone.TryAsync(Honest)).At("data.honest"));
        Assert.Equal("LIMIT_EXCEEDED", (await PostAsync(Server.Anyone, new { query = costly, extensions = Persisted(costly) })).At(Code));
        Assert.Null((await PostAsync(Server.Anyone, new { extensions = Persisted(costly) }))["data"]);
    }

    [Fact]
    public async Task A_query_with_an_id_of_the_clients_own_runs_as_it_was_sent_and_within_the_limits()
    {
        var costly = $"{{ {string.Join(' ', Enumerable.Range(0, Limits.Fields + 1).Select(i => $"b{i}: __typename"))} }}";

        var first = await PostAsync(Server.Anyone, new { id = "q1", query = "{ first: __typename }" });
        var second = await PostAsync(Server.Anyone, new { id = "q1", query = "{ second: __typename }" });

        Assert.Equal(("Query", "Query"), (first.At("data.first"), second.At("data.second")));
        Assert.Equal("PERSISTED_QUERY_NOT_FOUND", (await PostAsync(Server.Anyone, new { id = "q1" })).At(Code));
        Assert.Equal("LIMIT_EXCEEDED", (await PostAsync(Server.Anyone, new { id = "q1", query = costly })).At(Code));
        Assert.Contains("nothing", (await PostAsync(Server.Anyone, new { id = "q1", query = "{ nothing }" })).At("errors.0.message"));
    }

    [Fact]
    public async Task A_batch_is_answered_in_order_and_one_bad_operation_spoils_no_other()
    {
        object[] batch =
        [
            new { query = Mine },
            new { query = "{ nothing }" },
            new[] { new { query = Mine } },
            new { query = "subscription { pricesChanged { networkKey } }" },
            new { query = Mine, variables = new[] { new { }, new { } } },
            new { },
            new { query = """{ network(key: "musterstadt") { pageUrl } }""" },
        ];

        var answers = await PostAsync(Server.Customer("K-0002"), batch);

        Assert.Equal("null INVALID INVALID INVALID INVALID INVALID null", answers.At($"*.{Code}"));
        Assert.Equal("M-0002", answers.At("0.data.contracts.nodes.*.number"));
        Assert.Equal($"{Server.Anyone.Root}/networks/musterstadt", answers.At("6.data.network.pageUrl"));
        Assert.Equal("INVALID", (await PostAsync(Server.Anyone, Array.Empty<object>())).At(Code));
        Assert.Equal("LIMIT_EXCEEDED", (await PostAsync(Server.Anyone, Enumerable.Repeat(batch[0], Limits.BatchOperations + 1))).At(Code));
    }

    [Theory]
    [InlineData("""{ network(key: "musterstadt") { tariffs { priceHistory(from: "1970-01-01", to: "2099-12-31") { totalCount } } } }""")]
    [InlineData("{ networks(first: 100) { nodes { tariffs { whatIf(assumptions: []) { __typename } } } } }")]
    public async Task A_batch_shares_the_months_and_the_cost_of_one_request(string query) =>
        Assert.Equal("null null null LIMIT_EXCEEDED", (await PostAsync(Server.Anyone, Enumerable.Repeat(new { query }, 4))).At($"*.{Code}"));

    [Theory]
    [InlineData("whatIf(assumptions: []) { __typename }")]
    [InlineData("""knownAt(time: "2026-12-19T00:00:00Z") { __typename }""")]
    [InlineData("""quote(input: { from: "2025-01-01", to: "2025-01-01", consumptionKwh: 1 }) { net }""")]
    [InlineData("""energyPriceHistory(from: "2025-01-01", to: "2025-01-01", first: 1) { totalCount }""")]
    public async Task Aliases_of_a_calculation_are_refused_before_any_is_made(string field)
    {
        var aliases = string.Join(' ', Enumerable.Range(0, 20).Select(i => $"a{i}: {field}"));

        var reply = await Server.Anyone.TryAsync($"{{ networks(first: 100) {{ nodes {{ tariffs {{ {aliases} }} }} }} }}");

        Assert.Equal(("REQUEST_TOO_COSTLY", null), (reply.At("errors.*.extensions.messageCode"), reply["data"]));
    }

    [Fact]
    public async Task Each_operation_of_a_batch_or_socket_counts_as_a_request()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { RequestsPerMinute = 3 });
        using var socket = await Socket.OpenAsync(server);
        List<string?> codes = [];
        for (var i = 0; i < 3; i++)
        {
            codes.Add((await socket.TryAsync("{ __typename }")).At(Code));
        }

        var batch = await PostAsync(server.Customer("K-0001"), Enumerable.Repeat(new { query = Mine }, 4));

        // Opening the socket was a request too.
        Assert.Equal([null, null, "LIMIT_EXCEEDED"], codes);
        Assert.Equal(("M-0001", "LIMIT_EXCEEDED"), (batch.At("2.data.contracts.nodes.0.number"), batch.At($"3.{Code}")));
    }

    [Fact]
    public async Task A_socket_has_the_rights_of_its_token_and_refuses_a_bad_one()
    {
        var token = Server.Token(Role.Customer, "K-0002");
        object[] ways = [new { Authorization = $"Bearer {token}" }, new { headers = new { authorization = $"Bearer {token}" } }, new { token }];
        foreach (var parameters in ways.Append(null))
        {
            using var socket = await Socket.OpenAsync(Server, parameters, headerToken: parameters is null ? token : null);
            Assert.Equal("M-0002", (await socket.TryAsync(Mine)).At("data.contracts.nodes.*.number"));
        }

        using Socket anonymous = await Socket.OpenAsync(Server), bad = await Socket.OpenAsync(Server, new { Authorization = $"Bearer {token}x" });

        Assert.Equal(("connection_ack", "4403"), (anonymous.Greeting, bad.Greeting));
        Assert.Equal("UNAUTHENTICATED", (await anonymous.TryAsync(Mine)).At(Code));
        Assert.Equal("INVALID", (await anonymous.TryAsync("{ __typename }", new[] { new { }, new { } })).At(Code));
    }

    [Fact]
    public async Task A_socket_holds_only_so_many_subscriptions()
    {
        using var socket = await Socket.OpenAsync(Server);
        for (var i = 0; i < Limits.SocketOperations; i++)
        {
            await socket.StartAsync("subscription { pricesChanged { networkKey } }");
        }

        var refused = await socket.TryAsync("subscription { pricesChanged { networkKey } }");

        Assert.Equal("SOCKET_TOO_BUSY", refused.At("errors.0.extensions.messageCode"));
    }

    [Fact]
    public async Task A_socket_closes_and_a_stream_ends_when_its_token_expires()
    {
        await using var server = await TestServer.StartAsync();
        using var socket = await Socket.OpenAsync(server, new { token = server.Token(Role.Legal) });
        var nextEvent = await server.Legal.SubscribeAsync("subscription { pricesChanged { network { findings { code } } } }");
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("22"));
        await nextEvent();

        server.Clock.Now += TimeSpan.FromHours(12);
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("23"));

        Assert.Equal("4403", (await socket.NextAsync()).At("type"));
        await Assert.ThrowsAsync<EndOfStreamException>(nextEvent);
    }

    [Theory]
    [InlineData($$"""/graphql?query={ network(key: "{{Luebeck}}") { tariffs { prices(on: "2021-10-01") { net } } } }""")]
    [InlineData($"/networks/{Luebeck}?jahr=2021")]
    public async Task What_is_public_has_a_tag_that_follows_the_data(string url)
    {
        await using var server = await TestServer.StartAsync();
        using var first = await server.Anyone.GetAsync(url);
        async Task<HttpStatusCode> AskAgainAsync() =>
            (await server.Anyone.SendAsync(new(HttpMethod.Get, url) { Headers = { IfNoneMatch = { first.Headers.ETag! } } })).StatusCode;

        Assert.Equal(("no-cache", HttpStatusCode.NotModified), ($"{first.Headers.CacheControl}", await AskAgainAsync()));
        Assert.Matches("4[.,]110", await first.Content.ReadAsStringAsync());
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("22"));
        Assert.Equal(HttpStatusCode.OK, await AskAgainAsync());
    }

    [Fact]
    public async Task Nothing_personal_may_be_kept_by_any_cache()
    {
        var customer = Server.Customer("K-0001");
        HttpResponseMessage[] answers =
        [
            await customer.GetAsync($"/graphql?query={Mine}"),
            await customer.SendAsync(new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new { query = Mine }) }),
            await customer.SendAsync(new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new[] { new { query = Mine } }) }),
            await customer.GetAsync("/consumption.csv?contract=M-0001&from=2025-01-01&to=2025-12-31"),
            await customer.SendAsync(new(HttpMethod.Get, $"/graphql?query={Mine}") { Headers = { Accept = { new("text/event-stream") } } }),
            await Server.Anyone.GetAsync("/networks/musterstadt?verbrauch=12000"),
        ];

        Assert.All(
            answers,
            answer => Assert.Equal((true, true, null), (answer.IsSuccessStatusCode, answer.Headers.CacheControl?.NoStore, answer.Headers.ETag)));
        Assert.Contains("Authorization", (await Server.Anyone.GetAsync($"/graphql?query={Mine}")).Headers.Vary);
    }

    private static string HashOf(string query) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(query)));

    private static object Persisted(string query) => new { persistedQuery = new { version = 1, sha256Hash = HashOf(query) } };

    private static async Task<JsonNode> PostAsync(Client client, object body)
    {
        using var response = await client.SendAsync(new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(body) });
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }
}
