using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Text;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>The network files of one import. Indices are read first, so the order of the files does not matter.</summary>
internal sealed class NetworkFileSet(PriceBook book, IndexLedger indices, Refusals refusals)
{
    private static readonly Message HoldsNothing = new Message("NETWORK_FILE_EMPTY");

    private readonly IndexReader indexReader = new(indices, refusals);
    private readonly List<NetworkEntry> networks = [];

    public void Add(InputFile file)
    {
        if (file.Content.Length > ImportLimits.NetworkFileBytes)
        {
            var megabytes = ImportLimits.NetworkFileBytes >> 20;
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("NETWORK_FILE_TOO_LARGE", new { megabytes }));
        }

        using var text = TextDecoder.Open(file);
        var documents = new NodeReader(file.Name, text.ReadToEnd(), refusals).Read();
        if (documents.Count == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, HoldsNothing, new(file.Name, Line: 1));
        }

        foreach (var document in documents)
        {
            var format = (document as MapNode)?.Pairs.FirstOrDefault(pair => pair.Key.Text == "format").Value as ScalarNode;
            if (int.TryParse(format?.Text, out var version) && version != FileEntry.CurrentFormat)
            {
                var unknown = new Message("NETWORK_FILE_FORMAT_UNKNOWN", new { format = version, known = FileEntry.CurrentFormat });
                throw new RefusalException(ErrorCode.Invalid, unknown, format.Place);
            }

            if (new EntryBinder(Scalars.KindOf, refusals).Bind<FileEntry>(document) is { } entry)
            {
                refusals.Need(entry.Network is not null || entry.Indices is not null, entry, HoldsNothing);
                refusals.RequireUnique(entry.Indices, index => index.Key?.Text, Listed.Index);
                entry.Indices?.ForEach(indexReader.Read);
                networks.AddRange(entry.Network is null ? [] : [entry.Network]);
            }
        }
    }

    /// <summary>Each network with its place. They may be used only if no problem was noted.</summary>
    public List<(Network Network, Place Place)> ReadNetworks()
    {
        foreach (var same in networks.Where(entry => entry.Key is not null).GroupBy(entry => entry.Key!.Text).Where(same => same.Count() > 1))
        {
            var twice = new Message("NETWORK_IN_TWO_FILES", new { network = same.Key, other = same.First().Place });
            refusals.Add(ErrorCode.Conflict, twice, same.Last().Place);
        }

        var read = networks.Select(entry => (Network: new NetworkReader(indices, refusals).Read(entry), entry.Place)).ToList();
        return refusals.Count > 0 ? read : read.ConvertAll(each => (WithRecordedFacts(each.Network, each.Place), each.Place));
    }

    private Network WithRecordedFacts(Network network, Place place)
    {
        if (book.FindNetwork(network.Key) is not { } stored)
        {
            return network;
        }

        return refusals.Try(() => network.KeepingRecordedFactsOf(stored.Network), place) ?? network;
    }
}
