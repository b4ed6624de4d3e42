using System.Text.Json;

namespace HeatGraph.Docx.Tests;

public class ValueTests
{
    private static readonly Letter Rich = Letter.With(2) with
    {
        Remark = "CO" + Phrase.Subscript("2") + Phrase.Gap("?") + Phrase.Link("site", new Uri("https://example.org/?a=1&b=2")),
        Formula = new(new MathRow(
            [new MathName("P", "0"), new MathText("·"), new MathBrackets(new MathFraction(new MathName("I"), new MathText("<1")))])),
        Chart = new("Use", "Two years & more", "kWh", [new Bar("2024", 1200.5m, "1.200,5"), new Bar("2025", 900, "900")]),
    };

    [Fact]
    public void A_phrase_adds_its_styles_to_the_format_of_the_tag()
    {
        var output = new Template(P(R("{{remark}}", """<w:i/><w:sz w:val="18"/>"""))).Render(Rich);

        Assert.Equal("CO2?site", output.Text);
        Assert.Equal(
            ["i sz", "i sz vertAlign", "b i sz highlight", "i color sz u"],
            output.All("rPr").Select(format => string.Join(' ', format.Elements().Select(property => property.Name.LocalName))));
        Assert.Contains("https://example.org/?a=1&b=2", output.Values("Relationship", "Target"));
    }

    [Theory]
    [InlineData("https://example.org", 1)]
    [InlineData("mailto:a@example.org", 1)]
    [InlineData("file:///c:/a.exe", 0)]
    [InlineData("javascript:alert(1)", 0)]
    [InlineData("page.html", 0)]
    public void Only_web_and_mail_addresses_become_links(string address, int links)
    {
        var remark = new Phrase([new Span("here", Link: new Uri(address, UriKind.RelativeOrAbsolute))]);

        var output = new Template(Section()).WithPart("header", "hdr", P("{{remark}}")).Render(new Letter { Remark = remark });

        Assert.Equal(("here", links), (output.TextOf("word/header.xml"), output.All("hyperlink").Count()));
    }

    [Fact]
    public void An_equation_is_native_also_in_a_cell()
    {
        var math = Assert.Single(new Template(Table(Row("{{formula}}"))).Render(Rich).All("oMath"));

        Assert.Equal(["sSub", "r", "d"], math.Elements().Select(element => element.Name.LocalName));
        Assert.Equal("P0·I<1", math.Value);
    }

    [Fact]
    public void Each_chart_gets_a_part_with_its_values()
    {
        var output = new Template("{{#each items}}", "{{chart}}", "{{/each}}").Render(Rich);

        Assert.Equal(["Two years & more", "Two years & more"], output.Values("docPr", "descr"));
        Assert.Equal(["1200.5", "900", "1200.5", "900"], output.All("numLit").SelectMany(Points));
        Assert.Equal("1.200,5", output.All("dLbl").First().Value.Trim());
    }

    [Fact]
    public void A_chart_without_bars_prints_nothing() =>
        Assert.Empty(new Template("{{chart}}").Render(new Letter { Chart = new("Use", "None", "kWh", []) }).All("drawing"));

    [Fact]
    public void An_archived_model_gives_the_same_bytes()
    {
        var template = new Template("{{remark}}", "{{formula}}", "{{chart}}");
        var archived = JsonSerializer.Deserialize<Letter>(JsonSerializer.Serialize(Rich))!;

        Assert.Equal(Rich.Remark, archived.Remark);
        Assert.Equal(template.Render(Rich).Document.Bytes, template.Render(archived).Document.Bytes);
    }

    [Fact]
    public void Threads_can_share_a_template()
    {
        var template = DocxTemplate<Letter>.Compile(new Template("{{#each items}}{{name}}{{remark}}{{chart}}{{/each}}").ToBytes());
        var expected = template.Render(Rich, Template.Info).Bytes;

        Parallel.For(0, 200, _ => Assert.Equal(expected, template.Render(Rich, Template.Info).Bytes));
    }

    [Fact]
    public void A_document_can_serve_as_a_template_and_has_only_its_own_properties()
    {
        var first = new Template("{{title}}", "{{chart}}{{remark}}").Render(Rich with { Title = "{{chart}}{{remark}}" });

        var second = new Output(DocxTemplate<Letter>.Compile(first.Document.Bytes).Render(Rich, Template.Info with { Author = "Other" }));

        Assert.Equal(2, second.All("chartSpace").Count());
        Assert.Equal(
            ["Q & A", "Other", "2026-01-02T03:00:00Z", "2026-01-02T03:00:00Z"],
            second.All("coreProperties").Elements().Select(property => property.Value));
    }

    private static IEnumerable<string> Points(XElement values) => values.Elements(values.Name.Namespace + "pt").Select(pt => pt.Value);
}
