namespace HeatGraph.Docx.Tests;

public class TagTests
{
    [Theory]
    [InlineData("{{sender.name}}")]
    [InlineData("{{ Sender.Name }}")]
    [InlineData("{{\u00A0sender. Name\u202F}}")]
    [InlineData("{{sen\u00ADder.name}}")]
    public void Spaces_and_capitals_in_a_tag_do_not_matter(string tag) =>
        Assert.Equal("By Ada.", new Template($"By {tag}.").Render(new Letter()).Text);

    [Fact]
    public void Tags_may_be_split_over_runs_at_any_character()
    {
        const string Text = "a {{title}}{{sender.city}} b";
        var splits = Enumerable.Range(0, Text.Length).Select(at => P(Text[..at], Text[at..])).Append(P([.. Text.Select(c => $"{c}")]));

        Assert.All(new Template([.. splits]).Render(new Letter()).Text.Split('|'), line => Assert.Equal("a OfferUlm b", line));
    }

    [Fact]
    public void A_value_takes_the_format_of_the_first_brace()
    {
        var output = new Template(P(R("{", "<w:i/>"), R("{title}}", "<w:b/>"))).Render(new Letter());

        Assert.Equal(["i"], output.All("rPr").Elements().Select(property => property.Name.LocalName));
    }

    [Theory]
    [InlineData("a & <b> \"c\" ]]>", "a & <b> \"c\" ]]>")]
    [InlineData("{{sender.name}}", "{{sender.name}}")]
    [InlineData("a\r\nb\nc\td", "a\nb\nc\td")]
    [InlineData("a\0\u0007\uFFFFb", "ab")]
    [InlineData(" Ärger 暖房 تدفئة 🔥 ", " Ärger 暖房 تدفئة 🔥 ")]
    [InlineData(null, "")]
    public void Any_value_stays_text(string? value, string printed) =>
        Assert.Equal(printed, new Template("{{title}}").Render(new Letter { Title = value }).Text);

    [Fact]
    public void A_lone_surrogate_is_replaced() =>
        Assert.Equal("a\uFFFDb", new Template("{{title}}").Render(new Letter { Title = "a\uD800b" }).Text);

    [Fact]
    public void A_path_through_a_missing_group_prints_nothing() =>
        Assert.Equal("()", new Template("({{sender.name}})").Render(new Letter { Sender = null }).Text);

    [Fact]
    public void Headers_notes_and_both_copies_of_a_text_box_are_filled()
    {
        var output = new Template(P(TextBox("{{title}}"), NoteMark(4)), Section())
            .WithPart("header", "hdr", P("{{sender.name}}"))
            .WithPart("footnotes", "footnotes", Note(4, "{{sender.city}}"))
            .Render(new Letter());

        Assert.Equal(("|Offer|Offer", "Ada", "Ulm"), (output.Text, output.TextOf("word/header.xml"), output.TextOf("word/footnotes.xml")));
    }

    [Fact]
    public void A_content_control_gives_way_to_the_tag_in_it()
    {
        var output = new Template($"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{P("{{title}}")}</w:sdtContent></w:sdt>")
            .Render(new Letter());

        Assert.Equal("Offer", output.Text);
        Assert.Empty(output.All("sdt"));
    }

    [Fact]
    public void The_reference_lists_full_paths()
    {
        var tags = TagReference.Of<Letter>();

        Assert.Equal(new TagInfo("title", TagKind.Text, "What the letter is about.", null), tags[0]);
        Assert.Contains(new TagInfo("items.isNew", TagKind.Condition, "", null), tags);
        Assert.Contains(new TagInfo("items.parts", TagKind.List, "", null), tags);
    }

    [Fact]
    public void A_model_cannot_hold_unformatted_numbers() =>
        Assert.Contains("'amount'", Assert.Throws<NotSupportedException>(TagReference.Of<Unformatted>).Message);

    private sealed record Unformatted(decimal Amount);
}
