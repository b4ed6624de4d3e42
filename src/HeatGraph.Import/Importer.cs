using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>Reads users' files, whatever their kind. It stores nothing.</summary>
public static class Importer
{
    /// <param name="book">The stored networks and indices, which the files may refer to and add to.</param>
    /// <param name="progress">Hears a short sentence now and then during a long read.</param>
    /// <exception cref="RefusalException">With every problem at once, unless all are in tables about contracts.</exception>
    public static ImportContent Read(
        IReadOnlyList<InputFile> files, PriceBook book, ImportOptions? options = null, Action<string>? progress = null)
    {
        var import = new ImportRun(book, options ?? new(), progress);
        foreach (var file in files)
        {
            import.Add(file);
        }

        return import.Finish();
    }
}
