using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Operations.Changes;

/// <summary>What the tests of changes share.</summary>
internal static class Changing
{
    public const string M1 = """contract: "M-0001", """;
    public const string Warnings = "warnings { messageCode message }";

    public static string Reading(string day, int kwh) => $$"""readings: [{ on: "{{day}}", kwh: {{kwh}} }]""";

    public static string NetworkFile(string key, string index = "", string price = "price: 300") => $$"""
        network:
          key: {{key}}
          name: Testnetz
          supplier: Testwerke
          tariffs:
            - key: t
              name: Tarif
              from: 2025-01-01
              until: 2025-12-31
              components:
                - { key: GP, name: Grundpreis, unit: EUR/year, {{price}} }
        {{index}}
        """;

    public static string WageIndex(string values) =>
        $"indices: [{{ key: pay, name: Lohn, series: {{ frequency: inForce, knownUntil: 2025-12-31, values: {{ {values} }} }} }}]";

    public const string WageClause =
        "formula: 300 × L/L0, adjustsOn: change, decimals: 2, inputs: { L: { index: pay, role: cost, valueInForce: 0, base: 3300 } }";

    /// <summary>Runs a mutation that must go through, and returns the id of its change.</summary>
    public static async Task<int> ChangeAsync(this TestServer server, string mutation, string input)
    {
        await server.Admin.DoAsync(mutation, input);
        return await server.LatestAsync();
    }

    public static async Task<int> ImportAsync(this TestServer server, string name, string content)
    {
        Assert.Empty((await server.TryImportAsync(name, content))["errors"]!.AsArray());
        return await server.LatestAsync();
    }

    public static Task<JsonNode> TryImportAsync(this TestServer server, string name, string content) => server.Admin.UploadAsync(
        $"mutation($file: Upload!) {{ importFiles(input: {{ files: [$file] }}) {{ errors {{ messageCode message }} {Warnings} }} }}",
        name,
        System.Text.Encoding.UTF8.GetBytes(content));

    public static async Task<int> LatestAsync(this TestServer server) =>
        int.Parse((await server.Admin.AskAsync("{ auditLog(first: 1) { nodes { number } } }")).At("nodes.0.number")!);

    public static Task<int> UndoAsync(this TestServer server, int change) => server.ChangeAsync("undoChange", $"change: {change}");

    /// <summary>The messages of a mutation that must be refused.</summary>
    public static async Task<string> RefusalAsync(this Client client, string mutation, string input)
    {
        var errors = (await client.AttemptAsync(mutation, input)).At("errors.*.message");
        Assert.False(string.IsNullOrEmpty(errors), $"{mutation} went through.");
        return errors;
    }

    /// <summary>All the data as text. The export reads the tables anew, so it also shows what another process would load.</summary>
    public static async Task<string> ExportAsync(this TestServer server)
    {
        var folder = server.Site.PathOf($"export-{Guid.NewGuid():N}");
        await server.Site.OutputAsync("export", folder);
        var files = Directory.GetFiles(folder).Order(StringComparer.Ordinal).Select(file => $"{Path.GetFileName(file)}\n{File.ReadAllText(file)}");
        var unexported = await server.Admin.AskAsync("{ customers(first: 100) { nodes { number name } } }");
        return string.Concat(files) + unexported.At("nodes.*.number") + server.Site.Sql("SELECT count(*) FROM meters");
    }
}
