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

    /// <summary>The fields under one heading of a form.</summary>
    public ILocator Group(string name) => Page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true });

    /// <summary>Follows a link of the menu, which a phone has folded away.</summary>
    public async Task OpenAsync(string item)
    {
        await Page.Locator("#menu .viewer").WaitForAsync();
        await LoadedAsync();
        if (await Button("Menü").IsVisibleAsync())
        {
            await Button("Menü").ClickAsync();
        }

        await FollowAsync(Page.Locator("#menu").GetByRole(AriaRole.Link, new() { Name = item, Exact = true }));
    }

    /// <summary>Clicks a link of the workbench, and waits for its view.</summary>
    public async Task FollowAsync(ILocator link)
    {
        await link.ClickAsync();

        // The address changes at the click, and the view begins to load a moment later.
        await Page.EvaluateAsync("new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve)))");
        await LoadedAsync();
    }

    /// <summary>Types or chooses, by each field's label and the words of each choice.</summary>
    public static async Task FillAsync(ILocator within, params (string Label, string Text)[] entries)
    {
        foreach (var (label, text) in entries)
        {
            var field = within.GetByLabel(label, new() { Exact = true }).First;
            var isChoice = await field.EvaluateAsync<bool>("field => field instanceof HTMLSelectElement");
            await (isChoice ? field.SelectOptionAsync(new SelectOptionValue { Label = text }) : field.FillAsync(text));
        }
    }

    /// <summary>Within the open dialog, if there is one.</summary>
    public Task FillAsync(params (string Label, string Text)[] entries) => FillAsync(Page.Locator("dialog[open], main:not(:has(dialog))"), entries);

    /// <summary>Asks for a form's preview, and returns its words.</summary>
    public async Task<string> PreviewAsync()
    {
        await Button("Weiter zur Vorschau").Last.ClickAsync();
        await SeesAsync("Das wird geschehen");
        return PageSamples.Plain(await Page.Locator(".confirmation").InnerTextAsync());
    }

    /// <summary>Confirms the preview that is on show, and waits for the message that follows.</summary>
    public async Task ConfirmAsync(string message)
    {
        await SeesAsync("Das wird geschehen");
        await Page.Locator(".confirmation > .actions > button").First.ClickAsync();
        await Page.Locator("[inert]").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        await LoadedAsync();
        await SeesAsync(message);
    }

    public async Task SaveAsync(string message)
    {
        await PreviewAsync();
        await ConfirmAsync(message);
    }

    public Task LoadedAsync() => Page.Locator("[aria-busy]").First.WaitForAsync(new() { State = WaitForSelectorState.Detached });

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

    /// <summary>The same at a desk's width and at a phone's, and no English on the page.</summary>
    public async Task AssertFitAsync(string name)
    {
        await LoadedAsync();
        Assert.DoesNotMatch(@"\b(the|is|has|and|null|undefined|false|true|NaN|object)\b", await TextAsync());
        var own = Page.ViewportSize!;
        await Page.SetViewportSizeAsync(360, 740);
        await AssertAccessibleAsync(name);
        await Page.SetViewportSizeAsync(own.Width, own.Height);
        await AssertAccessibleAsync(name);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }
}
