using HeatGraph.Access;
using HeatGraph.Api;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace HeatGraph.Hosting;

/// <summary>What every request passes: who is calling, how often and how much they may send, and how a refusal is answered.</summary>
internal sealed class Gate(RequestDelegate next, TokenReader tokens, RateLimit rate, ILogger<Gate> log)
{
    private const string SeenChangeHeader = "HeatGraph-Seen-Change";

    public async Task InvokeAsync(HttpContext http)
    {
        var (request, response) = (http.Request, http.Response);
        response.Headers.XContentTypeOptions = "nosniff";

        // Only what is known to be public takes this back.
        response.Headers.CacheControl = "private, no-store";
        response.Headers.Append(HeaderNames.Vary, HeaderNames.AcceptLanguage);
        var (caller, tokenFault) = await tokens.ReadAsync(request.Headers.Authorization);
        if (caller is null)
        {
            await Errors.RefuseTokenAsync(response, tokenFault!);
            return;
        }

        // The answer names who changed what, which only staff may know.
        if (caller.IsStaff && request.Headers.TryGetValue(SeenChangeHeader, out var header))
        {
            if (!long.TryParse(header, out var seen))
            {
                await Errors.WriteAsync(response, new(ErrorCode.Invalid, new Message("SEEN_CHANGE_MALFORMED", new { header = SeenChangeHeader })));
                return;
            }

            caller = caller with { SeenChange = seen };
        }

        http.Features.Set(caller);
        if (!request.Path.StartsWithSegments("/health") && !rate.Admits(caller, http.Connection.RemoteIpAddress))
        {
            response.Headers.RetryAfter = "60";
            await Errors.WriteAsync(response, RateLimit.Exceeded, StatusCodes.Status429TooManyRequests);
            return;
        }

        var isUpload = caller.IsStaff && request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true;
        var limit = isUpload ? Limits.UploadBytes : Limits.BodyBytes;
        if (request.ContentLength > limit)
        {
            await RefuseAsTooLargeAsync(response, limit);
            return;
        }

        // Kestrel counts the framing of a chunked body too, so that gets some room.
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit + (request.ContentLength is null ? 1 << 16 : 0);

        // Clients from before the GraphQL-over-HTTP specification name no media type, and expect this one.
        if (StringValues.IsNullOrEmpty(request.Headers.Accept) || request.Headers.Accept == "*/*")
        {
            request.Headers.Accept = "application/json";
        }

        try
        {
            await next(http);
        }
        catch (RefusalException refusal) when (!response.HasStarted)
        {
            await Errors.WriteAsync(response, refusal.Problems[0]);
        }
        catch (BadHttpRequestException refused) when (!response.HasStarted)
        {
            await (refused.StatusCode == StatusCodes.Status413PayloadTooLarge
                ? RefuseAsTooLargeAsync(response, limit)
                : Errors.WriteAsync(response, new(ErrorCode.Invalid, new Message("HTTP_MALFORMED", new { cause = refused.Message }))));
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            Log.Fault(log, fault);
            if (response.HasStarted)
            {
                // So that half a download does not look like a whole one.
                http.Abort();
                return;
            }

            response.StatusCode = StatusCodes.Status500InternalServerError;
        }
    }

    private static Task RefuseAsTooLargeAsync(HttpResponse response, int limit) =>
        Errors.WriteAsync(response, new(ErrorCode.LimitExceeded, Limits.TooLarge(limit)), StatusCodes.Status413PayloadTooLarge);
}
