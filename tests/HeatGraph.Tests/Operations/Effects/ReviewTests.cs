using System.Text;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Effects;

/// <summary>The clause review, what is due and the price platform's row, by every way in. The clock stands in December 2026.</summary>
public class ReviewTests
{
    private const string Reviews = """{ network(key: "musterstadt") { clauseReviews { costs { realEurosPerMwh } hints { code } lacks } } }""";
    private const string Due = """
        { network(key: "musterstadt") { due { latest { day } next { day sheet contracts contractsNotified tariffs { componentKeys notice } } } } }
        """;

    private static readonly string Complete = Repository.Read("examples/musterstadt.yaml")
        .Replace("muster-gas, role: fuel", "muster-gas, role: fuel, carrier: Erdgas")
        .Replace("muster-wood, role: fuel", "muster-wood, role: fuel, carrier: Holzhackschnitzel") + """

          realCosts: { 2023: 987.65, 2025: 432.19 }
          platform:
            { state: Musterland, deliveryScope: "=bis zur Station", capacityMw: 24.5, climateNeutralPercent: { 2025: 42 }, chpPercent: { 2025: 43 } }
        """;

    [Fact]
    public async Task Real_costs_reach_staff_and_the_export_and_nobody_else()
    {
        await using var server = await TestServer.StartAsync();
        await ImportAsync(server, Complete);

        var reviews = await server.Legal.AskAsync(Reviews);
        var sheet = await server.Legal.DoAsync(
            "generatePriceSheet", $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""", "document { url dataUrl }");
        var bill = await server.Legal.DoAsync(
            "generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""", "document { url }");
        await server.Site.OutputAsync("export", server.Site.PathOf("export"));

        Assert.Equal("987.65 432.19", reviews.At("clauseReviews.0.costs.*.realEurosPerMwh"));
        Assert.Equal("COST_ELEMENT_DIFFERS_FROM_COSTS", reviews.At("clauseReviews.0.hints.*.code"));
        Assert.Contains("tatsächliche Kosten 432,19", await server.Site.OutputAsync("review", Musterstadt, "--language", "de"));
        Assert.Equal(
            await server.Site.OutputAsync("review", Musterstadt, "--json"),
            await server.Site.OutputAsync("review", Musterstadt, "--json", "--with", server.Site.PathOf("export")));
        Assert.Equal("UNAUTHENTICATED", await server.Anyone.CodeOfAsync(Reviews));
        Assert.Equal("FORBIDDEN", await server.Portal.CodeOfAsync(Reviews));
        Assert.Equal("FORBIDDEN", await server.Customer("K-0001").CodeOfAsync(Reviews));
        string[] shown =
        [
            WordFiles.TextOf(await server.Anyone.DownloadAsync(sheet.At("document.url")!)),
            WordFiles.TextOf(await server.Customer("K-0001").DownloadAsync(bill.At("document.url")!)),
            Encoding.UTF8.GetString(await server.Legal.DownloadAsync(sheet.At("document.dataUrl")!)),
            Encoding.UTF8.GetString(await server.Anyone.DownloadAsync("/networks/musterstadt")),
            (await server.Legal.AskAsync("""{ network(key: "musterstadt") { findings { message } platformCsv } }"""))!.ToJsonString(),
        ];
        Assert.All(shown, text => Assert.DoesNotMatch("987[.,]65|432[.,]19", text));
    }

