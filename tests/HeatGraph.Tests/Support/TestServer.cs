using System.Collections.Concurrent;
using HeatGraph.Hosting;
using HeatGraph.Operations;
using HeatGraph.Operations.Imports;
using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Tests.Support;

/// <summary>The real server on a loopback port, with the examples and a clock that stands still until it is moved.</summary>
public sealed class TestServer : IAsyncDisposable
{
    private readonly LogRecorder log = new();
    private WebApplication app = null!;

    private TestServer(Site site, Settings settings, IInterceptor? statements) =>
        (Site, Installation) = (site, new(site.Folder, settings, Clock, statements));

    public Site Site { get; }

    internal Installation Installation { get; }

    public ManualClock Clock { get; } = new();

    public IServiceProvider Services => app.Services;

    public IEnumerable<string> Log => log.Lines;

    public Client Anyone => new(app.Urls.First());

    public Client Admin => As(Role.Admin);

    public Client Clerk => As(Role.Clerk);

    public Client Legal => As(Role.Legal);

    public Client Portal => As(Role.Portal);

    public static async Task<TestServer> StartAsync(
        Engine engine = Engine.Sqlite, Func<Settings, Settings>? adjust = null, IInterceptor? statements = null) =>
        await StartAsync(new Site(engine), withExamples: true, adjust, statements);

    /// <summary>The server disposes of the site.</summary>
    public static async Task<TestServer> StartAsync(
        Site site, bool withExamples, Func<Settings, Settings>? adjust = null, IInterceptor? statements = null)
    {
        var settings = new Settings
        {
            Urls = "http://127.0.0.1:0",
            Postgres = site.Postgres,
            LockTimeoutSeconds = Eventually.PatienceSeconds,
            PdfTimeoutSeconds = Eventually.PatienceSeconds,
        };
        var server = new TestServer(site, adjust?.Invoke(settings) ?? settings, statements);
        server.Installation.Health.Patience = Eventually.Patience;
        await server.Installation.Store.OpenAsync(default);
        await (withExamples ? FileImport.LoadExamplesOnceAsync(server.Installation.Changes, default) : Task.CompletedTask);
        server.app = await Server.StartAsync(server.Installation, Task.CompletedTask, logs => logs.AddProvider(server.log));
        return server;
    }

    public string Token(Role role, string? customer = null) => Installation.Tokens.Issue(role, $"{role}{customer}", customer, TimeSpan.FromHours(12));

    public Client As(Role role, string? customer = null) => Anyone.With(Token(role, customer));

    public Client Customer(string number) => As(Role.Customer, number);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        Installation.Dispose();
        await Site.DisposeAsync();
        Assert.DoesNotContain(Log, line => line.StartsWith("Error", StringComparison.Ordinal));
    }

    public sealed class ManualClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = new(2026, 12, 18, 12, 0, 0, TimeSpan.Zero);

        public override DateTimeOffset GetUtcNow() => Now;
    }

    private sealed class LogRecorder : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Lines.Enqueue($"{logLevel} {formatter(state, exception)} {exception}");

        public void Dispose()
        {
        }
    }
}

/// <summary>One server for the tests of a class that change nothing.</summary>
public sealed class SharedServer : IAsyncLifetime
{
    public TestServer Server { get; private set; } = null!;

    public async Task InitializeAsync() => Server = await TestServer.StartAsync();

    public Task DisposeAsync() => Server.DisposeAsync().AsTask();
}
