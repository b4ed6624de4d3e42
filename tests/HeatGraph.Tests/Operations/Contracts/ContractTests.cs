namespace HeatGraph.Tests.Operations.Contracts;

/// <summary>
/// Lübeck in 2021. The amounts are from no real bill. They follow from its printed prices by docs/calculation.md: 614.85 € is
/// 10 kW × 123.99 € × 181/365, and 126.30 € is 6,000 kWh × 2.105 ct.
/// </summary>
public class ContractTests
{
    private const string A = """contract: "A-1", """;

    [Theory, Sqlite, Postgres]
    public async Task Readings_give_a_breakdown_and_a_correction_keeps_its_history(Engine engine)
    {
        await using var server = await WithContractAsync(engine);
        await server.Portal.DoAsync("recordReadings", A + Readings(("2020-12-31", 1000), ("2021-03-31", 7000), ("2021-12-31", 18000)));
        Assert.Equal("614.85 312.80 313.46 126.30 80.81 41.62 295.92 140.59", (await BreakdownAsync(server, "lines { net }")).At("lines.*.net"));

        var corrected = await server.Admin.DoAsync(
            "correctReading", A + """on: "2021-12-31", value: "19000.50", isEstimated: true, reason: "Zahlendreher" """,
            "contract { meters { readings { nodes { value } } replacedReadings { on value replacedAt } } }");
        await server.Admin.DoAsync("withdrawReading", A + """on: "2021-03-31" """);

        Assert.Equal("19000.50 7000 1000", corrected.At("contract.meters.0.readings.nodes.*.value"));
        Assert.Equal("18000", corrected.At("contract.meters.0.replacedReadings.*.value"));
        Assert.Equal(
            """{"consumptionKwh":"18000.50","isEstimated":true}""", (await BreakdownAsync(server, "consumptionKwh isEstimated"))!.ToJsonString());
        var log = await server.Legal.AskAsync("""{ auditLog(subject: "contract/A-1") { nodes { actor action details } } }""");
        Assert.Equal("withdrawReading correctReading recordReadings createContract", log.At("nodes.*.action"));
        Assert.Equal("Admin Admin Portal Admin", log.At("nodes.*.actor"));
        Assert.Contains("Zahlendreher", log.At("nodes.1.details"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_bad_batch_is_refused_whole_with_the_place_of_each_problem(Engine engine)
    {
        await using var server = await WithContractAsync(engine);

        var refused = await server.Portal.AttemptAsync(
            "recordReadings", A + Readings(("2020-12-31", 500), ("2021-06-30", 9000), ("2021-06-30", 9001), ("2021-12-31", 800), ("2020-01-01", 1)));

        Assert.Equal(
            ["readings[2] CONFLICT", "readings[3] INVALID", "readings[4] INVALID"],
            refused["errors"]!.AsArray().Select(error => $"{error.At("place.field")} {error.At("code")}").Order());
        var stored = await server.Admin.AskAsync("""{ contract(number: "A-1") { meters { readings { totalCount } } } }""");
        Assert.Equal("0", stored.At("meters.0.readings.totalCount"));
        Assert.Equal("MISSING_READING", await server.Portal.CodeOfAsync(BreakdownQuery("net")));
    }

    [Theory, Sqlite, Postgres]
    public async Task Terms_agreed_prices_and_moving_out_reach_the_breakdown(Engine engine)
    {
        await using var server = await WithContractAsync(engine);
        var admin = server.Admin;
        await admin.DoAsync("changeTerms", A + """from: "2021-04-01", terms: { capacityKw: 30 }""");
        await admin.DoAsync("correctTerms", A + """from: "2021-04-01", terms: { capacityKw: 20 }""");
        await admin.DoAsync("agreePrice", A + """component: "VP", from: "2021-01-01", net: "25.00", unit: "EUR/MWh" """);
        await admin.DoAsync("endContract", A + """end: "2021-06-30" """);
        await admin.DoAsync("recordReadings", A + Readings(("2020-12-31", 0), ("2021-06-30", 10000)));
        await admin.DoAsync("recordInstalments", A + """instalments: [{ paidOn: "2021-02-01", gross: 700 }, { paidOn: "2021-05-01", gross: 900 }]""");
        await admin.DoAsync("withdrawInstalment", A + """paidOn: "2021-05-01" """);

        // 10 kW × 123.99 × 90/365; 20 kW × 123.99 × 91/365; 10 MWh × 25.00; 10 MWh × 8.27.
        var breakdown = await BreakdownAsync(server, "period { to } lines { net } gross settlement { paid balance } proposedInstalment { monthly }");
        Assert.Equal("305.73 618.25 250.00 82.70", breakdown.At("lines.*.net"));
        Assert.Equal(("2021-06-30", "1495.45", "795.45"), (breakdown.At("period.to"), breakdown.At("gross"), breakdown.At("settlement.balance")));
        Assert.Null(breakdown!["proposedInstalment"]);

        Assert.Equal(
            "CONFLICT", (await admin.AttemptAsync("changeTerms", A + """from: "2021-04-01", terms: { capacityKw: 5 }""")).At("errors.*.code"));
        Assert.Equal(
            "CONFLICT",
            (await admin.AttemptAsync("agreePrice", A + """component: "VP", from: "2021-05-01", net: 2, unit: "ct/kWh" """)).At("errors.*.code"));
        Assert.Equal("INVALID", (await admin.AttemptAsync("endContract", A + """end: "2021-05-31" """)).At("errors.*.code"));

        await admin.DoAsync("withdrawTerms", A + """from: "2021-04-01" """);
        await admin.DoAsync("endAgreedPrice", A + """component: "VP", from: "2021-01-01" """);
        var reopened = await admin.DoAsync("reopenContract", A, "contract { validity { to } periods { terms { capacityKw } } agreedPrices { net } }");
        Assert.Equal(
            """{"validity":{"to":null},"periods":[{"terms":{"capacityKw":"10"}}],"agreedPrices":[]}""", reopened["contract"]!.ToJsonString());
    }

    [Theory, Sqlite, Postgres]
    public async Task Meters_are_changed_added_and_removed_without_losing_a_kWh(Engine engine)
    {
        await using var server = await WithContractAsync(engine);
        var admin = server.Admin;
        await admin.DoAsync("updateMeter", A + """number: "0001", isRemotelyReadable: true""");
        await admin.DoAsync("recordReadings", A + Readings(("2020-12-31", 50000)));
        await admin.DoAsync(
            "replaceMeter", A + """on: "2021-05-10", closingReading: 59000, newMeter: "0002", openingReading: 3, isRemotelyReadable: true""");
        await admin.DoAsync("installMeter", A + """meter: "0003", on: "2021-08-31", openingReading: 0, isRemotelyReadable: false""");
        await admin.DoAsync("installMeter", A + """meter: "W", kind: HOT_WATER, on: "2020-12-31", openingReading: 0, isRemotelyReadable: false""");
        await admin.DoAsync("recordHotWaterReadings", A + """readings: [{ on: "2021-12-31", m3: "41.5" }]""");

        Assert.Equal("AMBIGUOUS", (await admin.AttemptAsync("recordReadings", A + Readings(("2021-12-31", 7003)))).At("errors.*.code"));
        await admin.DoAsync("removeMeter", A + """meter: "0003", on: "2021-10-31", closingReading: 500""");
        await admin.DoAsync("recordReadings", A + Readings(("2021-12-31", 7003)));

        Assert.Equal("16500", (await BreakdownAsync(server, "consumptionKwh")).At("consumptionKwh"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_contract_changes_its_tariff_and_keeps_its_customer_apart(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var admin = server.Admin;
        await admin.DoAsync("createContract", Samples.NewContract("A-1").Replace(Luebeck, Weilerswist).Replace("standard", "ba1"));
        await admin.DoAsync(
            "updateCustomer",
            """customer: "K-1", name: "Müller & <Söhne>", address: { street: "Testweg 1", postcode: "01067", city: "Musterstadt" }""");
        await admin.DoAsync("updateContract", A + """category: "Gewerbe" """);

        var changed = await admin.DoAsync(
            "changeTariff",
            A + """from: "2021-07-01", tariff: "ba2" """,
            "contract { category customer { name address { postcode } } periods { tariff { key } } }");

        Assert.Equal(("ba1 ba2", "Gewerbe"), (changed.At("contract.periods.*.tariff.key"), changed.At("contract.category")));
        Assert.Equal(("Müller & <Söhne>", "01067"), (changed.At("contract.customer.name"), changed.At("contract.customer.address.postcode")));
        Assert.Equal("CONFLICT", (await admin.AttemptAsync("createContract", Samples.NewContract("A-1"))).At("errors.*.code"));
        Assert.Equal(
            "customerNumber",
            (await admin.AttemptAsync("createContract", Samples.NewContract("A-2", name: "Jemand anderes"))).At("errors.*.place.field"));
        Assert.Equal("NOT_FOUND", (await admin.AttemptAsync("changeTariff", A + """from: "2021-08-01", tariff: "ba3" """)).At("errors.*.code"));
        Assert.Equal("INVALID", (await admin.AttemptAsync("createContract", Samples.NewContract("A-3", "K-3", "\\u0000"))).At("errors.*.code"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_repeat_gets_the_first_result_and_the_same_key_with_other_content_is_refused(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var create = Samples.NewContract("A-1") + """, idempotencyKey: "one" """;
        var sheet = $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL, idempotencyKey: "two" """;
        var index = Samples.Egix("21.000") + """, idempotencyKey: "three" """;

        foreach (var (mutation, input, fields) in new[]
        {
            ("createContract", create, "contract { id }"),
            ("generatePriceSheet", sheet, "document { id sha256 issuedAt period { from to } }"),
            ("recordIndexValues", index, "priceMoves { period { from to } before { net unit } after { net } } valueEdits { after { period value } }"),
        })
        {
            var results = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => server.Admin.DoAsync(mutation, input, fields)));
            Assert.Single(results.Select(result => result.ToJsonString()).Distinct());
        }

        Assert.Equal(
            "recordIndexValues generatePriceSheet createContract",
            await Api.ListTests.WalkAsync(server.Legal, "auditLog", """actor: "Admin" """, "action"));
        Assert.Equal("IDEMPOTENCY_KEY_REUSED", (await server.Admin.AttemptAsync("createContract", create.Replace("A-1", "A-2"))).At("errors.*.code"));
        await server.Legal.DoAsync("generatePriceSheet", sheet.Replace("FINAL", "DRAFT"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_refused_write_does_not_use_up_its_key(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var readings = A + Readings(("2020-12-31", 0)) + """, idempotencyKey: "k" """;
        Assert.Equal("NOT_FOUND", (await server.Portal.AttemptAsync("recordReadings", readings)).At("errors.*.code"));
        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));

        Assert.Equal("A-1", (await server.Portal.DoAsync("recordReadings", readings, "contract { number }")).At("contract.number"));
    }

    private static async Task<TestServer> WithContractAsync(Engine engine)
    {
        var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));
        return server;
    }

    private static string Readings(params (string Day, int Kwh)[] readings) =>
        $"readings: [{string.Join(", ", readings.Select(reading => $$"""{ on: "{{reading.Day}}", kwh: {{reading.Kwh}} }"""))}]";

    private static string BreakdownQuery(string fields) => $$"""{ contract(number: "A-1") { breakdown({{Samples.Year2021}}) { {{fields}} } } }""";

    private static async Task<System.Text.Json.Nodes.JsonNode?> BreakdownAsync(TestServer server, string fields) =>
        (await server.Customer("K-1").AskAsync(BreakdownQuery(fields)))!["breakdown"];
}
