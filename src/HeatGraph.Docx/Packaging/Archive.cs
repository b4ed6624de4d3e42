using System.IO.Compression;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Packaging;

/// <summary>Unpacks an untrusted file within the limits, before anything else looks at it.</summary>
internal static class Archive
{
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static Dictionary<string, byte[]> Unpack(byte[] file)
    {
        if (file.AsSpan().StartsWith(CompoundFileSignature))
        {
            throw Problems.Refusal(new Message("TEMPLATE_OLD_OR_LOCKED"));
        }

        if (!file.AsSpan().StartsWith("PK"u8))
        {
            throw Problems.NotWord();
        }

        try
        {
            using var zip = new ZipArchive(new MemoryStream(file), ZipArchiveMode.Read);
            return Unpack(zip);
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw Problems.Damaged(new Message("DAMAGE_ZIP"));
        }
    }

    private static Dictionary<string, byte[]> Unpack(ZipArchive zip)
    {
        if (zip.Entries.Count > Limits.Parts)
        {
            throw Problems.Refusal(new Message("TEMPLATE_TOO_MANY_PARTS", new { most = Limits.Parts }));
        }

        var parts = new Dictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        long room = Limits.UnpackedBytes;
        foreach (var entry in zip.Entries.Where(entry => !entry.FullName.EndsWith('/')))
        {
            if (entry.Length < 0 || (room -= entry.Length) < 0)
            {
                throw Problems.Refusal(new Message("TEMPLATE_UNPACKS_TOO_LARGE", new { megabytes = Limits.UnpackedBytes / Limits.Megabyte }));
            }

            if (entry.Length > Limits.Megabyte && entry.Length / Limits.CompressionRatio > entry.CompressedLength)
            {
                throw Problems.Refusal(new Message("TEMPLATE_PART_OVERCOMPRESSED", new { part = entry.FullName, ratio = Limits.CompressionRatio }));
            }

            // Only the declared length is read, so a false one gains nothing.
            var content = new byte[entry.Length];
            using var stream = entry.Open();
            stream.ReadExactly(content);
            SafeXml.Check(entry.FullName, content);
            if (!parts.TryAdd(entry.FullName, content))
            {
                throw Problems.Damaged(new Message("DAMAGE_PART_REPEATED", new { part = entry.FullName }));
            }
        }

        return parts;
    }
}
