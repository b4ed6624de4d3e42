using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using HeatGraph.Storage;

namespace HeatGraph.Access;

/// <summary>Signs passes, which stand in for a token in an address: each opens one document, for a short time.</summary>
internal sealed class LinkSigner(Store store, TimeProvider clock)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    /// <summary>Reads drafts, but nothing of a customer who has been erased since. It never leaves the one download.</summary>
    private static readonly Caller Bearer = new("link", [Role.Clerk]);

    private readonly SigningKey key = new(store, "links");

    public async ValueTask<(string Pass, DateTimeOffset ExpiresAt)> SignAsync(string document, CancellationToken cancellation)
    {
        var expires = (clock.GetUtcNow() + Lifetime).ToUnixTimeSeconds();
        return (PassOf(document, expires, await key.GetAsync(cancellation)), DateTimeOffset.FromUnixTimeSeconds(expires));
    }

    /// <summary>The caller that may open this document with this pass.</summary>
    /// <exception cref="RefusalException">If it has expired, or was not made for this document.</exception>
    public async Task<Caller> BearerOfAsync(string pass, string document, CancellationToken cancellation)
    {
        var isValid = long.TryParse(pass.Split('.')[0], out var expires)
            && expires > clock.GetUtcNow().ToUnixTimeSeconds()
            && await key.FindAsync(cancellation) is { } secret
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(pass), Encoding.UTF8.GetBytes(PassOf(document, expires, secret)));
        if (!isValid)
        {
            throw new RefusalException(ErrorCode.Forbidden, new Message("LINK_INVALID"));
        }

        return Bearer;
    }

    public Task RefreshAsync(CancellationToken cancellation) => key.RefreshAsync(cancellation);

    private static string PassOf(string document, long expires, byte[] secret) =>
        $"{expires}.{Base64Url.EncodeToString(HMACSHA256.HashData(secret, Encoding.UTF8.GetBytes($"{expires}.{document}")))}";
}
