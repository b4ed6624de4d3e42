using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

/// <summary>Applies a colour scheme to the finished parts of a document, and so reaches its text, styles, theme and charts alike.</summary>
internal static partial class Recolouring
{
    public static PackedPart Apply(ColourScheme scheme, PackedPart part)
    {
        if (!part.Name.AsSpan().EndsWith(".xml"u8))
        {
            return part;
        }

        // Latin-1 keeps every byte as it is.
        var xml = Encoding.Latin1.GetString(Unpack(part));
        var recoloured = ColourAttribute().Replace(xml, found => Swap(scheme, found));
        return recoloured == xml
            ? part
            : PackedPart.Of(Encoding.UTF8.GetString(part.Name), CompressionLevel.Fastest, Encoding.Latin1.GetBytes(recoloured));
    }

    private static string Swap(ColourScheme scheme, Match found)
    {
        var (name, colour) = (found.Groups["name"].Value, found.Groups["colour"].Value);
        if (scheme.Swaps.FirstOrDefault(each => each.From.Equals(colour, StringComparison.OrdinalIgnoreCase)) is not { } swap)
        {
            return found.Value;
        }

        return $"{name}=\"{(name == "color" ? swap.InBorders ?? swap.To : swap.To)}\"";
    }

    private static byte[] Unpack(PackedPart part)
    {
        var bytes = new byte[part.Size];
        using var inflate = new DeflateStream(new MemoryStream(part.Deflated.ToArray()), CompressionMode.Decompress);
        inflate.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Text has w:val, a fill w:fill, a border w:color and a drawing val. A value cannot match: its quotes are escaped.</summary>
    [GeneratedRegex("(?<name>val|fill|color)=\"(?<colour>[0-9A-Fa-f]{6})\"")]
    private static partial Regex ColourAttribute();
}
