namespace HeatGraph.Access;

/// <summary>The header WWW-Authenticate of RFC 6750, section 3. Null where another token would not help.</summary>
internal static class Challenge
{
    private const string Bearer = "Bearer realm=\"heatgraph\"";

    public static string? Of(TokenFault fault)
    {
        var error = fault == TokenFault.SeveralHeaders ? "invalid_request" : "invalid_token";
        return fault == TokenFault.Unchecked ? null : $"{Bearer}, error=\"{error}\", error_description=\"{fault.Reason}\"";
    }

    /// <summary>For a request without a token, or with a valid one.</summary>
    public static string? Of(Problem problem) => problem switch
    {
        { Code: ErrorCode.Unauthenticated } => Bearer,
        { Text.Code: "ROLE_NEEDED" } => $"{Bearer}, error=\"insufficient_scope\"",
        _ => null,
    };
}
