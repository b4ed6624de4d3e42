using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Support;

/// <summary>Input and queries that several tests need.</summary>
public static class Samples
{
    public const string Year2025 = """from: "2025-01-01", to: "2025-12-31" """;
    public const string Year2021 = """from: "2021-01-01", to: "2021-12-31" """;

    /// <summary>Complete contracts in Musterstadt, T-000001 and on, with the readings of 2025.</summary>
    public static string[] ManyContracts(this Site site, int count)
    {
        var numbers = Enumerable.Range(1, count).ToList();
        return
        [
            site.Write("contracts.csv", Table(
                "contract;customer;name;network;tariff;start;capacity kW;meter size;area m2;category;street;postcode;city",
                numbers.Select(i =>
                    $"T-{i:D6};C-{i:D6};Testkunde {i};musterstadt;standard;2025-01-01;12;1,5;140;Einfamilienhaus;Testweg {i};00000;Musterstadt"))),
            site.Write("readings.csv", Table(
                "contract;date;reading kWh", numbers.SelectMany(i => new[] { $"T-{i:D6};2024-12-31;0", $"T-{i:D6};2025-12-31;{15000 + i}" }))),
        ];
    }

    public static string NewContract(string number, string customer = "K-1", string name = "Testkunde") =>
        $"""number: "{number}", customerNumber: "{customer}", customerName: "{name}", """
        + $"""network: "{Luebeck}", tariff: "standard", start: "2021-01-01", capacityKw: 10""";

    public static string Egix(string value) => $$"""index: "egix", values: [{ period: "2021-Q2", value: "{{value}}" }]""";

    /// <summary>Lübeck's energy price of October 2021, which <see cref="Egix"/> moves. It is 4.110 in the examples.</summary>
    public static async Task<string?> OctoberPriceAsync(this Client client) =>
        (await client.AskAsync($$"""{ network(key: "{{Luebeck}}") { tariffs { prices(on: "2021-10-01", components: ["VP"]) { net } } } }"""))
            .At("tariffs.0.prices.0.net");

    /// <summary>Starts a run, and returns it once it has finished.</summary>
    public static async Task<JsonNode> RunAsync(this Client client, string mutation, string input)
    {
        var id = (await client.DoAsync(mutation, input, "run { id }")).At("run.id");
        var query = $$"""
            { node(id: "{{id}}") { ... on DocumentRun { id status succeeded failed failures { nodes { contractNumber problems { message } } } } } }
            """;
        await Eventually.HoldsAsync(async () => (await client.AskAsync(query)).At("status") == "FINISHED");
        return (await client.AskAsync(query))!;
    }

    private static string Table(string heading, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(heading));
}