    [Theory, Sqlite, Postgres]
    public async Task What_is_due_follows_the_documents_that_are_issued_and_the_figures_behind_them(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        async Task<string> StateAsync()
        {
            var next = (await server.Clerk.AskAsync(Due))!["due"]!["next"];
            return $"{next.At("day")} {next.At("sheet")} {next.At("tariffs.*.notice")} {next.At("contractsNotified")}/{next.At("contracts")}";
        }

        var atFirst = await StateAsync();
        await server.Legal.DoAsync("generatePriceSheet", """network: "musterstadt", from: "2027-01-01", to: "2027-12-31", mode: FINAL""");
        await server.Legal.DoAsync("generatePriceChangeNotice", """network: "musterstadt", tariff: "standard", on: "2027-01-01", mode: FINAL""");
        await server.Legal.DoAsync("generatePriceChangeNotice", """contract: "M-0001", on: "2027-01-01", mode: FINAL""");
        await server.Legal.DoAsync("generatePriceChangeNotice", """contract: "M-0002", on: "2027-01-01", mode: DRAFT""");
        var issued = await StateAsync();
        await ImportAsync(server, Complete.Replace("2027: 0.117", "2027: 0.110"));

        Assert.Equal("2027-01-01 NOT_ISSUED NOT_ISSUED 0/3", atFirst);
        Assert.Equal("2027-01-01 ISSUED ISSUED 1/3", issued);
        Assert.Equal("2027-01-01 OUTDATED OUTDATED 1/3", await StateAsync());
    }

    [Fact]
    public async Task The_command_names_the_values_that_the_next_adjustment_lacks()
    {
        await using var site = new Site();

        var printed = await site.OutputAsync("due", "--examples", "--on", "2021-11-15");
        var json = JsonNode.Parse(await site.OutputAsync("due", Luebeck, "--on", "2021-11-15", "--json"));

        Assert.Contains($"{Luebeck}: next adjustment on 2022-01-01", printed);
        Assert.Contains("Price sheet: not issued", printed);
        Assert.Equal("2021-10-01", json.At("networks.0.latest.day"));
        Assert.Contains(json.All("networks.0.next.missing.*.message"), message => message!.Contains("egix") && message.Contains("2021-Q3"));
    }

    [Fact]
    public async Task The_platform_row_has_the_standard_cases_and_leaves_empty_what_is_unknown_or_in_doubt()
    {
        const string query = """
            { network(key: "musterstadt") { platformCsv(on: "2026-08-01") platformRows(on: "2026-08-01") { singleFamilyHouse chpPercent gaps }
              tariffs { standardCases(on: "2026-08-01") { allInCentsPerKwh } } } }
            """;
        await using var server = await TestServer.StartAsync();

        var bare = await server.Clerk.AskAsync(query);
        await ImportAsync(server, Complete);
        var complete = await server.Clerk.AskAsync(query);
        await server.Site.OutputAsync("platform", Musterstadt, "--on", "2026-08-01", "--out", server.Site.PathOf("row.csv"));
        await ImportAsync(server, Complete.Replace("basePrice: 98.50", "basePrice: 985.00"));
        var slipped = await server.Clerk.AskAsync(query);

        var cases = complete.At("tariffs.0.standardCases.*.allInCentsPerKwh")!.Replace('.', ',').Replace(' ', ';');
        Assert.Equal(
            $"Musterland;Musterstadt;Stadtwerke Musterstadt GmbH;Fernwärme Musterstadt;MusterWärme;{cases};halbjährlich;01.07.2026;"
            + "'=bis zur Station;24,5;2025;5800;11,7;Erdgas 58 %, Holzhackschnitzel 27 %, Umweltwärme 9 %, Abwärme 6 %;36;42;43;0,57;"
            + "https://musterstadt.example/waerme",
            File.ReadAllLines(server.Site.PathOf("row.csv"))[1]);
        Assert.Equal(File.ReadAllBytes(server.Site.PathOf("row.csv")), Encoding.UTF8.GetBytes(complete.At("platformCsv")!));
        Assert.Null(bare.At("platformRows.0.chpPercent"));
        Assert.Contains("platform.chpPercent", bare.At("platformRows.0.gaps.*"));
        Assert.Null(slipped.At("platformRows.0.singleFamilyHouse"));
    }

    private static async Task ImportAsync(TestServer server, string text)
    {
        await server.Site.OutputAsync("import", server.Site.Write("network.yaml", text));
        await server.Installation.Store.RefreshAsync(default);
    }
}
