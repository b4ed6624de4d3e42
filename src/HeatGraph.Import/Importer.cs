using HeatGraph.Import.NetworkFiles;
using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>Reads users' files, whatever their kind. It stores nothing.</summary>
public static class Importer
{
    /// <param name="book">The stored networks and indices, which the files may refer to and add to.</param>
    /// <param name="progress">Hears a short sentence now and then during a long read.</param>
    /// <exception cref="RefusalException">With every problem at once.</exception>
    public static ImportContent Read(IReadOnlyList<InputFile> files, PriceBook book, ImportOptions? options = null, Action<string>? progress = null)
    {
        var refusals = new Refusals();
        var indices = new IndexLedger(book, refusals);
        var networkFiles = new NetworkFileSet(book, indices, refusals);
        foreach (var file in files)
        {
            refusals.Try(() => networkFiles.Add(file), new(file.Name));
        }

        var networks = networkFiles.ReadNetworks();
        refusals.ThrowIfAny();
        return new() { Networks = [.. networks.Select(read => read.Network)], Indices = [.. indices.Touched] };
    }
}
