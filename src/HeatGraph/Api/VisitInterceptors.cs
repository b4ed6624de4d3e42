using HeatGraph.Access;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace HeatGraph.Api;

/// <summary>Hands each HTTP request's caller to the resolvers.</summary>
internal sealed class HttpVisits(Settings settings) : DefaultHttpRequestInterceptor
{
    public override ValueTask OnCreateAsync(
        HttpContext context, IRequestExecutor requestExecutor, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken)
    {
        requestBuilder.SetGlobalState(Visit.Key, new Visit(context.Features.GetRequiredFeature<Caller>(), new(settings, context.Request)));
        return base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }
}

/// <summary>A socket outlives any token, and what it is for, the changes of prices, is public. So it is always anonymous.</summary>
internal sealed class SocketVisits(Settings settings) : DefaultSocketSessionInterceptor
{
    public override ValueTask OnRequestAsync(
        ISocketSession session, string operationSessionId, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken = default)
    {
        requestBuilder.SetGlobalState(Visit.Key, new Visit(Caller.Anonymous, new(settings, session.Connection.HttpContext.Request)));
        return base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }
}
