using System.IO.Compression;
using System.Text.Json.Nodes;
using HeatGraph.Operations;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;

namespace HeatGraph.Tests.Operations.Runs;

public class RunTests
{
    private const string Billing = $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""";

    [Theory, Sqlite, Postgres]
    public async Task One_bad_contract_does_not_stop_a_run_and_the_manifest_tells_of_it(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", Samples.NewContract("../M-0000").Replace(Luebeck, Musterstadt).Replace("2021", "2025"));

        var id = (await server.Legal.DoAsync("startBillingRun", Billing, "run { id }")).At("run.id")!;
        var run = await EndOfAsync(server.Legal, id);

        Assert.Equal("FINISHED 4 3 1", $"{run.At("status")} {run.At("total")} {run.At("succeeded")} {run.At("failed")}");
        Assert.Equal("../M-0000", run.At("failures.nodes.*.contractNumber"));
        using var zip = new ZipArchive(new MemoryStream(await server.Legal.DownloadAsync(run.At("archiveUrl")!)));
        var manifest = JsonNode.Parse(zip.GetEntry("manifest.json")!.Open())!;
        Assert.Equal(["M-0001", "M-0002", "M-0003"], manifest.All("documents.*.contract").Order());
        Assert.Equal(("../M-0000", "NOT_COMPLIANT"), (manifest.At("failures.*.contract"), manifest.At("failures.0.problems.0.code")));
        Assert.All(manifest["documents"]!.AsArray(), listed =>
        {
            using var content = new MemoryStream();
            zip.GetEntry(listed.At("file")!)!.Open().CopyTo(content);
            Assert.Equal(listed.At("sha256"), Hash.Of(content.ToArray()));
        });
    }

    [Theory, Sqlite, Postgres]
    public async Task A_cancelled_run_makes_nothing_more_even_of_a_batch_that_is_under_way(Engine engine)
    {
        await using var site = new Site(engine);
        await site.OutputAsync("import", Repository.PathOf("examples"));
        using var installation = Installation.At(site.Folder);
        await installation.Store.OpenAsync(default);
        var run = await installation.Runs.StartAsync(
            new(Disclosures.DocumentKind.BillingInformation, Musterstadt, Pricing.DateRange.Year(2025), Disclosures.DocumentMode.Final),
            isDryRun: false,
            new("test"),
            default);

        Assert.Contains("cancelled, 0 of 3 documents", await site.OutputAsync("run", "cancel", run.Id));

        Assert.False(await installation.Store.CompleteAsync(new(run.Id, 0, "[]"), [], [new("M-0001", [])], default));
        Assert.Equal(1, (await site.RunAsync("run", "resume", run.Id)).ExitCode);
        Assert.Equal("0", site.Sql("SELECT (SELECT count(*) FROM documents) + (SELECT count(*) FROM run_failures)"));
    }

    [Fact]
    public async Task Notices_go_to_those_who_paid_the_old_price_and_an_ended_run_is_left_as_it_is()
    {
        await using var server = await TestServer.StartAsync();

        var id = (await server.Legal.DoAsync(
            "startNoticeRun", """network: "musterstadt", on: "2025-01-01", mode: FINAL""", "run { id }")).At("run.id")!;
        var run = await EndOfAsync(server.Legal, id);

        Assert.Equal(["M-0001", "M-0002"], run.All("documents.nodes.*.contract.number").Order());
        Assert.Equal("FINISHED", (await server.Legal.DoAsync("cancelRun", $"""run: "{id}" """, "run { status }")).At("run.status"));
        Assert.Equal("NOT_FOUND", (await server.Legal.AttemptAsync("startBillingRun", Billing.Replace("2025", "2019"))).At("errors.*.code"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_run_that_is_killed_halfway_resumes_and_each_contract_has_one_document(Engine engine)
    {
        const int Contracts = 12 * RunTables.BatchSize;
        await using var site = new Site(engine);
        await site.OutputAsync(["import", Repository.PathOf("examples"), .. site.ManyContracts(Contracts)]);
        var token = await site.OutputAsync("token", "--role", "legal");
        string id;
        using (var doomed = Child.Serve(site))
        {
            var legal = (await doomed.ClientAsync()).With(token);
            var killed = doomed.KillWhenAsync(() => site.Sql("SELECT count(*) FROM runs WHERE succeeded > 0") == "1");
            id = (await legal.DoAsync("startBillingRun", Billing, "run { id }")).At("run.id")!;
            await killed;
        }

        Assert.InRange(int.Parse(site.Sql("SELECT count(*) FROM documents")!), 1, Contracts);
        using Child one = Child.Serve(site), other = Child.Serve(site);
        await other.ClientAsync();
        var run = await EndOfAsync((await one.ClientAsync()).With(token), id);

        Assert.Equal($"{Contracts + 3} 0", $"{run.At("succeeded")} {run.At("failed")}");
        Assert.Equal($"{Contracts + 3}", site.Sql("SELECT count(*) FROM document_files"));
        Assert.Equal($"{Contracts + 3}", site.Sql("SELECT count(DISTINCT contract_number) FROM documents"));
    }

    private static async Task<JsonNode?> EndOfAsync(Client legal, string id)
    {
        JsonNode? run = null;
        await Eventually.HoldsAsync(async () => (run = await legal.AskAsync($$"""
            { documentRun(id: "{{id}}") { status total succeeded failed archiveUrl
              failures { nodes { contractNumber } } documents(first: 5) { nodes { contract { number } } } } }
            """)).At("status") != "RUNNING");
        return run;
    }
}
