using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Tests.Hosting;

public class HostingTests
{
    [Theory]
    [InlineData(null, "", "http://127.0.0.1:")]
    [InlineData(null, "127.0.0.1/32", "https://waerme.example/preise/networks/musterstadt")]
    [InlineData(null, "192.0.2.0/24", "http://127.0.0.1:")]
    [InlineData("https://fest.example/hg/", "127.0.0.1/32", "https://fest.example/hg/networks/musterstadt")]
    public async Task Links_follow_the_public_address_or_a_trusted_proxy_and_no_other(string? publicUrl, string proxies, string expected)
    {
        await using var server = await TestServer.StartAsync(
            adjust: settings => settings with { PublicUrl = publicUrl is null ? null : new(publicUrl), TrustedProxies = proxies });

        using var response = await server.Anyone.SendAsync(new(HttpMethod.Post, "/graphql")
        {
            Content = JsonContent.Create(new { query = """{ network(key: "musterstadt") { pageUrl } }""" }),
            Headers =
            {
                { "X-Forwarded-For", "198.51.100.7" },
                { "X-Forwarded-Proto", "https" },
                { "X-Forwarded-Host", "waerme.example" },
                { "X-Forwarded-Prefix", "/preise" },
            },
        });

        Assert.StartsWith(expected, JsonNode.Parse(await response.Content.ReadAsStringAsync()).At("data.network.pageUrl"));
    }

    [Fact]
    public async Task A_server_logs_JSON_exports_telemetry_and_stops_gracefully()
    {
        var received = new ConcurrentBag<(string Signal, string Body)>();
        await using var collector = Loopback.Create();
        collector.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            received.Add((signal, await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync())));
        await collector.StartAsync();
        await using var site = new Site();
        site.Configure(new { LogFormat = "json", OtlpEndpoint = collector.Urls.First() });
        using var child = Child.Serve(site, "--examples");
        var legal = (await child.ClientAsync()).With(await site.OutputAsync("token", "--role", "legal"));
        await legal.DoAsync("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""");
        await legal.DownloadAsync("/consumption.csv?contract=M-0001&from=2025-01-01&to=2025-12-31");
        var next = await legal.SubscribeAsync("subscription { pricesChanged { networkKey } }");

        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(0, await child.TerminateAsync());
            await Assert.ThrowsAsync<EndOfStreamException>(next);
            Assert.Equal("Stopped", JsonNode.Parse(child.Lines.Last(line => line.StartsWith('{'))).At("Message"));
            Assert.Contains(received, export => export.Signal == "traces" && export.Body.Contains("graphql"));
            Assert.Contains(received, export => export.Signal == "metrics" && export.Body.Contains("heatgraph.documents"));
            Assert.DoesNotContain(received, export => export.Body.Contains("M-0001"));
        }
    }

    [Theory]
    [InlineData("""{ "PublicUrll": "https://a.example" }""", "Did you mean 'PublicUrl'?")]
    [InlineData("""{ "ExtrapolationDays": "many" }""", "ExtrapolationDays")]
    [InlineData("""{ "OidcIssuer": "https://login.example" }""", "needs OidcAudience")]
    [InlineData("""{ "Postgres": "postgres://user:secret@db/x" }""", "connection string cannot be read")]
    [InlineData("{ not json", "The settings cannot be read")]
    public async Task A_wrong_setting_is_named(string json, string expected)
    {
        await using var site = new Site();
        site.Write(Settings.FileName, json);

        var outcome = await site.RunAsync("check");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(expected, outcome.Error);
        Assert.DoesNotContain("secret", outcome.Error);
    }

    [Fact]
    public async Task A_list_is_read_where_a_setting_takes_several_values_and_is_refused_elsewhere()
    {
        await using var site = new Site();

        site.Write(Settings.FileName, """{ "CorsOrigins": ["https://a.example", "https://b.example"], "TrustedProxies": [], "Postgres": null }""");
        var settings = Settings.Load(site.Folder);
        site.Write(Settings.FileName, """{ "OidcAudience": ["a", "b"], "CorsOrigins": { "portal": "https://a.example" } }""");
        var refusal = await site.RunAsync("check");

        Assert.Equal(new Settings { CorsOrigins = "https://a.example,https://b.example" }, settings);
        Assert.Contains("'OidcAudience' takes one value", refusal.Error);
        Assert.Contains("'CorsOrigins' takes one value", refusal.Error);
    }

    [Theory]
    [InlineData("Basic dGVzdDp0ZXN0", "/networks/musterstadt", 200)]
    [InlineData("Basic dGVzdDp0ZXN0", "/consumption.csv?contract=M-0001", 401)]
    [InlineData("a-token-without-its-scheme", "/networks/musterstadt", 401)]
    public async Task The_sign_in_of_a_proxy_counts_as_no_token(string authorization, string path, int status)
    {
        await using var server = await TestServer.StartAsync();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = Eventually.Patience };
        http.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", authorization);

        using var response = await http.GetAsync(server.Anyone.Root + path);

        Assert.Equal(status, (int)response.StatusCode);
    }

    [Fact]
    public void Every_setting_is_in_the_table_of_the_docs()
    {
        var rows = Repository.Read("docs/operations.md").Split('\n').Where(line => line.Contains("| `HEATGRAPH_")).Select(line => line.Split('`'));
        var settings = typeof(Settings).GetProperties()
            .Select(setting => $"{setting.Name} HEATGRAPH_{System.Text.Json.JsonNamingPolicy.SnakeCaseUpper.ConvertName(setting.Name)}");

        Assert.Equal(settings.Order(), rows.Select(cells => $"{cells[1]} {cells[3]}").Order());
    }

    [Fact]
    public async Task A_port_that_is_taken_gets_a_plain_message()
    {
        await using var server = await TestServer.StartAsync();

        var outcome = await server.Site.RunAsync("serve", "--urls", server.Anyone.Root);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("Choose another address with --urls", outcome.Error);
    }
}
