using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Tests.Operations.Proposals;

/// <summary>Prüfstadt in December 2026, with its two indices in two tables of GENESIS and their months since June still to come.</summary>
public sealed partial class FetchTests : IAsyncLifetime
{
    private const string GasTable = "61241-0006";
    private const string HeatTable = "61111-0006";
    private const string Warnings = "warnings { messageCode message }";
    private const string Price = """{ network(key: "pruefstadt") { tariff(key: "standard") { prices(on: "2027-01-01") { net } } } }""";

    private LocalOffices offices = null!;

    public async Task InitializeAsync()
    {
        offices = await LocalOffices.StartAsync();
        var whole = Pricing.PriceBook.Empty.Import(CaseFiles("pruefstadt/indices.yaml"));
        foreach (var (table, index) in new[] { (GasTable, whole.FindIndex("p-gas")!), (HeatTable, whole.FindIndex("p-heat")!) })
        {
            offices.Values.AddRange(index.Series[0].Values.Select(value => (table, index.Source.Code!, value.Period.Start, value.Value)));
        }

        offices.PublishDegreeDays("recent/gradtage_202611.csv", "399.0");
    }

    public Task DisposeAsync() => offices.DisposeAsync().AsTask();

    [Theory, Sqlite, Postgres]
    public async Task The_price_round_goes_from_the_fetch_to_the_notices(Engine engine)
    {
        await using var server = await StartAsync(engine, settings => settings with { ReleaseNeedsSecondPerson = true });
        offices.PublishDegreeDays("recent/gradtage_202611.csv", "401.5");

        var id = (await FetchAsync(server)).At("proposal.id");
        var waiting = await server.Legal.AskAsync($$"""
            { proposal(id: "{{id}}") { proposedBy files { name url } preview { report { weather { changed } priceMoves { after { net } } } } } }
            """);
        var effect = await server.Legal.AskAsync($$"""
            { customerEffect(input: { network: "pruefstadt", year: 2027, holdLastPrices: true, other: { proposal: "{{id}}" } }) {
              totals { largestRises { change { net } } } } }
            """);
        var meanwhile = await server.Anyone.AskAsync(Price);
        var alone = await server.Clerk.AttemptAsync("releaseProposal", $"""proposal: "{id}" """);
        var released = await server.Admin.DoAsync("releaseProposal", $"""proposal: "{id}" """, "proposal { status decidedBy }");
        var notices = await server.Clerk.RunAsync("startNoticeRun", """network: "pruefstadt", on: "2027-01-01", mode: FINAL""");

        Assert.Equal(("Clerk", "1"), (waiting.At("proposedBy"), waiting.At("preview.report.weather.changed")));
        Assert.Equal("13.13", waiting.At("preview.report.priceMoves.0.after.net"));

        // 15,531 kWh cost 2,039.22 at 13.13 ct, and 1,961.57 at the 12.63 of 2026.
        Assert.Contains("77.65", effect.All("totals.largestRises.*.change.net"));
        Assert.Equal((null, "FORBIDDEN"), (meanwhile.At("tariff.prices.0.net"), alone.At("errors.*.code")));
        Assert.Equal(("RELEASED", "Admin"), (released.At("proposal.status"), released.At("proposal.decidedBy")));
        Assert.Equal(("13.13", "11"), ((await server.Anyone.AskAsync(Price)).At("tariff.prices.0.net"), notices.At("succeeded")));
        var raw = await server.Legal.DownloadAsync(waiting.All("files.*.url").Last()!);
        Assert.Equal(offices.WeatherFiles["recent/gradtage_202611.csv"], Encoding.UTF8.GetString(raw));
        Assert.Contains(
            $"name={GasTable} startyear=2025 endyear=2026 format=ffcsv quality=on language=de classifyingvariable1=GP19M6", offices.Requests);
    }

    [Fact]
    public async Task The_commands_fetch_and_release_and_then_nothing_is_new()
    {
        await using var site = await SiteAsync(Engine.Sqlite);
        site.Configure(new { GenesisToken = LocalOffices.Token, GenesisUrl = $"{offices.Root}/genesis/", DwdUrl = $"{offices.Root}/dwd" });

        var fetched = await site.OutputAsync("fetch", "--idempotency-key", "k");
        var listed = await site.OutputAsync("proposals");
        await site.OutputAsync("release");
        offices.PublishDegreeDays("recent/gradtage_202611.csv", "399.0", other: "2.0");

        Assert.Contains("13.13", fetched);
        Assert.Contains(GasTable, listed);
        Assert.Equal(0, (await site.RunAsync("fetch", "--idempotency-key", "k")).ExitCode);
        Assert.Contains("13.13", await site.OutputAsync("prices", "pruefstadt", "--on", "2027-01-01"));
        Assert.Contains("Nothing is new", await site.OutputAsync("fetch"));
        Assert.Contains("No proposal is waiting", (await site.RunAsync("release")).Error);
    }

