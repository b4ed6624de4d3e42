using System.Text;
using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Proposals;

public class ProposalTests
{
    private const string Egix = "Quartal;egix\n2021-Q2;21,0\n";

    [Theory, Sqlite, Postgres]
    public async Task A_proposal_changes_nothing_until_it_is_released_and_its_preview_follows_the_data(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var id = (await ImportAsync(server, "propose: true")).At("proposal.id");
        var preview = $$"""{ proposal(id: "{{id}}") { status files { url } preview { report { valueEdits { before { value } } } } } }""";

        var (price, first) = (await server.Anyone.OctoberPriceAsync(), await server.Legal.AskAsync(preview));
        await server.Clerk.DoAsync("recordIndexValues", Samples.Egix("22.000"));
        var second = await server.Legal.AskAsync(preview);
        var released = await server.Clerk.DoAsync("releaseProposal", $"""proposal: "{id}", idempotencyKey: "k" """, "proposal { changeNumber }");
        var repeat = await server.Clerk.DoAsync("releaseProposal", $"""proposal: "{id}", idempotencyKey: "k" """, "proposal { changeNumber }");
        var again = await server.Clerk.AttemptAsync("releaseProposal", $"""proposal: "{id}" """);

        const string Before = "preview.report.valueEdits.0.before.value";
        Assert.Equal(("4.110", "20.953", "22.000"), (price, first.At(Before), second.At(Before)));
        Assert.Equal(("4.116", "CONFLICT"), (await server.Anyone.OctoberPriceAsync(), again.At("errors.*.code")));
        Assert.Equal(released.At("proposal.changeNumber"), repeat.At("proposal.changeNumber"));
        Assert.Equal("""{"status":"RELEASED","files":[{"url":null}],"preview":null}""", (await server.Legal.AskAsync(preview))!.ToJsonString());
        Assert.Equal("UNAUTHENTICATED", await server.Anyone.CodeOfAsync(preview));
    }

    [Fact]
    public async Task A_discarded_proposal_cannot_be_released_and_bad_files_make_none()
    {
        await using var server = await TestServer.StartAsync();
        var proposed = JsonNode.Parse(await server.Site.OutputAsync("import", server.Site.Write("egix.csv", Egix), "--propose", "--json"));

        await server.Site.OutputAsync("discard", proposed.At("proposal")!, "--reason", "Falsches Quartal");
        var release = await server.Site.RunAsync("release", proposed.At("proposal")!);
        var bad = await server.Site.RunAsync("import", server.Site.Write("bad.csv", Egix.Replace("21,0", "viel")), "--propose");

        Assert.Contains("no longer waits", release.Error);
        Assert.Equal(1, bad.ExitCode);
        Assert.Equal("DISCARDED", (await server.Legal.AskAsync("{ proposals { nodes { status } } }")).At("nodes.*.status"));
    }

    [Fact]
    public async Task Where_a_second_person_is_needed_no_price_moves_by_one_alone()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { ReleaseNeedsSecondPerson = true });

        var import = await ImportAsync(server, "");
        var direct = await server.Admin.AttemptAsync("recordIndexValues", Samples.Egix("21.000"));
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("21.000") + ", dryRun: true");
        await server.Portal.DoAsync("recordReadings", """contract: "M-0001", readings: [{ on: "2026-01-31", kwh: 91000 }]""");

        Assert.Equal(("IMPORT_WAITS", "FORBIDDEN"), (import.At("warnings.0.messageCode"), direct.At("errors.*.code")));
        Assert.Equal("4.110", await server.Anyone.OctoberPriceAsync());
        await server.Admin.DoAsync("releaseProposal", $"""proposal: "{import.At("proposal.id")}" """);
        Assert.Equal("4.116", await server.Anyone.OctoberPriceAsync());
    }

    private static Task<JsonNode> ImportAsync(TestServer server, string more) => server.Clerk.UploadAsync(
        $$"""mutation($file: Upload!) { importFiles(input: { files: [$file] {{more}} }) { proposal { id } warnings { messageCode } } }""",
        "egix.csv",
        Encoding.UTF8.GetBytes(Egix));
}
