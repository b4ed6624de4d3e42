namespace HeatGraph.Docx.Tests;

public class OmissionTests
{
    private const string Styles = """
        <w:style w:type="character" w:styleId="Secret"><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:type="paragraph" w:styleId="Base"><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:type="paragraph" w:styleId="Aside"><w:basedOn w:val="Base"/></w:style>
        """;

    private static readonly Omission[] Price = [new("price", "R-1")];

    public static TheoryData<string, bool> Placements => new()
    {
        { P("{{price}}"), true },
        { P(TextBox("{{price}}")), true },
        { P(R("{{price}}", """<w:rStyle w:val="Secret"/><w:vanish w:val="0"/>""")), true },
        { P(NoteMark(1)), true },
        { P("nothing"), false },
        { P("{{#if price}}yes{{/if}}"), false },
        { P(R("{{price}}", "<w:vanish/>")), false },
        { P(R("{{price}}", """<w:rStyle w:val="Secret"/>""")), false },
        { P("""<w:pPr><w:pStyle w:val="Aside"/></w:pPr>""", "{{price}}"), false },
        { P(NoteMark(1).Replace("<w:r>", "<w:r><w:rPr><w:vanish/></w:rPr>")), false },
        { Section(), true },
        { Section("first", "<w:titlePg/>"), true },
        { Section("first"), false },
        { Section("even"), false },
    };

    [Theory]
    [MemberData(nameof(Placements))]
    public void A_value_counts_only_where_a_reader_sees_it(string body, bool isSeen)
    {
        var file = new Template(body)
            .WithPart("styles", "styles", Styles)
            .WithPart("header", "hdr", P("{{price}}"))
            .WithPart("footnotes", "footnotes", Note(1, "{{price}}"))
            .WithPart("comments", "comments", $"""<w:comment w:id="1" w:author="A">{P("{{price}}")}</w:comment>""");

        var output = file.Render(new Offer("9"));

        Assert.Equal(isSeen ? [] : Price, output.Document.Omissions);
        Assert.Equal(isSeen ? [] : Price, DocxTemplate<Offer>.Compile(file.ToBytes()).NeverShown);
        Assert.Empty(output.All("comment"));
    }

    [Theory]
    [InlineData("9", true, false)]
    [InlineData("9", false, true)]
    [InlineData("", false, false)]
    [InlineData(null, false, false)]
    public void A_false_condition_omits_a_value_if_there_is_one(string? price, bool open, bool isOmitted)
    {
        var output = new Template("{{#if open}}{{price}}{{/if}}").Render(new Offer(price, open));

        Assert.Equal(isOmitted ? Price : [], output.Document.Omissions);
    }

    [Theory]
    [InlineData("{{#each offers}}{{price}}{{/each}}{{#if binding}}Binding{{/if}}{{seller.city}}", "")]
    [InlineData("{{#each offers}}{{#if open}}{{price}}{{/if}}{{/each}}{{#if binding}}B{{/if}}{{seller.city}}", "offers offers.price")]
    [InlineData("{{#each offers}}{{price}}{{/each}}{{#if binding}} {{/if}}{{#if seller}}x{{/if}}", "binding seller")]
    [InlineData("{{#each offers}}x{{/each}}{{#unless binding}}a{{#else}}b{{/unless}}{{seller.name}}", "offers offers.price")]
    public void Lists_groups_and_conditions_can_be_mandatory(string text, string omitted)
    {
        var tender = new Tender([new("9", Open: true), new("9"), new("9")], Binding: true, new Party("Ada", "Ulm"));

        Assert.Equal(omitted, string.Join(' ', new Template(text).Render(tender).Document.Omissions.Select(omission => omission.Tag)));
    }

    private sealed record Offer([property: Mandatory("R-1")] string? Price, bool Open = false);

    private sealed record Tender(
        [Mandatory("R-2")] IReadOnlyList<Offer> Offers, [Mandatory("R-3")] bool Binding, [Mandatory("R-4")] Party Seller);
}
