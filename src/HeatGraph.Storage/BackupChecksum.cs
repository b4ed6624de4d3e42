using System.Security.Cryptography;
using System.Text;

namespace HeatGraph.Storage;

/// <summary>
/// A line after a backup's last page, with the SHA-256 of all that comes before it. SQLite ignores the line, and drops it once it
/// changes the file, so a backup stays an ordinary store.
/// </summary>
public static class BackupChecksum
{
    // Every page size of SQLite is a multiple of this, and the line is shorter.
    private const int Block = 512;

    /// <summary>False for a backup of release 0.1, and for the file of a store.</summary>
    public static bool IsIn(string path) => new FileInfo(path).Length % Block != 0;

    public static async Task<bool> MatchesAsync(string path, CancellationToken cancellation)
    {
        await using var file = File.OpenRead(path);
        var expected = await LineForAsync(file, cancellation);
        var found = new byte[file.Length - file.Position];
        await file.ReadExactlyAsync(found, cancellation);
        return found.AsSpan().SequenceEqual(expected);
    }

    /// <summary>Also waits until the whole file is on its disk.</summary>
    internal static async Task AppendAsync(string path, CancellationToken cancellation)
    {
        await using var file = File.Open(path, FileMode.Open);
        await file.WriteAsync(await LineForAsync(file, cancellation), cancellation);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Reads the file to the end of its pages.</summary>
    private static async Task<byte[]> LineForAsync(FileStream file, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (end, buffer) = (file.Length / Block * Block, new byte[1 << 20]);
        while (file.Position < end)
        {
            var part = buffer.AsMemory(0, (int)Math.Min(buffer.Length, end - file.Position));
            await file.ReadExactlyAsync(part, cancellation);
            hash.AppendData(part.Span);
        }

        return Encoding.ASCII.GetBytes($"\nSHA-256 {Convert.ToHexStringLower(hash.GetHashAndReset())}\n");
    }
}
