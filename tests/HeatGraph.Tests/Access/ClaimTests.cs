using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace HeatGraph.Tests.Access;

public class ClaimTests
{
    [Theory]
    [InlineData("RFC 9068", true, "at+jwt", "'aud': 'workbench'")]
    [InlineData("RFC 9068, in full", true, "application/AT+JWT", "'aud': 'workbench'")]
    [InlineData("Keycloak", true, "JWT", "'aud': 'workbench', 'azp': 'workbench', 'typ': 'Bearer', 'nonce': 'n'")]
    [InlineData("Keycloak, ID", false, "JWT", "'aud': 'portal', 'typ': 'ID'")]
    [InlineData("Keycloak, refresh", false, "JWT", "'aud': 'api', 'typ': 'Refresh', 'scope': 'openid'")]
    [InlineData("Entra, a person", true, "JWT", "'aud': 'workbench', 'azp': 'workbench', 'scp': 'access'")]
    [InlineData("Entra 2, a service", true, "JWT", "'aud': 'workbench', 'azp': 'portal', 'azpacr': '1'")]
    [InlineData("Entra 1, a service", true, "JWT", "'aud': 'workbench', 'appid': 'portal'")]
    [InlineData("Entra, ID", false, "JWT", "'aud': 'workbench', 'roles': ['admin']")]
    [InlineData("ID of another client, with a nonce", false, "JWT", "'aud': 'portal', 'nonce': 'n'")]
    [InlineData("ID of another client, with a hash", false, "JWT", "'aud': 'portal', 'at_hash': 'h', 'client_id': 'portal'")]
    [InlineData("ID of another client, named", false, "JWT", "'aud': ['portal', 'api'], 'azp': 'portal'")]
    [InlineData("Logout", false, "logout+jwt", "'aud': 'api'")]
    [InlineData("Logout, untyped", false, "JWT", "'aud': 'api', 'events': { 'logout': {} }")]
    [InlineData("Plain, for the API alone", true, "JWT", "'aud': 'api', 'azp': 'portal'")]
    public void Only_an_access_token_passes(string kind, bool passes, string type, string claims)
    {
        var token = TokenOf(claims, type);

        Assert.Equal((kind, passes), (kind, AccessTokens.FaultOf(token, new() { OidcClientId = "workbench" }) is null));
        Assert.Equal(kind.StartsWith("RFC", StringComparison.Ordinal), AccessTokens.FaultOf(token, new() { OidcRequireAtJwt = true }) is null);
    }

    [Theory]
    [InlineData("role", "", "'role': 'LEGAL'", "Legal")]
    [InlineData("role", "", "'role': ['3', 'administrator', { 'x': 'admin' }], 'roles': 'admin'", "")]
    [InlineData("realm_access.roles", "", "'realm_access': { 'roles': ['offline_access', 'clerk', 'legal'] }", "Legal Clerk")]
    [InlineData("realm_access.roles", "", "'realm_access': ['admin'], 'realm': { 'roles': 'admin' }", "")]
    [InlineData("resource_access.heat.graph.roles", "", "'resource_access': { 'heat.graph': { 'roles': ['portal'] } }", "Portal")]
    [InlineData("https://werke.example/roles", "", "'https://werke.example/roles': ['clerk']", "Clerk")]
    [InlineData("roles,groups", "Waerme.Recht=legal, 0f1e-77 = Clerk", "'roles': ['Waerme.Recht', 'admin'], 'groups': ['0F1E-77']", "Legal Clerk")]
    [InlineData("groups", "/Werke/Netz=clerk;/Werke/Netz=legal", "'groups': ['/Werke/Netz']", "Legal Clerk")]
    [InlineData("role", "", "'role': 'customer', 'customer': ['K-1', 4711, 'K-1', '']", "Customer K-1 4711")]
    [InlineData("role", "", "'role': 'customer', 'customer': ''", "")]
    [InlineData("role", "", "'role': 'legal', 'customer': 'K-1'", "Legal")]
    public void Roles_and_customers_are_read_as_the_settings_say(string roleClaim, string roles, string claims, string expected)
    {
        var caller = ClaimNames.Of(new() { OidcRoleClaim = roleClaim, OidcRoles = roles }).CallerOf(TokenOf(claims));

        Assert.Equal(expected, string.Join(' ', caller.Roles.Select(role => $"{role}").Concat(caller.CustomerNumbers)));
    }

    private static JsonWebToken TokenOf(string claims, string type = "JWT")
    {
        static string Part(string members) => Base64UrlEncoder.Encode($"{{ {members.Replace('\'', '"')} }}");
        return new($"{Part($"'typ': '{type}'")}.{Part(claims)}.");
    }
}
