using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Support;

/// <summary>A client of the protocol graphql-transport-ws.</summary>
public sealed class Socket : IDisposable
{
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(Eventually.Patience);
    private int operations;

    /// <summary>The server's first message, or its code of closing.</summary>
    public string? Greeting { get; private set; }

    public static async Task<Socket> OpenAsync(TestServer server, object? parameters = null, string? headerToken = null)
    {
        var client = new Socket();
        client.socket.Options.AddSubProtocol("graphql-transport-ws");
        client.socket.Options.SetRequestHeader("Authorization", headerToken is null ? null : $"Bearer {headerToken}");
        await client.socket.ConnectAsync(new($"{server.Anyone.Root.Replace("http", "ws")}/graphql"), client.patience.Token);
        await client.SendAsync(new { type = "connection_init", payload = parameters });
        client.Greeting = (await client.NextAsync()).At("type");
        return client;
    }

    public Task StartAsync(string query, object? variables = null) =>
        SendAsync(new { id = $"{++operations}", type = "subscribe", payload = new { query, variables } });

    /// <summary>The first answer to an operation, with its errors where HTTP would have them.</summary>
    public async Task<JsonNode> TryAsync(string query, object? variables = null)
    {
        await StartAsync(query, variables);
        var message = await NextAsync();
        return message.At("type") == "error" ? new JsonObject { ["errors"] = message["payload"]!.DeepClone() } : message["payload"] ?? message;
    }

    /// <summary>The next message that says something. When the socket closes, its type is the code.</summary>
    public async Task<JsonNode> NextAsync()
    {
        using var text = new MemoryStream();
        var buffer = new byte[4096];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience.Token);
            text.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);

        var message = part.CloseStatus is { } code ? new JsonObject { ["type"] = (int)code } : JsonNode.Parse(text.ToArray())!;
        return message.At("type") is "complete" or "ping" or "pong" ? await NextAsync() : message;
    }

    public void Dispose()
    {
        socket.Dispose();
        patience.Dispose();
    }

    private Task SendAsync(object message) =>
        socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message), WebSocketMessageType.Text, endOfMessage: true, patience.Token);
}
