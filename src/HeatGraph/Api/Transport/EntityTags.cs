using HeatGraph.Access;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace HeatGraph.Api.Transport;

/// <summary>Lets caches keep the answer to a GET query without a token. Its tag is its hash, so it follows data, day and language.</summary>
internal sealed class EntityTags(RequestDelegate next)
{
    public Task InvokeAsync(HttpContext http)
    {
        var isQuery = HttpMethods.IsGet(http.Request.Method) && http.Request.QueryString.HasValue && !http.WebSockets.IsWebSocketRequest;
        return isQuery && http.Features.GetRequiredFeature<Caller>().Name is null ? TagAsync(http) : next(http);
    }

    private async Task TagAsync(HttpContext http)
    {
        using var answer = new MemoryStream();
        var (response, wire) = (http.Response, http.Features.GetRequiredFeature<IHttpResponseBodyFeature>());
        http.Features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(answer));
        try
        {
            await next(http);
            await response.CompleteAsync();
        }
        finally
        {
            http.Features.Set(wire);
        }

        var body = answer.ToArray();
        if (response.StatusCode != StatusCodes.Status200OK)
        {
            await response.Body.WriteAsync(body, http.RequestAborted);
            return;
        }

        // So that no cache hands a stranger's answer to someone with a token, or one without CORS headers to a portal.
        response.Headers.Append(HeaderNames.Vary, $"{HeaderNames.Authorization}, {HeaderNames.Accept}, {HeaderNames.Origin}");
        response.ContentLength = null;
        await Revalidated.Result(response, body, response.ContentType).ExecuteAsync(http);
    }
}
