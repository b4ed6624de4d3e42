namespace HeatGraph.Access;

/// <summary>Why a token gets nothing. The reasons are fixed words, so nothing of a token reaches the log or a header.</summary>
internal sealed record TokenFault(string Reason)
{
    public static readonly TokenFault SeveralHeaders = new("The request has more than one Authorization header");
    public static readonly TokenFault NoScheme = new("The word Bearer is missing before the token, or the token after it");
    public static readonly TokenFault Malformed = new("It is no signed JWT. The provider must issue JWT access tokens, not opaque or encrypted ones");
    public static readonly TokenFault OwnNotAccepted = new("It is one of our own, and AcceptOwnTokens is false");
    public static readonly TokenFault NoProvider = new("It is not one of our own, and OidcIssuer is not set");
    public static readonly TokenFault Issuer = new("Its iss is not the issuer that the provider at OidcIssuer names");
    public static readonly TokenFault Audience = new("Its aud does not name OidcAudience");
    public static readonly TokenFault Algorithm = new("It is unsigned, or its alg is none of RS, PS and ES with 256, 384 or 512");
    public static readonly TokenFault UnknownKey = new("Its key is not, or no longer, among those that the provider publishes");
    public static readonly TokenFault Signature = new("Its signature does not match. It was altered, or made with another key");
    public static readonly TokenFault Expired = new("It has expired, or has no exp");
    public static readonly TokenFault Early = new("It is not valid yet. Compare the clocks");
    public static readonly TokenFault NoSubject = new("It has no sub, so its holder cannot be told from others");
    public static readonly TokenFault NoAccessToken = new("It is an ID token or another kind, not an access token");
    public static readonly TokenFault NotTyped = new("Its typ is not at+jwt, and OidcRequireAtJwt is true");
    public static readonly TokenFault Unchecked = new("It cannot be checked, since the provider's keys cannot be fetched");

    /// <summary>Only a token that is at fault gets a 401, which makes clients throw it away.</summary>
    public Problem ToProblem()
    {
        if (this == Unchecked)
        {
            return new(ErrorCode.ProviderUnavailable, new Message("PROVIDER_UNAVAILABLE"));
        }

        return this == SeveralHeaders
            ? new(ErrorCode.Invalid, new Message("TOKEN_SENT_TWICE"))
            : new(ErrorCode.Unauthenticated, new Message("TOKEN_INVALID"));
    }
}

/// <summary>Who is calling, or else why their token gets nothing, not even what is public.</summary>
internal readonly record struct TokenVerdict(Caller? Caller, TokenFault? Fault)
{
    /// <summary>When the provider last vouched for the token's key; null for our own.</summary>
    public DateTimeOffset? KeyFetchedAt { get; init; }

    public static implicit operator TokenVerdict(Caller caller) => new(caller, null);

    public static implicit operator TokenVerdict(TokenFault fault) => new(null, fault);
}
