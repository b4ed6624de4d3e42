using System.Xml;
using System.Xml.Linq;
using HeatGraph.Docx.Checking;

namespace HeatGraph.Docx.Packaging;

internal static class SafeXml
{
    public const string Declaration = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    /// <summary>Streams through a part before any recursive reader does. A name proves nothing, so every part is tried.</summary>
    public static void Check(string name, byte[] content)
    {
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(content), Settings);
            while (reader.Read())
            {
                if (content.Length > Limits.XmlPartBytes)
                {
                    var megabytes = Limits.XmlPartBytes / Limits.Megabyte;
                    throw Problems.Refusal(new Message("TEMPLATE_PART_TOO_LARGE", new { part = name, megabytes }));
                }

                if (reader.Depth > Limits.XmlDepth)
                {
                    throw Problems.Refusal(new Message("TEMPLATE_PART_TOO_DEEP", new { part = name, most = Limits.XmlDepth }));
                }
            }
        }
        catch (XmlException)
        {
            if (Path.GetExtension(name).ToLowerInvariant() is ".xml" or ".rels")
            {
                throw Unreadable(name, content);
            }
        }
    }

    public static XElement Load(string name, byte[] content)
    {
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(content), Settings);
            return XElement.Load(reader);
        }
        catch (XmlException)
        {
            throw Unreadable(name, content);
        }
    }

    /// <summary>The element's text up to its end tag, and that tag.</summary>
    public static (string Head, string Tail) SplitAtEnd(XElement element)
    {
        element.Add("");
        var xml = element.ToString(SaveOptions.DisableFormatting);
        var end = xml.LastIndexOf('<');
        return (xml[..end], xml[end..]);
    }

    private static TemplateException Unreadable(string name, byte[] content) => content.AsSpan().IndexOf("<!DOCTYPE"u8) >= 0
        ? Problems.Refusal(new Message("TEMPLATE_PART_WITH_DTD", new { part = name }))
        : Problems.Damaged(new Message("DAMAGE_PART_UNREADABLE", new { part = name }));
}
