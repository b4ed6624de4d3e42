using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>Reads users' files, whatever their kind. It stores nothing.</summary>
public static class Importer
{
    /// <param name="book">The stored networks and indices, which the files may refer to and add to.</param>
    /// <param name="progress">Hears a short sentence now and then during a long read.</param>
    /// <exception cref="RefusalException">With every problem at once, unless all are in tables about contracts.</exception>
    public static ImportContent Read(
        IReadOnlyList<InputFile> files, PriceBook book, ImportOptions? options = null, Action<string>? progress = null) =>
        Read(files, book, options, progress, Reader.Default);

    /// <summary>The same, with the progress worded for this reader.</summary>
    public static ImportContent Read(
        IReadOnlyList<InputFile> files, PriceBook book, ImportOptions? options, Action<string>? progress, Reader reader) =>
        Read(files, book, options, progress, reader, CancellationToken.None);

    /// <summary>The same, for a caller who may go away.</summary>
    public static ImportContent Read(
        IReadOnlyList<InputFile> files,
        PriceBook book,
        ImportOptions? options,
        Action<string>? progress,
        Reader reader,
        CancellationToken cancellation)
    {
        var import = new ImportRun(book, options ?? new(), step => progress?.Invoke(step.For(reader)), cancellation);
        foreach (var file in files)
        {
            import.Add(file);
        }

        return import.Finish();
    }
}
