using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Api;

/// <summary>Gives every error a code from ErrorCode where one fits, and keeps faults of our own from showing more than that they happened.</summary>
internal static class Errors
{
    public static string NameOf(ErrorCode code) => JsonNamingPolicy.SnakeCaseUpper.ConvertName(code.ToString());

    public static IError Translate(IError error, ILogger log)
    {
        if (error.Exception is RefusalException refusal)
        {
            var problems = refusal.Problems.Select(problem =>
                new Dictionary<string, object?> { ["code"] = NameOf(problem.Code), ["message"] = problem.Message });
            return error.WithException(null)
                .WithMessage(string.Join(" ", refusal.Problems.Select(problem => problem.Message)))
                .WithCode(NameOf(refusal.Problems[0].Code))
                .SetExtension("problems", problems.ToList());
        }

        if (error is { Code: null, Exception: not (null or OperationCanceledException or GraphQLException) and var fault })
        {
            Log.Fault(log, fault);
            return error.WithMessage("HeatGraph failed to answer this, through a fault of its own. Its log says where.").WithCode("INTERNAL");
        }

        return Coded(error);
    }

    /// <summary>Validation and cost analysis answer past the error filter. This gives their errors our codes too.</summary>
    public static HotChocolate.Execution.RequestDelegate CodeEarlyRefusals(HotChocolate.Execution.RequestDelegate next) => async context =>
    {
        await next(context);
        if (context.Result is HotChocolate.Execution.OperationResult { Errors.Count: > 0 } result)
        {
            result.Errors = result.Errors.ConvertAll(Coded);
        }
    };

    /// <summary>Refuses an HTTP request in the shape of a GraphQL answer, which is what every client here reads.</summary>
    public static Task WriteAsync(HttpResponse response, Problem problem, int? status = null)
    {
        response.StatusCode = status ?? problem.Code switch
        {
            ErrorCode.Unauthenticated => StatusCodes.Status401Unauthorized,
            ErrorCode.Forbidden => StatusCodes.Status403Forbidden,
            ErrorCode.NotFound => StatusCodes.Status404NotFound,
            ErrorCode.StoreUnavailable or ErrorCode.PdfUnavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };
        if (problem.Code == ErrorCode.Unauthenticated)
        {
            response.Headers.WWWAuthenticate = "Bearer";
        }

        return response.WriteAsJsonAsync(
            new { errors = new[] { new { message = problem.Message, extensions = new { code = NameOf(problem.Code) } } } });
    }

    /// <summary>Whatever else HotChocolate refuses, with one of its own codes or none, is wrong with the request.</summary>
    private static IError Coded(IError error) =>
        IsLimit(error) ? error.WithCode(NameOf(ErrorCode.LimitExceeded))
        : error.Code is null or ['H', 'C', ..] ? error.WithCode(NameOf(ErrorCode.Invalid))
        : error;

    // HotChocolate's parser and its depth rule have no codes of their own for their limits.
    private static bool IsLimit(IError error) =>
        error.Code is ErrorCodes.Execution.CostExceeded or ErrorCodes.Paging.MaxPaginationItems or ErrorCodes.Server.MaxRequestSize
            or ErrorCodes.Execution.FetchedToManyNodesAtOnce or ErrorCodes.Execution.Timeout
        || error.Extensions?.ContainsKey("allowedExecutionDepth") == true
        || error.Message.Contains("Parsing aborted", StringComparison.Ordinal);
}
