using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Storage.Contracts;

/// <summary>A contract that relies on something which its network would lack.</summary>
internal sealed record Misfit(string Contract, Message Text);

/// <summary>Holds the stored contracts against a new definition of their network.</summary>
internal static class ContractFit
{
    private const int MostMisfits = 20;

    /// <summary>The first contracts that rely on a tariff, attribute or component that is dropped.</summary>
    /// <param name="after">Null if the whole network is withdrawn.</param>
    public static async Task<List<Misfit>> MisfitsAsync(this Write write, Network before, Network? after)
    {
        if (after is not null && (ReferenceEquals(before, after) || !Offered(before).Except(Offered(after)).Any()))
        {
            return [];
        }

        return await write.Db.EachContractAsync(write.Db.Contracts.Where(row => row.NetworkKey == before.Key), write.Cancellation)
            .Select(contract => after is null ? WithoutNetwork(contract) : MisfitOf(contract, after))
            .OfType<Misfit>()
            .Take(MostMisfits)
            .ToListAsync(write.Cancellation);
    }

    private static IEnumerable<string> Offered(Network network) => network.Tariffs.SelectMany(tariff => (IEnumerable<string>)
    [
        .. tariff.Attributes.Select(attribute => $"{tariff.Key} {attribute.Key}"),
        .. tariff.Components.Select(component => $"{tariff.Key} {component.Key} {component.Unit.Quantity} {component.Unit.Recurrence}"),
    ]);

    private static Misfit WithoutNetwork(Contract contract) =>
        new(contract.Number, new Message("CONTRACT_NEEDS_NETWORK", new { contract = contract.Number, network = contract.Network }));

    private static Misfit? MisfitOf(Contract contract, Network after)
    {
        try
        {
            contract.Checked(after);
            return null;
        }
        catch (RefusalException refusal)
        {
            var (network, reason) = (Worded.Named(after.Key, after.Name), (object?)refusal.Problems[0].Text ?? refusal.Problems[0].Message);
            return new(contract.Number, new Message("NETWORK_DROPS_WHAT_CONTRACT_NEEDS", new { contract = contract.Number, network, reason }));
        }
    }
}
