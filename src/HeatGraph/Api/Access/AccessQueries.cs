using HeatGraph.Access;

namespace HeatGraph.Api.Access;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class AccessQueries
{
    /// <summary>Who the request's token says the caller is; null without a token.</summary>
    public static Viewer? GetViewer(Caller caller) => caller.Name is null ? null : new(caller.Name, caller.Roles, caller.CustomerNumber);
}

/// <summary>The holder of a token.</summary>
/// <param name="Name">The token's subject, as the audit log records it.</param>
/// <param name="Roles">The roles that the token grants.</param>
/// <param name="CustomerNumber">The customer that a customer's token is for.</param>
public sealed record Viewer(string Name, IReadOnlyList<Role> Roles, string? CustomerNumber);
