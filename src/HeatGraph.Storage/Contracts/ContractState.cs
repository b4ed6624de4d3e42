using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Changes;

namespace HeatGraph.Storage.Contracts;

/// <summary>A contract as the record of a change has it. The customer is a subject of their own, so only their number stands here.</summary>
internal sealed record ContractState(string Customer, string Network, DateOnly Start, DateOnly? End, IReadOnlyList<ContractTerms> Terms)
{
    public Address? SupplyAddress { get; init; }

    public string? Category { get; init; }

    public IReadOnlyList<Meter> Meters { get; init; } = [];

    public IReadOnlyList<AgreedPrice> AgreedPrices { get; init; } = [];

    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    public IReadOnlyList<Instalment> Instalments { get; init; } = [];

    public IReadOnlyList<Acceptance> Acceptances { get; init; } = [];

    public static ContractState? Of(Contract? contract) => contract is null
        ? null
        : new(contract.Customer.Number, contract.Network, contract.Validity.From, contract.Validity.End, contract.Terms)
        {
            SupplyAddress = contract.SupplyAddress,
            Category = contract.Category,
            Meters = contract.Meters,
            AgreedPrices = contract.AgreedPrices,
            Measurements = contract.Measurements,
            Instalments = contract.Instalments,
            Acceptances = contract.Acceptances,
        };

    /// <summary>Either may be null, for a contract that is added or withdrawn.</summary>
    public static Edit EditOf(Contract? before, Contract? after)
    {
        var (old, now, named) = (Of(before), Of(after), (before ?? after)!);
        return new(Subjects.Contract + named.Number, FieldEdits.Between(old?.Without(now), now?.Without(old)), named.Customer.Number);
    }

    public Contract ToContract(string number, Customer customer) => new(number, customer, Network, new(Start, End ?? DateRange.LastDay), Terms)
    {
        SupplyAddress = SupplyAddress,
        Category = Category,
        Meters = [.. Meters.Select(meter => meter with { Readings = [.. meter.Readings.OrderBy(reading => reading.On)] })],
        AgreedPrices = [.. AgreedPrices.OrderBy(price => price.Validity.From)],
        Measurements = [.. Measurements.OrderBy(figure => figure.Key, StringComparer.Ordinal).ThenBy(figure => figure.Period.From)],
        Instalments = [.. Instalments.OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)],
        Acceptances = Acceptances,
    };

    /// <summary>Leaves out the readings and instalments that both have, so that a month's reading does not cost years of them in JSON.</summary>
    private ContractState Without(ContractState? other) => other is null ? this : this with
    {
        Meters = [.. Meters.Select((meter, i) =>
            meter with { Readings = [.. meter.Readings.Except(other.Meters.ElementAtOrDefault(i)?.Readings ?? [])] })],
        Instalments = [.. Instalments.Except(other.Instalments)],
    };
}
