namespace HeatGraph.Docx.Tests;

public class LegibilityTests
{
    private const string White = """<w:color w:val="FFFFFF"/>""";
    private const string Navy = """<w:shd w:val="clear" w:fill="1F4E79"/>""";
    private const string NavyFill = """<a:solidFill><a:srgbClr val="1F4E79"/></a:solidFill>""";

    private const string Styles = $"""
        <w:style w:type="paragraph" w:styleId="Reverse"><w:rPr>{White}</w:rPr></w:style>
        <w:style w:type="paragraph" w:styleId="Tiny"><w:rPr><w:sz w:val="4"/></w:rPr></w:style>
        <w:style w:type="table" w:styleId="Dark"><w:tblStylePr w:type="firstRow"><w:tcPr>{Navy}</w:tcPr></w:tblStylePr></w:style>
        """;

    private static readonly string Reversed = Styled("""<w:pStyle w:val="Reverse"/>""", "{{price}}");

    public static TheoryData<string, string> Lost => new()
    {
        { P(R("{{price}}", White)), "TEXT_BLENDS_IN" },
        { P(R("{{price}}", """<w:color w:val="E7E6E6"/>""")), "TEXT_BLENDS_IN" },
        { P(R("{{price}}", """<w:highlight w:val="black"/>""")), "TEXT_BLENDS_IN" },
        { P(R("{{price}}", """<w:color w:val="000000"/><w:shd w:val="solid" w:color="auto"/>""")), "TEXT_BLENDS_IN" },
        { Styled(Navy, R("{{price}}", """<w:color w:val="1F4E79"/>""")), "TEXT_BLENDS_IN" },
        { Reversed, "TEXT_BLENDS_IN" },
        { InStyle("Dark", Row("a"), Row(Reversed)), "TEXT_BLENDS_IN" },
        { P(Floating(20, 100, 50, Reversed)), "TEXT_BLENDS_IN" },
        { Blocks(P(Floating(170, 10, 30, fill: NavyFill, isBehind: true)), Reversed), "TEXT_BLENDS_IN" },
        { Styled("""<w:pStyle w:val="Tiny"/>""", "{{price}}"), "TEXT_TOO_SMALL" },
        { P(R("{{price}}", """<w:w w:val="10"/>""")), "TEXT_TOO_SMALL" },
        { P(R("{{price}}", "<w:strike/>")), "TEXT_STRUCK_OUT" },
        { P(R("{{price}}", """<w:rFonts w:ascii="Wingdings"/>""")), "TEXT_IN_SYMBOL_FONT" },
        { P(Floating(250, 10, 50, "{{price}}")), "TEXT_OFF_PAGE" },
        { P(Floating(20, -30, 50, "{{price}}")), "TEXT_OFF_PAGE" },
        { P(Vml("position:absolute;margin-top:40cm", $"<v:textbox><w:txbxContent>{P("{{price}}")}</w:txbxContent></v:textbox>")), "TEXT_OFF_PAGE" },
        { Styled("""<w:ind w:left="-4000"/>""", "{{price}}"), "TEXT_OFF_PAGE" },
        { Table(Row("{{price}}")).Replace("<w:tblPr/>", """<w:tblPr><w:tblpPr w:tblpX="14000"/></w:tblPr>"""), "TEXT_OFF_PAGE" },
    };

    public static TheoryData<string, string> Kept => new()
    {
        { Styled(Navy, R("{{price}}", White)), "" },
        { Styled(Navy, "{{price}}"), "" },
        { InStyle("Dark", Row("{{#if price}}"), Row(Reversed), Row("{{/if}}")), "" },
        { P(Floating(20, 100, 50, Reversed, NavyFill)), "" },
        { P(R("{{#if price}}", White), "{{price}}", R("{{/if}}", """<w:sz w:val="2"/>""")), "" },
        { Blocks(P(Floating(0, 0, 210, fill: NavyFill, isBehind: true)), Reversed), "TEXT_ON_PICTURE" },
        { P(R("{{price}}", """<w:color w:val="A0A0A0"/>""")), "TEXT_FAINT" },
        { P(R("{{price}}", """<w:sz w:val="11"/>""")), "TEXT_SMALL" },
        { P(R("{{price}}", """<w:highlight w:val="yellow"/>""")), "TEXT_HIGHLIGHTED" },
        { P("{{price}}", R("a note", White), R(" in two runs", White)), "TEXT_BLENDS_IN" },
        { P(Floating(170, 100, 50, "{{price}}")), "TEMPLATE_BOX_MOVED" },
        { P("{{price}}", Floating(20, 100, 80, fill: NavyFill)), "TEMPLATE_SHAPE_COVERS" },
        { P(Floating(20, 100, 50, "{{price}}")), "" },
        { Blocks("a", "b", "c", "d", P(Floating(20, 100, 50, "{{price}}"))), "TEMPLATE_BOX_WRAPPED" },
        { P("{{price}}", Floating(140, 10, 50, fill: NavyFill)), "" },
        { P("{{price}}", Floating(20, 100, 50, "{{#each notes}}{{.}}{{/each}}")), "TEMPLATE_LIST_IN_BOX" },
    };

