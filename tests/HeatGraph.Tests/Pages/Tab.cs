using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace HeatGraph.Tests.Pages;

/// <summary>A browser's tab, used by what a person sees. Closing it fails the test if a script threw or the policy was broken.</summary>
public sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Dialog += async (_, dialog) => await (Agrees ? dialog.AcceptAsync() : dialog.DismissAsync());
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                faults.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>How a question from the page is answered.</summary>
    public bool Agrees { get; set; } = true;

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).First;

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public Task<string> TextAsync() => Page.Locator("main").InnerTextAsync();

    /// <summary>Waits until the text is on the page.</summary>
    public async Task SeesAsync(string text)
    {
        try
        {
            await Page.GetByText(text).Filter(new() { Visible = true }).First.WaitForAsync();
        }
        catch (TimeoutException)
        {
            Assert.Fail($"The page does not show '{text}', but:\n{await TextAsync()}\n{string.Join('\n', faults)}");
        }
    }

    public async Task<(string Name, byte[] Bytes)> DownloadAsync(ILocator control)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public Task ChooseFileAsync(string name, byte[] content) =>
        Page.Locator("[type=file]").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });

    /// <summary>No violation of WCAG 2.1 AA, and no sideways scrolling. Where HEATGRAPH_TEST_SCREENSHOTS names a folder, it gets a picture.</summary>
    public async Task AssertAccessibleAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("HEATGRAPH_TEST_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{Page.ViewportSize!.Width}.png"), FullPage = true });
        }

        var options = new AxeRunOptions { RunOnly = new() { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }, Iframes = false };
        var result = await Page.RunAxe(options);
        Assert.NotEmpty(result.Passes);
        Assert.Empty(result.Violations.SelectMany(violation => violation.Nodes, (violation, node) => $"{name}: {violation.Id}: {node.Html}"));
        Assert.Equal(Page.ViewportSize!.Width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }
}
