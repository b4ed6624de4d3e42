namespace HeatGraph.Docx.Tests;

public class MendingTests
{
    private const string Secret = "Internal remark";
    private const string Hidden = "<w:vanish/>";

    public static TheoryData<string, string, string> Texts => new()
    {
        { P("a", R(Secret, Hidden)), "a", "" },
        { Blocks(Styled($"<w:rPr>{Hidden}</w:rPr>", R(Secret, Hidden)), "a"), "a", "" },
        { P(R("{{#if draft}}", Hidden), "a", R("{{/if}}{{title}}", Hidden), "b"), "b", "" },
        { P("a", TextBox(Secret).Replace("name=\"Box\"", "name=\"Box\" hidden=\"1\"")), "a", "" },
        { P("a", TextBox("b").Replace("name=\"Box\"", $@"name=""{{{{title}}}}"" descr=""C:\{Secret}.png""")), "a|b|b", "" },
        { P(R("a", $"""<w:rPrChange w:id="1" w:author="{Secret}"><w:rPr/></w:rPrChange>""")), "a", "" },
        { P("a", Control("<w:showingPlcHdr/>", Secret)), "a", "TEMPLATE_PROMPT_DROPPED" },
        { P(Control("<w:showingPlcHdr/>", "{{title}}")), "Offer", "" },
        { P(Control($"""<w:dataBinding w:xpath="{Secret}" w:storeItemID="1"/>""", "Works")), "Works", "" },
        { P(Control("<w:date/>", "03.03.2021")), "03.03.2021", "TEMPLATE_DATE_PICKED" },
        { P("{ti", "tle}"), "Offer", "TAG_WITH_WRONG_BRACES" },
        { P("{ { sender.city } }"), "Ulm", "TAG_WITH_WRONG_BRACES" },
        { P("{nobody}"), "{nobody}", "TEMPLATE_STRAY_WORDS" },
        { P("{#if draft}"), "{#if draft}", "TEMPLATE_STRAY_WORDS" },
        { P("«Anrede»"), "«Anrede»", "TEMPLATE_STRAY_WORDS" },
        { P("[Frist ergänzen]"), "[Frist ergänzen]", "TEMPLATE_STRAY_WORDS" },
        { P("ENTWURF"), "ENTWURF", "TEMPLATE_STRAY_WORDS" },
        { P("{{#unless draft}}a{{#else}}ENTWURF{{/unless}}"), "a", "" },
        { P("»Wärme« in [kWh], ein Entwurf"), "»Wärme« in [kWh], ein Entwurf", "" },
        { P("a", Watermark("VERTRAULICH")), "a", "TEMPLATE_FIXED_WATERMARK" },
        { P("a", Watermark($"{{{{nobody}}}} {Secret}")), "a", "TAG_IN_WATERMARK" },
    };

    public static TheoryData<string, string, string, string> Sizes => new()
    {
        { Table(Tall(340, "exact", "{{title}}")), "trHeight", "hRule", "atLeast" },
        { Table(Tall(40, "exact", "")), "trHeight", "hRule", "exact" },
        { Styled("""<w:framePr w:h="200" w:hRule="exact"/>""", "{{title}}"), "framePr", "hRule", "atLeast" },
        { Styled("""<w:framePr w:h="20" w:hRule="exact"/>"""), "framePr", "hRule", "exact" },
        { Styled("""<w:spacing w:line="80" w:lineRule="exact"/>""", "{{title}}"), "spacing", "lineRule", "atLeast" },
        { Styled("""<w:spacing w:line="240" w:lineRule="exact"/>""", "{{chart}}"), "spacing", "lineRule", "atLeast" },
        { Styled("""<w:spacing w:line="240" w:lineRule="exact"/>""", "{{title}}"), "spacing", "lineRule", "exact" },
        { Styled("""<w:tabs><w:tab w:val="left" w:pos="14000"/></w:tabs>""", "{{title}}"), "tab", "pos", "9070" },
        { Table(Row("{{title}}")).Replace("<w:tblGrid/>", """<w:tblGrid><w:gridCol w:w="14000"/></w:tblGrid>"""), "gridCol", "w", "9070" },
        { Table(Row("{{title}}")).Replace("<w:tblGrid/>", """<w:tblGrid><w:gridCol w:w="9900"/></w:tblGrid>"""), "gridCol", "w", "9900" },
        { P(TextBox("{{title}}")), "textbox", "style", "mso-fit-shape-to-text:t" },
    };

