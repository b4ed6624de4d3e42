namespace HeatGraph.Docx.Tests;

public class FontTests
{
    private const string Styles = """
        <w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial"/></w:rPr></w:rPrDefault></w:docDefaults>
        <w:style w:type="paragraph" w:styleId="Base"><w:rPr><w:rFonts w:ascii="Georgia"/></w:rPr></w:style>
        <w:style w:type="paragraph" w:styleId="Quote"><w:basedOn w:val="Base"/><w:rPr><w:rFonts w:cs="Mangal"/></w:rPr></w:style>
        """;

    public static TheoryData<string, string> Texts => new()
    {
        { P("{{title}}"), "Arial" },
        { P("""<w:pPr><w:pStyle w:val="Quote"/></w:pPr>""", "a"), "Georgia" },
        { P("a", R("b", """<w:rFonts w:ascii="Calibri"/>""")), "Arial, Calibri" },
        { P("a", R(" ", """<w:rFonts w:ascii="Calibri"/>"""), R("J", """<w:rFonts w:ascii="Wingdings"/>""")), "Arial" },
    };

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_template_names_the_fonts_that_its_words_are_set_in(string body, string fonts) => Assert.Equal(
        fonts, string.Join(", ", DocxTemplate<Letter>.Compile(new Template(body).WithPart("styles", "styles", Styles).ToBytes()).Fonts));
}
