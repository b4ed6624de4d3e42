using HeatGraph.Api.Networks;
using HeatGraph.Api.Tariffs;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Prices;

internal static class PriceTypes
{
    public static IRequestExecutorBuilder AddPriceTypes(this IRequestExecutorBuilder schema) => schema
        .Expose<Price>(nameof(Price.Tier), nameof(Price.Weights), nameof(Price.Coverage), nameof(Price.Before), nameof(Price.Scope))
        .AddTypeExtension(typeof(PriceFields))
        .Expose<Derivation>(nameof(Derivation.Clause))
        .AddTypeExtension(typeof(DerivationFields))
        .Expose<InputValue>(nameof(InputValue.Index))
        .AddTypeExtension(typeof(InputValueFields))
        .Expose<MissingInput>(nameof(MissingInput.Index))
        .AddTypeExtension(typeof(MissingInputFields))
        .Expose<PriceMove>(nameof(PriceMove.Network), nameof(PriceMove.Tariff), nameof(PriceMove.Component), nameof(PriceMove.Tier))
        .AddTypeExtension(typeof(PriceMoveFields));
}

[ExtendObjectType<Price>]
internal static class PriceFields
{
    /// <summary>The row of the component's table that it is for; null where the component has no table.</summary>
    public static Tier? GetTier([Parent] Price price) => price.Version.Tiering is null ? null : price.Tier;

    /// <summary>The same price in another unit, with every digit kept; null if the unit is of another kind, as EUR/year is to ct/kWh.</summary>
    /// <param name="unit">The unit, such as "EUR/MWh".</param>
    public static PriceFigures? InUnit([Parent] Price price, PriceUnit unit) =>
        price.Unit.ConvertsTo(unit) ? new(price.Status, price.NetIn(unit), price.GrossIn(unit), unit) : null;
}

[ExtendObjectType<Derivation>]
internal static class DerivationFields
{
    /// <summary>The clause that was applied.</summary>
    public static ClauseNode GetClause([Parent] Derivation derivation) => new(derivation.Clause, derivation.BasePrice);
}

[ExtendObjectType<InputValue>]
internal static class InputValueFields
{
    /// <summary>The index that was read, as it is stored now.</summary>
    public static PriceIndex GetIndex([Parent] InputValue value, Store store) => store.Book.Index(value.Index.Key);

    /// <summary>Where the values can be looked up.</summary>
    public static IndexSource GetSource([Parent] InputValue value) => value.Index.Source;
}

[ExtendObjectType<MissingInput>]
internal static class MissingInputFields
{
    /// <summary>The index that lacks something, as it is stored now or else as a draft has it; null where no index is the cause.</summary>
    public static PriceIndex? GetIndex([Parent] MissingInput missing, Store store) =>
        missing.Index is null ? null : store.Book.FindIndex(missing.Index.Key) ?? missing.Index;
}

/// <summary>A move names what it is about by key: in a preview, the network or tariff may not be stored yet.</summary>
[ExtendObjectType<PriceMove>]
internal static class PriceMoveFields
{
    /// <summary>The key of the network.</summary>
    public static string GetNetworkKey([Parent] PriceMove move) => move.Network;

    /// <summary>The key of the tariff.</summary>
    public static string GetTariffKey([Parent] PriceMove move) => move.Tariff;

    /// <summary>The key of the component.</summary>
    public static string GetComponentKey([Parent] PriceMove move) => move.Component;

    /// <summary>The key of the tier; null where the component has no table.</summary>
    public static string? GetTierKey([Parent] PriceMove move) => move.Tier;

    /// <summary>The network as it is stored now; null in the preview of a new one.</summary>
    public static NetworkNode? GetNetwork([Parent] PriceMove move, Store store) => NetworkNode.Get(move.Network, store);
}
