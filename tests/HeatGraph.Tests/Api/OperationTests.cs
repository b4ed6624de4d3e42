using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Snapshooter.Xunit;

namespace HeatGraph.Tests.Api;

public partial class OperationTests
{
    /// <summary>Both databases are held to the same snapshots.</summary>
    [Theory, Sqlite, Postgres]
    public async Task The_example_operations_answer_as_recorded(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var operations = Directory.GetFiles(Repository.PathOf("schema/operations"))
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllText);

        foreach (var (name, text) in operations.OrderBy(operation => operation.Value.Contains("\nmutation")))
        {
            var reply = await CallerFor(text, server).TryAsync(text);
            Assert.True(reply["errors"] is null, $"{name}: {reply}");
            var answer = reply["data"]!.ToJsonString(new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
            var folder = Repository.PathOf("tests/HeatGraph.Tests/Api");
            Snapshot.Match(answer, new Snapshooter.SnapshotFullName($"{name}.snap", folder));
        }
    }

    [Fact]
    public async Task Every_operation_in_the_docs_is_answered_without_an_error()
    {
        await using var server = await TestServer.StartAsync();
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")).Order(StringComparer.Ordinal);
        var operations = pages.SelectMany(page => GraphQlBlock().Matches(File.ReadAllText(page))).Select(block => block.Groups[1].Value).ToList();

        Assert.True(operations.Count >= 5);
        foreach (var operation in operations)
        {
            var reply = await CallerFor(operation, server).TryAsync(operation);
            Assert.True(reply["errors"] is null && !reply.ToJsonString().Contains("\"errors\":[{"), $"{operation}\n{reply}");
            Assert.All(reply["data"]!.AsObject(), field => Assert.NotNull(field.Value));
        }
    }

    [Fact]
    public void The_manual_shows_the_dashboard_that_is_tested() =>
        Assert.Contains(Repository.Read("schema/operations/dashboard.graphql").Split('\n', 2)[1], Repository.Read("docs/api.md"));

    private static Client CallerFor(string operation, TestServer server) => TokenLine().Match(operation) is { Success: true } token
        ? server.As(Enum.Parse<Role>(token.Groups[1].Value, ignoreCase: true), token.Groups[2].Success ? token.Groups[2].Value : null)
        : server.Anyone;

    [GeneratedRegex(@"# Token: --role (\w+)(?: --customer (\S+))?")]
    private static partial Regex TokenLine();

    [GeneratedRegex("```graphql\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex GraphQlBlock();
}