    [Theory]
    [MemberData(nameof(Lost), DisableDiscoveryEnumeration = true)]
    public void A_value_that_cannot_be_read_is_omitted_and_the_cause_is_told(string body, string warning)
    {
        var template = new Template(body).WithPart("styles", "styles", Styles);

        var omission = Assert.Single(template.Render(new Offer("9", [])).Document.Omissions);

        Assert.Equal(warning, template.Warnings<Offer>());
        Assert.Contains("counts as not shown", omission.Cause!.ToString());
    }

    [Theory]
    [MemberData(nameof(Kept), DisableDiscoveryEnumeration = true)]
    public void A_value_that_can_be_read_counts_and_a_doubt_only_warns(string body, string warning)
    {
        var template = new Template(body).WithPart("styles", "styles", Styles);

        Assert.Empty(template.Render(new Offer("9", [])).Document.Omissions);
        Assert.Equal(warning, template.Warnings<Offer>());
    }

    [Fact]
    public void Headings_that_lose_their_fill_turn_black_and_those_that_keep_it_state_it()
    {
        var output = new Template(InStyle("Plain", Row(Reversed)), "", InStyle("Dark", Row(Reversed)))
            .WithPart("styles", "styles", Styles).Render(new Offer("9", []));

        var tables = output.Parts[Template.Main].Descendants(Output.W + "tbl").ToList();
        Assert.Equal("000000", tables[0].Descendants(Output.W + "color").Single().FirstAttribute!.Value);
        Assert.Equal("1F4E79", tables[1].Descendants(Output.W + "shd").Single().LastAttribute!.Value);
        Assert.Empty(tables[1].Descendants(Output.W + "color"));
    }

    [Fact]
    public void One_style_that_spoils_many_paragraphs_is_told_for_the_first_five() => Assert.Equal(
        5, new Template([.. Enumerable.Repeat(Reversed, 20)]).WithPart("styles", "styles", Styles).Warnings<Offer>().Split(' ').Length);

    [Theory]
    [InlineData("{{label}} {{balance}}", "Credit", false, false)]
    [InlineData("{{label}}|{{balance}}", "Credit", false, false)]
    [InlineData("Due {{balance}}", "Due", true, false)]
    [InlineData("Due {{balance}}", "Even", true, false)]
    [InlineData("Due {{balance}}", "Credit", true, true)]
    [InlineData("Your credit: {{balance}}", "Due", true, true)]
    [InlineData("Amount {{balance}}", "Credit", true, true)]
    [InlineData("{{label}}|a|Amount {{balance}}", "Credit", false, false)]
    [InlineData("{{label}} {{balance}}|a|Payable|{{balance}}", "Credit", true, true)]
    public void An_amount_under_the_wrong_direction_omits_its_label(string paragraphs, string label, bool warns, bool isOmitted)
    {
        var template = new Template(paragraphs.Split('|'));

        Assert.Equal(warns ? "TEMPLATE_DIRECTION_FIXED" : "", template.Warnings<Account>());
        Assert.Equal(isOmitted ? ["label"] : [], template.Render(new Account(label, "9")).Document.Omissions.Select(omission => omission.Tag));
    }

    private static string InStyle(string style, params string[] rows) =>
        Table(rows).Replace("<w:tblPr/>", $"""<w:tblPr><w:tblStyle w:val="{style}"/></w:tblPr>""");

    private sealed record Offer([Mandatory("R-1")] string Price, IReadOnlyList<string> Notes);

    private sealed record Account(string Label, [SignedBy("Label", "R-1", "Due|payable", "Credit")] string Balance);
}
