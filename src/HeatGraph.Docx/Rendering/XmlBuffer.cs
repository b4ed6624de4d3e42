using System.Buffers;
using System.Buffers.Text;
using System.Text;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Rendering;

/// <summary>UTF-8 XML in pooled memory.</summary>
internal sealed class XmlBuffer : IDisposable
{
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> Special =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), .. "&<>\"\uFFFE\uFFFF"]);

    private byte[] bytes = [];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public XmlBuffer Raw(ReadOnlySpan<byte> xml)
    {
        xml.CopyTo(Room(xml.Length));
        Length += xml.Length;
        return this;
    }

    public XmlBuffer Number(decimal value)
    {
        Utf8Formatter.TryFormat(value, Room(LongestNumber), out var written);
        Length += written;
        return this;
    }

    /// <summary>Escapes for content and attributes alike, and drops the characters that XML cannot hold.</summary>
    public XmlBuffer Text(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny(Special) is >= 0 and var next)
        {
            Encode(text[..next]).Raw(text[next] switch
            {
                '&' => "&amp;"u8,
                '<' => "&lt;"u8,
                '>' => "&gt;"u8,
                '"' => "&quot;"u8,
                '\t' or '\n' => " "u8,
                _ => [],
            });
            text = text[(next + 1)..];
        }

        return Encode(text);
    }

    public void Rewind(int length) => Length = length;

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(bytes);
        (bytes, Length) = ([], 0);
    }

    // The encoder turns a lone surrogate into the replacement character.
    private XmlBuffer Encode(ReadOnlySpan<char> text)
    {
        Length += Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetMaxByteCount(text.Length)));
        return this;
    }

    private Span<byte> Room(int count)
    {
        if (bytes.Length - Length < count)
        {
            if (count > Limits.RenderedPartBytes - Length)
            {
                throw Problems.Refusal(new Message("TEMPLATE_RESULT_TOO_LARGE", new { megabytes = Limits.RenderedPartBytes / Limits.Megabyte }));
            }

            var larger = ArrayPool<byte>.Shared.Rent(Math.Max(Length + count, 4096));
            Written.CopyTo(larger);
            ArrayPool<byte>.Shared.Return(bytes);
            bytes = larger;
        }

        return bytes.AsSpan(Length);
    }
}
