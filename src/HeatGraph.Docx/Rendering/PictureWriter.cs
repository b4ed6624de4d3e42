using System.IO.Compression;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

/// <summary>Writes one document's pictures. One that is shown several times is stored once.</summary>
internal sealed class PictureWriter(string prefix)
{
    private const int EmuPerMm = 36_000;

    private readonly List<Picture> pictures = [];

    public void WriteDrawing(RenderState state, RunFormat format, Picture picture)
    {
        if (!pictures.Contains(picture))
        {
            pictures.Add(picture);
        }

        var (xml, id) = (state.Xml, state.FreshNumber());
        xml.Raw("<w:r>"u8).Raw(format.Plain)
            .Raw("""<w:drawing><wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" """u8)
            .Raw("""distT="0" distB="0" distL="0" distR="0"><wp:extent"""u8);
        WriteSize(xml, picture).Raw("<wp:docPr"u8);
        WriteName(xml, id, picture).Raw("""
            <a:graphic xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">
            <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">
            <pic:pic xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:nvPicPr><pic:cNvPr
            """u8);
        WriteName(xml, id, picture).Raw("<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip"u8);
        state.Output.Relate("image"u8, state.Output.PathTo(NameOf(pictures.IndexOf(picture))), external: false, attribute: "embed");
        xml.Raw("""/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext"""u8);
        WriteSize(xml, picture).Raw("""
            </a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
            """u8);
    }

    public void WriteContentTypes(XmlBuffer types)
    {
        for (var i = 0; i < pictures.Count; i++)
        {
            types.Raw("<Override PartName=\"/"u8).Text(NameOf(i)).Raw("\" ContentType=\"image/png\"/>"u8);
        }
    }

    // A PNG is compressed already.
    public IEnumerable<PackedPart> Pack() =>
        pictures.Select((picture, i) => PackedPart.Of(NameOf(i), CompressionLevel.NoCompression, picture.Png.Span));

    private static XmlBuffer WriteSize(XmlBuffer xml, Picture picture) =>
        xml.Raw(" cx=\""u8).Number((long)(picture.WidthMm * EmuPerMm)).Raw("\" cy=\""u8).Number((long)(picture.HeightMm * EmuPerMm)).Raw("\"/>"u8);

    private static XmlBuffer WriteName(XmlBuffer xml, int id, Picture picture) =>
        xml.Raw(" id=\""u8).Number(id).Raw("\" name=\"Bild "u8).Number(id).Raw("\" descr=\""u8).Text(picture.AltText).Raw("\"/>"u8);

    private string NameOf(int index) => $"{prefix}{index + 1}.png";
}
