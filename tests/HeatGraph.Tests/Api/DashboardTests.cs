namespace HeatGraph.Tests.Api;

public class DashboardTests
{
    private static readonly string Dashboard = Repository.Read("schema/operations/dashboard.graphql");

    [Fact]
    public async Task A_new_customers_dashboard_has_prices_and_reasons_and_no_error()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.DoAsync("createContract", """
            number: "N-1", customerNumber: "K-9", customerName: "Neukunde", network: "musterstadt", tariff: "standard", start: "2026-12-20"
            """);

        var contract = await server.Customer("K-9").Reading("de").AskAsync(Dashboard, new { contract = "N-1", year = (int?)null });

        Assert.Equal("AP EP LP LP LP MP", contract.At("prices.*.component.key"));
        Assert.Equal([true, true, true, true, true, false], contract.All("prices.*.net").Select(net => net is not null));
        Assert.Contains("Zählergröße", contract.At("prices.5.errors.0.message"));
        Assert.Equal(("2027-01-01", null), (contract.At("nextPriceChange.on"), contract.At("nextPriceChange.year")));
        Assert.All(["nextPriceChange", "yearSoFar", "forecast"], field => Assert.Contains("Vertrag N-1", contract.At($"{field}.errors.0.message")));
        Assert.Equal(("2026-12-20", null), (contract.At("months.*.period.from"), contract.At("months.0.consumptionKwh")));
    }

    [Fact]
    public async Task The_dashboard_agrees_with_the_bill_and_the_notice()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.DoAsync("agreePrice", """contract: "M-0003", component: "AP", from: "2025-06-15", net: "9.000", unit: "ct/kWh" """);
        var contract = await server.Portal.AskAsync($$"""
            { contract(number: "M-0003") {
              prices(on: "2025-12-31", chargedOn: [HEAT]) { net isAgreed } energyPrice(on: "2025-12-31") { net }
              tariff { prices(on: "2025-12-31", chargedOn: [HEAT]) { net } }
              bill: breakdown({{Samples.Year2025}}) { gross months { consumptionKwh } }
              yearSoFar(year: 2025) { breakdown { gross } } forecast(to: "2025-12-31") { gross } months { consumptionKwh }
              nextPriceChange(on: "2025-12-01") { on pricesAfter { component { key } } year { after { gross } } } } }
            """);
        var notice = await server.Legal.DoAsync(
            "generatePriceChangeNotice", """contract: "M-0003", on: "2026-01-01", mode: DRAFT""", "document { dataUrl }");
        var letter = System.Text.Encoding.UTF8.GetString(await server.Legal.DownloadAsync(notice.At("document.dataUrl")!));

        Assert.Equal(
            ("9.000", "true false", "11.014"), (contract.At("prices.0.net"), contract.At("prices.*.isAgreed"), contract.At("tariff.prices.0.net")));
        Assert.Equal($"{contract.All("prices.*.net").Sum(net => decimal.Parse(net!))}", contract.At("energyPrice.net"));
        Assert.All(["yearSoFar.breakdown.gross", "forecast.gross"], path => Assert.Equal(contract.At("bill.gross"), contract.At(path)));
        Assert.Equal(contract.At("bill.months.*.consumptionKwh"), contract.At("months.*.consumptionKwh"));
        Assert.Equal("EP LP LP", contract.At("nextPriceChange.pricesAfter.*.component.key"));
        Assert.Contains(Disclosures.German.Number(decimal.Parse(contract.At("nextPriceChange.year.after.gross")!)), letter);
    }

    [Fact]
    public async Task A_forecast_from_a_doubtful_reading_says_so()
    {
        await using var server = await TestServer.StartAsync();
        const string Query = """{ contract(number: "M-0001") { forecast(from: "2027-01-01") { isInDoubt } } }""";
        var before = await server.Portal.AskAsync(Query);
        await server.Portal.DoAsync("recordReadings", """contract: "M-0001", readings: [{ on: "2026-01-31", kwh: 900000 }]""");

        Assert.Equal(("false", "true"), (before.At("forecast.isInDoubt"), (await server.Portal.AskAsync(Query)).At("forecast.isInDoubt")));
    }

    [Fact]
    public async Task Prices_default_to_today_in_Germany_and_are_compared_for_the_visitors_own_use()
    {
        await using var server = await TestServer.StartAsync();
        server.Clock.Now = new(2025, 12, 31, 23, 30, 0, TimeSpan.Zero);
        var tariff = await server.Anyone.AskAsync("""
            { network(key: "musterstadt") { tariffs { prices(chargedOn: [HEAT]) { component { key } validity { from } } energyPrice { net }
              energyPriceHistory(from: "2025-01-01", to: "2026-01-01") { nodes { net validity { from } } }
              yearlyCost(input: { consumptionKwh: 12000, capacityKw: 8, meterSize: 1.5 }) { gross grossPerMonth } } } }
            """);
        const string Compare =
            "{ comparePrices(consumptionKwh: 12000, capacityKw: 8, ?) { nodes { standardCase { breakdown { gross } errors { code } } } } }";
        var priced = await server.Anyone.AskAsync(Compare.Replace("?", "onlyPriced: true"));
        var dearestFirst = await server.Anyone.AskAsync(Compare.Replace("?", "reverse: true"));

        Assert.Equal("AP EP 2026-01-01", $"{tariff.At("tariffs.0.prices.*.component.key")} {tariff.At("tariffs.0.prices.0.validity.from")}");
        Assert.Equal("2025-01-01 2025-07-01 2026-01-01", tariff.At("tariffs.0.energyPriceHistory.nodes.*.validity.from"));
        Assert.Equal(tariff.At("tariffs.0.energyPrice.net"), tariff.At("tariffs.0.energyPriceHistory.nodes.2.net"));
        Assert.Equal(tariff.At("tariffs.0.yearlyCost.gross"), priced.At("nodes.*.standardCase.breakdown.gross"));
        Assert.Equal(priced.At("nodes.0.standardCase"), dearestFirst.At("nodes.0.standardCase"));
        Assert.NotEmpty(dearestFirst.All("nodes.*.standardCase.errors.*.code"));
        Assert.Equal("INVALID", await server.Anyone.CodeOfAsync("{ comparePrices(capacityKw: 0) { totalCount } }"));
    }

    [Fact]
    public async Task The_public_page_marks_todays_price_announces_the_next_and_gives_a_monthly_amount()
    {
        await using var server = await TestServer.StartAsync();
        server.Clock.Now = new(2025, 12, 1, 12, 0, 0, TimeSpan.Zero);
        var tariff = await server.Anyone.AskAsync("""
            { network(key: "musterstadt") { tariffs { now: energyPrice { gross } next: energyPrice(on: "2026-01-01") { gross }
              standardCases { breakdown { grossPerMonth } } } } }
            """);
        async Task<string> PageAsync(string query) =>
            await (await server.Anyone.GetAsync($"/networks/musterstadt{query}")).Content.ReadAsStringAsync();
        var (page, lastYear) = (await PageAsync(""), await PageAsync("?jahr=2024"));

        string[] figures = ["now.gross", "standardCases.0.breakdown.grossPerMonth", "next.gross"];
        Assert.Matches($"(?s)<h3>Heute.*{string.Join(".*", figures.Select(path => tariff.At($"tariffs.0.{path}")!.Replace('.', ',')))}", page);
        Assert.Matches(@"Ab dem 1\.\S*\s*Januar 2026", page);
        Assert.Matches(@"aria-current=""date""><th scope=""row"">01\.07\.\S*\s*\S*\s*31\.12\.2025", page);
        Assert.DoesNotContain("gilt heute", lastYear);
    }

    [Fact]
    public async Task A_counter_is_read_and_corrected_under_the_name_that_it_is_written_with()
    {
        await using var server = await TestServer.StartAsync();
        const string Reading = """contract: "M-0001", on: "2025-12-31" """;

        var changed = await server.Clerk.DoAsync(
            "correctReading", $"{Reading} kwh: 87200", "contract { meters { lastReading { kwh m3 value } replacedReadings { kwh } } }");

        Assert.Equal("""{"kwh":"87200","m3":null,"value":"87200"}""", changed["contract"]!["meters"]![0]!["lastReading"]!.ToJsonString());
        Assert.Equal("87176", changed.At("contract.meters.0.replacedReadings.0.kwh"));
        foreach (var counter in new[] { "", "kwh: 87201, value: 87202" })
        {
            Assert.Equal("kwh", (await server.Clerk.AttemptAsync("correctReading", Reading + counter)).At("errors.*.place.field"));
        }

        Assert.NotEmpty((await server.Clerk.AttemptAsync("correctReading", $"""{Reading} meter: "WZ-100001", m3: 87201""")).All("errors.*.code"));
    }
}
