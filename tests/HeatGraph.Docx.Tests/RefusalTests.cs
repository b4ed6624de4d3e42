namespace HeatGraph.Docx.Tests;

public class RefusalTests
{
    public static TheoryData<string, string> Faults => new()
    {
        { "{{sender.nmae}}", "Did you mean sender.name?" },
        { "{{city}}", "Did you mean sender.city?" },
        { "{{isNew}}", "inside {{#each items}}" },
        { "{{.}}", "inside an #each" },
        { "{{title", "does not end" },
        { "title}}", "does not begin" },
        { "{{title | “upper”}}", "is not a tag" },
        { "{{draft}}", "It is a condition" },
        { "{{items}}", "It is a list" },
        { "{{sender}}", "(name, city)" },
        { "{{#each title}}{{x}}{{/each}}", "is not a list" },
        { "{{#each items}}{{name}}", "Add {{/each}}" },
        { "{{/if}}", "closes nothing" },
        { "{{#else}}", "outside any block" },
        { "{{#if draft}}{{#each items}}{{/if}}{{/each}}", "must not cross" },
        { Table(Row("{{#if draft}}a", "b{{/if}}", "c")), "whole paragraphs or rows" },
        { Blocks("{{#if draft}}", Table(Row("a", "b{{/if}}"))), "whole paragraphs or rows" },
        { P("{{#if draft}}", TextBox("a"), Field("PAGE", R("{{/if}}"))), "part of a field" },
        { P(TextBox("{{titel}}")), "Did you mean title?" },
        { P($"""<w:ins w:id="1" w:author="A">{R("{{title}}")}</w:ins>"""), "Accept All" },
        { P(Field("DD", "EAUTO x")), "DDEAUTO" },
        { P("""<w:fldSimple w:instr=" includeText a.docx"/>"""), "includeText" },
        { P(Field(Field("QUOTE 68 68 69"), " x")), "from another field" },
        { P(Field("REF {{title}}")), "field's code" },
        { P("<w:r><w:object/></w:r>"), "embedded object" },
        { P(NoteMark(3)), "no note" },
        { P(P("a")), "damaged" },
        { string.Concat(Enumerable.Repeat("{{#if draft}}", 17)), "More than 16 blocks" },
        { string.Concat(Enumerable.Repeat("{{title}}", 5_001)), "5,000 tags" },
        { Enumerable.Range(0, 40).Aggregate("a", (inner, _) => Table(Row(inner))), "nested more than" },
        { new string('a', 3_000_000), "compressed more than" },
    };

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void A_fault_is_reported_once_with_its_remedy(string body, string expected) =>
        Assert.Contains(expected, Assert.Single(new Template(body).Problems()).Message);

    [Fact]
    public void All_problems_come_at_once_with_their_places()
    {
        var template = new Template("fine", "Dear {{nobody}},", Table(Row("a", "b"), Row("c", "{{/each}}")), Section())
            .WithPart("header", "hdr", P("Page {{page}}"));

        Assert.Equivalent(
            new[]
            {
                "main text, paragraph 2, at \"Dear {{nobody}},\"",
                "main text, table 1, row 2, cell 2, paragraph 1, at \"{{/each}}\"",
                "header 1, paragraph 1, at \"Page {{page}}\"",
            },
            template.Problems().Select(problem => problem.Place),
            strict: true);
    }

    [Fact]
    public void Places_and_problems_read_in_German()
    {
        var german = new Reader(Language.German);

        var problem = Assert.Single(new Template(Table(Row("a", "Ort: {{sender.ctiy}}"))).Problems());

        Assert.Equal("Haupttext, Tabelle 1, Zeile 1, Zelle 2, Absatz 1, bei „Ort: {{sender.ctiy}}“", problem.PlaceText!.For(german));
        Assert.Equal("Den Platzhalter {{sender.ctiy}} gibt es an dieser Stelle nicht. Meinten Sie sender.city?", problem.Text!.For(german));
    }

    [Theory]
    [InlineData("image", "External", "from outside")]
    [InlineData("vbaProject", "Internal", "macros")]
    [InlineData("oleObject", "Internal", "embedded")]
    [InlineData("control", "Internal", "ActiveX")]
    [InlineData("aFChunk", "Internal", "altChunk")]
    public void Active_and_outside_content_is_refused(string kind, string mode, string expected) =>
        Assert.Contains(expected, new Template("a").WithRelationship(kind, "other.bin", mode).Problems()[0].Message);

    [Theory]
    [InlineData(Template.Main, "<w:document", "<!DOCTYPE a [<!ENTITY b 'c'>]><w:document", "DTD")]
    [InlineData(Template.Main, "w:document", "w:workbook", "not a Word document")]
    [InlineData(Template.RootRelationships, "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml", "Strict")]
    [InlineData(Template.Types, "openxmlformats-officedocument.wordprocessingml.document", "ms-word.document.macroEnabled", "macros")]
    public void Other_kinds_of_package_are_refused(string part, string old, string replacement, string expected) =>
        Assert.Contains(expected, Assert.Single(new Template("a").Replace(part, old, replacement).Problems()).Message);

    [Theory]
    [InlineData("D0CF11E0", 8, "password")]
    [InlineData("25504446", 8, "not a Word document")]
    [InlineData("", 0, "not a Word document")]
    [InlineData("504B0304", 100, "damaged")]
    [InlineData("504B0304", 11_000_000, "larger than 10 MB")]
    public void Other_kinds_of_file_are_refused(string signature, int padding, string expected)
    {
        byte[] file = [.. Convert.FromHexString(signature), .. new byte[padding]];

        Assert.Contains(expected, Assert.Throws<TemplateException>(() => DocxTemplate<Letter>.Compile(file)).Message);
    }

    [Fact]
    public void A_dotx_becomes_a_document()
    {
        var output = new Template("a").Replace(Template.Types, "document.main", "template.main").Render(new Letter());

        Assert.Contains(output.Values("Override", "ContentType"), type => type.EndsWith("document.main+xml", StringComparison.Ordinal));
    }

    [Fact]
    public void Links_and_ordinary_fields_are_accepted()
    {
        var template = new Template(P("{{title}}", Field("PAGE"))).WithRelationship("hyperlink", "https://example.org", "External");

        Assert.Equal("Offer", template.Render(new Letter()).Text);
    }
}
