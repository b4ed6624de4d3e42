using Microsoft.IdentityModel.JsonWebTokens;

namespace HeatGraph.Access;

/// <summary>Tells a provider's access tokens from the others that it signs. RFC 9068 does so by typ, which Keycloak and Entra do not send.</summary>
internal static class AccessTokens
{
    /// <summary>The values of Keycloak's claim typ, other than Bearer.</summary>
    private static readonly string[] OtherKinds = ["ID", "Refresh", "Offline", "Logout"];

    /// <summary>Only ID tokens and logout tokens have these.</summary>
    private static readonly string[] OtherClaims = ["at_hash", "c_hash", "s_hash", "events"];

    /// <summary>What was granted, or to which client: RFC 9068's names, and Entra's.</summary>
    private static readonly string[] GrantClaims = ["scope", "client_id", "scp", "appid", "azpacr"];

    public static TokenFault? FaultOf(JsonWebToken token, Settings settings)
    {
        if (token.Typ.ToLowerInvariant() is "at+jwt" or "application/at+jwt")
        {
            return null;
        }

        if (settings.OidcRequireAtJwt)
        {
            return TokenFault.NotTyped;
        }

        return IsAccessToken(token, settings) ? null : TokenFault.NoAccessToken;
    }

    private static bool IsAccessToken(JsonWebToken token, Settings settings)
    {
        var claims = token.Claims.ToLookup(claim => claim.Type, claim => claim.Value);
        if (token.Typ.Contains('+') || claims["typ"].Any(OtherKinds.Contains) || OtherClaims.Any(claims.Contains))
        {
            return false;
        }

        if (claims["typ"].Contains("Bearer") || GrantClaims.Any(claims.Contains))
        {
            return true;
        }

        // It does not say what it is. An ID token's audience is the client that asked for it.
        var isForClient = token.Audiences.Any(audience => audience == settings.OidcClientId || claims["azp"].Contains(audience));
        return !isForClient && !claims.Contains("nonce");
    }
}