    [Theory]
    [MemberData(nameof(Texts), DisableDiscoveryEnumeration = true)]
    public void What_was_meant_for_editors_is_dropped_or_warned_of(string body, string text, string warning)
    {
        var template = new Template(body) { Rules = new() { DraftTag = "draft" } };

        var output = template.Render(new Letter());

        Assert.Equal((text, warning), (output.Text, template.Warnings<Letter>()));
        Assert.DoesNotContain(Secret, string.Concat(output.Parts.Values));
    }

    [Theory]
    [MemberData(nameof(Sizes), DisableDiscoveryEnumeration = true)]
    public void A_size_gives_way_only_where_it_could_cut_words_off(string body, string element, string attribute, string value) =>
        Assert.Equal([value], new Template(body).Render(new Letter()).Values(element, attribute));

    [Fact]
    public void A_box_with_a_value_grows_is_moved_onto_the_page_and_keeps_running_text_away()
    {
        var output = new Template("a", "b", "c", "d", P(Floating(170, 100, 50, "{{title}}"))).Render(new Letter());

        Assert.Equal("spAutoFit", Assert.Single(output.All("bodyPr").Elements()).Name.LocalName);
        Assert.Single(output.All("wrapSquare"));
        Assert.Equal(160, Math.Round((double)output.All("posOffset").First() / 36_000));
    }

    [Theory]
    [InlineData("{{title}} &amp; more", false, "Offer & more")]
    [InlineData("{{remark}}", false, null)]
    [InlineData("{{#if draft}}Draft{{/if}}", true, "Draft")]
    [InlineData("{{#if draft}}Draft{{/if}}", false, null)]
    public void A_watermark_is_filled_and_vanishes_without_a_value(string words, bool isDraft, string? shown) =>
        Assert.Equal(shown, new Template(P(Watermark(words))).Render(new Letter { Draft = isDraft }).Values("textpath", "string").SingleOrDefault());

    [Fact]
    public void Ties_to_the_editors_machine_are_cut()
    {
        var template = new Template(P($"""<w:hyperlink r:id="hyperlink">{R("Terms")}</w:hyperlink>"""))
            .WithRelationship("hyperlink", $"file:///H:/{Secret}.docx", "External")
            .WithPart("webSettings", "webSettings", "")
            .WithPart("settings", "settings", $"""<w:trackRevisions/><w:docVars><w:docVar w:name="a" w:val="{Secret}"/></w:docVars>""");

        var output = template.Render(new Letter());

        Assert.Equal("Terms", output.Text);
        Assert.Empty(output.Parts["word/settings.xml"].Elements());
        Assert.DoesNotMatch($"{Secret}|webSettings", string.Concat(output.Parts.Values));
    }

    [Fact]
    public void An_embedded_logo_stays_as_its_picture()
    {
        const string Embedded = """<o:OLEObject xmlns:o="urn:schemas-microsoft-com:office:office" r:id="oleObject"/>""";
        var logo = Vml("width:9pt", "<v:imagedata/>").Replace("<w:pict>", "<w:object>").Replace("</w:pict>", $"{Embedded}</w:object>");

        var output = new Template(P(logo)).WithRelationship("oleObject", "file:///H:/logo.cdr", "External").Render(new Letter());

        Assert.Equal("pict", Assert.Single(output.All("shape")).Parent!.Name.LocalName);
        Assert.DoesNotContain("logo.cdr", string.Concat(output.Parts.Values));
    }

