namespace HeatGraph.Import.Files;

/// <summary>A zip entry's checksum. ZipArchive does not verify it, so a damaged download could pass as other figures.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Remainders =
    [
        .. Enumerable.Range(0, 256).Select(octet => Enumerable.Range(0, 8).Aggregate((uint)octet, (crc, _) => (crc >> 1) ^ ((crc & 1) * Polynomial))),
    ];

    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        var crc = uint.MaxValue;
        foreach (var octet in bytes)
        {
            crc = Remainders[(byte)crc ^ octet] ^ (crc >> 8);
        }

        return ~crc;
    }
}
