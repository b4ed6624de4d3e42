using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Prices;

/// <summary>A network together with the indices that price it.</summary>
public sealed class NetworkPrices
{
    private readonly Dictionary<string, PriceIndex> indices;
    private readonly Lazy<IReadOnlyList<Finding>> findings;

    /// <param name="actual">Under assumed values, the network as it is. An assumption is no slip, so the findings stay those of that one.</param>
    internal NetworkPrices(Network network, Func<string, PriceIndex?> indexOf, NetworkPrices? actual = null)
    {
        Network = network;
        indices = network.IndexKeys.Select(indexOf).OfType<PriceIndex>().ToDictionary(index => index.Key);
        Tariffs = [.. network.Tariffs.Select(tariff => new TariffPrices(this, tariff))];
        findings = actual?.findings ?? new(() => NetworkCheck.Standing(this));
    }

    public Network Network { get; }

    public IReadOnlyList<TariffPrices> Tariffs { get; }

    /// <summary>The indices that its clauses follow, in order of first use.</summary>
    public IReadOnlyCollection<PriceIndex> Indices => indices.Values;

    /// <summary>The findings that do not depend on the day, worked out once. All that touch a figure are among them.</summary>
    public IReadOnlyList<Finding> StandingFindings => findings.Value;

    public PriceIndex? FindIndex(string key) => indices.GetValueOrDefault(key);

    public TariffPrices Tariff(string key)
    {
        var tariff = Network.Tariff(key);
        return Tariffs.First(prices => ReferenceEquals(prices.Tariff, tariff));
    }

    /// <summary>The same network under assumed index values.</summary>
    public NetworkPrices Assuming(IEnumerable<Assumption> assumptions)
    {
        var assumed = new Dictionary<string, PriceIndex>(indices);
        foreach (var assumption in assumptions)
        {
            if (!assumed.TryGetValue(assumption.Index, out var index))
            {
                var (key, hint) = (Spelling.Shorten(assumption.Index), Spelling.Hint(assumption.Index, indices.Keys));
                throw new RefusalException(ErrorCode.NotFound, new Message("ASSUMED_INDEX_UNUSED", new { network = Network, index = key, hint }));
            }

            assumed[assumption.Index] = assumption.ApplyTo(index);
        }

        return new(Network, assumed.GetValueOrDefault, actual: this);
    }
}