    [Theory]
    [InlineData("90", "no table")]
    [InlineData("98", "Even one year")]
    [InlineData("104", "has nothing since")]
    [InlineData("6", "busy")]
    [InlineData("-1", "code -1")]
    [InlineData("401", "does not accept the token")]
    [InlineData("500", "code -1")]
    [InlineData("outage", "as during an outage")]
    [InlineData("garbage", "cannot be read")]
    [InlineData("dropped", "cannot be reached")]
    [InlineData("other code", "has no series P-GAS")]
    public async Task A_table_that_fails_spares_the_other_and_is_a_finding_until_it_works(string failure, string words)
    {
        await using var server = await StartAsync();
        offices.Interfere = http => http.Request.HasFormContentType && http.Request.Form["name"] == GasTable ? Failing(failure, http) : null;
        var right = offices.Values.ToList();
        offices.Values.Clear();
        offices.Values.AddRange(right.Select(row => failure == "other code" && row.Table == GasTable ? row with { Code = "P-OIL" } : row));

        var fetched = await FetchAsync(server);
        var findings = await FailuresAsync(server);
        offices.Interfere = _ => null;
        offices.Values.AddRange(right.Except(offices.Values).ToList());
        await FetchAsync(server);

        Assert.Contains(words, fetched.At("warnings.*.message"));
        Assert.Equal(["p-heat"], fetched.All("proposal.preview.report.valueEdits.*.indexKey").Distinct());
        Assert.Equal(("index/p-gas", ""), (findings, await FailuresAsync(server)));
        Assert.DoesNotContain(LocalOffices.Token, fetched.ToJsonString() + string.Concat(server.Log));
    }

    [Fact]
    public async Task A_large_table_comes_in_halves_and_a_passing_fault_is_tried_again()
    {
        await using var server = await StartAsync();
        offices.MostYears = 1;
        var faults = new Queue<string>(["6", "500", "dropped"]);
        offices.Interfere = http => faults.TryDequeue(out var fault) ? Failing(fault, http) : null;

        var fetched = await FetchAsync(server);

        Assert.Equal("", fetched.At("warnings.*.message"));
        Assert.Contains($"{GasTable}_2025-2025.zip {GasTable}_2026-2026.zip", fetched.At("proposal.files.*.name"));
    }

    [Fact]
    public async Task A_table_may_come_within_JSON_and_nothing_newer_is_no_failure()
    {
        await using var server = await StartAsync();
        const string Table = "statistics_code;time;1_variable_code;1_variable_attribute_code;1_variable_attribute_label;2_variable_code;"
            + "2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label\n"
            + "61241;2026;MONAT;MONAT07;Juli;ART;P-GAS;Gas;139,0;2020=100;PRE001;Index\n";
        var reply = new { Status = new { Code = 22 }, Parameter = new { username = LocalOffices.Token }, Object = new { Content = Table } };
        offices.Interfere = http => http.Request.HasFormContentType
            ? http.Request.Form["name"] == GasTable ? Results.Text(System.Text.Json.JsonSerializer.Serialize(reply)) : LocalOffices.Status(50)
            : null;

        var fetched = await FetchAsync(server);

        Assert.Equal(("", "p-gas"), (fetched.At("warnings.*.message"), fetched.At("proposal.preview.report.valueEdits.*.indexKey")));
        Assert.Equal(Table, Encoding.UTF8.GetString(await server.Clerk.DownloadAsync(fetched.At("proposal.files.0.url")!)));
    }

