using System.Net;
using System.Text.RegularExpressions;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Pricing;

namespace HeatGraph.Tests.Pages;

public sealed class PublicPageTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly TestServer server = shared.Server;

    [Theory]
    [InlineData(Musterstadt, 2025)]
    [InlineData(Luebeck, 2021)]
    [InlineData(Dillenburg, 2021)]
    [InlineData(Emmendingen, 2020)]
    [InlineData(Weilerswist, 2022)]
    public async Task A_page_says_everything_that_the_sheet_says(string key, int year)
    {
        var sheet = PriceSheet.For(Examples.Network(key), DateRange.Year(year), server.Clock.Now).Content(DocumentMode.Draft);
        var page = await server.TextAsync($"/networks/{key}?jahr={year}");

        var texts = TextsOf(sheet with { Head = sheet.Head with { Title = "", Draft = null, Number = "" } }).ToList();
        Assert.True(texts.Count > 50);
        Assert.All(texts, text => Assert.Contains(PageSamples.Plain(text), page));
        Assert.DoesNotContain("ENTWURF", page, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task A_formula_is_MathML() =>
        Assert.Matches("<math .*<mfrac><mi[^>]*>G</mi><msub><mi[^>]*>G</mi><mtext>0<", await server.HtmlAsync($"/networks/{Musterstadt}"));

    [Fact]
    public async Task The_current_year_is_shown_where_it_has_prices()
    {
        var page = await server.TextAsync($"/networks/{Musterstadt}");

        Assert.Contains("Gültig vom 1. Januar 2026 bis zum 31. Dezember 2026", page);
        Assert.DoesNotContain("vollständig", page);
        Assert.DoesNotContain("[fehlt", page);
    }

    [Fact]
    public async Task Otherwise_the_latest_year_with_prices_is_shown_and_the_page_says_so() => Assert.Contains(
        "Für 2026 liegen keine vollständigen Preise vor. Sie sehen das Jahr 2021.", await server.TextAsync($"/networks/{Luebeck}"));

    [Fact]
    public async Task Gaps_are_announced_and_marked()
    {
        var html = await server.HtmlAsync($"/networks/{Luebeck}?jahr=2022");

        Assert.Contains("Die Angaben für 2022 sind unvollständig.", html);
        Assert.Contains("<mark>[fehlt: Indexwert", html);
        Assert.Contains("<mark>[fehlt: Allgemeine Versorgungsbedingungen]</mark>", html);
        Assert.Contains("Wo die Linie fehlt, liegt kein Preis vor.", html);
    }

    [Theory]
    [InlineData(1970)]
    [InlineData(2099)]
    public async Task A_year_without_a_tariff_says_so(int year) =>
        Assert.Contains("[fehlt: ein Tarif für diesen Zeitraum]", await server.TextAsync($"/networks/{Musterstadt}?jahr={year}"));

    [Fact]
    public async Task The_history_has_the_prices_of_the_API_and_links_to_its_CSV()
    {
        var price = await server.Anyone.AskAsync(
            $$"""{ network(key: "{{Musterstadt}}") { tariffs { energyPrices(on: "2023-02-01") { net gross } } } }""");
        var html = await server.HtmlAsync($"/networks/{Musterstadt}");

        var figures = $"{price.At("tariffs.0.energyPrices.0.net")} {price.At("tariffs.0.energyPrices.0.gross")}".Replace('.', ',');
        Assert.Contains($"01.01.–30.06.2023 {figures}", PageSamples.TextOf(html));
        Assert.Contains("<svg role=\"img\"", html);
        Assert.Contains("Arbeitspreis", await server.HtmlAsync(LinksOf(html).Single(link => link.Contains("prices.csv"))));
    }

    [Theory]
    [InlineData("/networks/nowhere")]
    [InlineData("/networks/musterstadt?jahr=bald")]
    [InlineData("/networks/musterstadt?jahr=99999")]
    public async Task What_does_not_exist_has_a_German_page(string path)
    {
        using var response = await server.Anyone.GetAsync(path);

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains("<h1>Seite nicht gefunden</h1>", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/networks/musterstadt")]
    [InlineData("/networks/nowhere")]
    [InlineData("/workbench")]
    public async Task The_policy_allows_nothing_inline_and_nothing_from_elsewhere(string path)
    {
        using var response = await server.Anyone.GetAsync(path);
        var policy = response.Headers.GetValues("Content-Security-Policy").Single();

        Assert.StartsWith("default-src 'none';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.DoesNotMatch(@"unsafe|\*|http|data:", policy);
        Assert.Equal(path == "/workbench", policy.Contains("script-src"));
    }

    [Fact]
    public async Task An_unchanged_asset_is_not_sent_again()
    {
        using var first = await server.Anyone.GetAsync("/assets/site.css");
        using var second = await server.Anyone.SendAsync(
            new(HttpMethod.Get, "/assets/site.css") { Headers = { IfNoneMatch = { first.Headers.ETag! } } });

        Assert.Equal(("text/css", HttpStatusCode.NotModified), (first.Content.Headers.ContentType!.MediaType, second.StatusCode));
    }

    [Theory]
    [InlineData("lübeck")]
    [InlineData("LUEBECK")]
    [InlineData("235")]
    [InlineData("eam gründung")]
    public async Task A_search_finds_a_network_by_any_of_its_words(string search) => Assert.Equal(
        [$"/networks/{Luebeck}"], NetworksOf(await server.HtmlAsync($"/?suche={Uri.EscapeDataString(search)}")));

    [Fact]
    public async Task Many_networks_are_paged()
    {
        await using var own = await TestServer.StartAsync(new Site(), withExamples: false);
        foreach (var number in Enumerable.Range(10, 26))
        {
            await own.ImportAsync(PageSamples.Testdorf.Replace("testdorf", $"dorf-{number}"));
        }

        var first = await own.HtmlAsync("/?suche=dorf");
        Assert.Equal(25, NetworksOf(first).Count);
        Assert.Equal(["/networks/dorf-35"], NetworksOf(await own.HtmlAsync(LinksOf(first).Single(link => link.Contains("seite=")))));
        Assert.Contains("Seite 2 von 2", await own.TextAsync("/?seite=99"));
    }

    [Fact]
    public async Task What_users_wrote_is_escaped()
    {
        await using var own = await TestServer.StartAsync();
        await own.ImportAsync(PageSamples.Testdorf);

        var typed = Uri.EscapeDataString($"\">{PageSamples.Markup}");
        foreach (var path in new[] { "/", $"/?suche={typed}", $"/networks/testdorf?verbrauch={typed}&tarif={typed}&von={typed}" })
        {
            var html = await own.HtmlAsync(path);
            Assert.DoesNotContain("<img", html);
            Assert.Contains(PageSamples.Markup, PageSamples.TextOf(html));
        }
    }

    [Fact]
    public async Task Only_web_addresses_become_links()
    {
        var html = await server.HtmlAsync($"/networks/{Musterstadt}");

        Assert.Contains("https://musterstadt.example/waerme/bedingungen", LinksOf(html));
        Assert.All(LinksOf(html), link => Assert.Matches("^(/|#|https?://)", link));
    }

    [Fact]
    public async Task Final_sheets_can_be_downloaded_and_drafts_are_not_listed_even_for_staff()
    {
        await using var own = await TestServer.StartAsync();
        await own.Legal.DoAsync("generatePriceSheet", $"""network: "{Musterstadt}", {Samples.Year2025}, mode: FINAL""");
        await own.Legal.DoAsync("generatePriceSheet", $"""network: "{Musterstadt}", {Samples.Year2025}, mode: DRAFT""");

        using var response = await own.Legal.GetAsync($"/networks/{Musterstadt}");
        var link = Assert.Single(LinksOf(await response.Content.ReadAsStringAsync()), link => Regex.IsMatch(link, "^/documents/[^/]+$"));
        Assert.Contains("Fernwärme Musterstadt", WordFiles.TextOf(await own.Anyone.DownloadAsync(link)));
    }

    [Fact]
    public async Task Links_keep_the_prefix_of_a_proxy()
    {
        await using var own = await TestServer.StartAsync(adjust: settings => settings with { PublicUrl = new("https://werke.example/waerme/") });

        foreach (var path in new[] { "/", $"/networks/{Musterstadt}", "/workbench" })
        {
            var links = LinksOf(await own.HtmlAsync(path)).Where(link => link.StartsWith('/')).ToList();
            Assert.Contains("/waerme/assets/site.css", links);
            Assert.All(links, link => Assert.StartsWith("/waerme/", link));
        }
    }

    private static List<string> LinksOf(string html) =>
        [.. Regex.Matches(html, " (?:href|src|action)=\"([^\"]*)\"").Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    private static List<string> NetworksOf(string html) => LinksOf(html).FindAll(link => link.StartsWith("/networks/", StringComparison.Ordinal));

    /// <summary>Found by reflection, so that a field added to the sheet fails the test until the page shows it.</summary>
    private static IEnumerable<string> TextsOf(object? content) => content switch
    {
        null or bool or Equation => [],
        string or Phrase => [content.ToString()!],
        IEnumerable<object> items => items.SelectMany(TextsOf),

        // A tag that cannot be set only puts others together for a template.
        _ => content.GetType().GetProperties().Where(property => property.CanWrite).SelectMany(property => TextsOf(property.GetValue(content))),
    };
}
