using System.Text;
using System.Text.Unicode;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    /// <summary>A byte-order mark decides; then the zero bytes of UTF-16; then valid UTF-8; what is left is a code page.</summary>
    public static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePages.Of(bytes), 0),
    };

    /// <summary>Refuses nothing, so it suits the start of a file, which may end within a character.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = Detect(bytes);

        // Old DOS programs end a file with Ctrl-Z.
        return encoding.GetString(bytes[markLength..]).TrimEnd('\u001A');
    }

    /// <summary>A whole file's text, as a stream.</summary>
    /// <exception cref="RefusalException">Where it mixes UTF-8 with another encoding.</exception>
    public static TextReader Open(InputFile file)
    {
        var (encoding, markLength) = Detect(file.Content.Span);
        var (content, end) = (file.Content[markLength..], encoding.GetBytes("\u001A"));
        var isMixed = (encoding.IsSingleByte && HasUtf8Umlaut(content.Span)) || (encoding == Encoding.UTF8 && !Utf8.IsValid(content.Span));
        if (isMixed)
        {
            var message = new Message("FILE_ENCODINGS_MIXED");
            throw new RefusalException(ErrorCode.Invalid, message, new(file.Name, FirstLineNotInUtf8(content.Span)));
        }

        var text = file with { Content = content.Span.EndsWith(end) ? content[..^end.Length] : content };
        return new StreamReader(text.Open(), encoding, detectEncodingFromByteOrderMarks: false);
    }

    /// <summary>In Windows-1252 these bytes would be Ã¤ and the like, which nobody writes.</summary>
    private static bool HasUtf8Umlaut(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("ä"u8) >= 0 || bytes.IndexOf("ö"u8) >= 0 || bytes.IndexOf("ü"u8) >= 0 || bytes.IndexOf("ß"u8) >= 0;

    private static int FirstLineNotInUtf8(ReadOnlySpan<byte> bytes)
    {
        var line = 1;
        for (var lines = bytes.Split((byte)'\n'); lines.MoveNext() && Utf8.IsValid(bytes[lines.Current]);)
        {
            line++;
        }

        return line;
    }
}
