using System.Net;
using System.Text.RegularExpressions;
using HeatGraph.Pages.Handbook;

namespace HeatGraph.Tests.Pages;

public sealed partial class HandbookTests(SharedServer shared, Chromium chromium) : IClassFixture<SharedServer>, IClassFixture<Chromium>
{
    private readonly TestServer server = shared.Server;

    [Fact]
    public async Task Every_link_and_picture_of_every_chapter_is_served()
    {
        HashSet<string> targets = [];
        foreach (var chapter in Chapter.All)
        {
            var html = await server.HtmlAsync($"/handbuch/{chapter.Name}");
            Assert.Contains($"<h1>{chapter.Title}</h1>", html);
            targets.UnionWith(Target().Matches(html).Select(match => match.Groups[1].Value));
        }

        Assert.Contains("/assets/bilder/zu-tun.png", targets);
        foreach (var target in targets)
        {
            using var response = await server.Anyone.GetAsync(target);
            Assert.Equal((target, HttpStatusCode.OK), (target, response.StatusCode));
        }

        using var unknown = await server.Anyone.GetAsync("/handbuch/anderes");
        Assert.Equal(HttpStatusCode.NotFound, unknown.StatusCode);
    }

    [Fact]
    public void It_needs_no_GraphQL_and_names_no_source_file() =>
        Assert.All(Chapter.All, chapter => Assert.DoesNotMatch(@"GraphQL|\.(cs|js|razor)\b|\.\./", chapter.Text));

    [BrowserFact]
    public async Task It_is_reached_from_the_workbench_and_is_accessible()
    {
        await using var tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={server.Token(Role.Legal)}");
        await tab.Page.GotoAsync(server.Anyone.Root + await tab.Link("Handbuch").GetAttributeAsync("href"));
        await tab.SeesAsync("So funktioniert jedes Formular");
        await tab.AssertFitAsync("handbook");
    }

    [GeneratedRegex("(?:href|src)=\"([^\"#]+)")]
    private static partial Regex Target();
}
