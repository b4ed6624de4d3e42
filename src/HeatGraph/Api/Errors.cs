using System.Text.Json;
using HeatGraph.Access;
using HeatGraph.Api.Transport;
using HeatGraph.Operations;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Net.Http.Headers;
using RequestDelegate = HotChocolate.Execution.RequestDelegate;

namespace HeatGraph.Api;

/// <summary>Gives every error our codes and the caller's language, and keeps faults of our own from showing more than that they happened.</summary>
internal static class Errors
{
    private const string MessageCode = "messageCode";

    public static string NameOf(ErrorCode code) => JsonNamingPolicy.SnakeCaseUpper.ConvertName(code.ToString());

    public static IError Translate(IError error, Reader reader, ILogger log)
    {
        if (error.Extensions?.ContainsKey(MessageCode) == true || error.Code == Admission.UnknownHash)
        {
            return error;
        }

        if (error.Exception is RefusalException refusal)
        {
            return Explained(error, refusal.Problems, reader);
        }

        if (error is { Code: null, Exception: not (null or OperationCanceledException or GraphQLException) and var fault })
        {
            Log.Fault(log, fault);
            var text = new Message("FAULT_OF_OUR_OWN");
            return error.WithMessage(text.For(reader)).WithCode("INTERNAL").SetExtension(MessageCode, text.Code);
        }

        return Explained(error.SetExtension("detail", error.Message), [RequestMistakes.Of(error)], reader);
    }

    /// <summary>Validation and cost analysis answer without passing the error filter, so their errors are put through it here.</summary>
    public static RequestDelegate FilterEarlyRefusals(RequestDelegate next) => async context =>
    {
        await next(context);
        if (context.Result is OperationResult { Errors.Count: > 0 } result)
        {
            result.Errors = result.Errors.ConvertAll(context.Schema.Services.GetRequiredService<IErrorHandler>().Handle);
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
            ErrorCode.StoreUnavailable or ErrorCode.PdfUnavailable or ErrorCode.ProviderUnavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };
        if (!response.Headers.ContainsKey(HeaderNames.WWWAuthenticate))
        {
            response.Headers.WWWAuthenticate = Challenge.Of(problem);
        }

        var reader = Readers.ReaderOf(response.HttpContext);
        var error = new { message = problem.MessageFor(reader), extensions = CodesOf(problem, reader) };
        return response.WriteAsJsonAsync(new { errors = new[] { error } });
    }

    public static Task RefuseTokenAsync(HttpResponse response, TokenFault fault)
    {
        response.Headers.WWWAuthenticate = Challenge.Of(fault);
        return WriteAsync(response, fault.ToProblem());
    }

    /// <summary>The error has the codes of the first problem, and lists them all.</summary>
    private static IError Explained(IError error, IReadOnlyList<Problem> problems, Reader reader)
    {
        var listed = problems.Select(problem =>
            new Dictionary<string, object?>(CodesOf(problem, reader)) { ["message"] = problem.MessageFor(reader) });
        var explained = error.WithException(null)
            .WithMessage(string.Join(" ", problems.Select(problem => problem.MessageFor(reader))))
            .SetExtension("problems", listed.ToList());
        foreach (var (name, value) in CodesOf(problems[0], reader))
        {
            explained = explained.SetExtension(name, value);
        }

        return explained;
    }

    private static Dictionary<string, object?> CodesOf(Problem problem, Reader reader) => new()
    {
        ["code"] = NameOf(problem.Code),
        [MessageCode] = problem.Text?.Code,
        ["parameters"] = Explanations.ParametersOf(problem.Text, reader)
            .Select(each => new Dictionary<string, object?> { ["name"] = each.Name, ["value"] = each.Value, ["text"] = each.Text })
            .ToList(),
    };
}
