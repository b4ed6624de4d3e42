namespace HeatGraph.Docx.Tests.Support;

/// <summary>Shorthand for WordprocessingML. Wherever markup is expected, plain text stands for a run or paragraph of it.</summary>
internal static class Markup
{
    public static string R(string text, string properties = "") =>
        $"""<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>""";

    public static string P(params string[] runs) => $"<w:p>{string.Concat(runs.Select(run => run.StartsWith('<') ? run : R(run)))}</w:p>";

    public static string Blocks(params string[] blocks) => string.Concat(blocks.Select(block => block.StartsWith('<') ? block : P(block)));

    public static string Row(params string[] cells) =>
        $"<w:tr>{string.Concat(cells.Select(cell => $"<w:tc>{Blocks(cell)}</w:tc>"))}</w:tr>";

    public static string Table(params string[] rows) => $"<w:tbl><w:tblPr/><w:tblGrid/>{string.Concat(rows)}</w:tbl>";

    public static string Field(params string[] code) =>
        """<w:r><w:fldChar w:fldCharType="begin"/></w:r>"""
        + string.Concat(code.Select(piece => piece.StartsWith('<') ? piece : $"<w:r><w:instrText>{piece}</w:instrText></w:r>"))
        + """<w:r><w:fldChar w:fldCharType="end"/></w:r>""";

    public static string Section(string headerType = "default", string settings = "") =>
        $"""<w:sectPr><w:headerReference w:type="{headerType}" r:id="header"/>{settings}</w:sectPr>""";

    public static string NoteMark(int id) => $"""<w:r><w:footnoteReference w:id="{id}"/></w:r>""";

    public static string Note(int id, string text) => $"""<w:footnote w:id="{id}">{P(text)}</w:footnote>""";

    /// <summary>Stored twice, as Word does.</summary>
    public static string TextBox(string text) => $"""
        <w:r><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
         xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><mc:Choice Requires="wps"><w:drawing>
        <wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing">
        <wp:extent cx="900000" cy="400000"/><wp:docPr id="1" name="Box"/>
        <a:graphic xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">
        <a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr/>
        <wps:txbx><w:txbxContent>{P(text)}</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline>
        </w:drawing></mc:Choice><mc:Fallback><w:pict xmlns:v="urn:schemas-microsoft-com:vml">
        <v:shapetype id="_x0000_t202"/><v:shape id="Box" type="#_x0000_t202">
        <v:textbox><w:txbxContent>{P(text)}</w:txbxContent></v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>
        """;
}
