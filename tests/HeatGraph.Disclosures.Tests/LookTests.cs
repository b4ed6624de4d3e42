using System.Text.RegularExpressions;
using HeatGraph.Disclosures.Looks;

namespace HeatGraph.Disclosures.Tests;

public class LookTests
{
    private static readonly Look Yellow = new(
        Palette.Of(Colour.TryParse("#FFE600"), accent: null),
        new(new byte[] { 1 }, "Logo", Look.LogoWidthMm, Look.LogoHeightMm),
        ["Amtsgericht <Muster> & {{head.title}}", "IBAN"]);

    public static TheoryData<DocumentKind> Kinds => MandatoryItemTests.Kinds;

    [Theory]
    [InlineData("#000", "FFFFFF", 21)]
    [InlineData("767676", "#fff", 4.54)]
    [InlineData("#0000FF", "#FFFFFF", 8.59)]
    public void Contrast_is_that_of_WCAG(string one, string other, double ratio) =>
        Assert.Equal(ratio, Colour.TryParse(one)!.Value.ContrastWith(Colour.TryParse(other)!.Value), precision: 2);

    [Fact]
    public void Every_colour_gives_readable_shades_and_a_dark_one_stays_as_it_is()
    {
        var grey = Colour.TryParse("595959")!.Value;
        var steps = Enumerable.Range(0, 16).Select(step => (byte)(step * 17)).ToList();
        var colours = from red in steps from green in steps from blue in steps select new Colour(red, green, blue);

        Assert.All(colours, colour =>
        {
            var palette = Palette.Of(colour, accent: null);
            Assert.True(palette.Text.ContrastWith(Colour.White) >= 4.5 && palette.Text.ContrastWith(palette.Tint) >= 4.5);
            Assert.True(palette.Text.ContrastWith(Palette.BuiltIn.Tint) >= 4.5);
            Assert.True(grey.ContrastWith(palette.Tint) >= 4.5 && palette.Chart.ContrastWith(Colour.White) >= 3);
            Assert.True(colour.ContrastWith(Colour.White) < 5.5 || palette.Text == colour);
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_built_in_template_carries_the_look_and_keeps_none_of_its_blues(DocumentKind kind)
    {
        var (plain, document) = (Complete.Document(kind), Complete.Document(kind).In(Yellow));

        var printed = document.Final();

        var xml = string.Concat(printed.Parts.Values);
        Assert.DoesNotMatch("1F4E79|EAF1F7|C9D3DC|4F7391", xml);
        Assert.Equal(["595959", Yellow.Palette.Text.Hex, "FFFFFF"], printed.All("color").Attributes().Select(colour => colour.Value)
            .Except(["0563C1"]).Order());
        Assert.Contains("w:color=\"FFE600\"", xml);
        Assert.Single(printed.All("pic"));
        Assert.EndsWith("Amtsgericht <Muster> & {{head.title}}IBAN", printed.Parts["word/footer1.xml"].Value);
        Assert.Equal((plain.Figures.Sha256, plain.Number), (document.Figures.Sha256, document.Number));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_condition_of_a_built_in_template_stands_within_another(DocumentKind kind)
    {
        var text = WordFiles.TextOf(DocumentTemplate.BuiltIn(kind).Bytes);
        var conditions = string.Concat(Regex.Matches(text, @"\{\{([#/])(if|unless)").Select(tag => tag.Groups[1].Value));

        Assert.Matches("^(#/){1,10}$", conditions);
    }

    /// <summary>Some viewers ignore what a table's style says of its first row.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_cell_of_a_table_head_has_its_own_fill(DocumentKind kind) => Assert.All(
        Complete.Document(kind).Final().All("tblHeader").SelectMany(mark => mark.Parent!.Parent!.Elements(Printed.W + "tc")),
        cell => Assert.Equal("1F4E79", cell.Descendants(Printed.W + "shd").Single().Attribute(Printed.W + "fill")!.Value));

    [Fact]
    public void A_logo_in_the_header_takes_its_room_from_the_rows_above_the_address()
    {
        static int Rows(Printed letter) => letter.All("tbl").First().Descendants(Printed.W + "trHeight").Attributes(Printed.W + "val").Take(2)
            .Sum(height => (int)height);
        var template = DocumentKind.BillingInformation.Edited(xml => xml.Replace("{{head.logo}}", ""))
            .Edited(xml => xml.Replace("{{head.draftNote}}", "{{head.logo}}"), "word/header1.xml");

        var letter = new Printed(Complete.Bill().In(Yellow).Render(template, DocumentMode.Final).Bytes);

        // The header starts 10 mm down, and so reaches 8 mm beyond the margin of 20.
        Assert.Equal(8, (Rows(Complete.Bill().Final()) - Rows(letter)) * 25.4 / 1440, precision: 1);
        Assert.Empty(template.Warnings);
    }

    [Fact]
    public void A_credit_under_a_typed_headline_of_debt_yields_no_final()
    {
        var template = DocumentKind.BillingInformation.Edited(xml => xml.Replace("{{outcome.label}}", "Nachzahlung"));

        Assert.Throws<RefusalException>(() => Complete.Bill().Render(template, DocumentMode.Final));
    }

    [Fact]
    public void A_formula_is_there_as_text_too() => Assert.All<Disclosure>(
        [Complete.Sheet(), Complete.Notice()], document => document.Final().Shows("Als Text: LP = LP0 × (0,30 + 0,40 × I/I0 + 0,30 × L/L0)"));

    [Fact]
    public void The_headline_figures_of_an_estimated_bill_say_so()
    {
        Complete.WithReadings(readings => readings.Where(reading => reading.On < Day("2025-12-31"))).Bill().Final()
            .Shows("|Ihr Verbrauch (geschätzt)|", "|Ihre Kosten brutto (geschätzt)|");
        Complete.Bill().Final().Lacks("geschätzt");
    }
}
