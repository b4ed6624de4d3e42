using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace HeatGraph.Access;

/// <summary>
/// What the OpenID Connect provider publishes: its issuer, endpoints and keys. The library's ConfigurationManager would go on
/// accepting a withdrawn key, and cannot tell a provider that is down from a token that is wrong.
/// </summary>
internal sealed class IdentityProvider(Uri issuer, TokenLog log, TimeProvider clock) : IDisposable
{
    /// <summary>How long a withdrawn key can still pass.</summary>
    public static readonly TimeSpan Fresh = TimeSpan.FromMinutes(1);

    /// <summary>How long the last keys serve while the provider is down.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromHours(1);

    /// <summary>Between two fetches, so that tokens with invented keys cannot flood the provider.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    private readonly string address = $"{issuer.AbsoluteUri.TrimEnd('/')}/.well-known/openid-configuration";
    private readonly HttpClient http = new(new SocketsHttpHandler { PooledConnectionLifetime = Fresh })
    {
        Timeout = TimeSpan.FromSeconds(5),
        MaxResponseContentBufferSize = 1 << 20,
    };

    private readonly Lock turn = new();
    private volatile Publication? last;
    private volatile bool isDown;
    private Task fetching = Task.CompletedTask;
    private DateTimeOffset nextFetch;

    /// <param name="keyId">A key that is not known makes it look again, since the provider may have a new one.</param>
    /// <returns>Null if the provider is down, and what is known of it does not suffice.</returns>
    public async Task<Publication?> PublicationAsync(string? keyId = null)
    {
        if (last is { } known && known.Has(keyId) && clock.GetUtcNow() < known.FetchedAt + Fresh)
        {
            return known;
        }

        // Once it is known to be down, only those wait for it who must.
        var fetch = FetchOnce();
        if (!isDown || Fallback(keyId) is null)
        {
            await fetch;
        }

        return isDown ? Fallback(keyId) : last;
    }

    public void Dispose() => http.Dispose();

    private Publication? Fallback(string? keyId) =>
        last is { } known && known.Has(keyId) && clock.GetUtcNow() < known.FetchedAt + Grace ? known : null;

    private Task FetchOnce()
    {
        lock (turn)
        {
            if (fetching.IsCompleted && clock.GetUtcNow() >= nextFetch)
            {
                fetching = Task.Run(FetchAsync);
            }

            return fetching;
        }
    }

    private async Task FetchAsync()
    {
        try
        {
            var documents = new HttpDocumentRetriever(http) { RequireHttps = !issuer.IsLoopback };
            var found = await OpenIdConnectConfigurationRetriever.GetAsync(address, documents, CancellationToken.None);
            if (string.IsNullOrEmpty(found.Issuer) || found.JsonWebKeySet is null)
            {
                throw new InvalidDataException("Its answer lacks issuer or jwks_uri.");
            }

            if (isDown)
            {
                log.ProviderBack();
            }

            (last, isDown) = (new(found, clock.GetUtcNow()), false);
        }
        catch (Exception failure)
        {
            // Whatever it was, the network or the answer, the keys are not to be had.
            if (!isDown)
            {
                log.ProviderDown(address, CauseOf(failure));
            }

            isDown = true;
        }

        nextFetch = clock.GetUtcNow() + Pause;
    }

    private static string CauseOf(Exception failure) => failure switch
    {
        _ when failure.Data[HttpDocumentRetriever.StatusCode] is System.Net.HttpStatusCode status => $"It answers HTTP {(int)status}.",
        { InnerException: OperationCanceledException } => "It does not answer in time.",
        _ => failure.GetBaseException().Message,
    };

    internal sealed record Publication(OpenIdConnectConfiguration Configuration, DateTimeOffset FetchedAt)
    {
        /// <summary>A token need not name its key.</summary>
        public bool Has(string? keyId) => string.IsNullOrEmpty(keyId) || Configuration.SigningKeys.Any(key => key.KeyId == keyId);
    }
}
