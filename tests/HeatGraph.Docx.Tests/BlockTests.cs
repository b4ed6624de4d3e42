namespace HeatGraph.Docx.Tests;

public class BlockTests
{
    [Theory]
    [InlineData("a {{#if draft}}x{{#else}}y{{/if}} b", 0, "a y b")]
    [InlineData("{{#Unless draft}}x{{#else}}y{{/Unless}}", 0, "x")]
    [InlineData("{{#if title}}t{{/if}}{{#if sender}}s{{/if}}{{#if items}}i{{/if}}{{#if remark}}r{{/if}}", 0, "ts")]
    [InlineData("a|{{#if draft}}x{{/if}} |b", 0, "a|b")]
    [InlineData("a|{{#each items}}|{{name}}|{{/each}}|b", 0, "a|b")]
    [InlineData("a|{{#each items}}|{{name}}|{{/each}}|b", 1, "a|n1|b")]
    [InlineData("a|{{#each items}}|{{items.name}}|{{/each}}|b", 3, "a|n1|n2|n3|b")]
    [InlineData("{{#each items}}|{{name}}|{{#else}}|none|{{/each}}", 0, "none")]
    [InlineData("a{{#each items}}{{name}}|x{{/each}}b", 2, "a|n1|x|n2|x|b")]
    [InlineData("{{#each items}}{{#if isNew}}|{{name}}|{{/if}}{{/each}}", 3, "n1|n3")]
    [InlineData("{{#each items}}{{#each parts}}{{title}} {{name}}{{.}};{{/each}}{{/each}}", 1, "Offer n1a;Offer n1b;")]
    [InlineData("{{#each items}}|{{/each}}", 2, "")]
    public void Blocks_work_within_and_over_paragraphs(string paragraphs, int items, string expected) =>
        Assert.Equal(expected, new Template(paragraphs.Split('|')).Render(Letter.With(items)).Text);

    [Theory]
    [InlineData("h,h|{{#each items}}{{name}},x{{/each}}", 0, "h|h|end")]
    [InlineData("h,h|{{#each items}}{{name}},x{{/each}}", 1, "h|h|n1|x|end")]
    [InlineData("{{#each items}}{{name}},x|y,z{{/each}}", 2, "n1|x|y|z|n2|x|y|z|end")]
    [InlineData("{{#each items}}{{name}},x{{/each}}", 0, "end")]
    [InlineData("{{#each items}},|{{name}},x|{{/each}},", 2, "n1|x|n2|x|end")]
    [InlineData("{{#each items}}{{#if isNew}}{{name}},x{{/if}}{{/each}}", 3, "n1|x|n3|x|end")]
    [InlineData("{{#if draft}}a,b|{{#else}}c,d{{/if}}", 0, "c|d|end")]
    [InlineData("{{#if draft}}a,b{{#else}}|c,d{{/if}}", 0, "c|d|end")]
    [InlineData("{{#each items}}{{name}}{{/each}}", 2, "n1|n2|end")]
    [InlineData("a {{#each items}}{{name}}{{/each}}", 2, "a n1n2|end")]
    [InlineData("{{#if draft}}a{{/if}},b", 0, "|b|end")]
    public void Blocks_work_over_rows(string rows, int items, string expected)
    {
        var table = Table([.. rows.Split('|').Select(row => Row(row.Split(',')))]);

        Assert.Equal(expected, new Template(table, "end").Render(Letter.With(items)).Text);
    }

    [Theory]
    [InlineData(0, "a|")]
    [InlineData(1, "a|n1")]
    [InlineData(3, "a|n1|n2|n3")]
    public void A_cell_keeps_a_paragraph(int items, string expected)
    {
        var table = Table(Row("a", Blocks("{{#each items}}", "{{name}}", "{{/each}}")));

        Assert.Equal(expected + "|end", new Template(table, "end").Render(Letter.With(items)).Text);
    }

    [Fact]
    public void A_cell_that_ends_with_a_table_gets_a_paragraph()
    {
        var inner = Blocks("{{#each items}}", Table(Row("{{#each parts}}{{name}}", "{{.}}{{/each}}")), "{{/each}}");

        Assert.Equal("x|n1|a|n1|b||end", new Template(Table(Row("x", inner)), "end").Render(Letter.With(1)).Text);
    }

    [Fact]
    public void A_block_may_end_inside_a_link()
    {
        var template = new Template(P("a{{#if draft}}b", $"""<w:hyperlink w:anchor="top">{R("c{{/if}}d")}</w:hyperlink>"""));

        Assert.Equal("ad", template.Render(new Letter()).Text);
    }

    [Fact]
    public void A_section_break_outlives_the_tag_in_its_paragraph()
    {
        var output = new Template("{{#if draft}}", "a", P("<w:pPr><w:sectPr/></w:pPr>", "{{/if}}"), "b").Render(new Letter());

        Assert.Single(output.All("sectPr"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void Loops_renumber_drawings_bookmarks_and_notes(int items)
    {
        const string Start = """<w:bookmarkStart w:id="1" w:name="here"/>""";
        const string End = """<w:bookmarkEnd w:id="1"/>""";

        var output = new Template("{{#each items}}", P(Start, TextBox("{{name}}"), NoteMark(7), End), "{{/each}}")
            .WithPart("footnotes", "footnotes", Note(7, "on {{name}}"))
            .Render(Letter.With(items));

        Assert.Equal((items, items), (output.All("docPr").Count(), output.All("bookmarkStart").Count()));
        Assert.Equal(output.Values("footnote", "id").Distinct(), output.Values("footnoteReference", "id"));
        Assert.Equal(Letter.With(items).Items.Select(item => $"on {item.Name}"), output.All("footnote").Select(note => note.Value));
    }

    [Fact]
    public void A_bookmark_that_ends_inside_a_loop_is_written_once()
    {
        var template = new Template(
            P("""<w:bookmarkStart w:id="1" w:name="here"/>""", "a{{#each items}}b", """<w:bookmarkEnd w:id="1"/>""", "{{/each}}"));

        Assert.Single(template.Render(Letter.With(3)).All("bookmarkEnd"));
    }

    [Fact]
    public void Runaway_loops_are_stopped()
    {
        var template = new Template(string.Concat([.. Enumerable.Repeat("{{#each items}}", 9), .. Enumerable.Repeat("{{/each}}", 9)]));

        Assert.Contains("repeat more than", Assert.Throws<TemplateException>(() => template.Render(Letter.With(10))).Message);
    }
}
