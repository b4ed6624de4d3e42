using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Effects;

/// <summary>The effect on customers and the back-test, by every way in. The clock stands in December 2026.</summary>
public class EffectTests
{
    private const string Query = """
        query ($input: CustomerEffectInput!) { customerEffect(input: $input) {
          consumption csv warnings { messageCode } heldBefore { componentKey } totals {
          pricedCount assumedCount unpricedCount before { gross } after { gross } change { net } largestRises { contractNumber change { net } }
          unpriced { contractNumber errorsBefore { code } } spread { classes { contracts } } } } }
        """;

    /// <summary>A meter costs one euro more a month, if it is a small one.</summary>
    private static readonly string Dearer = Repository.Read("examples/musterstadt.yaml").Replace("price: 7.50", "price: 8.50");

    [Theory, Sqlite, Postgres]
    public async Task A_draft_is_priced_as_the_bills_would_be_and_nothing_is_stored(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var entries = (await server.Admin.AskAsync("{ auditLog { totalCount } }")).At("totalCount");

        var effect = await server.Legal.AskAsync(Query, Input(2025));

        Assert.Equal(entries, (await server.Admin.AskAsync("{ auditLog { totalCount } }")).At("totalCount"));
        Assert.Equal(await BilledAsync(server), decimal.Parse(effect.At("totals.before.gross")!));
        await server.Site.OutputAsync("import", server.Site.Write("draft.yaml", Dearer));
        await server.Installation.Store.RefreshAsync(default);
        Assert.Equal(await BilledAsync(server), decimal.Parse(effect.At("totals.after.gross")!));
        Assert.Equal("12.00", effect.At("totals.largestRises.0.change.net"));
        Assert.Equal(int.Parse(effect.At("totals.pricedCount")!) + 1, effect.At("csv")!.Trim().Split("\r\n").Length);
    }

    [Fact]
    public async Task A_coming_year_has_no_revenue_until_the_last_prices_are_held_and_says_which_use_it_assumes()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.AskAsync(
            "mutation ($text: String!) { importNetwork(input: { text: $text }) { errors { code } } }",
            new { text = Repository.Read("examples/musterstadt.yaml").Replace(", 2027: 0.117", "") });

        var open = await server.Clerk.AskAsync(Query, Input(2027));
        var held = await server.Clerk.Reading("de").AskAsync(Query, Input(2027, holdLastPrices: true));

