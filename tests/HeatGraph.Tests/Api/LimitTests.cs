using System.Net;
using System.Net.Http.Json;
using HeatGraph.Api;
using HeatGraph.Api.Transport;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Tests.Api;

public class LimitTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string AllHistory = """priceHistory(from: "1970-01-01", to: "2099-12-31") { totalCount }""";
    private const string Tariff = """network(key: "musterstadt") { tariffs { """;

    public static TheoryData<string, string> Excessive => new()
    {
        { "depth", $"{{ {Tariff} {Repeat("network { tariff(key: \"standard\") { ", 7)} key {Repeat("} }", 8)} }}" },
        { "fields", $"{{ {string.Join(' ', Enumerable.Range(0, Limits.Fields + 1).Select(i => $"a{i}: __typename"))} }}" },
        { "cost", "{ indices(first: 100) { nodes { networks(first: 100) { nodes { indices { networks(first: 100) { nodes { key } } } } } } } }" },
        { "values", $"{{ indices(first: 100) {{ nodes {{ networks(first: 100) {{ nodes {{ {Aliased("key", 300)} }} }} }} }} }}" },
        { "look-ups", $"{{ {Aliased("nodes(ids: []) { id }", 51)} }}" },
        { "scans", $"{{ indices(first: 100) {{ nodes {{ {Aliased("networks(first: 1) { totalCount }", 11)} }} }} }}" },
        { "schema", $"{{ {Aliased("__schema { ...S }", 200)} }} fragment S on __Schema {{ types {{ name fields {{ name description }} }} }}" },
        { "page", "{ networks(first: 101) { nodes { key } } }" },
        { "list", $"{{ {Tariff} prices(on: \"2025-01-01\", components: [{Repeat("\"AP\" ", Limits.ListItems + 1)}]) {{ net }} }} }} }}" },
        { "months", $"{{ {Tariff} a: {AllHistory} b: {AllHistory} c: {AllHistory} d: {AllHistory} }} }} }}" },
        { "body", $"{{ __typename }} # {new string('x', Limits.BodyBytes)}" },
    };

    private Client Anyone => shared.Server.Anyone;

    [Theory, MemberData(nameof(Excessive), DisableDiscoveryEnumeration = true)]
    public async Task Going_beyond_a_limit_has_one_stable_code(string limit, string query)
    {
        Assert.Equal((limit, "LIMIT_EXCEEDED"), (limit, await Anyone.CodeOfAsync(query)));
        Assert.Equal("Query", (await Anyone.AskAsync("{ __typename }"))!.ToString());
    }

    [Fact]
    public async Task A_strangers_costly_queries_take_turns_and_hold_up_no_other()
    {
        const string Costly = """{ comparePrices(on: "2025-01-01") { totalCount } }""";
        await using var server = await TestServer.StartAsync();
        var (turns, stranger) = (server.Services.GetRequiredService<Turns>(), new Sender(null, IPAddress.Loopback));
        var queue = Enumerable.Range(0, Limits.WaitingOperations + 1).Select(_ => turns.TakeAsync(stranger, default).AsTask()).ToList();

        Assert.Equal("TOO_MANY_WAITING", (await server.Anyone.TryAsync(Costly)).At("errors.0.extensions.messageCode"));
        Assert.Equal("LIMIT_EXCEEDED", await server.Anyone.CodeOfAsync($"{{ {Aliased("__typename", Limits.Costly.Fields)} }}"));
        Assert.Null(await server.Anyone.CodeOfAsync($"{{ {Tariff} prices {{ net }} }} }} }}"));
        Assert.Null(await server.Customer("K-0001").CodeOfAsync(Costly));
        Assert.Null(await server.Portal.CodeOfAsync(Costly));
        foreach (var turn in queue)
        {
            (await turn).Dispose();
        }

        Assert.Null(await server.Anyone.CodeOfAsync(Costly));
    }

    [Fact]
    public async Task A_body_of_unknown_length_is_bounded_too()
    {
        var content = JsonContent.Create(new { query = $"{{ __typename }} # {new string('x', Limits.BodyBytes + 1000)}" });

        using var response = await Anyone.SendAsync(new(HttpMethod.Post, "/graphql") { Content = content });

        Assert.Contains("LIMIT_EXCEEDED", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("\"3.030\"", "3.030")]
    [InlineData("3.030", "3.030")]
    [InlineData("3", "3.000")]
    [InlineData("5e-3", "0.005")]
    [InlineData("\"3,030\"", null)]
    [InlineData("\"1e400\"", null)]
    [InlineData("0.1234567890123", null)]
    [InlineData("true", null)]
    public async Task A_decimal_is_read_exactly_or_refused(string json, string? expected)
    {
        const string Query =
            """query($v: Decimal!) { evaluateFormula(input: { formula: "V", decimals: 3, values: [{ name: "V", value: $v }] }) { value } }""";

        var asVariable = await Anyone.TryAsync(Query, new { v = System.Text.Json.JsonDocument.Parse(json).RootElement });
        var asLiteral = await Anyone.TryAsync(Query.Replace("query($v: Decimal!)", "").Replace("$v", json));

        Assert.All(
            [asVariable, asLiteral],
            reply => Assert.Equal((expected, expected is null), (reply.At("data.evaluateFormula.value"), reply["errors"] is not null)));
    }

    [Theory]
    [InlineData("""prices(on: "9999-12-31") { net }""")]
    [InlineData("""priceHistory(from: "2025-02-01", to: "2025-01-01") { totalCount }""")]
    [InlineData("""priceHistory(from: "2025-01-01", to: "2025-02-01", after: "not a cursor") { totalCount }""")]
    [InlineData("""quote(input: { from: "2025-01-01", to: "2025-02-01", consumptionKwh: -1 }) { net }""")]
    public async Task Nonsense_is_invalid(string field)
    {
        Assert.Equal("INVALID", await Anyone.CodeOfAsync($"{{ {Tariff} {field} }} }} }}"));
    }

    [Fact]
    public async Task Only_the_configured_origins_may_call_from_a_browser()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { CorsOrigins = "https://portal.example" });

        async Task<bool> AllowsAsync(Client client, string origin) => (await client.SendAsync(new(HttpMethod.Options, "/graphql")
        {
            Headers = { { "Origin", origin }, { "Access-Control-Request-Method", "POST" }, { "Access-Control-Request-Headers", "authorization" } },
        })).Headers.Contains("Access-Control-Allow-Origin");

        Assert.True(await AllowsAsync(server.Anyone, "https://portal.example"));
        Assert.False(await AllowsAsync(server.Anyone, "https://other.example"));
        Assert.False(await AllowsAsync(Anyone, "https://portal.example"));
    }

    [Fact]
    public async Task The_rate_limit_is_for_each_caller_and_spares_the_health_checks()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { RequestsPerMinute = 2 });
        var first = server.Customer("K-0001");
        await first.AskAsync("{ __typename }");
        await first.AskAsync("{ __typename }");

        Assert.Equal("LIMIT_EXCEEDED", await first.CodeOfAsync("{ __typename }"));
        Assert.Equal(HttpStatusCode.TooManyRequests, (await first.GetAsync("/documents/x")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await first.GetAsync("/health")).StatusCode);
        Assert.Null(await server.Customer("K-0002").CodeOfAsync("{ __typename }"));
    }

    [Theory]
    [InlineData("http://127.0.0.1:5080", 0)]
    [InlineData("http://localhost:5080;http://[::1]:5080", 0)]
    [InlineData("http://0.0.0.0:5080", 600)]
    [InlineData("http://127.0.0.1:5080;http://*:5081", 600)]
    public void The_rate_limit_is_on_unless_bound_to_loopback(string urls, int perMinute)
    {
        Assert.Equal(perMinute, HeatGraph.Access.RateLimit.PerMinute(new() { Urls = urls }));
    }

    private static string Aliased(string field, int times) => string.Join(' ', Enumerable.Range(0, times).Select(i => $"a{i}: {field}"));

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
