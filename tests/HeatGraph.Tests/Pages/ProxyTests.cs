using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Tests.Pages;

public sealed class ProxyTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task The_workbench_works_under_the_prefix_of_a_proxy()
    {
        var upstream = new TaskCompletionSource<Client>();
        await using var proxy = Loopback.Create();
        proxy.Map("/waerme/{**path}", async (string? path, HttpRequest request) => await ForwardAsync(await upstream.Task, $"/{path}", request));
        await proxy.StartAsync();
        var root = $"{proxy.Urls.First()}/waerme";
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { PublicUrl = new(root) });
        upstream.SetResult(server.Anyone);

        await using var tab = await chromium.OpenAsync($"{root}/workbench#token={server.Token(Role.Legal)}");
        await tab.OpenAsync("Netze");
        await tab.Link("Fernwärme Musterstadt").ClickAsync();
        await tab.Button("Entwurf erstellen").ClickAsync();

        Assert.Contains("ENTWURF", WordFiles.TextOf((await tab.DownloadAsync(tab.Button("Word herunterladen"))).Bytes));
        await tab.Link("Öffentliche Seite").ClickAsync();
        await tab.SeesAsync("Jahreskosten typischer Kunden");
    }

    private static async Task<IResult> ForwardAsync(Client upstream, string path, HttpRequest request)
    {
        using var body = new StreamContent(request.Body) { Headers = { ContentType = new("application/json") } };
        using var response = await upstream.With(request.Headers.Authorization.FirstOrDefault()?["Bearer ".Length..])
            .SendAsync(new(new(request.Method), path) { Content = HttpMethods.IsPost(request.Method) ? body : null });
        request.HttpContext.Response.StatusCode = (int)response.StatusCode;
        return Results.Bytes(await response.Content.ReadAsByteArrayAsync(), response.Content.Headers.ContentType?.ToString());
    }
}
