using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace HeatGraph.Docx.Packaging;

/// <summary>A part in the form that a ZIP file stores, so that an unchanged one is compressed only once.</summary>
internal sealed record PackedPart(byte[] Name, ReadOnlyMemory<byte> Deflated, uint Checksum, int Size)
{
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

        var packed = new MemoryStream(capacity: 256 + (size / 8));
        using (var deflate = new DeflateStream(packed, level, leaveOpen: true))
        {
            deflate.Write(head);
            deflate.Write(middle);
            deflate.Write(tail);
        }

        var checksum = new Crc32();
        checksum.Append(head);
        checksum.Append(middle);
        checksum.Append(tail);
        return new(Encoding.UTF8.GetBytes(name), packed.GetBuffer().AsMemory(0, (int)packed.Length), checksum.GetCurrentHashAsUInt32(), size);
    }
}
