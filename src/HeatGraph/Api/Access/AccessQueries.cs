using HeatGraph.Access;

namespace HeatGraph.Api.Access;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class AccessQueries
{
    /// <summary>Who the request's token says the caller is; null without a token.</summary>
    public static Viewer? GetViewer(Caller caller) => caller.Name is null ? null : new(caller.Name, caller.Roles, caller.CustomerNumbers);
}

/// <summary>The holder of a token.</summary>
/// <param name="Name">The token's subject, as the audit log records it.</param>
/// <param name="Roles">The roles that the token grants.</param>
/// <param name="CustomerNumbers">The customers that a customer's token is for; empty for other roles.</param>
public sealed record Viewer(string Name, IReadOnlyList<Role> Roles, IReadOnlyList<string> CustomerNumbers)
{
    /// <summary>The first of customerNumbers.</summary>
    public string? CustomerNumber => CustomerNumbers.Count > 0 ? CustomerNumbers[0] : null;
}
