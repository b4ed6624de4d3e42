using System.Text.Json;
using HeatGraph.Access;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http.Features;

namespace HeatGraph.Api.Transport;

/// <summary>Holds a WebSocket to the rules of HTTP: it has the rights of its token until that expires, and each operation is a request.</summary>
internal sealed class Sockets(Settings settings, TokenReader tokens, RateLimit rate, TimeProvider clock) : DefaultSocketSessionInterceptor
{
    /// <summary>"Forbidden", after which graphql-ws connects again and so asks for a new token.</summary>
    private const int Expired = 4403;

    private static readonly TimeSpan ExpiryCheck = TimeSpan.FromSeconds(1);

    private static Message Invalid => new Message("TOKEN_INVALID");

    public override async ValueTask<ConnectionStatus> OnConnectAsync(
        ISocketSession session, IOperationMessagePayload connectionInitMessage, CancellationToken cancellationToken = default)
    {
        var http = session.Connection.HttpContext;
        var caller = AuthorizationIn(connectionInitMessage.Payload) is { } authorization
            ? await tokens.ReadAsync(authorization)
            : http.Features.GetRequiredFeature<Caller>();
        if (caller is null || caller.HasExpired(clock))
        {
            return ConnectionStatus.Reject(Invalid.For(Readers.ReaderOf(http)));
        }

        http.Features.Set(caller);
        if (caller.ExpiresAt is not null)
        {
            _ = CloseOnExpiryAsync(session.Connection, caller, Invalid.For(Readers.ReaderOf(http)));
        }

        return ConnectionStatus.Accept();
    }

    public override ValueTask OnRequestAsync(
        ISocketSession session, string operationSessionId, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken = default)
    {
        var scope = RequestScope.For(session.Connection.HttpContext, settings);
        requestBuilder.SetGlobalState(RequestScope.Key, scope with { Refusal = RefusalOf(session, scope.Caller) });
        return base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }

    /// <summary>A browser cannot give a socket headers, so clients put them into the first message, at its top or under "headers".</summary>
    private static string? AuthorizationIn(JsonElement? payload) => payload?.ValueKind != JsonValueKind.Object
        ? null
        : payload.Value.EnumerateObject().Select(AuthorizationIn).FirstOrDefault(found => found is not null);

    private static string? AuthorizationIn(JsonProperty parameter) => parameter.Name.ToLowerInvariant() switch
    {
        "authorization" => parameter.Value.ToString(),
        "token" or "authtoken" when parameter.Value.ToString() is { Length: > 0 } token => $"Bearer {token}",
        "headers" => AuthorizationIn(parameter.Value),
        _ => null,
    };

    private Problem? RefusalOf(ISocketSession session, Caller caller)
    {
        if (caller.HasExpired(clock))
        {
            return new(ErrorCode.Unauthenticated, Invalid);
        }

        if (session.Operations.Count() > Limits.SocketOperations)
        {
            return new(ErrorCode.LimitExceeded, new Message("SOCKET_TOO_BUSY", new { most = Limits.SocketOperations }));
        }

        return rate.Admits(caller, session.Connection.HttpContext.Connection.RemoteIpAddress) ? null : RateLimit.Exceeded;
    }

    /// <summary>It looks at the clock now and then, since a token may outlast the longest timer.</summary>
    private async Task CloseOnExpiryAsync(ISocketConnection connection, Caller caller, string reason)
    {
        // The timer ends with the request, and so with the socket.
        var timer = new PeriodicTimer(ExpiryCheck);
        connection.HttpContext.Response.RegisterForDispose(timer);
        while (await timer.WaitForNextTickAsync())
        {
            if (caller.HasExpired(clock))
            {
                await connection.CloseAsync(reason, Expired, CancellationToken.None);
                return;
            }
        }
    }
}
