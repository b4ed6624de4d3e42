using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Support;

/// <summary>One caller of a running server.</summary>
public sealed class Client(string root, string? token = null, string? language = null)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Eventually.Patience };

    public string Root => root;

    public Client With(string? otherToken) => new(root, otherToken, language);

    /// <param name="accepted">The header Accept-Language.</param>
    public Client Reading(string accepted) => new(root, token, accepted);

    public Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, HttpCompletionOption completion = HttpCompletionOption.ResponseContentRead)
    {
        request.RequestUri = new(new(root), request.RequestUri!);
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        if (language is not null)
        {
            request.Headers.TryAddWithoutValidation("Accept-Language", language);
        }

        return Http.SendAsync(request, completion);
    }

    public Task<HttpResponseMessage> GetAsync(string url) => SendAsync(new(HttpMethod.Get, url));

    public async Task<bool> IsReadyAsync() => (await GetAsync("/health/ready")).IsSuccessStatusCode;

    public async Task<byte[]> DownloadAsync(string url) => await (await GetAsync(url)).EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();

    /// <summary>The whole reply, errors included.</summary>
    public Task<JsonNode> TryAsync(string query, object? variables = null) => PostAsync(JsonContent.Create(new { query, variables }));

    /// <summary>The value of the only root field of a query that must not fail.</summary>
    public async Task<JsonNode?> AskAsync(string query, object? variables = null) => RootOf(await TryAsync(query, variables));

    /// <summary>The code of the first error.</summary>
    public async Task<string?> CodeOfAsync(string query, object? variables = null) =>
        (await TryAsync(query, variables)).At("errors.0.extensions.code");

    /// <summary>Runs a mutation, and returns its payload with its errors.</summary>
    public async Task<JsonNode> AttemptAsync(string mutation, string input, string fields = "") =>
        (await AskAsync(
            $"mutation {{ {mutation}(input: {{ {input} }}) {{ {fields} errors {{ code message citation place {{ file line field }} }} }} }}"))!;

    /// <summary>Runs a mutation that must go through.</summary>
    public async Task<JsonNode> DoAsync(string mutation, string input, string fields = "")
    {
        var payload = await AttemptAsync(mutation, input, fields);
        Assert.True(payload["errors"]!.AsArray().Count == 0, payload.ToJsonString());
        return payload;
    }

    /// <summary>Runs a mutation whose variable $file is an upload.</summary>
    public async Task<JsonNode> UploadAsync(string mutation, string fileName, byte[] content) => RootOf(await PostAsync(new MultipartFormDataContent
    {
        { new StringContent(JsonSerializer.Serialize(new { query = mutation, variables = new { file = (object?)null } })), "operations" },
        { new StringContent("""{"0":["variables.file"]}"""), "map" },
        { new ByteArrayContent(content), "0", fileName },
    }))!;

    /// <summary>Follows a subscription over server-sent events. Once this returns, no event is missed.</summary>
    public async Task<Func<Task<JsonNode>>> SubscribeAsync(string query)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "/graphql") { Content = JsonContent.Create(new { query }) };
        request.Headers.Accept.Add(new("text/event-stream"));
        var lines = new StreamReader(await (await SendAsync(request, HttpCompletionOption.ResponseHeadersRead)).Content.ReadAsStreamAsync());
        return async () =>
        {
            using var patience = new CancellationTokenSource(Eventually.Patience);
            while (await lines.ReadLineAsync(patience.Token) is { } line)
            {
                if (line.StartsWith("data: {", StringComparison.Ordinal))
                {
                    return RootOf(JsonNode.Parse(line["data: ".Length..])!)!;
                }
            }

            throw new EndOfStreamException("The subscription ended.");
        };
    }

    private static JsonNode? RootOf(JsonNode reply)
    {
        Assert.True(reply["errors"] is null, reply.ToJsonString());
        return reply["data"]!.AsObject().Single().Value;
    }

    private async Task<JsonNode> PostAsync(HttpContent content)
    {
        using var response = await SendAsync(new(HttpMethod.Post, "/graphql") { Content = content, Headers = { { "GraphQL-Preflight", "1" } } });
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }
}

public static class JsonPaths
{
    /// <summary>The values at a path such as "lines.*.net", joined by spaces.</summary>
    public static string? At(this JsonNode? node, string path) =>
        node.All(path).ToList() is var found && found is [null] ? null : string.Join(' ', found.Select(value => value ?? "null"));

    public static IEnumerable<string?> All(this JsonNode? node, string path) => path.Split('.')
        .Aggregate((IEnumerable<JsonNode?>)[node], (nodes, step) => nodes.SelectMany(inner => (IEnumerable<JsonNode?>)(inner switch
        {
            JsonArray items => step == "*" ? items.ToList() : [items.ElementAtOrDefault(int.Parse(step))],
            _ => [inner?[step]],
        })))
        .Select(value => value?.ToString());
}

public static class Eventually
{
    /// <summary>Only so that a test ends. How quick things are is the benchmark's business.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>The same for the product's own time limits.</summary>
    public static int PatienceSeconds => (int)Patience.TotalSeconds;

    public static async Task HoldsAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!await condition())
        {
            await Task.Delay(20, patience.Token);
        }
    }
}
