using static HeatGraph.Tests.Operations.Changes.Changing;

namespace HeatGraph.Tests.Operations.Changes;

public class UndoTests
{
    private const string Gas = """index: "muster-gas", values: [{ period: "2024-05", value: "1674" }]""";
    private const string Bill = $"{M1}{Samples.Year2025}, mode: FINAL";

    [Theory, Sqlite, Postgres]
    public async Task An_undo_is_previewed_then_moves_prices_back_once_and_can_be_undone(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var slip = await server.ChangeAsync("recordIndexValues", Samples.Egix("21.000"));
        await server.Admin.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""");

        var preview = await server.Admin.DoAsync(
            "undoChange", $"change: {slip}, dryRun: true", $"undo {{ number }} priceMoves {{ percent }} {Warnings}");
        Assert.Equal((null, "-0.1"), (preview.At("undo.number"), preview.At("priceMoves.*.percent")));
        Assert.Contains("WOULD_BE_OUTDATED", preview.All("warnings.*.messageCode"));
        Assert.Equal("4.116", await server.Anyone.OctoberPriceAsync());

        var next = await server.Anyone.SubscribeAsync("subscription { pricesChanged { after { net } } }");
        var input = $"""change: {slip}, idempotencyKey: "once" """;
        const string Entries = "undo { number undoes } undone { undoneBy }";
        var done = await server.Admin.DoAsync("undoChange", input, Entries);
        Assert.Equal(done.ToJsonString(), (await server.Admin.DoAsync("undoChange", input, Entries)).ToJsonString());
        Assert.Equal(("4.110", "4.110"), ((await next()).At("*.after.net"), await server.Anyone.OctoberPriceAsync()));
        Assert.Equal(($"{slip}", done.At("undo.number")), (done.At("undo.undoes"), done.At("undone.undoneBy")));
        Assert.Single((await server.Legal.AskAsync("{ outdatedDocuments { nodes { id } } }")).All("nodes.*.id"));
        Assert.Contains("taken back already", await server.Admin.RefusalAsync("undoChange", $"change: {slip}"));

        await server.UndoAsync(int.Parse(done.At("undo.number")!));
        Assert.Equal("4.116", await server.Anyone.OctoberPriceAsync());
        Assert.Empty((await server.Legal.AskAsync("{ outdatedDocuments { nodes { id } } }")).All("nodes.*.id"));
    }

    [Theory, Sqlite, Postgres]
    public async Task An_undo_lists_what_it_withdraws_by_number(Engine engine)
    {
        await using var site = new Site(engine);
        await site.OutputAsync("import", Repository.PathOf("examples"));
        await site.OutputAsync("import", site.Write("contracts.csv", """
            contract;customer;name;network;tariff;start;capacity kW;meter size
            T-2;C-2;Testkunde;musterstadt;standard;2025-01-01;12;1,5
            T-3;C-3;Testkundin;musterstadt;standard;2025-01-01;12;1,5
            T-1;C-1;Testfirma;musterstadt;standard;2025-01-01;12;1,5
            """));

        await site.OutputAsync("undo");

        var subjects = Enumerable.Range(1, 6).Select(i => site.Sql($"SELECT subject FROM edits WHERE change_id = 3 AND position = {i}"));
        Assert.Equal("contract/T-1 contract/T-2 contract/T-3 customer/C-1 customer/C-2 customer/C-3", string.Join(' ', subjects));
    }

    [Theory, Sqlite, Postgres]
    public async Task Later_changes_that_do_not_build_on_it_stay(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var file = Repository.Read("examples/musterstadt.yaml").Replace("basePrice: 98.50", "basePrice: 99.50");
        int[] slips =
        [
            await server.ChangeAsync("recordReadings", M1 + Reading("2026-01-31", 89000)),
            await server.ChangeAsync("recordIndexValues", Gas),
            await server.ImportAsync("musterstadt.yaml", file),
        ];
        await server.ChangeAsync("recordReadings", M1 + Reading("2026-02-28", 91000));
        await server.ChangeAsync("updateCustomer", """customer: "K-0001", name: "Erika Musterfrau" """);
        await server.ChangeAsync("recordIndexValues", """index: "muster-gas", values: [{ period: "2027-04", value: "150.0" }]""");
        await server.ChangeAsync("recordEnergyQuality", """network: "musterstadt", year: 2019, statedLossMwh: 4321""");

        foreach (var slip in slips)
        {
            await server.UndoAsync(slip);
        }

        var export = await server.ExportAsync();
        Assert.All(["91000", "Erika Musterfrau", "2027-04", "4321", "98.50"], kept => Assert.Contains(kept, export));
        Assert.All([";89000", " 1674", "99.50"], gone => Assert.DoesNotContain(gone, export));
    }

    [Theory, Sqlite, Postgres]
    public async Task The_refusal_names_each_later_change_that_builds_on_it(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var before = await server.ExportAsync();
        var index = await server.ImportAsync("pay.yaml", WageIndex("2024-03-01: 3300"));
        var network = await server.ImportAsync("n.yaml", NetworkFile("n", price: WageClause));
        var first = await server.ChangeAsync("createContract", Samples.NewContract("A-1").Replace(Luebeck, "n").Replace("standard", "t"));
        var second = await server.ChangeAsync("createContract", Samples.NewContract("A-2"));
        await server.Portal.DoAsync("recordReadings", """contract: "A-2", """ + Reading("2021-01-31", 5));
        var reading = await server.LatestAsync();

        Assert.Equal(
            $"Change {reading} builds on change {second}: recordReadings of contract/A-2, by Portal at 2026-12-18 12:00 UTC. Undo it first.",
            await server.Admin.RefusalAsync("undoChange", $"change: {second}"));
        foreach (var (change, later) in new[] { (index, network), (network, first), (first, second) })
        {
            Assert.Contains($"Change {later} builds on change {change}", await server.Admin.RefusalAsync("undoChange", $"change: {change}"));
        }

        foreach (var change in new[] { reading, second, first, network, index })
        {
            await server.UndoAsync(change);
        }

        Assert.Equal(before, await server.ExportAsync());
    }

    [Fact]
    public async Task An_undo_that_would_break_a_rule_is_refused_with_the_rule_and_the_change()
    {
        await using var server = await TestServer.StartAsync();
        await server.ChangeAsync("recordReadings", M1 + Reading("2026-01-31", 95000));
        var withdrawal = await server.ChangeAsync("withdrawReading", M1 + """on: "2026-01-31" """);
        var later = await server.ChangeAsync("recordReadings", M1 + Reading("2026-02-28", 91000));
        var before = await server.ExportAsync();

        var refusal = await server.Admin.RefusalAsync("undoChange", $"change: {withdrawal}");

        Assert.Contains("95000", refusal);
        Assert.Contains($"Change {later} builds on change {withdrawal}", refusal);
        Assert.Equal(before, await server.ExportAsync());
    }

    [Theory, Sqlite, Postgres]
    public async Task Documents_outlive_the_import_of_their_network_and_contract(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var before = await server.ExportAsync();
        var url = (await server.Admin.DoAsync("generateBillingInformation", Bill, "document { url }")).At("document.url")!;
        Assert.Contains("changed no data", await server.Admin.RefusalAsync("undoChange", $"change: {await server.LatestAsync()}"));
        var preview = await server.Admin.DoAsync("undoChange", "change: 1, dryRun: true", Warnings);
        Assert.Equal("WOULD_BE_OUTDATED", preview.At("warnings.*.messageCode"));

        var undo = await server.UndoAsync(1);

        Assert.Equal("0", (await server.Anyone.AskAsync("{ networks { totalCount } }")).At("totalCount"));
        Assert.All(["readings", "customers", "degree_days"], table => Assert.Equal("0", server.Site.Sql($"SELECT count(*) FROM {table}")));
        var outdated = await server.Legal.AskAsync("{ outdatedDocuments { nodes { network { key } contract { number } changes { figure } } } }");
        Assert.Equal(("musterstadt", null), (outdated.At("nodes.*.network.key"), outdated.At("nodes.0.contract.number")));
        Assert.NotEmpty(await server.Admin.DownloadAsync(url));
        Assert.Contains("all are intact", await server.Site.OutputAsync("verify"));

        await server.UndoAsync(undo);
        Assert.Equal(before, await server.ExportAsync());
        Assert.Empty((await server.Legal.AskAsync("{ outdatedDocuments { nodes { id } } }")).All("nodes.*.id"));
    }

    [Theory, Sqlite, Postgres]
    public async Task An_import_of_several_batches_is_undone_whole_by_the_command(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (site, files, before) = (server.Site, server.Site.ManyContracts(1100), await server.ExportAsync());
        await site.OutputAsync("import", files[0]);
        var withContracts = await server.ExportAsync();
        await site.OutputAsync("import", files[1]);
        Assert.Equal("1100", site.Sql("SELECT count(*) FROM edits WHERE change_id = 3"));

        Assert.Contains("Change 3 builds on change 2", (await site.RunAsync("undo", "2")).Error);
        Assert.StartsWith("Dry run", await site.OutputAsync("undo", "--dry-run"));
        Assert.Contains("importFiles  contract/T-000001, contract/T-000002, contract/T-000003 and 1097 more", await site.OutputAsync("undo"));
        Assert.Equal(withContracts, await server.ExportAsync());
        await site.OutputAsync("undo", "2");

        Assert.Equal(before, await server.ExportAsync());
        Assert.Equal("0", site.Sql("SELECT count(*) FROM replaced_readings"));
        var listed = (await site.OutputAsync("changes", "--last", "3")).ReplaceLineEndings("\n");
        Assert.Matches(@"^5 .*\(undoes 2\)\n4 .*\(undoes 3\)\n3 .*\(undone by 4\)$", listed);
    }

    [Fact]
    public async Task A_change_of_the_first_release_is_said_to_have_no_record()
    {
        await using var site = new Site();
        Assert.Contains("nothing to take back", (await site.RunAsync("undo")).Error);
        await using var old = new Site();
        File.Copy(Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores/20261219195955_Initial.db"), old.PathOf("heatgraph.db"));

        Assert.Contains("made by release 0.1", (await old.RunAsync("undo", "2")).Error);
        Assert.Contains("made by release 0.1", (await old.RunAsync("undo")).Error);
        Assert.Contains("There is no change 999", (await old.RunAsync("undo", "999")).Error);

        await old.OutputAsync("withdraw", "value", "egix", "2021-Q2");
        Assert.Contains("withdrawIndexValue  index/egix", await old.OutputAsync("undo"));
    }
}
