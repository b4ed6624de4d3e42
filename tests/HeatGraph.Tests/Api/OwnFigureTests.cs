namespace HeatGraph.Tests.Api;

/// <summary>Measured figures, own base prices and published means, from the file or mutation to the answer and the export.</summary>
public class OwnFigureTests
{
    private const string Costs = """
        { a: contract(number: "R1") { ...cost } b: contract(number: "R2") { ...cost } c: contract(number: "R3") { ...cost } }
        fragment cost on Contract { breakdown(from: "2025-01-01", to: "2025-12-31") { net comparisons { applied { key } } } }
        """;

    private static readonly string[] Import = ["import", CasePath("statements/rules"), CasePath("pruefstadt/indices.yaml")];

    [Fact]
    public async Task A_measured_figure_is_corrected_withdrawn_missed_and_brought_back()
    {
        await using var server = await TestServer.StartAsync();
        await ImportAsync(server, Import);
        const string Peak = """contract: "R3", measurements: [{ key: "spitze", from: "2025-01-01", to: "2025-12-31", value: 15 }]""";

        var corrected = await server.Clerk.DoAsync(
            "recordMeasurements", Peak, """contract { measurements { value } breakdown(from: "2025-01-01", to: "2025-12-31") { net } }""");
        var misspelt = await server.Admin.AttemptAsync("recordMeasurements", Peak.Replace("spitze", "sptze"));
        var early = await server.Admin.AttemptAsync("recordMeasurements", Peak.Replace("2025", "2052"));
        await server.Admin.DoAsync("withdrawMeasurement", """contract: "R3", key: "spitze", on: "2025-05-05" """);

        Assert.Equal("9550.14", corrected.At("contract.breakdown.net"));
        Assert.Contains("Did you mean 'spitze'?", misspelt.At("errors.*.message"));
        Assert.Contains("has not begun", early.At("errors.*.message"));
        Assert.Equal("MISSING_READING", await server.Admin.CodeOfAsync(Costs));
        await server.Site.OutputAsync("undo");
        Assert.Equal("9550.14", (await server.Admin.TryAsync(Costs)).At("data.c.breakdown.net"));
    }

    [Fact]
    public async Task An_export_gives_the_same_breakdowns_and_a_second_import_changes_nothing()
    {
        await using var first = await TestServer.StartAsync();
        await using var second = await TestServer.StartAsync();
        await ImportAsync(first, Import);
        var folder = first.Site.PathOf("export");

        var again = await first.Site.OutputAsync(Import);
        await first.Site.OutputAsync("export", folder);
        await ImportAsync(second, "import", folder);
        await second.Admin.DoAsync("withdrawMeasurement", """contract: "R3", key: "spitze", on: "2025-05-05" """);
        await second.Site.OutputAsync("import", folder);
        var (before, after) = (await first.Admin.TryAsync(Costs), await second.Admin.TryAsync(Costs));

        Assert.Contains("3 unchanged", again);
        Assert.Equal(("klein", "12000.00"), (before.At("data.b.breakdown.comparisons.*.applied.key"), before.At("data.c.breakdown.net")));
        Assert.Equal(before.ToJsonString(), after.ToJsonString());
    }

    [Fact]
    public async Task The_starter_network_imports_as_it_is_and_is_never_overwritten()
    {
        await using var site = new Site();
        var folder = site.PathOf("start");

        await site.OutputAsync("new", folder);
        await site.OutputAsync("import", folder);
        var prices = await site.OutputAsync("prices", "mein-netz", "--on", "2026-01-01");
        var again = await site.RunAsync("new", folder);

        Assert.Contains("11.26", prices);
        Assert.Equal(Repository.Read("schema/network-file.schema.json"), File.ReadAllText(Path.Combine(folder, ".schema/network-file.schema.json")));
        Assert.Equal(1, again.ExitCode);
    }

    [Fact]
    public async Task A_published_mean_is_recorded_undone_and_withdrawn_like_any_value()
    {
        await using var server = await TestServer.StartAsync();
        const string Means = """{ index(key: "muster-gas") { series { means { value } } } }""";

        await server.Clerk.DoAsync("recordIndexValues", """index: "muster-gas", values: [{ period: "2027-10..2028-09", value: "151.5" }]""");
        await server.Clerk.DoAsync("withdrawIndexValue", """index: "muster-gas", period: "2027-10..2028-09" """);
        Assert.Empty((await server.Anyone.AskAsync(Means)).All("series.*.means.*.value"));
        await server.Site.OutputAsync("undo");

        await Eventually.HoldsAsync(async () => (await server.Anyone.AskAsync(Means)).At("series.*.means.*.value") == "151.5");
    }

    private static async Task ImportAsync(TestServer server, params string[] command)
    {
        await server.Site.OutputAsync(command);
        await Eventually.HoldsAsync(async () =>
            (await server.Anyone.TryAsync("""{ network(key: "pruefstadt") { key } }""")).At("data.network.key") is not null);
    }
}
