using System.Buffers.Text;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;

namespace HeatGraph.Access;

/// <summary>Where an issuer puts roles and customer numbers, and what it calls the roles.</summary>
internal sealed record ClaimNames(string[] RoleClaims, string CustomerClaim, IReadOnlyList<RoleName> RoleNames)
{
    public static ClaimNames Own { get; } = new([OwnTokens.RoleClaim], OwnTokens.CustomerClaim, RoleName.Own);

    /// <summary>With a mapping, our own names count no more: the provider's "admin" may well be someone else.</summary>
    public static ClaimNames Of(Settings settings)
    {
        var mapped = Settings.ListOf(settings.OidcRoles).Select(RoleName.Parse).ToList();
        return new(Settings.ListOf(settings.OidcRoleClaim), settings.OidcCustomerClaim, mapped.Count > 0 ? mapped : RoleName.Own);
    }

    public Caller CallerOf(JsonWebToken token)
    {
        var claims = JsonSerializer.Deserialize<JsonElement>(Base64Url.DecodeFromChars(token.EncodedPayload));
        var named = RoleClaims.SelectMany(path => ValuesAt(claims, path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var roles = RoleNames.Where(name => named.Contains(name.Name)).Select(name => name.Role).Distinct().Order().ToList();
        string[] customers = roles.Contains(Role.Customer) ? [.. ValuesAt(claims, CustomerClaim).Distinct()] : [];
        if (customers.Length == 0)
        {
            roles.Remove(Role.Customer);
        }

        return new(token.Subject, roles) { CustomerNumbers = customers, ExpiresAt = new(token.ValidTo, TimeSpan.Zero) };
    }

    /// <summary>A point leads into an object, as in realm_access.roles, or is part of a name, as in https://werke.example/roles.</summary>
    private static IEnumerable<string> ValuesAt(JsonElement value, string path) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => ValuesAt(item, path)),
        JsonValueKind.Object => value.EnumerateObject()
            .Where(member => $"{path}.".StartsWith($"{member.Name}.", StringComparison.Ordinal))
            .SelectMany(member => ValuesAt(member.Value, path[member.Name.Length..].TrimStart('.'))),
        JsonValueKind.String or JsonValueKind.Number when path == "" && value.ToString() is { Length: > 0 } text => [text],
        _ => [],
    };
}

/// <summary>An issuer's name for a role or a group, and the role that it grants.</summary>
internal sealed record RoleName(string Name, Role Role)
{
    public static IReadOnlyList<RoleName> Own { get; } = [.. Enum.GetValues<Role>().Select(role => new RoleName(role.ToString(), role))];

    /// <summary>Reads "Recht=legal".</summary>
    public static RoleName Parse(string entry)
    {
        var sign = entry.LastIndexOf('=');
        var granted = Own.FirstOrDefault(own => own.Name.Equals(entry[(sign + 1)..].Trim(), StringComparison.OrdinalIgnoreCase));
        if (sign <= 0 || granted is null)
        {
            var roles = Caller.NamesOf(Enum.GetValues<Role>()).ToList();
            throw new RefusalException(ErrorCode.Invalid, new Message("SETTING_NOT_A_ROLE", new { entry, roles }));
        }

        return granted with { Name = entry[..sign].Trim() };
    }
}
