namespace HeatGraph.Api;

/// <summary>What HotChocolate refuses, as problems of ours. Its errors are told apart by their codes and extensions.</summary>
internal static class RequestMistakes
{
    public static Problem Of(IError error) =>
        LimitOf(error) is { } limit ? new(ErrorCode.LimitExceeded, limit) : new(ErrorCode.Invalid, MistakeOf(error));

    private static Message? LimitOf(IError error) => error.Code switch
    {
        ErrorCodes.Execution.CostExceeded => new Message("REQUEST_TOO_COSTLY", new { most = Limits.Cost }),
        ErrorCodes.Paging.MaxPaginationItems or ErrorCodes.Execution.FetchedToManyNodesAtOnce =>
            new Message("PAGE_TOO_LARGE", new { most = Limits.PageSize }),
        ErrorCodes.Server.MaxRequestSize => Limits.TooLarge(Limits.BodyBytes),
        ErrorCodes.Execution.Timeout => new Message("REQUEST_TOO_SLOW"),
        _ when ExtensionOf(error, "allowedExecutionDepth") is not null => new Message("REQUEST_TOO_DEEP", new { most = Limits.Depth }),

        // The parser's limits have no code or extension of their own.
        _ when error.Message.Contains("Parsing aborted", StringComparison.Ordinal) => new Message("REQUEST_TOO_INTRICATE"),
        _ => null,
    };

    private static Message MistakeOf(IError error)
    {
        if (error is { Code: ErrorCodes.Server.SyntaxError, Locations: [var at, ..] })
        {
            return new Message("REQUEST_SYNTAX", new { line = at.Line, column = at.Column, detail = InEnglishOnly(error) });
        }

        if (error.Code == ErrorCodes.Execution.NonNullViolation && error.Path is not null)
        {
            return new Message("FIELD_WITHOUT_ANSWER");
        }

        // Validation names the section of the specification that is broken.
        var rule = ExtensionOf(error, "specifiedBy")?.Split('#')[^1];
        var (field, argument) = (ExtensionOf(error, "field"), ExtensionOf(error, "argument"));
        return rule switch
        {
            "sec-Field-Selections" when ExtensionOf(error, "declaringType") is null =>
                new Message("REQUEST_FIELD_UNKNOWN", new { field, type = ExtensionOf(error, "type") }),
            "sec-Argument-Names" => new Message("REQUEST_ARGUMENT_UNKNOWN", new { argument }),
            "sec-Required-Arguments" or "sec-Input-Object-Required-Fields" => new Message("REQUEST_VALUE_MISSING", new { name = argument ?? field }),
            _ when (ExtensionOf(error, "fieldType") ?? ExtensionOf(error, "locationType")) is { } type =>
                new Message("REQUEST_VALUE_UNFIT", new { type, detail = InEnglishOnly(error) }),
            _ when (ExtensionOf(error, "variable") ?? ExtensionOf(error, "variableName")) is { } variable =>
                new Message("REQUEST_VARIABLE_UNFIT", new { variable, detail = InEnglishOnly(error) }),
            _ => new Message("REQUEST_INVALID", new { detail = InEnglishOnly(error) }),
        };
    }

    /// <summary>The library has no German. Its words are in every error's extension "detail".</summary>
    private static Worded InEnglishOnly(IError error) => new(error.Message, error.Message, "");

    private static string? ExtensionOf(IError error, string name) => error.Extensions?.GetValueOrDefault(name)?.ToString();
}
