namespace HeatGraph.Docx.Tests;

public class FieldTests
{
    private const string Dropped = "TEMPLATE_FIELD_DROPPED";
    private const string Frozen = "TEMPLATE_FIELD_FROZEN";

    public static TheoryData<string, string, string> Changing => new()
    {
        { FieldShowing("""TIME \@ "dd.MM.yyyy" """, "old"), "02.01.2026", "" },
        { FieldShowing("""DATE \@ "dddd, 'the' d. MMMM YYYY HH:mm" \* MERGEFORMAT""", "old"), "Friday, the 2. January 2026", "" },
        { FieldShowing("""CREATEDATE \@ d""", "old"), "2", "" },
        { FieldShowing("""SAVEDATE \@ "HH:mm" """, "old"), "01/02/2026", "" },
        { Field("PRINT", "DATE"), "01/02/2026", "" },
        { $"""<w:fldSimple w:instr=" date ">{R("old")}</w:fldSimple>""", "01/02/2026", "" },
        { $"""<w:fldSimple w:instr="DATE" w:fldLock="1">{R("old")}</w:fldSimple>""", "old", Frozen },
        { FieldShowing("MERGEFIELD Name", "{{title}}"), "Offer", "" },
        { FieldShowing("MERGEFIELD Name", "A trial recipient"), "", Dropped },
        { Field("IF ", FieldShowing("MERGEFIELD Sex", "f"), " = f Madam Sir"), "", Dropped },
        { Field("MACROBUTTON NoMacro [Subject]"), "", Dropped },
        { FieldShowing("=SUM(ABOVE)", "0,00"), "", Dropped },
        { FieldShowing(@"FILENAME \p", @"H:\Legal\letter.docx"), "", Dropped },
        { FieldShowing("DOCPROPERTY Company", "Works"), "Works", "" },
        { FieldShowing(@"REF _Ref1 \r \h", "3"), "3", Frozen },
        { FieldShowing("INCLUDETEXT terms.docx", "Terms"), "Terms", Frozen },
        { FieldShowing("INCLUDEPICTURE https://example.org/logo.png", Vml("width:9pt", "")), "", "" },
        { FieldShowing(@"HYPERLINK ""file:///H:/Legal/terms.docx""", "Terms"), "Terms", "" },
    };

    [Theory]
    [MemberData(nameof(Changing), DisableDiscoveryEnumeration = true)]
    public void No_field_is_left_that_could_read_differently_later(string field, string text, string warning)
    {
        var template = new Template(P("(", field, ")"));

        var output = template.Render(new Letter());

        Assert.Equal(($"({text})", warning), (output.Text, template.Warnings<Letter>()));
        Assert.Empty(output.All("fldChar").Concat(output.All("instrText")));
    }

    [Fact]
    public void Page_numbers_and_what_is_reckoned_from_them_stay()
    {
        var template = new Template(P(Field("IF ", Field("PAGE"), " = ", Field("NUMPAGES"), " end ", Field("= ", Field("PAGE"), " + 1"))));

        Assert.Equal("IF PAGE = NUMPAGES end = PAGE + 1", string.Concat(template.Render(new Letter()).All("instrText").Select(code => code.Value)));
        Assert.Equal("", template.Warnings<Letter>());
    }

    [Theory]
    [InlineData("1-1", "All|Text")]
    [InlineData("1-3", "All|n1|n2|Text")]
    public void A_table_of_contents_lists_the_headings_that_the_document_has(string levels, string entries)
    {
        var table = FieldShowing($"""TOC \o "{levels}" """, R("{{name}} 7") + "</w:p><w:p>" + R("Old 8"));
        var template = new Template(
            P(table), Heading(0, "All"), "{{#each items}}", Heading(1, "{{name}}"), "{{/each}}",
            "{{#if draft}}", Heading(0, "Draft"), "{{/if}}", Heading(0, "Text"));

        var output = template.Render(Letter.With(2));

        Assert.Equal($"{entries}|".Replace("|", "\t|") + "All|n1|n2|Text", output.Text);
        Assert.Equal(output.Values("bookmarkStart", "name"), output.All("instrText").Select(code => code.Value.Split(' ')[2]));

        static string Heading(int level, string text) => Styled($"""<w:outlineLvl w:val="{level}"/>""", text);
    }
}
