using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Polly;

namespace HeatGraph.Operations.Fetching;

/// <summary>One server that figures come from. No request leaves it, so a redirect cannot carry a token elsewhere.</summary>
internal sealed class WebSource : IDisposable
{
    private const int MostRedirects = 3;
    private const int MostBytes = 100 * 1024 * 1024;

    private readonly ServiceProvider services;
    private readonly HttpClient client;
    private readonly Uri root;

    /// <param name="pause">The wait before the first retry.</param>
    public WebSource(Uri folder, TimeSpan pause)
    {
        root = new(folder.AbsoluteUri.TrimEnd('/') + "/");

        // Services of its own, without a logger: the client's log would have headers.
        var collection = new ServiceCollection();
        var http = collection.AddHttpClient(nameof(WebSource))
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !root.IsLoopback });
        http.AddStandardResilienceHandler(options =>
        {
            // GENESIS makes each table on demand.
            options.AttemptTimeout.Timeout = TimeSpan.FromMinutes(2);
            options.TotalRequestTimeout.Timeout = options.CircuitBreaker.SamplingDuration = TimeSpan.FromMinutes(5);
            options.Retry.Delay = pause;
        });
        http.AddHttpMessageHandler(() => new WholeBody());
        services = collection.BuildServiceProvider();
        client = services.GetRequiredService<IHttpClientFactory>().CreateClient(nameof(WebSource));
    }

    /// <exception cref="RefusalException">If the server cannot be reached, or points to another.</exception>
    public async Task<(HttpStatusCode Status, byte[] Body)> SendAsync(
        string path, Action<HttpRequestMessage>? prepare, CancellationToken cancellation)
    {
        var address = new Uri(root, path);
        for (var redirects = 0; ; redirects++)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, address);
            prepare?.Invoke(request);
            using var response = await AnswerAsync(request, cancellation);
            if ((int)response.StatusCode is not (>= 300 and < 400) || response.Headers.Location is not { } location)
            {
                return (response.StatusCode, await response.Content.ReadAsByteArrayAsync(cancellation));
            }

            address = new(address, location);
            if (ServerOf(address) != ServerOf(root) || redirects == MostRedirects)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_REDIRECTED", new { from = ServerOf(root), to = ServerOf(address) }));
            }
        }
    }

    public void Dispose() => services.Dispose();

    private static string ServerOf(Uri address) => address.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    private async Task<HttpResponseMessage> AnswerAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            return await client.SendAsync(request, cancellation);
        }
        catch (Exception failure) when (failure is HttpRequestException or ExecutionRejectedException or IOException
            || (failure is OperationCanceledException && !cancellation.IsCancellationRequested))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_UNREACHABLE", new { server = ServerOf(root), cause = failure.Message }));
        }
    }

    /// <summary>Reads the body beneath the retries, so that a connection which drops halfway is tried again too.</summary>
    private sealed class WholeBody : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var response = await base.SendAsync(request, cancellationToken);
            await response.Content.LoadIntoBufferAsync(MostBytes, cancellationToken);
            return response;
        }
    }
}