    [Fact]
    public async Task The_token_does_not_follow_a_redirect_to_another_server()
    {
        await using var server = await StartAsync();
        await using var other = await LocalOffices.StartAsync();
        offices.Interfere = _ => Results.Redirect($"{other.Root}/genesis/data/tablefile", preserveMethod: true);

        var fetched = await FetchAsync(server);

        Assert.Contains($"points to {other.Root}", fetched.At("warnings.*.message"));
        Assert.Equal("index/p-gas index/p-heat station/88888", await FailuresAsync(server));
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task Nothing_is_contacted_that_is_not_set_up()
    {
        await using var without = await StartAsync(adjust: settings => settings with { GenesisToken = null, DwdUrl = null });
        await using var onlyWeather = await StartAsync(adjust: settings => settings with { GenesisToken = null });
        offices.PublishDegreeDays("historical/gradtage_202401.csv", "588.0");

        var refused = await without.Clerk.AttemptAsync("fetchValues", "");
        Assert.Empty(offices.Requests);
        await FetchAsync(onlyWeather);

        Assert.Contains("GenesisToken", refused.At("errors.*.message"));
        Assert.Equal(["recent/", "recent/gradtage_202611.csv", "historical/"], offices.Requests);
    }

    [Fact]
    public async Task The_same_news_waits_once_and_later_news_takes_its_place()
    {
        await using var server = await StartAsync();

        var (first, same) = (await FetchAsync(server), await FetchAsync(server));
        offices.Values.Add((GasTable, "P-GAS", new(2026, 11, 1), 141.0m));
        await FetchAsync(server);

        Assert.Equal(first.At("proposal.id"), same.At("proposal.id"));
        Assert.Equal("WAITING DISCARDED", (await server.Clerk.AskAsync("{ proposals { nodes { status } } }")).At("nodes.*.status"));
    }

    [Theory, Sqlite, Postgres]
    public async Task Replicas_fetch_once_between_them(Engine engine)
    {
        await using var server = await StartAsync(engine);
        using var replica = new HeatGraph.Operations.Installation(server.Site.Folder, server.Installation.Settings, server.Clock);
        await replica.Store.OpenAsync(default);
        Task BothAsync() => Task.WhenAll(
            new[] { server.Installation, replica }.Select(each => Task.Run(() => each.Fetcher.FetchIfDueAsync(TimeSpan.FromHours(24), default))));
        int Fetches() => offices.Requests.Count(request => request == "recent/");

        await BothAsync();
        server.Clock.Now += TimeSpan.FromHours(23);
        await BothAsync();
        Assert.Equal(1, Fetches());
        server.Clock.Now += TimeSpan.FromHours(1);
        await BothAsync();

        Assert.Equal(2, Fetches());
    }

    [Fact]
    public async Task A_schedule_fetches_by_itself()
    {
        await using var server = await StartAsync(adjust: settings => settings with { FetchEveryHours = 24 });

        await Eventually.HoldsAsync(async () => (await server.Clerk.AskAsync("{ proposals { totalCount } }")).At("totalCount") == "1");

        Assert.Equal("schedule", (await server.Clerk.AskAsync("{ proposals { nodes { proposedBy } } }")).At("nodes.*.proposedBy"));
    }

    [GeneratedRegex(", 2026-(0[7-9]|1.): [0-9.]+")]
    private static partial Regex SinceJuly();

    private static IResult? Failing(string failure, HttpContext http)
    {
        if (failure == "dropped")
        {
            http.Abort();
        }

        return failure switch
        {
            "401" => Results.Json(new { Code = 15, Content = "Nicht berechtigt" }, LocalOffices.AsWritten, statusCode: 401),
            "500" => Results.Json(new { Code = -1, Content = $"Fehler für {LocalOffices.Token}" }, LocalOffices.AsWritten, statusCode: 500),
            "outage" => Results.Text("<!DOCTYPE html><title>Wartung</title>", "text/html"),
            "garbage" => Results.Text("PK is how a ZIP starts"),
            "dropped" => Results.Empty,
            "other code" => null,
            _ => LocalOffices.Status(int.Parse(failure)),
        };
    }

    private static Task<JsonNode> FetchAsync(TestServer server) => server.Clerk.DoAsync(
        "fetchValues", "", $"proposal {{ id files {{ name url }} preview {{ report {{ valueEdits {{ indexKey }} }} }} }} {Warnings}");

    private static async Task<string> FailuresAsync(TestServer server)
    {
        var findings = (await server.Legal.AskAsync("""{ network(key: "pruefstadt") { findings { code place } } }"""))!["findings"]!.AsArray();
        return string.Join(' ', findings.Where(finding => finding.At("code") == "FETCH_FAILED").Select(finding => finding.At("place")));
    }

    private static async Task<Site> SiteAsync(Engine engine)
    {
        var site = new Site(engine);
        var indices = SinceJuly().Replace(File.ReadAllText(CasePath("pruefstadt/indices.yaml")), "")
            .Replace("code: P-GAS", $"table: {GasTable}, fetchWith: classifyingvariable1=GP19M6, code: P-GAS")
            .Replace("code: P-HEAT", $"table: {HeatTable}, code: P-HEAT");
        var others = Directory.GetFiles(CasePath("pruefstadt")).Where(file => !file.EndsWith("indices.yaml", StringComparison.Ordinal));
        await site.OutputAsync(["import", site.Write("indices.yaml", indices), .. others]);
        return site;
    }

    private async Task<TestServer> StartAsync(Engine engine = Engine.Sqlite, Func<Settings, Settings>? adjust = null)
    {
        var server = await TestServer.StartAsync(
            await SiteAsync(engine), withExamples: false, settings => adjust?.Invoke(offices.Use(settings)) ?? offices.Use(settings));
        server.Installation.Fetcher.Pause = TimeSpan.FromMilliseconds(1);
        return server;
    }
}
