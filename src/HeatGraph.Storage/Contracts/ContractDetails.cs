using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Storage.Contracts;

/// <summary>The parts of a contract that its row keeps as JSON. Readings have their own table.</summary>
internal sealed record ContractDetails(
    Address? SupplyAddress,
    string? Category,
    IReadOnlyList<ContractTerms> Terms,
    IReadOnlyList<Meter> Meters,
    IReadOnlyList<AgreedPrice> AgreedPrices)
{
    public static ContractDetails Of(Contract contract) => new(
        contract.SupplyAddress,
        contract.Category,
        contract.Terms,
        [.. contract.Meters.Select(meter => meter with { Readings = [] })],
        contract.AgreedPrices);
}
