using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using HeatGraph.Access;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Transport;

/// <summary>Answers a JSON array of operations with an array, as Apollo expects. They run in turn, and share one budget.</summary>
/// <remarks>HotChocolate's own batches stream their answers, and give each operation limits of its own.</remarks>
internal sealed class Batches(RequestDelegate next, RateLimit rate)
{
    public async Task InvokeAsync(HttpContext http)
    {
        if (!HttpMethods.IsPost(http.Request.Method) || !http.Request.HasJsonContentType() || !await StartsWithArrayAsync(http))
        {
            await next(http);
            return;
        }

        using var batch = await ReadAsync(http);
        using var answers = new MemoryStream();
        http.Features.Set(new Budget());
        foreach (var (position, operation) in batch.RootElement.EnumerateArray().Index())
        {
            answers.Write(position == 0 ? "["u8 : ","u8);
            await using var services = http.RequestServices.CreateAsyncScope();
            await AnswerAsync(Alone(operation, http, services.ServiceProvider, answers), operation, isCounted: position == 0);
        }

        answers.Write("]"u8);
        await Results.Bytes(answers.GetBuffer().AsMemory(0, (int)answers.Length), "application/json; charset=utf-8").ExecuteAsync(http);
    }

    private static async ValueTask<bool> StartsWithArrayAsync(HttpContext http)
    {
        while (true)
        {
            var read = await http.Request.BodyReader.ReadAsync(http.RequestAborted);
            var first = FirstSignOf(read.Buffer);
            http.Request.BodyReader.AdvanceTo(read.Buffer.Start, first is null ? read.Buffer.End : read.Buffer.Start);
            if (first is not null || read.IsCompleted)
            {
                return first == '[';
            }
        }
    }

    private static char? FirstSignOf(ReadOnlySequence<byte> text)
    {
        var reader = new SequenceReader<byte>(text);
        reader.AdvancePastAny(" \t\r\n"u8);
        return reader.TryPeek(out var sign) ? (char)sign : null;
    }

    private static async Task<JsonDocument> ReadAsync(HttpContext http)
    {
        JsonDocument batch;
        try
        {
            batch = await JsonDocument.ParseAsync(http.Request.Body, cancellationToken: http.RequestAborted);
        }
        catch (JsonException failure)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("HTTP_MALFORMED", new { cause = failure.Message }));
        }

        if (batch.RootElement.GetArrayLength() is var count and (0 or > Limits.BatchOperations))
        {
            batch.Dispose();
            var text = new Message("BATCH_SIZE", new { count, most = Limits.BatchOperations });
            throw new RefusalException(count == 0 ? ErrorCode.Invalid : ErrorCode.LimitExceeded, text);
        }

        return batch;
    }

    /// <summary>The request as it would be with this operation alone. Its answer's body goes to a stream, and its headers nowhere.</summary>
    private static DefaultHttpContext Alone(JsonElement operation, HttpContext http, IServiceProvider services, Stream answer)
    {
        var (request, body) = (http.Request, JsonMarshal.GetRawUtf8Value(operation).ToArray());
        var features = new FeatureCollection(http.Features);
        features.Set<IHttpResponseFeature>(new HttpResponseFeature());
        features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(answer));
        features.Set<IHttpRequestFeature>(new HttpRequestFeature
        {
            Protocol = request.Protocol,
            Method = request.Method,
            Scheme = request.Scheme,
            PathBase = request.PathBase,
            Path = request.Path,
            Headers = new HeaderDictionary(request.Headers.ToDictionary(StringComparer.OrdinalIgnoreCase)),
            Body = new MemoryStream(body),
        });
        features.Set<IServiceProvidersFeature>(new ServiceProvidersFeature { RequestServices = services });
        var alone = new DefaultHttpContext(features);
        features.Set<IRequestBodyPipeFeature>(new RequestBodyPipeFeature(alone));
        (alone.Request.ContentLength, alone.Request.Headers.Accept) = (body.Length, "application/json");
        return alone;
    }

    /// <param name="isCounted">Whether the rate limit has seen it, as the request that brought the batch.</param>
    private async Task AnswerAsync(HttpContext alone, JsonElement operation, bool isCounted)
    {
        if (!isCounted && !rate.Admits(alone.Features.GetRequiredFeature<Caller>(), alone.Connection.RemoteIpAddress))
        {
            await Errors.WriteAsync(alone.Response, RateLimit.Exceeded);
        }
        else if (operation.ValueKind != JsonValueKind.Object)
        {
            await Errors.WriteAsync(alone.Response, new(ErrorCode.Invalid, new Message("BATCH_ITEM_INVALID")));
        }
        else
        {
            await next(alone);
        }

        await alone.Response.CompleteAsync();
    }
}
