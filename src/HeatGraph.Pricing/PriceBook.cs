using System.Collections.Immutable;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing;

/// <summary>All networks and indices at one moment. It never changes: a write makes a new book.</summary>
public sealed class PriceBook
{
    private readonly ImmutableSortedDictionary<string, PriceIndex> indices;
    private readonly ImmutableSortedDictionary<string, NetworkPrices> networks;

    private PriceBook(ImmutableSortedDictionary<string, PriceIndex> indices, ImmutableSortedDictionary<string, NetworkPrices> networks) =>
        (this.indices, this.networks) = (indices, networks);

    public static PriceBook Empty { get; } = new(
        ImmutableSortedDictionary.Create<string, PriceIndex>(StringComparer.Ordinal),
        ImmutableSortedDictionary.Create<string, NetworkPrices>(StringComparer.Ordinal));

    /// <summary>In the order of their keys.</summary>
    public IEnumerable<NetworkPrices> Networks => networks.Values;

    /// <summary>In the order of their keys.</summary>
    public IEnumerable<PriceIndex> Indices => indices.Values;

    private Dictionary<string, NetworkPrices> NetworksByKey => field ??= new(networks);

    public NetworkPrices? FindNetwork(string key) => NetworksByKey.GetValueOrDefault(key);

    public PriceIndex? FindIndex(string key) => indices.GetValueOrDefault(key);

    public NetworkPrices Network(string key) => FindNetwork(key)
        ?? throw NotFound(new Message("NETWORK_UNKNOWN", new { key = Spelling.Shorten(key), hint = Hint(key, networks.Keys) }));

    public PriceIndex Index(string key) => FindIndex(key)
        ?? throw NotFound(new Message("INDEX_UNKNOWN", new { key = Spelling.Shorten(key), hint = Hint(key, indices.Keys) }));

    /// <summary>This book with networks and indices added or replaced. Networks that neither touches keep the prices worked out so far.</summary>
    public PriceBook With(IEnumerable<Network> newNetworks, IEnumerable<PriceIndex> newIndices)
    {
        var changed = newIndices.ToDictionary(index => index.Key);
        var allIndices = indices.SetItems(changed);
        var repriced = Networks.Where(prices => changed.Count > 0 && prices.Network.IndexKeys.Any(changed.ContainsKey))
            .Select(prices => prices.Network);
        return new(allIndices, networks.SetItems(
            repriced.Concat(newNetworks)
                .Select(network => KeyValuePair.Create(network.Key, new NetworkPrices(network, allIndices.GetValueOrDefault)))));
    }

    /// <summary>This book without some networks and indices.</summary>
    public PriceBook Without(IReadOnlyCollection<string> networkKeys, IReadOnlyCollection<string> indexKeys)
    {
        var rest = new PriceBook(indices.RemoveRange(indexKeys), networks.RemoveRange(networkKeys));
        var bereft = rest.Networks.Select(prices => prices.Network)
            .Where(network => indexKeys.Count > 0 && network.IndexKeys.Any(indexKeys.Contains));
        return rest.With(bereft, []);
    }

    private static RefusalException NotFound(Message text) => new(ErrorCode.NotFound, text);

    private static Message Hint(string key, IEnumerable<string> known) => known.Any() ? Spelling.Hint(key, known) : new Message("HINT_NONE_IMPORTED");
}
