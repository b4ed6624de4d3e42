namespace HeatGraph.Tests.Pages;

public sealed class PublicBrowserTests(SharedServer shared, Chromium chromium) : IClassFixture<SharedServer>, IClassFixture<Chromium>
{
    private readonly string root = shared.Server.Anyone.Root;

    [BrowserFact]
    public async Task Without_JavaScript_a_customer_finds_their_network_and_its_cost()
    {
        await using var tab = await chromium.OpenAsync(root, isPhone: true, runsScripts: false);
        await tab.Field("Netz, Ort, Postleitzahl oder Versorger").FillAsync("Lübeck");
        await tab.Button("Suchen").ClickAsync();
        await tab.SeesAsync("Ein Netz");
        await tab.Link("Nahwärme Gründungsviertel").ClickAsync();

        await tab.Field("Wärmeverbrauch in kWh").FillAsync("18.000");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.TypeAsync("12,5");
        await tab.Page.Keyboard.PressAsync("Enter");

        await tab.SeesAsync("Ihre Kosten");
        Assert.EndsWith("#rechner", tab.Page.Url);
        Assert.Contains("12,5 kW ×", PageSamples.Plain(await tab.TextAsync()));
    }

    [BrowserFact]
    public async Task A_pale_look_leaves_the_pages_accessible()
    {
        await using var server = await TestServer.StartAsync();
        await Operations.LookTests.UploadAsync(
            server.Legal, Operations.LookTests.Png(900, 300), """colour: "FFE600", footerLines: ["HRB 1"], imprintUrl: "https://a.example" """);
        foreach (var isPhone in new[] { false, true })
        {
            await using var tab = await chromium.OpenAsync($"{server.Anyone.Root}/networks/{Musterstadt}", isPhone);

            await tab.AssertAccessibleAsync("pale");
            Assert.Equal("rgb(122, 110, 0)", await tab.Page.EvaluateAsync<string>("getComputedStyle(document.querySelector('h1')).color"));
            Assert.Equal(638, await tab.Page.EvaluateAsync<int>("document.querySelector('.logo img').naturalWidth"));
        }
    }

    [BrowserFact]
    public async Task The_public_pages_are_accessible_on_a_desk_and_on_a_phone()
    {
        (string Name, string Path)[] pages =
        [
            ("start", "/"),
            ("network", $"/networks/{Musterstadt}?jahr=2025&verbrauch=18.000&leistung=24&zaehlergroesse=1.5"),
            ("gaps", $"/networks/{Luebeck}?jahr=2022&verbrauch=viel"),
            ("tiers", $"/networks/{Weilerswist}"),
            ("not-found", "/networks/nowhere"),
        ];
        foreach (var isPhone in new[] { false, true })
        {
            foreach (var (name, path) in pages)
            {
                await using var tab = await chromium.OpenAsync(root + path, isPhone);
                await tab.Page.EvaluateAsync("document.querySelector('details')?.setAttribute('open', '')");
                await tab.AssertAccessibleAsync(name);
            }
        }
    }
}
