using System.IO.Compression;

namespace HeatGraph.Operations;

/// <summary>ZIP files that are written to a stream as their content is read.</summary>
internal static class Zips
{
    public static Task<ZipArchive> CreateAsync(Stream output, CancellationToken cancellation) =>
        ZipArchive.CreateAsync(output, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null, cancellation);

    public static async Task AddAsync(this ZipArchive zip, string name, ReadOnlyMemory<byte> content, CancellationToken cancellation)
    {
        // A DOCX is a ZIP already.
        var level = Path.GetExtension(name) == ".docx" ? CompressionLevel.NoCompression : CompressionLevel.Fastest;
        await using var entry = await zip.CreateEntry(name, level).OpenAsync(cancellation);
        await entry.WriteAsync(content, cancellation);
    }
}
