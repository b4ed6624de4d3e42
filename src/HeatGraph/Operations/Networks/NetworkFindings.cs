using HeatGraph.Pricing.Findings;

namespace HeatGraph.Operations.Networks;

/// <summary>Some findings of one network.</summary>
/// <param name="NetworkKey">The key of the network, which a dry run may not have stored.</param>
/// <param name="Findings">Its findings, the gravest first.</param>
public sealed record NetworkFindings(string NetworkKey, IReadOnlyList<Finding> Findings)
{
    /// <summary>The warnings and errors that one book has and an earlier one did not.</summary>
    public static IEnumerable<NetworkFindings> New(PriceBook before, PriceBook after, DateOnly today) =>
        from network in after.Networks
        let old = before.FindNetwork(network.Network.Key)
        where old != network
        let found = NetworkCheck.Run(network, today).Where(finding => finding.Severity > Severity.Info)
            .Except(old is null ? [] : NetworkCheck.Run(old, today)).ToList()
        where found.Count > 0
        select new NetworkFindings(network.Network.Key, found);
}
