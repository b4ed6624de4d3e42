using System.IO.Compression;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

/// <summary>Written afresh, so that the name of the template's last editor reaches no reader.</summary>
internal static class CoreProperties
{
    public const string ContentType = "application/vnd.openxmlformats-package.core-properties+xml";
    public const string RelationshipType = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";

    public static PackedPart Pack(string name, DocumentInfo info)
    {
        var created = $"{info.Created.UtcDateTime:s}Z";
        using var xml = new XmlBuffer();
        xml.Raw("""
            <cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
             xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
            """u8)
            .Raw("<dc:title>"u8).Text(info.Title).Raw("</dc:title>"u8)
            .Raw("<dc:creator>"u8).Text(info.Author).Raw("</dc:creator>"u8)
            .Raw("""<dcterms:created xsi:type="dcterms:W3CDTF">"""u8).Text(created).Raw("</dcterms:created>"u8)
            .Raw("""<dcterms:modified xsi:type="dcterms:W3CDTF">"""u8).Text(created).Raw("</dcterms:modified>"u8)
            .Raw("</cp:coreProperties>"u8);
        return PackedPart.Of(name, CompressionLevel.Fastest, xml.Written);
    }
}
