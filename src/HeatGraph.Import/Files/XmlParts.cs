using System.IO.Compression;
using System.Xml;

namespace HeatGraph.Import.Files;

/// <summary>Walks through the XML inside a workbook without holding it. Namespaces are left aside, so Strict files read like others.</summary>
internal static class XmlParts
{
    /// <summary>The reader, as it stands on each element of the part. A part that is not there has none.</summary>
    public static IEnumerable<XmlReader> Elements(this ZipArchive zip, string part)
    {
        if (zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            yield break;
        }

        using var xml = XmlReader.Create(found.Open(), new() { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The reader, as it stands on each node within the current element.</summary>
    public static IEnumerable<XmlReader> Inside(this XmlReader xml)
    {
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            yield return xml;
        }
    }

    public static bool IsElement(this XmlReader xml, string name) => xml.NodeType == XmlNodeType.Element && xml.LocalName == name;

    public static string Text(this XmlReader xml) => string.Concat(xml.Inside().Select(node => node.Value));
}
