using System.Security.Cryptography;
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
        Assert.Equal("ADMIN", (await server.Admin.AskAsync(Viewer)).At("roles.*"));
    }

    [Fact]
    public async Task A_token_that_is_not_right_in_every_way_gets_nothing()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var server = await TestServer.StartAsync(adjust: provider.Trusted);
        using var otherKey = RSA.Create(2048);
        Dictionary<string, string> tokens = new()
        {
            ["expired"] = provider.Token("admin", token => token.Expires = server.Clock.Now.UtcDateTime.AddMinutes(-1)),
            ["not yet valid"] = provider.Token("admin", token => token.NotBefore = server.Clock.Now.UtcDateTime.AddMinutes(1)),
            ["unsigned"] = provider.Token("admin", token => token.SigningCredentials = null),
            ["unsigned, as ours"] = provider.Token(
                "admin", token => (token.SigningCredentials, token.Issuer, token.Audience) = (null, "heatgraph", "heatgraph")),
            ["another key"] = provider.Token(
                "admin", token => token.SigningCredentials = new(new RsaSecurityKey(otherKey) { KeyId = "one" }, "RS256")),
            ["another issuer"] = provider.Token("admin", token => token.Issuer = "https://elsewhere.example"),
            ["another audience"] = provider.Token("admin", token => token.Audience = "another-service"),
            ["ours, altered"] = server.Token(Role.Admin)[..^6] + "AAAAAA",
            ["no token at all"] = "hello",
        };

        foreach (var (fault, token) in tokens)
        {
            var reply = await server.Anyone.With(token).TryAsync(Viewer);
            Assert.Equal((fault, "UNAUTHENTICATED", null), (fault, reply.At("errors.0.extensions.code"), reply["data"]));
        }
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
