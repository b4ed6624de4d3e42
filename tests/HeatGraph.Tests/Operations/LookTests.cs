using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Looks;
using HeatGraph.Pricing;

namespace HeatGraph.Tests.Operations;

public class LookTests
{
    private const string Bill = $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""";
    private const string Own = $"""network: "{Musterstadt}" """;

    private static readonly byte[] Jpeg = File.ReadAllBytes(Repository.PathOf("tests/HeatGraph.Tests/Operations/logo.jpg"));

    public static TheoryData<string, byte[]> UnfitLogos => new()
    {
        { "not a whole PNG or JPEG", [] },
        { "not a whole PNG or JPEG", "<svg xmlns='http://www.w3.org/2000/svg'/>"u8.ToArray() },
        { "not a whole PNG or JPEG", Png(300, 100)[..^40] },
        { "not a whole PNG or JPEG", Jpeg[..^30] },
        { "cannot be seen", Png(300, 100, shade: 255) },
        { "under 3 mm", Png(3000, 20) },
        { "16 million pixels", [.. Png(300, 100)[..16], 0, 0, 0x20, 0, 0, 0, 0x20, 0, .. Png(300, 100)[24..]] },
    };

    public static byte[] Png(int width, int height, byte shade = 40) =>
        new Raster(width, height, [.. Enumerable.Repeat(shade, width * height * 3)]).ToPng();

    public static Task<JsonNode> UploadAsync(Client client, byte[] logo, string input, string fields = "") => client.UploadAsync(
        $$"""mutation($file: Upload!) { setLook(input: { logo: $file, {{input}} }) { errors { code place { field } } {{fields}} } }""", "logo", logo);

    [Theory, Sqlite, Postgres]
    public async Task A_look_holds_for_all_networks_until_one_has_its_own_and_survives_a_backup(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        const string Look = $$"""{ look({{Own}}) { networkKey colour footerLines imprintUrl logo { altText } } }""";
        await UploadAsync(server.Clerk, Png(900, 300), """colour: "063", footerLines: ["HRB 1", " IBAN "], imprintUrl: "https://a.example" """);
        var inherited = (await server.Anyone.AskAsync(Look))!.ToJsonString();

        await server.Legal.DoAsync("setLook", $"""{Own}, colour: "#800000", imprintUrl: "", logoAltText: "Wappen" """);
        await server.Site.OutputAsync("backup", server.Site.PathOf("backup.db"));
        var target = new Site(engine);
        await target.OutputAsync("restore", server.Site.PathOf("backup.db"));
        await using var restored = await TestServer.StartAsync(target, withExamples: false);
        await server.Legal.DoAsync("resetLook", Own);

        Assert.Equal(
            """{"networkKey":"musterstadt","colour":"#800000","footerLines":["HRB 1","IBAN"],"imprintUrl":null,"logo":{"altText":"Wappen"}}""",
            (await restored.Anyone.AskAsync(Look))!.ToJsonString());
        Assert.Contains("alt=\"Wappen\"", await PageAsync(restored, $"/networks/{Musterstadt}"));
        Assert.DoesNotContain("Wappen", await PageAsync(restored, $"/networks/{Luebeck}"));
        Assert.Contains("#006633", inherited);
        Assert.Equal(inherited, (await server.Anyone.AskAsync(Look))!.ToJsonString());
        Assert.Equal("0", (await server.Legal.DoAsync("resetLook", "", "look { version }")).At("look.version"));
        var audit = await server.Admin.AskAsync("{ auditLog { nodes { action } } }");
        Assert.StartsWith("resetLook resetLook setLook setLook", audit.At("nodes.*.action"));
    }

    [Fact]
    public async Task A_dry_run_shows_a_sample_and_a_stale_version_overwrites_nothing()
    {
        await using var server = await TestServer.StartAsync();
        const string Fields = """warnings { message } look { version palette { text } sample letter: sample(contract: "M-0001") }""";

        var tried = await UploadAsync(server.Legal, Jpeg, """colour: "FFE600", footerLines: ["Probe"], dryRun: true""", Fields);
        Assert.Equal("0", server.Site.Sql("SELECT (SELECT count(*) FROM looks) + (SELECT count(*) FROM logos) + (SELECT count(*) FROM documents)"));
        const string First = """colour: "800000", expectedVersion: 0, idempotencyKey: "once" """;
        await server.Clerk.DoAsync("setLook", First);
        var late = await server.Legal.AttemptAsync("setLook", $"""colour: "008000", expectedVersion: {tried.At("look.version")}""");

        Assert.Equal(3, tried.All("warnings.*.message").Count());
        Assert.Contains($"get the darker {tried.At("look.palette.text")}", tried.At("warnings.0.message"));
        Assert.All(["look.sample", "look.letter"], path => Assert.Contains("Probe", FooterOf(Convert.FromBase64String(tried.At(path)!))));
        Assert.Equal("CONFLICT", late.At("errors.*.code"));
        Assert.Equal("#800000", (await server.Clerk.DoAsync("setLook", First, "look { colour }")).At("look.colour"));
        Assert.Equal("1", (await server.Clerk.DoAsync("setLook", """colour: "#800000" """, "look { version }")).At("look.version"));
        Assert.Equal("FORBIDDEN", await server.Portal.CodeOfAsync("mutation { resetLook(input: {}) { errors { code } } }"));
    }

    [Fact]
    public async Task Every_mistake_is_named_at_once_and_nothing_is_stored()
    {
        await using var server = await TestServer.StartAsync();

        var refused = await UploadAsync(server.Legal, [1, 2, 3], """
            colour: "red; }", accentColour: "#12345", logoAltText: "a\u0000b", footerLines: ["1", "2\n3", "4", "5"],
            imprintUrl: "javascript:alert(1)", privacyUrl: "/datenschutz", accessibilityUrl: "https://me:secret@a.example"
            """);

        Assert.Equal("logo colour accentColour logoAltText footerLines imprintUrl privacyUrl accessibilityUrl", refused.At("errors.*.place.field"));
        Assert.Equal("NOT_FOUND", (await server.Legal.AttemptAsync("setLook", """network: "nowhere", colour: "000" """)).At("errors.*.code"));
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM looks"));
    }

    [Fact]
    public async Task A_run_keeps_the_look_of_its_start_and_a_new_look_outdates_nothing()
    {
        var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        await site.OutputAsync("look", "set", "--footer", "Vorher", "--footer", "Zwei");
        using (var installation = Installation.At(site.Folder))
        {
            await installation.Store.OpenAsync(default);
            await installation.Runs.StartAsync(
                new(DocumentKind.BillingInformation, Musterstadt, DateRange.Year(2025), DocumentMode.Final), isDryRun: false, new("test"), default);
        }

        await site.OutputAsync("look", "set", "--network", Musterstadt, "--footer", "Nachher");
        await using var server = await TestServer.StartAsync(site, withExamples: false);
        await Eventually.HoldsAsync(() => Task.FromResult(site.Sql("SELECT count(*) FROM documents") == "3"));

        var ofRun = (await server.Legal.AskAsync("{ documents { nodes { url } } }")).At("nodes.0.url")!;
        Assert.Contains("Vorher", FooterOf(await server.Legal.DownloadAsync(ofRun)));
        Assert.Equal("0", (await server.Legal.AskAsync("{ outdatedDocuments { totalCount } }")).At("totalCount"));
        var single = await server.Legal.DoAsync("generateBillingInformation", Bill, "document { url }");
        Assert.Contains("Nachher", FooterOf(await server.Legal.DownloadAsync(single.At("document.url")!)));
    }

    [Fact]
    public async Task The_pages_take_up_what_a_command_has_set_and_keep_their_policy()
    {
        await using var server = await TestServer.StartAsync();
        File.WriteAllBytes(server.Site.PathOf("logo.jpg"), Jpeg);
        await server.Site.OutputAsync(
            "look", "set", "--colour", "FFE600", "--logo", server.Site.PathOf("logo.jpg"),
            "--footer", "<b>HRB</b>", "--privacy", "https://a.example/?a&b");

        await Eventually.HoldsAsync(async () => (await PageAsync(server, "/")).Contains("Datenschutz"));

        var (page, logo) = (await PageAsync(server, "/networks/nowhere"), await server.Anyone.AskAsync("{ look { logo { url } } }"));
        Assert.Contains("&lt;b&gt;HRB&lt;/b&gt;", page);
        Assert.Contains("""<a href="https://a.example/?a&amp;b">Datenschutz</a>""", page);
        Assert.Contains("/look/colours/FFE600-none.css", page);
        Assert.DoesNotContain("/look/", await PageAsync(server, "/workbench"));
        Assert.Contains("--accent: #7A6E00;", await PageAsync(server, "/look/colours/FFE600-none.css"));
        Assert.Contains(new Uri(logo.At("logo.url")!).AbsolutePath, page);
        Assert.Equal("image/png", (await server.Anyone.GetAsync(logo.At("logo.url")!)).Content.Headers.ContentType!.MediaType);
        Assert.Equal(HttpStatusCode.NotFound, (await server.Anyone.GetAsync("/look/logos/00.png")).StatusCode);
    }

    [Theory]
    [InlineData(3000, 500, 60, 10, 709)]
    [InlineData(600, 1200, 9, 18, 106)]
    [InlineData(96, 48, 25.4, 12.7, 96)]
    public void A_logo_keeps_its_proportions_within_the_letterhead(int width, int height, decimal widthMm, decimal heightMm, int pixels)
    {
        var logo = LogoFile.Read(Png(width, height));

        Assert.Equal((widthMm, heightMm, pixels), (logo.WidthMm, logo.HeightMm, logo.WidthPixels));
        Assert.Equal([40], StbImageSharp.ImageResult.FromMemory(logo.Png).Data.Distinct());
    }

    [Fact]
    public void What_is_transparent_becomes_white() =>
        Assert.Equal([255, 255, 255, 255, 127, 127, 0, 0, 9], Raster.OnWhite(3, 1, [0, 0, 0, 0, 255, 0, 0, 128, 0, 0, 9, 255]).Rgb);

    [Theory]
    [MemberData(nameof(UnfitLogos))]
    public void An_unfit_logo_is_refused_with_its_remedy(string words, byte[] file) =>
        Assert.Contains(words, Assert.Throws<RefusalException>(() => LogoFile.Read(file)).Message);

    private static async Task<string> PageAsync(TestServer server, string path) =>
        await (await server.Anyone.GetAsync(path)).Content.ReadAsStringAsync();

    private static string FooterOf(byte[] docx)
    {
        using var zip = new ZipArchive(new MemoryStream(docx));
        return new StreamReader(zip.GetEntry("word/footer1.xml")!.Open()).ReadToEnd();
    }
}
