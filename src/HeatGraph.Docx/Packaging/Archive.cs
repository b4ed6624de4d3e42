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
            throw Problems.Refusal("It has a password or is an old .doc file. Remove any password and save it as .docx.");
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
            throw Problems.Damaged("it cannot be unpacked");
        }
    }

    private static Dictionary<string, byte[]> Unpack(ZipArchive zip)
    {
        if (zip.Entries.Count > Limits.Parts)
        {
            throw Problems.Refusal($"It consists of more than {Limits.Parts} parts. Remove pictures or sections.");
        }

        var parts = new Dictionary<string, byte[]>(StringComparer.OrdinalIgnoreCase);
        long room = Limits.UnpackedBytes;
        foreach (var entry in zip.Entries.Where(entry => !entry.FullName.EndsWith('/')))
        {
            if (entry.Length < 0 || (room -= entry.Length) < 0)
            {
                throw Problems.Refusal($"It unpacks to more than {Limits.UnpackedBytes / Limits.Megabyte} MB. Use smaller pictures.");
            }

            if (entry.Length > Limits.Megabyte && entry.Length / Limits.CompressionRatio > entry.CompressedLength)
            {
                throw Problems.Refusal(
                    $"Its part {entry.FullName} is compressed more than {Limits.CompressionRatio} to 1. "
                    + "Copy the text into a new document, and insert pictures as PNG or JPEG.");
            }

            // Only the declared length is read, so a false one gains nothing.
            var content = new byte[entry.Length];
            using var stream = entry.Open();
            stream.ReadExactly(content);
            SafeXml.Check(entry.FullName, content);
            if (!parts.TryAdd(entry.FullName, content))
            {
                throw Problems.Damaged($"it holds {entry.FullName} twice");
            }
        }

        return parts;
    }
}
