using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Disclosures.Content;

/// <summary>Whom a document is addressed to.</summary>
public sealed record Letter(
    [Mandatory("FORM-02")] string Name,
    [Mandatory("FORM-01")] Phrase? Address,
    string CustomerNumber,
    [Mandatory("FORM-02")] string ContractNumber,
    string? SupplyAddress)
{
    public string? SupplyLine => SupplyAddress is null ? null : $"Lieferstelle\t{SupplyAddress}";

    internal static Letter To(Contract contract, Gaps gaps) => new(
        contract.Customer.Name,
        AddressOf(contract) ?? gaps.Mark("Anschrift"),
        contract.Customer.Number,
        contract.Number,
        ContactWording.Line(contract.SupplyAddress));

    /// <summary>The lines below the name: the customer's own address, or else where the heat is delivered.</summary>
    internal static string? AddressOf(Contract contract) =>
        (contract.Customer.Address ?? contract.SupplyAddress) is { } address ? $"{address.Street}\n{ContactWording.Town(address)}" : null;
}
