using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.Resolvers;
using Mapster;

namespace HeatGraph.Api.Networks;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class NetworkMutations
{
    /// <summary>Records a price that the supplier published for a period. It is then the one charged, whatever the clause gives.</summary>
    [Writes(Role.Clerk)]
    public static Task<NetworkPayload> RecordPublishedPriceAsync(RecordPublishedPriceInput input, IResolverContext context)
    {
        var price = new PublishedPrice(DateRange.Checked(input.From, input.To), input.Net)
        {
            Tier = input.Tier,
            PrintedGross = input.PrintedGross,
            IsProvisional = input.IsProvisional,
        };
        return ChangeAsync(input, context, network => network.Publish(input.Tariff, input.Component, price, input.Unit));
    }

    /// <summary>Takes a published price back, so that the clause or the fixed price applies again.</summary>
    [Writes(Role.Clerk)]
    public static Task<NetworkPayload> WithdrawPublishedPriceAsync(WithdrawPublishedPriceInput input, IResolverContext context) =>
        ChangeAsync(input, context, network => network.Unpublish(input.Tariff, input.Component, input.Tier, input.On));

    /// <summary>Records a year's energy quality, in place of all that was known of that year.</summary>
    [Writes(Role.Clerk)]
    public static Task<NetworkPayload> RecordEnergyQualityAsync(RecordEnergyQualityInput input, IResolverContext context)
    {
        var quality = input.Adapt<EnergyQuality>() with
        {
            Carriers = input.Carriers.Bounded("carriers"),
            Technologies = input.Technologies.Bounded("technologies"),
        };
        return ChangeAsync(input, context, network => NetworkEditor.RecordQuality(network, quality));
    }

    private static async Task<NetworkPayload> ChangeAsync(NetworkWriteInput input, IResolverContext context, Func<Network, Network> action)
    {
        var request = context.RequestFor(input) with { IsDryRun = input.DryRun };
        var (edit, warnings) = await context.Service<NetworkEditor>().ChangeAsync(input.Network, action, request, context.RequestAborted);
        return new() { Network = NetworkNode.Get(input.Network, context.Service<Store>()), PriceMoves = edit.PriceMoves, Warnings = warnings };
    }
}

public abstract record NetworkWriteInput : WriteInput
{
    /// <summary>The key of the network.</summary>
    public required string Network { get; init; }

    /// <summary>Only says which prices would move, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

/// <summary>A published price. One for the very same days and tier is replaced; any other overlap is refused.</summary>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Component">The key of the component.</param>
/// <param name="Tier">The key of the tier, where the component has a table.</param>
/// <param name="Net">The price without VAT, as it was published.</param>
/// <param name="Unit">The unit of net and printedGross. It is converted to the component's own.</param>
/// <param name="PrintedGross">The gross that was printed beside it. It is only checked.</param>
/// <param name="IsProvisional">Whether it was published subject to correction (vorläufig).</param>
public sealed record RecordPublishedPriceInput(
    string Tariff,
    string Component,
    string? Tier,
    DateOnly From,
    DateOnly To,
    decimal Net,
    PriceUnit Unit,
    decimal? PrintedGross,
    [property: DefaultValue(false)] bool IsProvisional) : NetworkWriteInput;

/// <summary>Which published price to take back.</summary>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Component">The key of the component.</param>
/// <param name="Tier">The key of the tier, where the component has a table.</param>
/// <param name="On">Any day for which it was published. All its days are taken back.</param>
public sealed record WithdrawPublishedPriceInput(string Tariff, string Component, string? Tier, DateOnly On) : NetworkWriteInput;

/// <summary>A year's energy quality. Leave out what is not known.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Carriers">The share of each energy carrier.</param>
/// <param name="Technologies">The share of each generation technology.</param>
/// <param name="RenewableSharePercent">The renewable share, from 0 to 100. Waste heat does not count.</param>
/// <param name="EmissionsGramsPerKwh">Greenhouse gases in grams of CO2 equivalent per kWh.</param>
/// <param name="EmissionsTonnes">The year's greenhouse gases in tonnes of CO2 equivalent.</param>
/// <param name="EmissionsMethod">How the emissions were found, in German.</param>
/// <param name="PrimaryEnergyFactor">The primary-energy factor.</param>
/// <param name="PrimaryEnergyMethod">How that factor was found, in German.</param>
/// <param name="FedInMwh">The heat fed into the network, in MWh.</param>
/// <param name="DeliveredMwh">The usable heat delivered, own use included, in MWh.</param>
/// <param name="StatedLossMwh">The loss in MWh. Beside feed-in and delivery it is only checked.</param>
/// <param name="GuaranteesOfOrigin">The guarantees of origin for a promised share, in German.</param>
public sealed record RecordEnergyQualityInput(
    int Year,
    IReadOnlyList<Share>? Carriers,
    IReadOnlyList<Share>? Technologies,
    decimal? RenewableSharePercent,
    decimal? EmissionsGramsPerKwh,
    decimal? EmissionsTonnes,
    string? EmissionsMethod,
    decimal? PrimaryEnergyFactor,
    string? PrimaryEnergyMethod,
    decimal? FedInMwh,
    decimal? DeliveredMwh,
    decimal? StatedLossMwh,
    string? GuaranteesOfOrigin) : NetworkWriteInput;

/// <summary>The outcome of a change to a network.</summary>
public sealed record NetworkPayload : Payload
{
    /// <summary>The network as it is stored now; after a dry run, unchanged.</summary>
    public NetworkNode? Network { get; init; }

    /// <summary>The prices that moved, or would.</summary>
    public IReadOnlyList<PriceMove>? PriceMoves { get; init; }
}
