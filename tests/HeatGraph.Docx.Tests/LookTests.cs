namespace HeatGraph.Docx.Tests;

public class LookTests
{
    private const string Blue = """<w:color w:val="1f4e79"/><w:bdr w:val="single" w:color="1F4E79"/><w:shd w:val="clear" w:fill="1F4E79"/>""";

    private static readonly Brand Red = new(
        new Picture(new byte[] { 1, 2, 3 }, "Ada & \"Co\"", WidthMm: 50, HeightMm: 10),
        new([new("1F4E79", "AA0000") { InBorders = "FFDDDD" }, new("AA0000", "00AA00")]),
        Name: "val=\"1F4E79\"");

    [Fact]
    public void Colours_are_swapped_once_in_text_fills_borders_and_styles_but_not_in_values()
    {
        var output = new Template(P(R("{{name}}{{colours}}", Blue)))
            .WithPart("styles", "styles", """<w:style w:type="character" w:styleId="A"><w:rPr><w:color w:val="1F4E79"/></w:rPr></w:style>""")
            .Render(Red with { Logo = null });

        Assert.Equal(["AA0000", "AA0000"], output.Values("color", "val"));
        Assert.Equal(["AA0000", "FFDDDD"], [.. output.Values("shd", "fill"), .. output.Values("bdr", "color")]);
        Assert.Equal(Red.Name, output.Text);
    }

    [Fact]
    public void A_template_without_the_tags_is_the_same_in_any_look()
    {
        var template = new Template(P(R("{{name}}", Blue)));

        Assert.Equal(template.Render(Red with { Logo = null, Colours = null }).Document.Bytes, template.Render(Red).Document.Bytes);
    }

    [Fact]
    public void A_picture_has_its_size_and_alt_text_and_is_stored_once()
    {
        var output = new Template("{{logo}}", "{{logo}}").Render(Red);

        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(output.Document.Bytes));
        Assert.Equal(3, Assert.Single(zip.Entries, entry => entry.Name.EndsWith(".png", StringComparison.Ordinal)).Length);
        Assert.Equal(["1800000", "1800000"], output.All("extent").Select(extent => extent.Attribute("cx")!.Value));
        Assert.Equal(["Ada & \"Co\"", "Ada & \"Co\""], output.All("docPr").Select(picture => picture.Attribute("descr")!.Value));
    }

    [Theory]
    [InlineData("{{line}}", 0)]
    [InlineData("{{#each lines}}{{.}}{{/each}}", 0)]
    [InlineData("{{#if line}}yes{{/if}}", 1)]
    [InlineData("{{#unless line}}{{line}}{{/unless}}", 1)]
    public void A_value_that_includes_a_mandatory_one_shows_it(string text, int omissions) =>
        Assert.Equal(omissions, new Template(text).Render(new Offer(new("5 €"))).Document.Omissions.Count);

    public sealed record Brand(Picture? Logo, ColourScheme? Colours, string Name);

    public sealed record Amount([Mandatory("R-1")] string Gross);

    public sealed record Offer(Amount Price)
    {
        [Includes("Price.Gross")]
        public string Line => $"Only {Price.Gross}";

        [Includes("Price.Gross")]
        public IReadOnlyList<string> Lines => [Line];
    }
}
