namespace HeatGraph.Docx.Packaging;

/// <summary>Writes parts that are compressed already, which ZipArchive cannot do.</summary>
/// <remarks>
/// ZipArchive would compress styles and theme anew for each document. That makes filling a template a third to three quarters
/// dearer, and each archived file larger. docs/performance.md has the figures.
/// </remarks>
internal static class ZipWriter
{
    private const int LocalHeaderSize = 30;
    private const int DirectoryEntrySize = 46;
    private const int DirectoryEndSize = 22;
    private const ushort Version = 20;
    private const ushort Utf8Names = 1 << 11;
    private const ushort Deflate = 8;

    // A fixed time keeps equal documents equal byte for byte.
    private const uint NewYear1980 = 0x0021_0000;

    public static byte[] Write(List<PackedPart> parts)
    {
        var directoryStart = parts.Sum(LocalSize);
        var directorySize = parts.Sum(part => DirectoryEntrySize + part.Name.Length);
        var file = new byte[directoryStart + directorySize + DirectoryEndSize];
        using var writer = new BinaryWriter(new MemoryStream(file));

        foreach (var part in parts)
        {
            writer.Write("PK\x03\x04"u8);
            Describe(writer, part);
            writer.Write(part.Name);
            writer.Write(part.Deflated.Span);
        }

        var offset = 0;
        foreach (var part in parts)
        {
            writer.Write("PK\x01\x02"u8);
            writer.Write(Version);
            Describe(writer, part);
            writer.Seek(10, SeekOrigin.Current); // No comment, disk number or attributes.
            writer.Write(offset);
            writer.Write(part.Name);
            offset += LocalSize(part);
        }

        writer.Write("PK\x05\x06"u8);
        writer.Seek(4, SeekOrigin.Current); // No disk numbers.
        writer.Write((ushort)parts.Count);
        writer.Write((ushort)parts.Count);
        writer.Write(directorySize);
        writer.Write(directoryStart);
        return file;
    }

    private static int LocalSize(PackedPart part) => LocalHeaderSize + part.Name.Length + part.Deflated.Length;

    private static void Describe(BinaryWriter writer, PackedPart part)
    {
        writer.Write(Version);
        writer.Write(Utf8Names);
        writer.Write(Deflate);
        writer.Write(NewYear1980);
        writer.Write(part.Checksum);
        writer.Write(part.Deflated.Length);
        writer.Write(part.Size);
        writer.Write((ushort)part.Name.Length);
        writer.Seek(2, SeekOrigin.Current); // No extra field.
    }
}
