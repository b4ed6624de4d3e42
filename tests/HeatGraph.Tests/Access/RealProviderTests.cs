using System.Net;
using System.Text.Json.Nodes;
using HeatGraph.Tests.Pages;

namespace HeatGraph.Tests.Access;

public sealed class RealProviderTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Contracts = "{ contracts { nodes { number } } }";

    [RealProviderFact]
    public async Task A_clerk_signs_in_with_PKCE_and_signs_in_again_without_losing_what_was_typed()
    {
        using var provider = await RealProvider.StartAsync();
        await using var server = await provider.ServerAsync();
        await using var tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#/angaben?netz=musterstadt");
        string? idToken = null;
        await tab.Page.RouteAsync("**/token", async route =>
        {
            var response = await route.FetchAsync();
            idToken = JsonNode.Parse(await response.TextAsync()).At("id_token");
            await route.FulfillAsync(new() { Response = response });
        });

        await tab.Button("Mit Firmenkonto anmelden").ClickAsync();
        await SignInAsync(tab);
        await tab.FillAsync(("Telefon", "0000 4711"));
        await tab.PreviewAsync();
        await tab.Page.UnrouteAllAsync();

        Assert.Equal("UNAUTHENTICATED", await server.Anyone.With(idToken!).CodeOfAsync(Contracts));
        Assert.Contains(server.Log, line => line.Contains("It is an ID token"));

        await provider.ReplaceKeyAsync();
        server.Clock.Now += TimeSpan.FromMinutes(1);
        await tab.Button("Speichern").ClickAsync();
        await tab.SeesAsync("Ihre Eingaben bleiben erhalten");
        await tab.AssertFitAsync("sign-in-again");
        await SignInAsync(new(await tab.Page.RunAndWaitForPopupAsync(() => tab.Button("Mit Firmenkonto anmelden").ClickAsync())));
        await tab.ConfirmAsync("Die Angaben sind gespeichert.");

        Assert.Contains("0000 4711", (await server.Admin.AskAsync("""{ network(key: "musterstadt") { fileYaml } }""")).At("fileYaml"));
        Assert.Contains("sachbearbeitung", (await server.Admin.AskAsync("{ auditLog { nodes { actor } } }")).All("nodes.*.actor"));
        await Eventually.HoldsAsync(() => Task.FromResult(tab.Page.Context.Pages.Count == 1));
    }

    [RealProviderFact]
    public async Task A_withdrawn_key_ends_its_tokens_and_their_sockets_and_a_new_key_counts_at_once()
    {
        using var provider = await RealProvider.StartAsync();
        await using var server = await provider.ServerAsync();
        var old = await provider.TokenAsync();
        using var socket = await Socket.OpenAsync(server, new { Authorization = $"Bearer {old}" });
        Assert.Equal("M-0001 M-0003", (await socket.TryAsync(Contracts)).At("data.contracts.nodes.*.number"));

        await provider.ReplaceKeyAsync();
        server.Clock.Now += TimeSpan.FromSeconds(2);
        Assert.Equal("M-0001 M-0003", (await server.Anyone.With(await provider.TokenAsync()).AskAsync(Contracts)).At("nodes.*.number"));
        server.Clock.Now += TimeSpan.FromSeconds(58);

        Assert.Equal("UNAUTHENTICATED", await server.Anyone.With(old).CodeOfAsync(Contracts));
        Assert.Equal("4403", (await socket.NextAsync()).At("type"));
        Assert.Contains(server.Log, line => line.Contains("no longer, among those that the provider publishes"));
    }

    [RealProviderFact]
    public async Task While_the_provider_is_down_its_last_keys_serve_for_an_hour_and_then_no_token_is_called_invalid()
    {
        using var provider = await RealProvider.StartAsync();
        await using var server = await provider.ServerAsync();
        var token = await provider.TokenAsync();
        Assert.Null(await server.Anyone.With(token).CodeOfAsync(Contracts));

        provider.Stop();
        server.Clock.Now += TimeSpan.FromMinutes(2);
        Assert.Null(await server.Anyone.With(token).CodeOfAsync(Contracts));
        server.Clock.Now += TimeSpan.FromHours(1);
        using var response = await server.Anyone.With(token).GetAsync("/graphql?query={__typename}");
        using var socket = await Socket.OpenAsync(server, new { token });

        Assert.Equal((HttpStatusCode.ServiceUnavailable, 0), (response.StatusCode, response.Headers.WwwAuthenticate.Count));
        Assert.Contains("PROVIDER_UNAVAILABLE", await response.Content.ReadAsStringAsync());
        Assert.Equal("1013", socket.Greeting);
        Assert.Null(await server.Admin.CodeOfAsync(Contracts));
        Assert.Single(server.Log, line => line.Contains("openid-configuration cannot be fetched"));
    }

    private static async Task SignInAsync(Tab tab)
    {
        await tab.Field("Konto").FillAsync("sachbearbeitung");
        await tab.Button("Weiter").ClickAsync();
    }
}
