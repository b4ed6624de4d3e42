using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Imports;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Tests.Formats;

/// <summary>Live types are stored as JSON, so renaming a property or an enum member would lock users out of their data.</summary>
public class StoredNameTests
{
    private const string Folder = "tests/HeatGraph.Tests/Formats/Names";

    private static readonly Dictionary<string, Type> StoredTypes = new()
    {
        ["network"] = typeof(Network),
        ["index"] = typeof(PriceIndex),
        ["contract"] = typeof(ContractDetails),
        ["edit"] = typeof(FieldEdit),
        ["edit/contract"] = typeof(ContractState),
        ["edit/degreeDays"] = typeof(DegreeDaysRow),
        ["edit/climateFactor"] = typeof(ClimateFactorRow),
        ["receipt/undo"] = typeof(UndoReport),
        ["proposal"] = typeof(Import.ImportOptions),
        ["fetchFailure"] = typeof(HeatGraph.Operations.Fetching.FetchFailure),
        ["runFailure"] = typeof(Problem),
        ["receipt/import"] = typeof(ImportReport),
        ["receipt/book"] = typeof(BookEdit),
        ["receipt/contract"] = typeof(ContractEdit),
        ["receipt/customer"] = typeof(Customer),
        ["receipt/dispatch"] = typeof(HeatGraph.Operations.Deliveries.Dispatch),
        ["document/amounts"] = typeof(Pricing.Billing.BilledAmounts),
        ["receipt/document"] = typeof(DocumentRow),
        ["receipt/erasure"] = typeof(Storage.Privacy.Erasure),
        ["receipt/template"] = typeof(TemplateRow),
    };

    internal static IEnumerable<Type> ReceiptTypes =>
        StoredTypes.Where(stored => stored.Key.StartsWith("receipt/", StringComparison.Ordinal)).Select(stored => stored.Value);

    internal static IEnumerable<(string Name, Type Type)> EnumColumns =>
        from row in typeof(Db).Assembly.GetTypes()
        where row.Namespace == typeof(DocumentRow).Namespace
        from column in row.GetProperties()
        let type = Nullable.GetUnderlyingType(column.PropertyType) ?? column.PropertyType
        where type.IsEnum
        select ($"{row.Name}.{column.Name}", type);

    private static string[] Released => File.ReadAllLines(Repository.PathOf($"{Folder}/released.txt"));

    /// <summary>HEATGRAPH_UPDATE never rewrites this list. Keep the stored name with [JsonPropertyName] or [JsonStringEnumMemberName].</summary>
    [Fact]
    public void Every_name_that_a_release_stored_is_still_known()
    {
        Assert.NotEmpty(Released);
        Assert.Empty(Released.Except(CurrentNames()));
    }

    [Fact]
    public void Every_name_added_since_is_listed()
    {
        var added = string.Concat(CurrentNames().Except(Released).Order(StringComparer.Ordinal).Select(name => $"{name}\n"));

        Assert.Equal(Repository.Generated($"{Folder}/added.txt", added), added);
    }

    internal static HashSet<Type> EnumsInJson()
    {
        var names = new StoredNames(StoredJson.Options);
        Assert.NotEmpty(NamesInJson(names));
        return names.Enums;
    }

    private static IEnumerable<string> CurrentNames() => NamesInJson(new(StoredJson.Options))
        .Concat(EnumColumns.SelectMany(column => Enum.GetNames(column.Type).Select(member => $"column/{column.Name} = {member}")));

    private static List<string> NamesInJson(StoredNames names)
    {
        StoredJson.Options.MakeReadOnly();
        return [.. StoredTypes.SelectMany(stored => names.Of(stored.Key, stored.Value))];
    }
}
