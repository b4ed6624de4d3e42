using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using HeatGraph.Operations.Fetching;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Tests.Formats;

/// <summary>A later version is tried on the fixtures, so a value that they lack could stop being read unnoticed.</summary>
public class StoredValueTests
{
    /// <summary>These arise only while a price is worked out or a token is checked. The rounding of a mean is stored with its input.</summary>
    private static readonly Enum[] NeverStored =
    [
        ValueStatus.Assumed, RoundingStage.Rebasing, RoundingStage.Mean, RoundingStage.Function, RoundingStage.Price, RoundingStage.Net,
        ErrorCode.ProviderUnavailable,
    ];

    /// <summary>To mend it, add the value in <see cref="EveryValue"/>, and write the fixture again unless it is released.</summary>
    [Fact]
    public async Task The_latest_fixture_has_every_value_of_every_stored_enum()
    {
        await using var site = new Site();
        File.Copy(Directory.GetFiles(Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores"), "*.db").Max()!, site.PathOf("heatgraph.db"));
        using var installation = HeatGraph.Operations.Installation.At(site.Folder);
        await installation.Store.OpenAsync(default);
        var rows = await installation.Store.ReadAsync(db => Task.FromResult(RowsOf(db)));

        var inColumns = rows.SelectMany(row => row.GetType().GetProperties().Select(column => column.GetValue(row))).OfType<Enum>();
        var inJson = rows.SelectMany(JsonIn).SelectMany(EnumsIn);

        // Apart, since a column and JSON spell a value differently.
        AssertAllOf(StoredNameTests.EnumColumns.Select(column => column.Type), inColumns, "column");
        AssertAllOf(StoredNameTests.EnumsInJson(), inJson, "JSON");
    }

    private static void AssertAllOf(IEnumerable<Type> enums, IEnumerable<Enum> found, string place)
    {
        var due = enums.SelectMany(type => Enum.GetValues(type).Cast<Enum>()).Except(NeverStored).ToList();
        var lacking = due.Except(found).Select(value => $"{value.GetType().Name}.{value}").ToList();
        Assert.NotEmpty(due);
        Assert.True(lacking.Count == 0, $"No {place} of the fixture has {string.Join(", ", lacking)}.");
    }

    private static List<object> RowsOf(Db db) =>
        [.. typeof(Db).GetProperties().Select(table => table.GetValue(db)).OfType<IQueryable<object>>().SelectMany(table => table.ToList())];

    private static IEnumerable<object?> JsonIn(object stored) => stored switch
    {
        NetworkRow row => [StoredJson.Read<Network?>(row.Definition)],
        IndexRow row => [StoredJson.Read<PriceIndex?>(row.Definition)],
        ContractRow row => [StoredJson.Read<ContractDetails>(row.Details)],
        ProposalRow row => [StoredJson.Read<Import.ImportOptions>(row.Options)],
        FetchRow { Failures: { } failures } => [StoredJson.Read<List<FetchFailure>>(failures)],
        RunFailureRow row => [StoredJson.Read<List<Problem>>(row.Problems)],
        ReceiptWarningsRow row => [StoredJson.Read<List<Problem>>(row.Problems)],
        ReceiptRow row => StoredNameTests.ReceiptTypes.Select(type => ReadIfItIs(type, row.Result)),
        _ => [],
    };

    /// <summary>A receipt does not name its type, but only the right one knows all its properties.</summary>
    private static object? ReadIfItIs(Type type, string receipt)
    {
        try
        {
            return JsonElement.Parse(receipt).GetProperty("value").Deserialize(type, StoredJson.Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static IEnumerable<Enum> EnumsIn(object? value) => value switch
    {
        null => [],
        Enum member => [member],
        _ => StoredJson.Options.GetTypeInfo(value.GetType()) switch
        {
            { Kind: JsonTypeInfoKind.Object } shape => shape.Properties.SelectMany(property => EnumsIn(property.Get?.Invoke(value))),
            { Kind: JsonTypeInfoKind.Enumerable } => ((IEnumerable)value).Cast<object>().SelectMany(EnumsIn),
            { Kind: JsonTypeInfoKind.Dictionary } => ((IDictionary)value).Values.Cast<object>().SelectMany(EnumsIn),
            _ => [],
        },
    };
}
