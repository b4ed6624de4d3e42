using HeatGraph.Access;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace HeatGraph.Api;

/// <summary>Hands each HTTP request's caller to the resolvers.</summary>
internal sealed class HttpScopeInterceptor(Settings settings) : DefaultHttpRequestInterceptor
{
    public override ValueTask OnCreateAsync(
        HttpContext context, IRequestExecutor requestExecutor, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken)
    {
        requestBuilder.SetGlobalState(RequestScope.Key, RequestScope.For(context.Request, context.Features.GetRequiredFeature<Caller>(), settings));
        return base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }
}

/// <summary>A socket outlives any token, and what it is for, the changes of prices, is public. So it is always anonymous.</summary>
internal sealed class SocketScopeInterceptor(Settings settings) : DefaultSocketSessionInterceptor
{
    public override ValueTask OnRequestAsync(
        ISocketSession session, string operationSessionId, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken = default)
    {
        requestBuilder.SetGlobalState(RequestScope.Key, RequestScope.For(session.Connection.HttpContext.Request, Caller.Anonymous, settings));
        return base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }
}
