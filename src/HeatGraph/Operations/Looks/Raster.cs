using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace HeatGraph.Operations.Looks;

/// <summary>A picture without transparency: red, green and blue of each pixel, row by row.</summary>
internal sealed record Raster(int Width, int Height, byte[] Rgb)
{
    public static ReadOnlySpan<byte> PngSignature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>Lays pixels with an alpha channel on white paper.</summary>
    public static Raster OnWhite(int width, int height, byte[] rgba)
    {
        var rgb = new byte[width * height * 3];
        for (var i = 0; i < rgb.Length; i++)
        {
            var (pixel, channel) = Math.DivRem(i, 3);
            var (value, alpha) = (rgba[(pixel * 4) + channel], rgba[(pixel * 4) + 3]);
            rgb[i] = (byte)(255 - ((255 - value) * alpha / 255));
        }

        return new(width, height, rgb);
    }

    /// <summary>Each new pixel is the mean of the area that it covers.</summary>
    public Raster ShrunkTo(int width, int height)
    {
        var rgb = new byte[width * height * 3];
        var (columns, rows) = (Coverage(Width, width), Coverage(Height, height));
        for (var i = 0; i < rgb.Length; i++)
        {
            var (pixel, channel) = Math.DivRem(i, 3);
            var sum = 0.0;
            foreach (var (y, high) in rows[pixel / width])
            {
                foreach (var (x, wide) in columns[pixel % width])
                {
                    sum += Rgb[(((y * Width) + x) * 3) + channel] * wide * high;
                }
            }

            rgb[i] = (byte)Math.Round(sum);
        }

        return new(width, height, rgb);
    }

    /// <summary>With fewer steps in each channel, which evens out a JPEG's noise. White stays white.</summary>
    public Raster WithSteps(int steps) =>
        this with { Rgb = Array.ConvertAll(Rgb, value => (byte)Math.Round(Math.Round(value * steps / 255.0) * 255 / steps)) };

    public byte[] ToPng()
    {
        // Eight bits a channel, in true colour.
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), Height);

        using var pixels = new MemoryStream();
        using (var packed = new ZLibStream(pixels, CompressionLevel.SmallestSize))
        {
            foreach (var row in Rgb.Chunk(Width * 3))
            {
                // A row starts with its filter, here none.
                packed.Write([0, .. row]);
            }
        }

        return [.. PngSignature, .. Chunk([.. "IHDR"u8, .. header]), .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]), .. Chunk([.. "IEND"u8])];
    }

    /// <summary>For each new pixel along one side, the old ones beneath it and their shares.</summary>
    private static List<(int Index, double Share)[]> Coverage(int before, int after) =>
    [
        .. from pixel in Enumerable.Range(0, after)
           let start = (double)pixel * before / after
           let end = (pixel + 1.0) * before / after
           select Enumerable.Range((int)start, (int)Math.Ceiling(end) - (int)start)
               .Select(old => (old, (Math.Min(end, old + 1) - Math.Max(start, old)) / (end - start))).ToArray(),
    ];

    private static byte[] Chunk(byte[] typeAndData)
    {
        byte[] chunk = [0, 0, 0, 0, .. typeAndData, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, typeAndData.Length - 4);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(typeAndData));
        return chunk;
    }
}
