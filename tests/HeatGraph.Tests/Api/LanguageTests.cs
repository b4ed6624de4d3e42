using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using HeatGraph.Api;

namespace HeatGraph.Tests.Api;

public partial class LanguageTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string Tariff = """network(key: "musterstadt") { tariff(key: "standard") { """;
    private const string Reversed = $$"""{ {{Tariff}} priceHistory(from: "2025-12-31", to: "2025-01-01") { totalCount } } } }""";
    private const string UnknownNetwork = """subscription { pricesChanged(network: "nirgends") { networkKey } }""";

    public static TheoryData<string, string, string> Mistakes => new()
    {
        { "INVALID", "REQUEST_SYNTAX", "{ networks" },
        { "INVALID", "REQUEST_FIELD_UNKNOWN", "{ nonsense }" },
        { "INVALID", "REQUEST_INVALID", "{ networks }" },
        { "INVALID", "REQUEST_ARGUMENT_UNKNOWN", "{ networks(colour: 1) { totalCount } }" },
        { "INVALID", "REQUEST_VALUE_MISSING", "{ network { key } }" },
        { "INVALID", "REQUEST_VALUE_UNFIT", "{ network(key: 1) { key } }" },
        { "INVALID", "REQUEST_VALUE_UNFIT", """{ comparePrices(on: "1.1.26") { totalCount } }""" },
        { "INVALID", "REQUEST_VARIABLE_UNFIT", "query($key: String!) { network(key: $key) { key } }" },
        { "INVALID", "SCALAR_UNREADABLE", """{ networks(filter: { minRenewableSharePercent: "1,5" }) { totalCount } }""" },
        { "INVALID", "CURSOR_INVALID", """{ networks(after: "x") { totalCount } }""" },
        { "UNAUTHENTICATED", "TOKEN_NEEDED", "{ contracts { totalCount } }" },
        { "LIMIT_EXCEEDED", "PAGE_TOO_LARGE", "{ networks(first: 101) { totalCount } }" },
        { "LIMIT_EXCEEDED", "REQUEST_TOO_MANY_FIELDS", $"{{ {Repeat("a ", Limits.Fields + 1)} }}" },
        { "LIMIT_EXCEEDED", "REQUEST_TOO_INTRICATE", $"{Repeat("{ a ", 300)}{Repeat("}", 300)}" },
        { "LIMIT_EXCEEDED", "REQUEST_TOO_DEEP", $"{{ networks {{ nodes {{ {Repeat("tariffs { network { ", 8)} key {Repeat("} } ", 9)} }}" },
        { "LIMIT_EXCEEDED", "REQUEST_TOO_LARGE", $"{{ __typename }} # {new string('x', Limits.BodyBytes)}" },
    };

    public static TheoryData<string> Explaining =>
    [
        $$"""{ network(key: "{{Emmendingen}}") { findings { message } } }""",
        $$"""{ network(key: "{{Emmendingen}}") { priceSheetCompliance({{Samples.Year2025}}) { items { requirement remedy } } } }""",
        $$"""{ network(key: "{{Luebeck}}") { tariffs { prices(on: "2035-01-01") { missing { message } } } } }""",
        """{ contract(number: "M-0001") { breakdown(from: "2035-01-01", to: "2035-12-31") { gross } } }""",
        """{ evaluateFormula(input: { formula: "1 + (2", decimals: 2 }) { errors { message } } }""",
        """mutation { importNetwork(input: { text: "network: { key: x, nmae: y }" }) { errors { message } } }""",
        """mutation { recordReadings(input: { contract: "M-0001", readings: [{ on: "2025-07-15", kwh: 5 }] }) { errors { message } } }""",
    ];

    private Client Anyone => shared.Server.Anyone;

    [Theory]
    [InlineData("de", true)]
    [InlineData("DE-at", true)]
    [InlineData("fr, de;q=0.2, en;q=0.1", true)]
    [InlineData("en;q=0.5, de;q=0.9", true)]
    [InlineData("en, de", false)]
    [InlineData("de;q=0", false)]
    [InlineData("*, de;q=0.5", false)]
    [InlineData("fr", false)]
    [InlineData("den", false)]
    [InlineData(";;q=x", false)]
    [InlineData("", false)]
    public async Task The_answer_is_in_the_language_that_is_wanted_most_and_else_in_English(string accepted, bool isGerman)
    {
        var message = (await Anyone.Reading(accepted).TryAsync(Reversed)).At("errors.0.message");

        Assert.StartsWith(isGerman ? "Der Zeitraum endet am 01.01.2025" : "The period ends on 2025-01-01", message);
    }

    [Fact]
    public async Task An_error_has_its_code_and_parameters_whatever_the_language()
    {
        var extensions = (await Anyone.Reading("de").TryAsync(Reversed))["errors"]![0]!["extensions"];
        var payload = (await shared.Server.Legal.Reading("de").AskAsync("""
            mutation { generatePriceSheet(input: { network: "musterstadt", from: "2025-12-31", to: "2025-01-01", mode: DRAFT }) {
              errors { code messageCode parameters { name value text } } } }
            """))!;

        Assert.All([extensions, extensions!["problems"]![0], payload["errors"]![0]], error =>
        {
            Assert.Equal(("INVALID", "PERIOD_REVERSED"), (error.At("code"), error.At("messageCode")));
            Assert.Equal(["from", "to"], error.All("parameters.*.name").Order());
            Assert.Equal(["2025-01-01", "2025-12-31"], error.All("parameters.*.value").Order());
            Assert.Equal(["01.01.2025", "31.12.2025"], error.All("parameters.*.text").Order());
        });
    }

    [Theory, MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public async Task A_mistake_in_the_request_itself_has_a_specific_code_and_German_words(string code, string messageCode, string query)
    {
        var error = (await Anyone.Reading("de").TryAsync(query))["errors"]![0];

        Assert.Equal((code, messageCode), (error.At("extensions.code"), error.At("extensions.messageCode")));
        Assert.Contains(" Sie ", error.At("message"));
        Assert.DoesNotMatch(English(), error.At("message"));
    }

    [Theory, MemberData(nameof(Explaining))]
    public async Task Whatever_explains_something_does_so_in_both_languages(string query)
    {
        var english = ExplanationsIn(await shared.Server.Admin.TryAsync(query));
        var german = ExplanationsIn(await shared.Server.Admin.Reading("de").TryAsync(query));

        Assert.Contains(english, English().IsMatch);
        Assert.Equal(english.Count, german.Count);
        Assert.All(german, text => Assert.DoesNotMatch(English(), text));
    }

    [Fact]
    public async Task Only_staff_are_told_what_only_staff_can_do()
    {
        await using var server = await TestServer.StartAsync(new Site(), withExamples: false);
        Client[] callers = [server.Anyone, server.Customer("K-1"), server.Portal, server.Legal, server.Admin];

        var refusals = await Task.WhenAll(callers.Select(async caller =>
            await (await caller.GetAsync("/networks/nirgends/prices.csv?from=2025-01-01&to=2025-12-31")).Content.ReadAsStringAsync()));

        Assert.Equal([false, false, false, true, true], refusals.Select(reply => reply.Contains("Import one first")));
    }

    [Fact]
    public async Task Downloads_and_refused_tokens_follow_the_language_and_tell_caches_so()
    {
        using var missing = await Anyone.Reading("de").GetAsync("/documents/none");
        using var refused = await Anyone.With("expired").Reading("de").GetAsync("/graphql?query={__typename}");
        using var answered = await Anyone.GetAsync("/graphql?query={__typename}");

        Assert.StartsWith("Dieses Dokument gibt es nicht", (await missing.Content.ReadFromJsonAsync<JsonNode>()).At("errors.0.message"));
        Assert.StartsWith("Die Anmeldung ist abgelaufen", (await refused.Content.ReadFromJsonAsync<JsonNode>()).At("errors.0.message"));
        Assert.All([missing, refused, answered], response => Assert.Contains("Accept-Language", response.Headers.Vary));
    }

    [Fact]
    public async Task Too_many_fields_are_the_mistake_of_the_client()
    {
        using var response = await Anyone.SendAsync(new(HttpMethod.Post, "/graphql")
        {
            Content = JsonContent.Create(new { query = $"{{ {Repeat("__typename ", Limits.Fields + 1)} }}" }),
            Headers = { { "Accept", "application/graphql-response+json" } },
        });

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task Events_are_worded_for_the_subscriber_and_not_for_the_writer()
    {
        await using var server = await TestServer.StartAsync();
        using var patience = new CancellationTokenSource(Eventually.Patience);
        const string Query = """subscription { pricesChanged { network { priceHistoryCsvUrl(from: "2025-12-31", to: "2025-01-01") } } }""";
        using var response = await server.Anyone.Reading("de").SendAsync(
            new(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new { query = Query }), Headers = { { "Accept", "text/event-stream" } } },
            HttpCompletionOption.ResponseHeadersRead);
        using var lines = new StreamReader(await response.Content.ReadAsStreamAsync());

        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000"));

        string? line;
        do
        {
            line = await lines.ReadLineAsync(patience.Token);
        }
        while (line?.StartsWith("data: {", StringComparison.Ordinal) == false);
        Assert.Contains("Der Zeitraum endet am 01.01.2025", line);
    }

    [Fact]
    public async Task A_socket_keeps_the_language_of_its_handshake()
    {
        using var patience = new CancellationTokenSource(Eventually.Patience);
        using var socket = new ClientWebSocket { Options = { Proxy = null } };
        socket.Options.AddSubProtocol("graphql-transport-ws");
        socket.Options.SetRequestHeader("Accept-Language", "de");
        await socket.ConnectAsync(new($"{Anyone.Root.Replace("http", "ws")}/graphql"), patience.Token);

        Assert.Contains("connection_ack", await ExchangeAsync(new { type = "connection_init" }));
        Assert.Contains("gibt es nicht", await ExchangeAsync(new { id = "1", type = "subscribe", payload = new { query = UnknownNetwork } }));

        async Task<string> ExchangeAsync(object message)
        {
            await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message), WebSocketMessageType.Text, endOfMessage: true, patience.Token);
            var buffer = new byte[8192];
            return System.Text.Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, patience.Token)).Count);
        }
    }

    private static List<string> ExplanationsIn(JsonNode? node) => node switch
    {
        JsonArray items => [.. items.SelectMany(ExplanationsIn)],
        JsonObject fields => [.. fields.Where(field => field.Key is not ("extensions" or "path")).SelectMany(field => ExplanationsIn(field.Value))],
        JsonValue text => [text.ToString()],
        _ => [],
    };

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    [GeneratedRegex(@"\b(the|is|has|no|of|or|for|it|and)\b")]
    private static partial Regex English();
}
