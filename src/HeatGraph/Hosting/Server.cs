using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Pages;
using HeatGraph.Runs;
using HeatGraph.Storage;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>The web server. Tests boot this very one.</summary>
public static class Server
{
    /// <summary>Builds the schema while the store is still opening, and listens once both are ready.</summary>
    /// <param name="opening">Ends when the store is open.</param>
    public static async Task<WebApplication> StartAsync(
        Installation installation, Task opening, Action<ILoggingBuilder>? logging = null, CancellationToken cancellation = default)
    {
        if (installation.Settings.Urls.Contains("https:", StringComparison.OrdinalIgnoreCase))
        {
            await opening;
            throw new RefusalException(ErrorCode.Invalid, "HeatGraph listens on http only. Put a proxy with TLS before it, and set PublicUrl.");
        }

        var app = Build(installation, logging);
        try
        {
            await Task.WhenAll(opening, app.Services.GetRequestExecutorAsync(null, cancellation).AsTask());
            await app.StartAsync(cancellation);
            return app;
        }
        catch (Exception failure)
        {
            await app.DisposeAsync();
            if (failure is IOException or System.Net.Sockets.SocketException or FormatException or InvalidOperationException)
            {
                throw new RefusalException(
                    ErrorCode.Invalid,
                    $"The server cannot listen on {installation.Settings.Urls}. {failure.Message} Choose another address with --urls.");
            }

            throw;
        }
    }

    /// <summary>Whether only this machine can reach it.</summary>
    public static bool IsLoopback(Settings settings) =>
        Settings.ListOf(settings.Urls).All(url => Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback);

    private static WebApplication Build(Installation installation, Action<ILoggingBuilder>? logging)
    {
        var settings = installation.Settings;
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = installation.Folder, EnvironmentName = Environments.Production });
        builder.WebHost.UseKestrelCore().UseUrls(Settings.ListOf(settings.Urls)).ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Logging.AddLogs(settings, logging);
        builder.Services
            .AddSingleton(installation).AddSingleton(settings).AddSingleton(installation.Clock).AddSingleton(installation.Store)
            .AddSingleton(installation.Documents).AddSingleton(installation.Templates).AddSingleton(installation.Runs)
            .AddSingleton(installation.Review).AddSingleton(installation.Pdf).AddSingleton<Storage.Contracts.ContractFinder>()
            .AddSingleton<TokenReader>()
            .AddHostedService<BookWatcher>()
            .AddHostedService<RunDispatcher>()
            .Configure<FormOptions>(forms => forms.MultipartBodyLengthLimit = Limits.UploadBytes)
            .AddRouting()
            .AddCors()
            .AddRateLimit(settings)
            .AddTelemetry(settings)
            .AddSchema(settings, installation.Store);

        var app = builder.Build();
        app.UseProxies(settings);
        app.UseCors(cors => cors.WithOrigins(Settings.ListOf(settings.CorsOrigins))
            .WithMethods(HttpMethods.Get, HttpMethods.Post).AllowAnyHeader().WithExposedHeaders("Content-Disposition", "Retry-After"));
        app.UseMiddleware<Gate>();
        app.UseRateLimit(settings);
        app.UseWebSockets();
        app.UseRouting();
        app.MapGraphQL();
        app.MapDownloads();
        app.MapPages();
        app.MapGet("/health/live", () => "ok");
        app.MapGet("/health/ready", ReadyAsync);
        app.MapGet("/health", ReadyAsync);
        return app;
    }

    private static async Task<string> ReadyAsync(Store store, CancellationToken cancellation)
    {
        await store.RefreshAsync(cancellation);
        return "ok";
    }

    private static void UseProxies(this WebApplication app, Settings settings)
    {
        if (Settings.ListOf(settings.TrustedProxies) is { Length: > 0 } proxies)
        {
            var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
            options.KnownProxies.Clear();
            options.KnownIPNetworks.Clear();
            Array.ForEach(proxies, range => options.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(range)));
            app.UseForwardedHeaders(options);
        }
    }
}
