using System.Buffers;

namespace HeatGraph.Docx.Rendering;

internal static class RunWriter
{
    private static readonly SearchValues<char> Breaks = SearchValues.Create("\r\n\v\t\u2028\u2029");

    public static void Write(PartOutput output, RunFormat format, Phrase phrase, bool withLinks)
    {
        foreach (var span in phrase.Spans)
        {
            // A span can be built or deserialised without passing through Phrase.Link.
            if (withLinks && Phrase.CanLinkTo(span.Link))
            {
                output.Xml.Raw("<w:hyperlink"u8);
                output.Relate("hyperlink"u8, span.Link.AbsoluteUri, external: true);
                Write(output.Xml.Raw(">"u8), format.For(span.Style, isLink: true), span.Text);
                output.Xml.Raw("</w:hyperlink>"u8);
            }
            else
            {
                Write(output.Xml, format.For(span.Style, isLink: false), span.Text);
            }
        }
    }

    public static void Write(XmlBuffer xml, byte[] properties, ReadOnlySpan<char> text)
    {
        xml.Raw("<w:r>"u8).Raw(properties);
        while (text.IndexOfAny(Breaks) is >= 0 and var next)
        {
            WriteText(xml, text[..next]).Raw(text[next] == '\t' ? "<w:tab/>"u8 : "<w:br/>"u8);
            text = text[(next + (text[next..] is ['\r', '\n', ..] ? 2 : 1))..];
        }

        WriteText(xml, text).Raw("</w:r>"u8);
    }

    private static XmlBuffer WriteText(XmlBuffer xml, ReadOnlySpan<char> text) =>
        xml.Raw("<w:t xml:space=\"preserve\">"u8).Text(text).Raw("</w:t>"u8);
}