    [Fact]
    public void All_text_gets_the_documents_language()
    {
        var template = new Template(P(R("{{title}}", """<w:lang w:val="en-US"/>"""))) { Rules = new() { Language = "de-DE" } };

        Assert.Equal(["de-DE", "de-DE"], template.WithPart("styles", "styles", "").Render(new Letter()).Values("lang", "val"));
    }

    [Theory]
    [InlineData("Logo", "position:absolute", 1, "TEMPLATE_PICTURE_RESCUED")]
    [InlineData("Logo", "width:9pt", 0, "TEMPLATE_PICTURE_IN_DRAFT_ONLY")]
    [InlineData("WordPictureWatermark1", "position:absolute", 0, "")]
    public void A_logo_that_is_anchored_in_the_drafts_note_is_in_the_final_too(string name, string style, int pictures, string warning)
    {
        var picture = Vml(style, "<v:imagedata/>").Replace("\"Shape\"", $"\"{name}\"");
        var template = new Template("a", Section()) { Rules = new() { DraftTag = "draft" } }
            .WithPart("header", "hdr", P("{{#if draft}}", picture, "Draft{{/if}}"));

        Assert.Equal((pictures, warning), (template.Render(new Letter()).All("imagedata").Count(), template.Warnings<Letter>()));
    }

    /// <summary>The margin of 25 mm and a row of 37.7 mm put the address at 62.7 mm. The header begins at 12.5 mm.</summary>
    [Theory]
    [InlineData(10, 37.7, "")]
    [InlineData(30, 20.2, "")]
    [InlineData(70, 4.1, "TEMPLATE_ADDRESS_OUTSIDE_WINDOW")]
    public void The_space_above_the_address_gives_way_to_a_tall_header(int logo, double space, string warning)
    {
        var template = new Template(Table(Tall(2137, "atLeast", "Works"), Row("{{sender.name}}")), Section())
        {
            Rules = new() { AddresseeTag = "sender.name" },
        }.WithPart("header", "hdr", P(Vml($"height:{logo}mm", "")));

        var twips = int.Parse(template.Render(new Letter()).Values("trHeight", "val").Single(), System.Globalization.CultureInfo.InvariantCulture);

        Assert.Equal((space, warning), (Math.Round(twips * 25.4 / 1440, 1), template.Warnings<Letter>()));
    }

    [Theory]
    [InlineData(50, "")]
    [InlineData(110, "TEMPLATE_ADDRESS_OUTSIDE_WINDOW")]
    public void An_address_in_a_box_is_held_against_the_window(int top, string warning) => Assert.Equal(
        warning, new Template(P(Floating(20, top, 85, "{{sender.name}}"))) { Rules = new() { AddresseeTag = "sender.name" } }.Warnings<Letter>());

    [Fact]
    public void An_equation_is_repeated_as_a_line_with_the_brackets_that_it_then_needs()
    {
        var sum = new MathRow([new MathName("a"), new MathText(" + "), new MathName("b", "0")]);
        var formula = new MathFraction(sum, new MathPower(new MathBrackets(sum), new MathText("2")));
        var template = new Template(Table(Row("{{formula}}"))) { Rules = new() { EquationAsText = "Read: " } };

        var output = template.Render(new Letter { Formula = new(formula) });

        Assert.Equal("Read: (a + b0)/((a + b0)^2)", output.Text.Split('|')[1]);
        Assert.Equal("dPr", Assert.Single(output.All("d")).Elements().First().Name.LocalName);
        Assert.DoesNotContain("Read", template.Render(new Letter()).Text);
    }

    private static string Control(string settings, string text) =>
        $"<w:sdt><w:sdtPr>{settings}</w:sdtPr><w:sdtContent>{R(text)}</w:sdtContent></w:sdt>";

    private static string Tall(int twips, string rule, string text) =>
        Row(text).Replace("<w:tr>", $"""<w:tr><w:trPr><w:trHeight w:val="{twips}" w:hRule="{rule}"/></w:trPr>""");
}
