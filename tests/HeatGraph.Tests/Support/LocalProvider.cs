using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Tests.Support;

/// <summary>An OpenID Connect provider on loopback. Its code flow checks PKCE, and signs everyone in as legal.</summary>
public sealed class LocalProvider : IAsyncDisposable
{
    public const string Audience = "heatgraph-api";
    public const string ClientId = "workbench";

    private readonly RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "one" };
    private readonly ConcurrentDictionary<string, string> challenges = [];
    private readonly WebApplication app = Loopback.Create();
    private int keyFetches;

    public string Issuer => app.Urls.First();

    public bool IsDown { get; set; }

    public int KeyFetches => keyFetches;

    public static async Task<LocalProvider> StartAsync()
    {
        var provider = new LocalProvider();
        provider.Map();
        await provider.app.StartAsync();
        return provider;
    }

    public Settings Trusted(Settings settings) => settings with
    {
        OidcIssuer = new(Issuer),
        OidcAudience = Audience,
        OidcClientId = ClientId,
        OidcRoleClaim = "realm_access.roles",
        OidcCustomerClaim = "kundennummer",
    };

    public string Token(string role, Action<SecurityTokenDescriptor>? spoil = null)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = Audience,
            NotBefore = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc),
            Expires = new(2090, 1, 1, 0, 0, 0, DateTimeKind.Utc),
            SigningCredentials = new(key, SecurityAlgorithms.RsaSha256),
            Claims = new Dictionary<string, object>
            {
                ["sub"] = "subject-1",
                ["kundennummer"] = "K-0001",
                ["realm_access"] = new Dictionary<string, object> { ["roles"] = new[] { "offline_access", role } },
            },
        };
        spoil?.Invoke(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private void Map()
    {
        app.MapGet("/.well-known/openid-configuration", () =>
            new { issuer = Issuer, jwks_uri = $"{Issuer}/keys", authorization_endpoint = $"{Issuer}/authorize", token_endpoint = $"{Issuer}/token" });
        var open = key.Rsa.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64Url.EncodeToString(open.Modulus), Base64Url.EncodeToString(open.Exponent));
        app.MapGet("/keys", () =>
        {
            Interlocked.Increment(ref keyFetches);
            return IsDown ? Results.StatusCode(502) : Results.Json(new { keys = new[] { new { kty = "RSA", kid = key.KeyId, n, e } } });
        });
        app.MapGet("/authorize", (HttpRequest request) =>
        {
            var code = Guid.NewGuid().ToString("N");
            challenges[code] = request.Query["client_id"] == ClientId ? request.Query["code_challenge"].ToString() : "";
            return Results.Redirect($"{request.Query["redirect_uri"]}?code={code}&state={request.Query["state"]}");
        });
        app.MapPost("/token", async (HttpRequest request) =>
        {
            var form = await request.ReadFormAsync();
            request.HttpContext.Response.Headers.AccessControlAllowOrigin = "*";
            var proof = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())));
            return challenges.TryRemove(form["code"].ToString(), out var challenge) && challenge == proof
                ? Results.Json(new { access_token = Token("legal"), token_type = "Bearer" })
                : Results.BadRequest();
        });
    }
}

public static class Loopback
{
    public static WebApplication Create()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        return builder.Build();
    }
}
