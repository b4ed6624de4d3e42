using HeatGraph.Api.Access;
using HeatGraph.Api.Effects;
using HeatGraph.Api.Tariffs;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Storage;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Networks;

/// <summary>A network is edited as a whole: its file is read, changed, tried and imported again.</summary>
[ExtendObjectType<NetworkNode>]
internal static class FileFields
{
    /// <summary>Its network file as YAML, written from what is stored. It has no comments, and its indices are not in it.</summary>
    [AllowStaff]
    public static string? GetFileYaml([Parent] NetworkNode network, Store store) => NetworkFileWriter.Write(store.Book.Network(network.Key).Network);

    /// <summary>Its network file as JSON for programs to edit: every single value is a string, and nothing is abbreviated or inherited.</summary>
    [AllowStaff]
    public static string? GetFileJson([Parent] NetworkNode network, Store store) =>
        NetworkFileWriter.WriteJson(store.Book.Network(network.Key).Network);
}

[ExtendObjectType(OperationTypeNames.Query)]
internal static class DraftQueries
{
    /// <summary>A tariff's prices and costs under other data, such as a draft of its network's file. Nothing is stored.</summary>
    /// <param name="network">The key of the network, which may exist only in the other data.</param>
    /// <param name="tariff">The key of the tariff.</param>
    /// <param name="other">The data to price it under.</param>
    [AllowStaff]
    public static async Task<Scenario?> GetDraftTariffAsync(
        string network, string tariff, OtherDataInput other, Budget budget, IResolverContext context)
    {
        budget.Spend(120);
        return new((await other.ReadAsync(network, context)).Other.Network(network).Tariff(tariff));
    }
}
