using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace HeatGraph.Docx.Packaging;

/// <summary>A part in the form that a ZIP file stores, so that an unchanged one is compressed only once.</summary>
internal sealed record PackedPart(byte[] Name, ReadOnlyMemory<byte> Deflated, uint Checksum, int Size)
{
    private const int GzipHeader = 10;
    private const int GzipTrailer = 8;

    public static PackedPart Of(
        string name,
        CompressionLevel level,
        ReadOnlySpan<byte> head,
        ReadOnlySpan<byte> middle = default,
        ReadOnlySpan<byte> tail = default)
    {
        var size = head.Length + middle.Length + tail.Length;
        if (size == 0)
        {
            byte[] emptyFinalBlock = [3, 0];
            return new(Encoding.UTF8.GetBytes(name), emptyFinalBlock, Checksum: 0, size);
        }

        // Gzip frames the same deflate stream and CRC-32 that ZIP wants, and is the runtime's only public way to that checksum.
        var packed = new MemoryStream(capacity: 256 + (size / 8));
        using (var gzip = new GZipStream(packed, level, leaveOpen: true))
        {
            gzip.Write(head);
            gzip.Write(middle);
            gzip.Write(tail);
        }

        var frame = packed.GetBuffer().AsMemory(0, (int)packed.Length);
        var checksum = BinaryPrimitives.ReadUInt32LittleEndian(frame.Span[^GzipTrailer..]);
        return new(Encoding.UTF8.GetBytes(name), frame[GzipHeader..^GzipTrailer], checksum, size);
    }
}
