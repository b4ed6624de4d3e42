using HotChocolate.Execution;
using HotChocolate.Language;

namespace HeatGraph.Api;

/// <summary>Counts a request's fields before it is validated. The parser could, but its refusal looks like any syntax error.</summary>
internal static class FieldLimit
{
    public static RequestDelegate Enforce(RequestDelegate next) => context =>
    {
        if (context.OperationDocumentInfo is not { IsValidated: false, Document: { } document } || FieldsIn(document) <= Limits.Fields)
        {
            return next(context);
        }

        var refusal = new RefusalException(ErrorCode.LimitExceeded, new Message("REQUEST_TOO_MANY_FIELDS", new { most = Limits.Fields }));
        var result = OperationResult.FromError(ErrorBuilder.FromException(refusal).Build());

        // The client's mistake, which HTTP answers with 400 and not with 500.
        result.ContextData = result.ContextData.Add(ExecutionContextData.ValidationErrors, true);
        context.Result = result;
        return ValueTask.CompletedTask;
    };

    private static int FieldsIn(ISyntaxNode node) => (node is FieldNode ? 1 : 0) + node.GetNodes().Sum(FieldsIn);
}
