using Microsoft.Playwright;

namespace HeatGraph.Tests.Pages;

/// <summary>One browser for the tests of a class, started when the first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly float PatienceMilliseconds = (float)Eventually.Patience.TotalMilliseconds;

    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>Null where there is none.</summary>
    public static string? Program { get; } = Environment.GetEnvironmentVariable("HEATGRAPH_TEST_CHROMIUM") is { Length: > 0 } given
        ? given
        : OnPath("chromium") ?? OnPath("chromium-browser") ?? OnPath("google-chrome");

    public static string? OnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task<Tab> OpenAsync(string url, bool isPhone = false, bool runsScripts = true)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Timeout = PatienceMilliseconds });
        var context = await browser.NewContextAsync(new()
        {
            ViewportSize = isPhone ? new() { Width = 360, Height = 740 } : new() { Width = 1000, Height = 800 },
            JavaScriptEnabled = runsScripts,
            Locale = "de-DE",
        });
        context.SetDefaultTimeout(PatienceMilliseconds);
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        await context.Clock.SetFixedTimeAsync(new TestServer.ManualClock().Now.UtcDateTime);
        var tab = new Tab(await context.NewPageAsync());
        await tab.Page.GotoAsync(url);
        return tab;
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}

public class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium.Program is null ? "Needs Chromium: put it on the PATH, or name it in HEATGRAPH_TEST_CHROMIUM." : null;
}

public sealed class BrowserAndOfficeFactAttribute : BrowserFactAttribute
{
    public BrowserAndOfficeFactAttribute() => Skip ??= new NeedsLibreOfficeAttribute().Skip;
}
