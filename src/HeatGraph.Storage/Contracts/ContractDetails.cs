using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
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
    /// <summary>Null for none, which keeps nearly all rows as short as they were.</summary>
    public IReadOnlyList<Acceptance>? Acceptances { get; init; }

    /// <summary>Null for none.</summary>
    public IReadOnlyList<Measurement>? Measurements { get; init; }

    public static ContractDetails Of(Contract contract) => new(
        contract.SupplyAddress,
        contract.Category,
        contract.Terms,
        [.. contract.Meters.Select(meter => meter with { Readings = [] })],
        contract.AgreedPrices)
    {
        Acceptances = contract.Acceptances.Count > 0 ? contract.Acceptances : null,
        Measurements = contract.Measurements.Count > 0 ? contract.Measurements : null,
    };
}
