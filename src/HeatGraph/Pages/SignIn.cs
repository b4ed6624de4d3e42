using HeatGraph.Access;

namespace HeatGraph.Pages;

/// <summary>What the workbench needs to sign someone in through the OpenID Connect provider.</summary>
/// <param name="ClientId">Null where no provider is set.</param>
public sealed record SignIn(string? ClientId, string Scope)
{
    /// <summary>Null where the provider is not set, or cannot be reached.</summary>
    public Uri? AuthorizationEndpoint { get; init; }

    public Uri? TokenEndpoint { get; init; }

    internal static async Task<SignIn> OfAsync(Settings settings, TokenReader tokens, CancellationToken cancellation)
    {
        if (tokens.Provider is not { } provider || settings.OidcClientId is null)
        {
            return new(null, settings.OidcScope);
        }

        var signIn = new SignIn(settings.OidcClientId, settings.OidcScope);
        var found = (await provider.PublicationAsync().WaitAsync(cancellation))?.Configuration;

        // Without endpoints the page says that the provider is away. A pasted token still works.
        return (Web(found?.AuthorizationEndpoint), Web(found?.TokenEndpoint)) is ({ } authorization, { } token)
            ? signIn with { AuthorizationEndpoint = authorization, TokenEndpoint = token }
            : signIn;
    }

    private static Uri? Web(string? address) => Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri : null;
}
