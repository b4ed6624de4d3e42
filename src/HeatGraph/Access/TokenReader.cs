using System.Security.Claims;
using System.Text.Json;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Access;

/// <summary>Turns a bearer token, our own or the OpenID Connect provider's, into a caller.</summary>
internal sealed class TokenReader : IDisposable
{
    private const string Scheme = "Bearer ";
    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(30);

    /// <summary>How long a signature that was verified is trusted. The token's expiry is checked on every request.</summary>
    private static readonly TimeSpan Trust = TimeSpan.FromMinutes(1);

    private readonly JsonWebTokenHandler handler = new() { MapInboundClaims = false };
    private readonly MemoryCache verified = new(new MemoryCacheOptions { SizeLimit = 50_000 });
    private readonly TimeProvider clock;
    private readonly Settings settings;
    private readonly TokenValidationParameters? own;
    private readonly TokenValidationParameters? provider;

    public TokenReader(Settings settings, TimeProvider clock, Func<OwnTokens> ownTokens)
    {
        (this.settings, this.clock) = (settings, clock);
        bool IsCurrent(DateTime? notBefore, DateTime? expires, SecurityToken token, TokenValidationParameters parameters) =>
            clock.GetUtcNow().UtcDateTime is var now && expires > now - ClockSkew && !(notBefore > now + ClockSkew);

        own = !settings.AcceptOwnTokens ? null : new()
        {
            ValidIssuer = OwnTokens.Issuer,
            ValidAudience = OwnTokens.Issuer,
            ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
            IssuerSigningKey = ownTokens().Key,
            LifetimeValidator = IsCurrent,
        };
        if (settings.OidcIssuer is { } issuer)
        {
            Provider = new(
                $"{issuer.AbsoluteUri.TrimEnd('/')}/.well-known/openid-configuration",
                new OpenIdConnectConfigurationRetriever(),
                new HttpDocumentRetriever { RequireHttps = !issuer.IsLoopback });
            provider = new() { ConfigurationManager = Provider, ValidAudience = settings.OidcAudience, LifetimeValidator = IsCurrent };
        }
    }

    /// <summary>The provider's endpoints and keys, fetched when first needed and renewed as they rotate; null without a provider.</summary>
    public ConfigurationManager<OpenIdConnectConfiguration>? Provider { get; }

    /// <summary>Anonymous without a token. Null for a token that is not valid, which gets nothing, not even what is public.</summary>
    public async ValueTask<Caller?> ReadAsync(string? authorization)
    {
        if (string.IsNullOrEmpty(authorization))
        {
            return Caller.Anonymous;
        }

        if (!authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            // Another scheme, such as "Basic …", is a proxy's own sign-in. A single word is a token without its scheme.
            return authorization.Contains(' ') ? Caller.Anonymous : null;
        }

        if (verified.Get(authorization) is Caller known && !known.HasExpired(clock))
        {
            return known;
        }

        var token = authorization[Scheme.Length..].Trim();
        var found = await ValidateAsync(token, own, OwnTokens.RoleClaim, OwnTokens.CustomerClaim)
            ?? await ValidateAsync(token, provider, settings.OidcRoleClaim, settings.OidcCustomerClaim);
        return found is null
            ? null
            : verified.Set(authorization, found, new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = Trust });
    }

    public void Dispose() => verified.Dispose();

    private async Task<Caller?> ValidateAsync(string token, TokenValidationParameters? parameters, string roleClaim, string customerClaim)
    {
        if (parameters is null || await handler.ValidateTokenAsync(token, parameters) is not { IsValid: true, SecurityToken: JsonWebToken jwt })
        {
            return null;
        }

        var claims = jwt.Claims.ToList();
        var named = ValuesOf(claims, roleClaim).ToList();
        var customer = ValuesOf(claims, customerClaim).FirstOrDefault();
        var roles = Enum.GetValues<Role>()
            .Where(role => named.Contains(role.ToString(), StringComparer.OrdinalIgnoreCase) && (role != Role.Customer || customer is not null))
            .ToList();
        var name = string.IsNullOrEmpty(jwt.Subject) ? jwt.Issuer : jwt.Subject;
        return new(name, roles, roles.Contains(Role.Customer) ? customer : null) { ExpiresAt = new(jwt.ValidTo, TimeSpan.Zero) };
    }

    /// <summary>A name with a point, such as realm_access.roles, may also mean a member of a claim that is an object.</summary>
    private static IEnumerable<string> ValuesOf(List<Claim> claims, string name)
    {
        var path = name.Split('.');
        var nested = claims.Where(claim => path.Length > 1 && claim.Type == path[0] && claim.ValueType == JsonClaimValueTypes.Json)
            .Select(claim => path.Skip(1).Aggregate(
                JsonSerializer.Deserialize<JsonElement>(claim.Value),
                (value, member) => value.ValueKind == JsonValueKind.Object && value.TryGetProperty(member, out var inner) ? inner : default))
            .SelectMany(value => value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : new[] { value })
            .Where(value => value.ValueKind is JsonValueKind.String or JsonValueKind.Number)
            .Select(value => value.ToString());
        return claims.Where(claim => claim.Type == name).Select(claim => claim.Value).Concat(nested);
    }
}
