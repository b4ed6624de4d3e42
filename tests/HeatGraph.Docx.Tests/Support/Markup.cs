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

    public static string FieldShowing(string code, string result) =>
        Field(code, """<w:r><w:fldChar w:fldCharType="separate"/></w:r>""", result.StartsWith('<') ? result : R(result));

    public static string Styled(string properties, params string[] runs) => P([$"<w:pPr>{properties}</w:pPr>", .. runs]);

    /// <summary>A shape at millimetres from the paper's corner; with a text, a text box.</summary>
    public static string Floating(int x, int y, int width, string? text = null, string fill = "<a:noFill/>", bool isBehind = false) => $"""
        <w:r><w:drawing><wp:anchor xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" simplePos="0"
         xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" relativeHeight="1" behindDoc="{(isBehind ? 1 : 0)}" locked="0"
         xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>
        <wp:positionH relativeFrom="page"><wp:posOffset>{x * 36_000}</wp:posOffset></wp:positionH>
        <wp:positionV relativeFrom="page"><wp:posOffset>{y * 36_000}</wp:posOffset></wp:positionV>
        <wp:extent cx="{width * 36_000}" cy="720000"/><wp:wrapNone/><wp:docPr id="1" name="Box"/><a:graphic>
        <a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr/><wps:spPr>{fill}</wps:spPr>
        {(text is null ? "" : $"<wps:txbx><w:txbxContent>{Blocks(text)}</w:txbxContent></wps:txbx>")}<wps:bodyPr><a:noAutofit/></wps:bodyPr>
        </wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>
        """;

    /// <summary>A shape in Word's older markup.</summary>
    public static string Vml(string style, string content) =>
        $"""<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" id="Shape" style="{style}">{content}</v:shape></w:pict></w:r>""";

    public static string Watermark(string words) => Vml("position:absolute", $"""<v:textpath string="{words}"/>""");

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
