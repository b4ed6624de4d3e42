using HotChocolate.AspNetCore;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Api.Transport;

/// <summary>Hands each HTTP request's caller to the resolvers.</summary>
internal sealed class HttpScopeInterceptor(Settings settings) : DefaultHttpRequestInterceptor
{
    public override ValueTask OnCreateAsync(
        HttpContext context, IRequestExecutor requestExecutor, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken)
    {
        requestBuilder.SetGlobalState(RequestScope.Key, RequestScope.For(context, settings));
        return base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }
}
