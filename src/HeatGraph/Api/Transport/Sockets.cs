using System.Text.Json;
using HeatGraph.Access;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Execution;

namespace HeatGraph.Api.Transport;

/// <summary>Holds a WebSocket to the rules of HTTP: it has the rights of its token while that is valid, and each operation is a request.</summary>
internal sealed class Sockets(Settings settings, TokenReader tokens, RateLimit rate, TimeProvider clock) : DefaultSocketSessionInterceptor
{
    /// <summary>After either code graphql-ws connects again, and so asks for a new token.</summary>
    private const int Forbidden = 4403, TryAgainLater = 1013;

    private static readonly TimeSpan TokenCheck = TimeSpan.FromSeconds(1);

    public override async ValueTask<ConnectionStatus> OnConnectAsync(
        ISocketSession session, IOperationMessagePayload connectionInitMessage, CancellationToken cancellationToken = default)
    {
        var http = session.Connection.HttpContext;
        var authorization = AuthorizationIn(connectionInitMessage.Payload) ?? http.Request.Headers.Authorization.ToString();
        if (await CallerOrCloseAsync(session.Connection, authorization) is not { } caller)
        {
            return ConnectionStatus.Reject();
        }

        http.Features.Set(caller);
        if (caller.ExpiresAt is not null)
        {
            _ = WatchAsync(session.Connection, authorization);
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
            return TokenFault.Expired.ToProblem();
        }

        if (session.Operations.Count() > Limits.SocketOperations)
        {
            return new(ErrorCode.LimitExceeded, new Message("SOCKET_TOO_BUSY", new { most = Limits.SocketOperations }));
        }

        return rate.Admits(caller, session.Connection.HttpContext.Connection.RemoteIpAddress) ? null : RateLimit.Exceeded;
    }

    /// <summary>A token may expire, or its key be withdrawn, while the socket is open.</summary>
    private async Task WatchAsync(ISocketConnection connection, string authorization)
    {
        // The timer ends with the request, and so with the socket.
        var timer = new PeriodicTimer(TokenCheck);
        connection.HttpContext.Response.RegisterForDispose(timer);
        while (await timer.WaitForNextTickAsync())
        {
            if (await CallerOrCloseAsync(connection, authorization) is null)
            {
                return;
            }
        }
    }

    private async Task<Caller?> CallerOrCloseAsync(ISocketConnection connection, string authorization)
    {
        var reader = Readers.ReaderOf(connection.HttpContext);
        var (caller, fault) = await tokens.ReadAsync(authorization);
        if (caller?.HasExpired(clock) == false)
        {
            return caller;
        }

        var reason = (fault ?? TokenFault.Expired).ToProblem().MessageFor(reader);
        await connection.CloseAsync(reason, fault == TokenFault.Unchecked ? TryAgainLater : Forbidden, CancellationToken.None);
        return null;
    }
}
