namespace HeatGraph.Tests.Pages;

public sealed class SignInTests(SharedServer shared, Chromium chromium) : IClassFixture<SharedServer>, IClassFixture<Chromium>
{
    private const string Start = "Was Ihre Aufmerksamkeit braucht";

    private readonly TestServer server = shared.Server;

    private string Workbench => $"{server.Anyone.Root}/workbench";

    [BrowserFact]
    public async Task A_link_signs_in_and_leaves_no_token_in_the_address()
    {
        await using var tab = await chromium.OpenAsync($"{Workbench}#token={server.Token(Role.Legal)}");
        await tab.SeesAsync(Start);
        Assert.Equal(Workbench, tab.Page.Url);

        await tab.Page.ReloadAsync();
        await tab.Button("Abmelden").ClickAsync();
        await tab.SeesAsync("Zugangstoken");
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("sessionStorage.length + localStorage.length"));
    }

    [BrowserFact]
    public async Task A_token_that_will_not_do_is_explained()
    {
        await using var tab = await chromium.OpenAsync(Workbench, isPhone: true);
        (string, string)[] cases = [("kein Token €", "abgelaufen oder ungültig"), (server.Token(Role.Portal), "clerk, legal oder admin")];
        foreach (var (token, message) in cases)
        {
            await tab.Field("Zugangstoken").FillAsync(token);
            await tab.Page.Keyboard.PressAsync("Enter");
            await tab.SeesAsync(message);
        }

        await tab.AssertAccessibleAsync("sign-in");
    }

    [BrowserFact]
    public async Task A_token_that_expires_leads_back_to_signing_in_and_then_on()
    {
        await using var own = await TestServer.StartAsync();
        await using var tab = await chromium.OpenAsync($"{own.Anyone.Root}/workbench#token={own.Token(Role.Legal)}");
        await tab.OpenAsync("Netze");

        own.Clock.Now += TimeSpan.FromDays(1);
        await tab.Link("Fernwärme Musterstadt").ClickAsync();
        await tab.Field("Zugangstoken").FillAsync(own.Token(Role.Legal));
        await tab.Button("Mit Token anmelden").ClickAsync();
        await tab.SeesAsync("Prüfliste 2026");
    }

    [BrowserFact]
    public async Task The_provider_signs_in_with_PKCE_and_the_view_is_kept()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var own = await TestServer.StartAsync(adjust: provider.Trusted);
        var archive = $"{own.Anyone.Root}/workbench#/archiv";
        await using var tab = await chromium.OpenAsync(archive);

        await tab.Button("Mit Firmenkonto anmelden").ClickAsync();

        await tab.SeesAsync("Kein Dokument gefunden.");
        Assert.Equal(archive, tab.Page.Url);
    }

    [BrowserFact]
    public async Task A_code_that_this_tab_did_not_ask_for_is_not_redeemed()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var own = await TestServer.StartAsync(adjust: provider.Trusted);
        await using var tab = await chromium.OpenAsync($"{own.Anyone.Root}/workbench?code=1&state=2");

        await tab.SeesAsync("nicht hier begonnen");
        Assert.DoesNotContain("code=", tab.Page.Url);
    }

    [Fact]
    public async Task The_policy_admits_the_provider_and_the_page_loads_without_it()
    {
        await using var provider = await LocalProvider.StartAsync();
        await using var trusting = await TestServer.StartAsync(adjust: provider.Trusted);
        await using var misled = await TestServer.StartAsync(
            adjust: settings => provider.Trusted(settings) with { OidcIssuer = new($"{provider.Issuer}/no-such-realm") });

        using var response = await trusting.Anyone.GetAsync("/workbench");
        Assert.EndsWith($"connect-src 'self' {provider.Issuer}", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("data-token-endpoint", await misled.HtmlAsync("/workbench"));
    }
}
