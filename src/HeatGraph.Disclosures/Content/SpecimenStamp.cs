using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace HeatGraph.Disclosures.Content;

/// <summary>Marks every page of a specimen. The marks float in the headers, so that all else stands where the final document has it.</summary>
internal static class SpecimenStamp
{
    public const string Word = "MUSTER";

    private const string OnPage = "mso-position-horizontal-relative:page;mso-position-vertical-relative:page";

    private static readonly HeaderFooterValues[] PageTypes = [HeaderFooterValues.Default, HeaderFooterValues.First, HeaderFooterValues.Even];

    public static byte[] Apply(byte[] docx)
    {
        using var file = new MemoryStream();
        file.Write(docx);
        using (var package = WordprocessingDocument.Open(file, isEditable: true))
        {
            var main = package.MainDocumentPart!;
            AddMissingHeaders(main);
            foreach (var (index, header) in main.HeaderParts.Select(part => part.Header).OfType<Header>().Index())
            {
                (header.GetFirstChild<Paragraph>() ?? header.AppendChild(Hairline())).AppendChild(Marks(index));
            }
        }

        return file.ToArray();
    }

    // Later sections inherit the headers of the first.
    private static void AddMissingHeaders(MainDocumentPart main)
    {
        var body = main.Document!.Body!;
        var section = body.Descendants<SectionProperties>().FirstOrDefault() ?? body.AppendChild(new SectionProperties());
        var stated = section.Elements<HeaderReference>().Select(reference => reference.Type?.Value ?? HeaderFooterValues.Default).ToList();
        foreach (var type in PageTypes.Except(stated))
        {
            var part = main.AddNewPart<HeaderPart>();
            part.Header = new Header(Hairline());
            section.PrependChild(new HeaderReference { Type = type, Id = main.GetIdOfPart(part) });
        }
    }

    private static Paragraph Hairline() =>
        new(new ParagraphProperties(new SpacingBetweenLines { Before = "0", After = "0", Line = "20", LineRule = LineSpacingRuleValues.Exact }));

    /// <summary>A watermark to be seen, and a line at the paper's top edge that can be searched and read aloud.</summary>
    private static Run Marks(int number) => new($$"""
        <w:r xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:v="urn:schemas-microsoft-com:vml"
         xmlns:o="urn:schemas-microsoft-com:office:office"><w:rPr><w:vanish w:val="0"/></w:rPr>
        <w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" path="m@7,l@8,m@5,21600l@6,21600e">
        <v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>
        <v:shape id="Specimen{{number}}" type="#_x0000_t136" o:allowincell="f" fillcolor="#d9d9d9" stroked="f"
         style="position:absolute;margin-left:70pt;margin-top:360pt;width:450pt;height:110pt;rotation:315;z-index:-1;{{OnPage}}">
        <v:textpath style="font-family:Arial;font-size:1pt" string="{{Word}}"/></v:shape></w:pict>
        <w:pict><v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"/>
        <v:shape id="SpecimenNote{{number}}" type="#_x0000_t202" o:allowincell="f" fillcolor="yellow" stroked="f"
         style="position:absolute;margin-left:70pt;margin-top:10pt;width:220pt;height:18pt;z-index:251700000;{{OnPage}}">
        <v:textbox inset="3pt,2pt,0,0"><w:txbxContent><w:p><w:pPr><w:snapToGrid w:val="0"/>
        <w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/></w:pPr>
        <w:r><w:rPr><w:b/><w:vanish w:val="0"/><w:color w:val="000000"/><w:sz w:val="18"/></w:rPr><w:t>{{Word}} – kein gültiges Dokument</w:t></w:r>
        </w:p></w:txbxContent></v:textbox></v:shape></w:pict></w:r>
        """);
}
