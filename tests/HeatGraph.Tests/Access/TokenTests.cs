using System.Net;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Tests.Access;

public class TokenTests
{
    private const string Viewer = "{ viewer { name roles customerNumber } }";

    [Fact]
    public async Task A_providers_token_is_read_by_the_configured_claims()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var server = await TestServer.StartAsync(adjust: provider.Trusted);
        var customer = server.Anyone.With(provider.Token("customer"));

        Assert.Equal("""{"name":"subject-1","roles":["CUSTOMER"],"customerNumber":"K-0001"}""", (await customer.AskAsync(Viewer))!.ToJsonString());
        Assert.Equal("M-0001", (await customer.AskAsync("{ contracts { nodes { number } } }")).At("nodes.*.number"));
        Assert.Equal("FORBIDDEN", await server.Anyone.With(provider.Token("auditor")).CodeOfAsync("{ contracts { totalCount } }"));
        Assert.Single(server.Log, line => line.Contains("grants no role"));
        Assert.Equal("ADMIN", (await server.Admin.AskAsync(Viewer)).At("roles.*"));
    }

    [Fact]
    public async Task A_token_that_is_not_right_in_every_way_gets_nothing()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var server = await TestServer.StartAsync(adjust: provider.Trusted);
        using var otherKey = RSA.Create(2048);
        var now = server.Clock.Now.UtcDateTime;
        SigningCredentials Other(string id) => new(new RsaSecurityKey(otherKey) { KeyId = id }, "RS256");
        string Unsigned(string header, string claims) => $"{Base64UrlEncoder.Encode(header)}.{Base64UrlEncoder.Encode(claims)}.AAAA";
        (string Token, TokenFault Fault)[] cases =
        [
            (provider.Token("admin", token => token.Expires = now.AddMinutes(-1)), TokenFault.Expired),
            (provider.Token("admin", token => token.NotBefore = now.AddMinutes(1)), TokenFault.Early),
            (provider.Token("admin", token => token.SigningCredentials = null), TokenFault.Algorithm),
            (provider.Token("admin", token => (token.SigningCredentials, token.Issuer) = (null, "heatgraph")), TokenFault.Signature),
            (provider.Token("admin", token => token.SigningCredentials = Other("one")), TokenFault.Signature),
            (provider.Token("admin", token => token.SigningCredentials = Other("two")), TokenFault.UnknownKey),
            (provider.Token("admin", token => token.Issuer = "https://elsewhere.example"), TokenFault.Issuer),
            (provider.Token("admin", token => token.Audience = "another-service"), TokenFault.Audience),
            (provider.Token("admin", token => token.Audience = null), TokenFault.Audience),
            (provider.Token("admin", token => token.Claims.Remove("sub")), TokenFault.NoSubject),
            (provider.Token("admin", token => token.Claims["sub"] = " "), TokenFault.NoSubject),
            (provider.Token("admin", token => token.Claims["typ"] = "ID"), TokenFault.NoAccessToken),
            (server.Token(Role.Admin)[..^6] + "AAAAAA", TokenFault.Signature),
            (Unsigned("""{ "alg": "RS256", "kid": [1], "typ": {} }""", "{}"), TokenFault.Malformed),
            (Unsigned("""{ "alg": "RS256", "crit": ["b64"] }""", "{}"), TokenFault.Malformed),
            (Unsigned("""{ "alg": "RS256" }""", """{ "exp": "soon", "aud": {} }"""), TokenFault.Malformed),
            (Unsigned("[]", "7"), TokenFault.Malformed),
            ("hello", TokenFault.Malformed),
            ("", TokenFault.NoScheme),
        ];

        foreach (var (token, fault) in cases)
        {
            using var response = await server.Anyone.With(token).GetAsync("/graphql?query={__typename}");
            var challenge = $"Bearer realm=\"heatgraph\", error=\"invalid_token\", error_description=\"{fault.Reason}\"";
            Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
            Assert.Equal(challenge, response.Headers.WwwAuthenticate.ToString());
            Assert.Single(server.Log, line => line.Contains(fault.Reason));
        }

        Assert.DoesNotContain(server.Log, line => line.Contains("eyJ") || line.Contains("subject-1") || line.Contains("elsewhere"));
    }

    [Fact]
    public async Task Bad_tokens_flood_neither_the_log_nor_the_provider()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var server = await TestServer.StartAsync(adjust: provider.Trusted);
        using var key = RSA.Create(2048);
        Task SendAsync(int id) => server.Anyone
            .With(provider.Token("admin", token => token.SigningCredentials = new(new RsaSecurityKey(key) { KeyId = $"{id}" }, "RS256")))
            .TryAsync(Viewer);

        await Task.WhenAll(Enumerable.Range(0, 20).Select(SendAsync));
        server.Clock.Now += TimeSpan.FromMinutes(1);
        await SendAsync(20);

        Assert.Equal(2, provider.KeyFetches);
        Assert.Collection(
            server.Log.Where(line => line.Contains("refused")),
            line => Assert.Contains("(1 since", line),
            line => Assert.Contains("(20 since", line));
    }

    [Fact]
    public async Task A_provider_that_is_down_at_the_start_is_logged_and_used_once_it_is_back()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var server = await TestServer.StartAsync(adjust: provider.Trusted);
        var clerk = server.Anyone.With(provider.Token("clerk"));

        provider.IsDown = true;
        Assert.Equal("PROVIDER_UNAVAILABLE", await clerk.CodeOfAsync(Viewer));
        (provider.IsDown, server.Clock.Now) = (false, server.Clock.Now.AddSeconds(2));

        Assert.Null(await clerk.CodeOfAsync(Viewer));
        Assert.Contains(server.Log, line => line.Contains("It answers HTTP 502"));
        Assert.Contains(server.Log, line => line.Contains("answers again"));
    }

    [Fact]
    public async Task The_challenge_tells_no_token_from_too_small_a_role_and_from_two_tokens()
    {
        await using var server = await TestServer.StartAsync();
        const string Download = "/consumption.csv?contract=M-0001";
        var roleless = server.Installation.Tokens.Issue((Role)99, "nobody", null, TimeSpan.FromHours(1));

        using var anonymous = await server.Anyone.GetAsync(Download);
        using var forbidden = await server.Anyone.With(roleless).GetAsync(Download);
        var twice = await server.Services.GetRequiredService<HeatGraph.Access.TokenReader>().ReadAsync(new(["Basic dGVzdA==", $"Bearer {roleless}"]));

        Assert.Equal((401, "Bearer realm=\"heatgraph\""), ((int)anonymous.StatusCode, anonymous.Headers.WwwAuthenticate.ToString()));
        Assert.Equal(HttpStatusCode.Forbidden, forbidden.StatusCode);
        Assert.EndsWith("error=\"insufficient_scope\"", forbidden.Headers.WwwAuthenticate.ToString());
        Assert.Contains("error=\"invalid_request\"", Challenge.Of(twice.Fault!));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_token_with_several_customer_numbers_reaches_each_of_them_and_no_other(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        Dictionary<string, JsonNode> bills = [];
        foreach (var contract in new[] { "M-0001", "M-0002", "M-0003" })
        {
            var order = $"""contract: "{contract}", from: "2025-07-01", to: "2025-12-31", mode: FINAL""";
            bills[contract] = await server.Legal.DoAsync("generateBillingInformation", order, "document { id url }");
        }

        var both = server.Anyone.With(await server.Site.OutputAsync("token", "--role", "customer", "--customer", "K-0001", "--customer", "K-0003"));
        server.Clock.Now = DateTimeOffset.UtcNow;
        async Task<string?> MarkAsync(string key, params string[] contracts)
        {
            var ids = string.Join(' ', contracts.Select(contract => $"\"{bills[contract].At("document.id")}\""));
            return (await both.AttemptAsync("markDocumentsRead", $"""documents: [{ids}], idempotencyKey: "{key}" """)).At("errors.*.code");
        }

        Assert.Equal("K-0001 K-0003", (await both.AskAsync("{ viewer { customerNumbers } }")).At("customerNumbers.*"));
        Assert.Equal("M-0001 M-0003", (await both.AskAsync("{ contracts { nodes { number } } }")).At("nodes.*.number"));
        Assert.Equal("2", (await both.AskAsync("{ documents { totalCount } }")).At("totalCount"));
        Assert.Null(await both.AskAsync("""{ customer(number: "K-0002") { number } }"""));
        foreach (var (contract, bill) in bills)
        {
            var expected = contract == "M-0002" ? HttpStatusCode.NotFound : HttpStatusCode.OK;
            Assert.Equal(expected, (await both.GetAsync(bill.At("document.url")!)).StatusCode);
            Assert.Equal(expected, (await both.GetAsync($"/consumption.csv?contract={contract}&from=2025-07-01&to=2025-12-31")).StatusCode);
        }

        Assert.Equal(("", ""), (await MarkAsync("a", "M-0003"), await MarkAsync("a", "M-0003")));
        Assert.Equal("IDEMPOTENCY_KEY_REUSED", await MarkAsync("a", "M-0001"));
        Assert.Equal(("NOT_FOUND", "INVALID"), (await MarkAsync("b", "M-0002"), await MarkAsync("c", "M-0001", "M-0003")));
        var customers = await both.AskAsync("{ customers { nodes { inbox { nodes { isRead } } } } }");
        Assert.Equal("false true", customers.At("nodes.*.inbox.nodes.*.isRead"));
    }

    [Fact]
    public async Task Our_own_tokens_expire_and_can_be_switched_off()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var open = await TestServer.StartAsync();
        await using var closed = await TestServer.StartAsync(adjust: settings => provider.Trusted(settings) with { AcceptOwnTokens = false });
        var admin = open.Admin;
        Assert.Null(await admin.CodeOfAsync(Viewer));

        open.Clock.Now += TimeSpan.FromHours(13);

        Assert.Equal("UNAUTHENTICATED", await admin.CodeOfAsync(Viewer));
        Assert.Equal("UNAUTHENTICATED", await closed.Admin.CodeOfAsync(Viewer));
    }

    [Fact]
    public async Task The_key_is_made_once_and_only_its_owner_can_read_it()
    {
        await using var site = new Site();
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => site.OutputAsync("token", "--role", "legal"))));
        var key = Assert.Single(Directory.GetFiles(site.Folder, "token.key*"), path => !path.EndsWith(".lock", StringComparison.Ordinal));

        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(key));
            File.SetUnixFileMode(key, UnixFileMode.UserRead | UnixFileMode.OtherRead);
            Assert.Contains("chmod 600", (await site.RunAsync("token", "--role", "legal")).Error);
        }
    }
}
