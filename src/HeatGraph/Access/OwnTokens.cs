using System.Security.Cryptography;
using HeatGraph.Storage;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Access;

/// <summary>Tokens signed with a key that is made on first use. Deleting the key file revokes them all.</summary>
internal sealed class OwnTokens(string keyFile, TimeProvider clock)
{
    public const string KeyFileName = "token.key";
    public const string Issuer = "heatgraph";
    public const string RoleClaim = "role";
    public const string CustomerClaim = "customer";

    private const int KeyBytes = 32;

    public SymmetricSecurityKey Key { get; } = new(ReadOrCreate(keyFile));

    public string Issue(Role role, string name, string? customerNumber, TimeSpan lifetime) =>
        Issue(role, name, lifetime, customerNumber is null ? [] : [customerNumber]);

    public string Issue(Role role, string name, TimeSpan lifetime, string[] customerNumbers)
    {
        if ((role == Role.Customer) != (customerNumbers.Length > 0) || customerNumbers.Any(string.IsNullOrWhiteSpace))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("TOKEN_CUSTOMER_MISMATCH"));
        }

        var claims = new Dictionary<string, object> { ["sub"] = name, [RoleClaim] = role.ToString().ToLowerInvariant() };
        if (customerNumbers.Length > 0)
        {
            claims[CustomerClaim] = customerNumbers is [var only] ? only : customerNumbers;
        }

        var now = clock.GetUtcNow().UtcDateTime;
        return new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = Issuer,
            Claims = claims,
            IssuedAt = now,
            NotBefore = now,
            Expires = now + lifetime,
            SigningCredentials = new(Key, SecurityAlgorithms.HmacSha256),
        });
    }

    private static byte[] ReadOrCreate(string path)
    {
        if (!File.Exists(path))
        {
            Create(path);
        }

        if (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(path) & (UnixFileMode.GroupRead | UnixFileMode.OtherRead)) != 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("KEY_READABLE_BY_OTHERS", new { path }));
        }

        var key = File.ReadAllBytes(path);
        if (key.Length < KeyBytes)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("KEY_TOO_SHORT", new { path, bytes = KeyBytes }));
        }

        return key;
    }

    /// <summary>The key appears whole or not at all, and of two processes that start together the first one's stays.</summary>
    private static void Create(string path)
    {
        using var exclusive = WaitForLock(path + ".lock");
        if (!File.Exists(path))
        {
            var draft = $"{path}.{Write.NewId()}";
            using (var file = PrivateFile.Create(draft))
            {
                file.Write(RandomNumberGenerator.GetBytes(KeyBytes));
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path);
        }
    }

    private static FileStream WaitForLock(string path)
    {
        FileStream? held = null;
        if (!SpinWait.SpinUntil(() => (held = FileLock.TryTake(path)) is not null, TimeSpan.FromSeconds(10)))
        {
            throw new RefusalException(ErrorCode.StoreUnavailable, new Message("KEY_LOCKED", new { path }));
        }

        return held!;
    }
}