        Assert.Equal(("0", null), (open.At("totals.pricedCount"), open.At("totals.before.gross")));
        Assert.Equal("PRICE_UNAVAILABLE", open.At("totals.unpriced.0.errorsBefore.0.code"));
        Assert.Equal(open.At("totals.unpricedCount"), held.At("totals.assumedCount"));
        Assert.Equal("EP", held.At("heldBefore.*.componentKey"));
        Assert.Contains("letzten zwölf abgelesenen Monate", held.At("consumption"));
    }

    [Fact]
    public async Task A_subscription_reports_progress_and_then_the_effect_or_its_refusal()
    {
        await using var server = await TestServer.StartAsync();
        static string Follow(string index) => $$"""
            subscription { customerEffectProgress(input: { network: "musterstadt", year: 2025,
              other: { assumptions: [{ index: "{{index}}", from: "2024-01-01", to: "2024-12-31", value: "200" }] } })
              { done total effect { totals { pricedCount isProvisional } } } }
            """;

        var next = await server.Legal.SubscribeAsync(Follow("muster-gas"));
        JsonNode[] events = [await next(), await next(), await next()];

        var total = events[0].At("total");
        Assert.Equal(["0", total, total], events.Select(each => each.At("done")));
        Assert.Equal([null, null, total], events.Select(each => each.At("effect.totals.pricedCount")));
        Assert.Contains("NOT_FOUND", await StreamAsync(server.Legal, Follow("no-such-index")));
        Assert.Contains("FORBIDDEN", await StreamAsync(server.Portal, Follow("muster-gas")));
        Assert.Contains("UNAUTHENTICATED", await StreamAsync(server.Anyone, Follow("muster-gas")));
    }

    [Fact]
    public async Task The_command_writes_a_row_for_each_contract_and_names_those_without_a_cost()
    {
        await using var site = new Site();
        await site.OutputAsync("prices", Musterstadt, "--examples");
        await site.OutputAsync("import", site.ManyContracts(1)[0]);

        var run = await site.RunAsync(
            "effect", Musterstadt, "--year", "2025", "--assume", "muster-gas@2021:2024-01..2024-12=200", "--out", site.PathOf("effect.csv"));
        var unreadable = await site.RunAsync("effect", Musterstadt, "--year", "2025", "--assume", "muster-gas=200");
        var nothing = await site.RunAsync("effect", Musterstadt, "--year", "2025", "--json");

        Assert.Contains("T-000001, on both sides", run.Output);
        Assert.Contains("Largest rises", run.Output);
        Assert.StartsWith("T-000001;C-000001;standard;01.01.2025;31.12.2025;;;;;;;;;;nein;", File.ReadAllLines(site.PathOf("effect.csv"))[^1]);
        Assert.Equal((1, true), (unreadable.ExitCode, unreadable.Error.Contains("is no assumption")));
        Assert.Equal("EFFECT_OF_NOTHING", JsonNode.Parse(nothing.Output).At("warnings.*.messageCode"));
    }

    /// <summary>The yearly means of CC13-0455002200 are from Destatis, Daten zur Energiepreisentwicklung, January 2023 (dl-de/by-2-0).</summary>
    [Fact]
    public async Task Half_gas_and_half_heat_market_would_have_spared_Weilerswist_most_of_2022()
    {
        const string draft = """
            indices:
              - key: district-heat
                name: Verbraucherpreisindex Fernwärme
                series: [{ baseYear: 2015, frequency: yearly, values: { 2020: 96.5, 2021: 97.6, 2022: 120.5 } }]
            network:
              key: weilerswist-heinrich-rosen-allee
              name: Entwurf
              supplier: Entwurf
              tariffs:
                - key: ba2
                  name: 2. Bauabschnitt
                  from: 2027-01-01
                  components:
                    - key: AP
                      name: Arbeitspreis
                      unit: EUR/MWh
                      formula: 59,46 × (0,5 × G/G0 + 0,5 × W/W0)
                      adjustsOn: [01-01]
                      decimals: 2
                      inputs:
                        G: { index: gas-trade, role: fuel, meanOfYear: delivery, decimals: 1, base: 93.3, baseYear: 2015 }
                        W: { index: district-heat, role: market, meanOfYear: delivery, decimals: 1, base: 96.5, baseYear: 2015 }
            """;
        await using var server = await TestServer.StartAsync();

        var test = await server.Legal.AskAsync(
            $$"""
            query ($draft: String!) { backTest(input: { network: "{{Weilerswist}}", from: "2020-01-01", to: "2023-12-31",
              first: { tariff: "ba2", component: "AP" }, other: { drafts: [{ text: $draft }] }, yearlyConsumptionKwh: 15000 })
              { steps { first second missing { index { key } } } years { difference } } }
            """,
            new { draft });
        var printed = await server.Site.OutputAsync(
            "backtest", Weilerswist, "ba2/AP", "--with", server.Site.Write("draft.yaml", draft), "--year", "2022", "--yearly-kwh", "15000");

        Assert.Equal("59.46 65.00 120.13 null", test.At("steps.*.first"));
        Assert.Equal("59.46 62.57 97.19 null", test.At("steps.*.second"));
        Assert.Equal("0.00 -36.45 -344.10 null", test.At("years.*.difference"));
        Assert.Equal("gas-trade district-heat", test.At("steps.3.missing.*.index.key"));
        Assert.Contains("1801.95 and 1457.85, difference -344.10", printed);
    }

    private static object Input(int year, bool holdLastPrices = false) =>
        new { input = new { network = Musterstadt, year, holdLastPrices, other = new { drafts = new[] { new { text = Dearer } } } } };

    private static async Task<decimal> BilledAsync(TestServer server)
    {
        var contracts = await server.Admin.AskAsync($$"""{ contracts { nodes { breakdown({{Samples.Year2025}}) { gross } } } }""");
        return contracts.All("nodes.*.breakdown.gross").Sum(gross => decimal.Parse(gross!));
    }

    private static async Task<string> StreamAsync(Client client, string query)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "/graphql") { Content = System.Net.Http.Json.JsonContent.Create(new { query }) };
        request.Headers.Accept.Add(new("text/event-stream"));
        return await (await client.SendAsync(request)).Content.ReadAsStringAsync();
    }
}
