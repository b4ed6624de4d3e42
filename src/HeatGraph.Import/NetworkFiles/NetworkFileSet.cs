using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Text;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>The network files of one import. Indices are read first, so the order of the files does not matter.</summary>
internal sealed class NetworkFileSet(PriceBook book, IndexLedger indices, Refusals refusals)
{
    private const string HoldsNothing = "The file holds nothing. Add 'network' or 'indices'.";

    private readonly IndexReader indexReader = new(indices, refusals);
    private readonly List<NetworkEntry> networks = [];

    public void Add(InputFile file)
    {
        if (file.Content.Length > ImportLimits.NetworkFileBytes)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, $"A network file has {ImportLimits.NetworkFileBytes >> 20} MB at most. Split it.");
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
                throw new RefusalException(
                    ErrorCode.Invalid,
                    $"This file has format {version}, and this version of HeatGraph reads {FileEntry.CurrentFormat}. Upgrade it.",
                    format.Place);
            }

            if (new EntryBinder(Scalars.KindOf, refusals).Bind<FileEntry>(document) is { } entry)
            {
                refusals.Need(entry.Network is not null || entry.Indices is not null, entry, HoldsNothing);
                refusals.RequireUnique(entry.Indices, index => index.Key?.Text, "index");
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
            refusals.Add(ErrorCode.Conflict, $"The network '{same.Key}' is also in {same.First().Place}. Import one of them.", same.Last().Place);
        }

        var read = networks.Select(entry => (Network: new NetworkReader(indices, refusals).Read(entry), entry.Place)).ToList();
        return refusals.Count > 0 ? read : [.. read.Select(each => book.FindNetwork(each.Network.Key) is { } stored
            ? each with { Network = refusals.Try(() => each.Network.KeepingRecordedFactsOf(stored.Network), each.Place) ?? each.Network }
            : each)];
    }
}
