using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeatGraph.Benchmarks;

/// <summary>A running server on loopback.</summary>
/// <param name="Clock">Runs since its process was started.</param>
internal sealed record Server(string Url, Stopwatch Clock, Func<long> PeakMegabytes)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    public static string Body(string query, object? variables = null) => JsonSerializer.Serialize(new { query, variables });

    public async Task CheckAsync(Request request) =>
        Report.Require(request.IsRight(await AskAsync(request.Body, request.Token)), $"Wrong answer to {request.Body}");

    /// <summary>The data of an answer that must have no errors.</summary>
    public async Task<JsonNode> AskAsync(string body, string token)
    {
        using var response = await SendAsync(body, token);
        var reply = JsonNode.Parse(await response.Content.ReadAsStreamAsync())!;
        Report.Require(reply["errors"] is null, $"{body} failed: {reply["errors"]}");
        return reply["data"]!;
    }

    public async Task<HttpResponseMessage> SendAsync(string body, string token)
    {
        using var message = new HttpRequestMessage(HttpMethod.Post, Url);
        message.Content = new StringContent(body, Encoding.UTF8, "application/json");
        message.Headers.Authorization = token == "" ? null : new("Bearer", token);
        return await Http.SendAsync(message, HttpCompletionOption.ResponseHeadersRead);
    }
}
