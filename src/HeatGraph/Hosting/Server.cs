using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Api.Transport;
using HeatGraph.Operations;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Due;
using HeatGraph.Operations.Effects;
using HeatGraph.Operations.Indices;
using HeatGraph.Operations.Networks;
using HeatGraph.Operations.Runs;
using HeatGraph.Pages;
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
internal static class Server
{
    /// <summary>Builds the schema while the store is still opening, and listens once both are ready.</summary>
    /// <param name="opening">Ends when the store is open.</param>
    public static async Task<WebApplication> StartAsync(
        Installation installation, Task opening, Action<ILoggingBuilder>? logging = null, CancellationToken cancellation = default)
    {
        if (installation.Settings.Urls.Contains("https:", StringComparison.OrdinalIgnoreCase))
        {
            await opening;
            throw new RefusalException(ErrorCode.Invalid, new Message("SERVER_HTTP_ONLY"));
        }

        var app = Build(installation, logging);
        try
        {
            await Task.WhenAll(opening, app.Services.GetRequestExecutorAsync(null, cancellation).AsTask());
            await installation.Looks.RefreshAsync(cancellation);
            await app.StartAsync(cancellation);
            return app;
        }
        catch (Exception failure)
        {
            await app.DisposeAsync();
            if (failure is IOException or System.Net.Sockets.SocketException or FormatException or InvalidOperationException)
            {
                var cannotListen = new Message("SERVER_CANNOT_LISTEN", new { urls = installation.Settings.Urls, cause = failure.Message });
                throw new RefusalException(ErrorCode.Invalid, cannotListen);
            }

            throw;
        }
    }

    private static WebApplication Build(Installation installation, Action<ILoggingBuilder>? logging)
    {
        var settings = installation.Settings;
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = installation.Folder, EnvironmentName = Environments.Production });
        builder.WebHost.UseKestrelCore().UseUrls(Settings.ListOf(settings.Urls)).ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Logging.AddLogs(settings, logging);
        builder.Services
            .AddOperations(installation)
            .AddSingleton<TokenLog>()
            .AddSingleton(all => new TokenReader(settings, installation.Clock, () => installation.Tokens, all.GetRequiredService<TokenLog>()))
            .AddHostedService<StoreWatcher>()
            .AddHostedService<RunDispatcher>()
            .AddHostedService<FetchSchedule>()
            .AddHostedService<MonthlySchedule>()
            .AddHostedService<PurgeSchedule>()
            .Configure<FormOptions>(forms => forms.MultipartBodyLengthLimit = Limits.UploadBytes)
            .AddRouting()
            .AddCors()
            .AddSingleton<RateLimit>()
            .AddTelemetry(settings)
            .AddSchema(settings, installation.Store);

        var app = builder.Build();
        app.UseProxies(settings);
        app.UseCors(cors => cors.WithOrigins(Settings.ListOf(settings.CorsOrigins))
            .WithMethods(HttpMethods.Get, HttpMethods.Post).AllowAnyHeader()
            .WithExposedHeaders("Content-Disposition", "Retry-After", "ETag", "WWW-Authenticate"));
        app.UseMiddleware<Gate>();
        app.UseWebSockets();
        app.UseRouting();
        app.UseWhen(http => http.Request.Path.StartsWithSegments("/graphql"), api => api.UseMiddleware<Batches>().UseMiddleware<EntityTags>());
        app.MapGraphQL();
        app.MapDownloads();
        app.MapPages();
        app.MapGet("/health/live", () => "ok");
        app.MapGet("/health/ready", ReadyAsync);
        app.MapGet("/health", ReadyAsync);
        return app;
    }

    /// <summary>The operations that the commands have, and those that only a server needs.</summary>
    private static IServiceCollection AddOperations(this IServiceCollection services, Installation installation) => services
        .AddSingleton(installation)
        .AddSingleton(installation.Settings)
        .AddSingleton(installation.Clock)
        .AddSingleton(installation.Store)
        .AddSingleton(installation.Health)
        .AddSingleton(installation.Changes)
        .AddSingleton(installation.Findings)
        .AddSingleton(installation.Contracts)
        .AddSingleton(installation.Exports)
        .AddSingleton(installation.Templates)
        .AddSingleton(installation.Looks)
        .AddSingleton(installation.LookSamples)
        .AddSingleton(installation.Documents)
        .AddSingleton(installation.Archive)
        .AddSingleton(installation.Dossier)
        .AddSingleton(installation.Eraser)
        .AddSingleton(installation.Pdfs)
        .AddSingleton(installation.Proposals)
        .AddSingleton(installation.Fetcher)
        .AddSingleton(installation.Runs)
        .AddSingleton(installation.RunResults)
        .AddSingleton(installation.RunArchive)
        .AddSingleton(installation.Outbox)
        .AddSingleton(installation.Mails)
        .AddSingleton(installation.PrintJobs)
        .AddSingleton(installation.PrintArchive)
        .AddSingleton<MonthlyRuns>()
        .AddSingleton(installation.AuditLog)
        .AddSingleton<BookHistory>()
        .AddSingleton<Inboxes>()
        .AddSingleton<LinkSigner>()
        .AddSingleton<CustomerEffects>()
        .AddSingleton<DueList>()
        .AddSingleton<NetworkEditor>()
        .AddSingleton<IndexEditor>()
        .AddSingleton<ContractEditor>()
        .AddSingleton<ArchiveReview>();

    private static async Task<string> ReadyAsync(StoreHealth health, CancellationToken cancellation)
    {
        await health.RequireReadyAsync(cancellation);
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
