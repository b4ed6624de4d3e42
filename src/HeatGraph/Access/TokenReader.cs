using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Primitives;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Access;

/// <summary>Turns a bearer token, our own or the OpenID Connect provider's, into a caller.</summary>
internal sealed class TokenReader(Settings settings, TimeProvider clock, Func<OwnTokens> ownTokens, TokenLog log) : IDisposable
{
    private const string Scheme = "Bearer ";
    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(30);
    private static readonly string[] ProviderAlgorithms = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512"];

    private readonly JsonWebTokenHandler handler = new() { MapInboundClaims = false };
    private readonly MemoryCache verified = new(new MemoryCacheOptions { SizeLimit = 50_000 });
    private readonly SecurityKey? ownKey = settings.AcceptOwnTokens ? ownTokens().Key : null;
    private readonly ClaimNames providerClaims = ClaimNames.Of(settings);

    /// <summary>Null where none is set.</summary>
    public IdentityProvider? Provider { get; } = settings.OidcIssuer is { } issuer ? new(issuer, log, clock) : null;

    /// <summary>Anonymous without a token.</summary>
    public async ValueTask<TokenVerdict> ReadAsync(StringValues authorization)
    {
        var verdict = authorization.Count > 1 ? TokenFault.SeveralHeaders : await CheckAsync(authorization.ToString());
        if (verdict.Fault is { } fault)
        {
            log.Refused(fault);
        }

        return verdict;
    }

    public void Dispose()
    {
        verified.Dispose();
        Provider?.Dispose();
    }

    private async ValueTask<TokenVerdict> CheckAsync(string authorization)
    {
        if (!authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            // Another scheme, such as "Basic …", is a proxy's own sign-in. A single word is a token without its scheme.
            return authorization == "" || authorization.Contains(' ') ? Caller.Anonymous : TokenFault.NoScheme;
        }

        if (verified.Get(authorization) is Verified known && clock.GetUtcNow() < known.Until && !known.Caller.HasExpired(clock))
        {
            return known.Caller;
        }

        if (Parse(authorization[Scheme.Length..].Trim()) is not { } token)
        {
            return TokenFault.Malformed;
        }

        var verdict = await (token.Issuer == OwnTokens.Issuer ? CheckOwnAsync(token) : CheckProvidersAsync(token));
        if (verdict.Caller is { } caller)
        {
            var entry = new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = IdentityProvider.Fresh };
            verified.Set(authorization, new Verified(caller, (verdict.KeyFetchedAt ?? clock.GetUtcNow()) + IdentityProvider.Fresh), entry);
        }

        return verdict;
    }

    private JsonWebToken? Parse(string text)
    {
        try
        {
            // No extension of the header is understood here, so none may be critical (RFC 7515, section 4.1.11).
            return handler.ReadJsonWebToken(text) is { IsEncrypted: false } token && !token.TryGetHeaderValue<object>("crit", out _) ? token : null;
        }
        catch (Exception failure) when (failure is ArgumentException or SecurityTokenException)
        {
            return null;
        }
    }

    private async Task<TokenVerdict> CheckOwnAsync(JsonWebToken token)
    {
        if (ownKey is null)
        {
            return TokenFault.OwnNotAccepted;
        }

        var expected = new TokenValidationParameters
        {
            ValidIssuer = OwnTokens.Issuer,
            ValidAudience = OwnTokens.Issuer,
            ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
            IssuerSigningKey = ownKey,
        };
        return await FaultOfAsync(token, expected) is { } fault ? fault : ClaimNames.Own.CallerOf(token);
    }

    private async Task<TokenVerdict> CheckProvidersAsync(JsonWebToken token)
    {
        if (Provider is null)
        {
            return TokenFault.NoProvider;
        }

        if (!ProviderAlgorithms.Contains(token.Alg))
        {
            return TokenFault.Algorithm;
        }

        if (await Provider.PublicationAsync(token.Kid) is not { } published)
        {
            return TokenFault.Unchecked;
        }

        if (token.Issuer != published.Configuration.Issuer)
        {
            return TokenFault.Issuer;
        }

        if (!published.Has(token.Kid))
        {
            return TokenFault.UnknownKey;
        }

        var expected = new TokenValidationParameters
        {
            ValidIssuer = published.Configuration.Issuer,
            ValidAudience = settings.OidcAudience,
            ValidAlgorithms = ProviderAlgorithms,
            IssuerSigningKeys = published.Configuration.SigningKeys,
        };
        if ((await FaultOfAsync(token, expected) ?? AccessTokens.FaultOf(token, settings)) is { } fault)
        {
            return fault;
        }

        var caller = providerClaims.CallerOf(token);
        if (caller.Roles.Count == 0)
        {
            log.WithoutRole();
        }

        return new(caller, null) { KeyFetchedAt = published.FetchedAt };
    }

    private async Task<TokenFault?> FaultOfAsync(JsonWebToken token, TokenValidationParameters expected)
    {
        // The library would go by the system's clock.
        expected.ValidateLifetime = false;
        var now = clock.GetUtcNow().UtcDateTime;
        return await handler.ValidateTokenAsync(token, expected) switch
        {
            { Exception: SecurityTokenInvalidAudienceException } => TokenFault.Audience,
            { IsValid: false } => TokenFault.Signature,
            _ when token.ValidTo <= now - ClockSkew => TokenFault.Expired,
            _ when token.ValidFrom > now + ClockSkew => TokenFault.Early,
            _ when string.IsNullOrWhiteSpace(token.Subject) => TokenFault.NoSubject,
            _ => null,
        };
    }

    /// <summary>Spares a request the signature's check.</summary>
    private sealed record Verified(Caller Caller, DateTimeOffset Until);
}
