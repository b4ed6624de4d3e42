using System.Text.Json;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Pricing.Findings;
using HeatGraph.Testing;
using Json.Schema;
using YamlDotNet.Core;
using YamlDotNet.Serialization;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

public class ManualTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(NetworkFileSchema.AsJsonSchema());

    internal static string FirstFile => Cookbook.FirstBlock(Repository.Read("docs/tariff-files.md"));

    [Fact]
    public void The_committed_schema_is_current() =>
        Assert.Equal(NetworkFileSchema.AsJsonSchema(), Repository.Generated("schema/network-file.schema.json", NetworkFileSchema.AsJsonSchema()));

    [Fact]
    public void The_committed_reference_is_current() =>
        Assert.Equal(NetworkFileSchema.AsMarkdown(), Repository.Generated("docs/network-file.md", NetworkFileSchema.AsMarkdown()));

    [Fact]
    public void The_first_file_gives_the_price_that_the_page_names_and_has_no_mistake()
    {
        var network = From(FirstFile).Network("beispielstadt");

        Assert.Equal("13.050", $"{network.Tariff("standard").On(Day("2025-01-01"))[0].Net}");
        Assert.Equal([FindingCode.ValuesNeeded], NetworkCheck.Run(network, Day("2025-06-01")).Select(finding => finding.Code));
    }

    [Fact]
    public void The_manual_lists_every_finding() => Assert.All(
        Enum.GetNames<FindingCode>(),
        code => Assert.Contains($"`{JsonNamingPolicy.SnakeCaseUpper.ConvertName(code)}`", Repository.Read("docs/findings.md")));

    [Fact]
    public void Every_example_is_valid_under_the_schema()
    {
        string[] files =
        [
            FirstFile,
            Cookbook.SharedIndices,
            .. Cookbook.Titles.Select(Cookbook.FileOf),
            .. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(File.ReadAllText),
            .. Examples.Networks.Select(prices => NetworkFileWriter.Write(prices.Network)),
        ];

        Assert.All(files, file => Assert.True(IsValid(file)));
    }

    [Theory]
    [InlineData("price: 48.00", "prize: 48.00")]
    [InlineData("role: fuel", "role: gas")]
    [InlineData("  name: Fernwärme Beispielstadt\n", "")]
    public void The_schema_catches_a_slip(string right, string wrong) => Assert.False(IsValid(FirstFile.Replace(right, wrong)));

    internal static string AsJson(string yaml)
    {
        var document = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build()
            .Deserialize(new MergingParser(new Parser(new StringReader(yaml))));
        return JsonSerializer.Serialize(document);
    }

    private static bool IsValid(string yaml) => Schema.Evaluate(JsonElement.Parse(AsJson(yaml))).IsValid;
}
