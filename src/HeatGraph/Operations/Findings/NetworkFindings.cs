using HeatGraph.Pricing.Findings;

namespace HeatGraph.Operations.Findings;

/// <summary>Some findings of one network.</summary>
/// <param name="NetworkKey">The key of the network, which a dry run may not have stored.</param>
/// <param name="Findings">Its findings, the gravest first.</param>
public sealed record NetworkFindings(string NetworkKey, IReadOnlyList<Finding> Findings);
