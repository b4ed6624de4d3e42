using System.IO.Compression;

namespace HeatGraph.Disclosures.Tests;

/// <summary>The templates of release 0.1, each after one ordinary edit.</summary>
public class EditedTemplateTests
{
    [Theory]
    [InlineData("billing-attached-template", "Brief.dotx|attachedTemplate", "")]
    [InlineData("billing-internal-notes", "jurist@|Max Muster|angreifbar|trackRevisions", "")]
    [InlineData("billing-date-field", "TIME |03.03.2021", "")]
    [InlineData("billing-exact-row", "hRule=\"exact\"", "")]
    [InlineData("billing-watermark-tag", "head.draft|textpath", "")]
    [InlineData("billing-header-logo", "trHeight w:val=\"1417\"", "")]
    [InlineData("billing-logo-only-in-draft", "ENTWURF", "TEMPLATE_PICTURE_RESCUED")]
    [InlineData("billing-leftover-prompts", "MERGEFIELD|Anrede|Klicken|[{]", "TEMPLATE_PROMPT_DROPPED TEMPLATE_FIELD_DROPPED TAG_WITH_WRONG_BRACES")]
    [InlineData("sheet-toc3", " TOC |[{]", "")]
    public void It_gives_a_final_document_without_its_fault(string name, string fault, string warnings)
    {
        var template = Edited(name);

        var final = Complete.Document(template.Kind).Render(template, DocumentMode.Final);

        Assert.DoesNotMatch(fault, Everything(final.Bytes));
        Assert.Equal(warnings, string.Join(' ', template.Warnings.Select(warning => warning.Text!.Code).Distinct()));
        Assert.Equal(template.Warnings, final.Warnings);
    }

    [Theory]
    [InlineData("billing-white", "INF-09", "fast die Farbe seines Hintergrunds")]
    [InlineData("billing-box-off-page", "INF-09", "außerhalb der Seite")]
    [InlineData("billing-fixed-nachzahlung", "INF-01", "liest sich hier immer als „Nachzahlung“")]
    public void Where_an_item_is_lost_the_upload_warns_and_the_final_is_refused_with_the_cause(string name, string item, string cause)
    {
        var (template, german) = (Edited(name), new Reader(Language.German));

        var refusal = Assert.Single(Assert.Throws<RefusalException>(() => Complete.Bill().Render(template, DocumentMode.Final)).Problems);

        Assert.Contains($"({item})", refusal.Message);
        Assert.Contains(cause, refusal.MessageFor(german));
        Assert.Contains(template.Warnings, warning => warning.MessageFor(german).Contains(cause));
    }

    [Fact]
    public void A_fixed_Nachzahlung_serves_a_customer_who_owes_one()
    {
        var owing = InTown("P5").Bill().Render(Edited("billing-fixed-nachzahlung"), DocumentMode.Final);

        new Printed(owing.Bytes).Shows("Nachzahlung|143,89 €");
    }

    [Fact]
    public void What_is_mended_shows_what_its_editor_meant()
    {
        var grid = new Printed(Complete.Sheet().Render(Edited("sheet-grid-table-style"), DocumentMode.Final).Bytes);

        Assert.All(grid.All("tr").First().Descendants(Printed.W + "r"), run => Assert.Contains("000000", run.ToString()));
        Assert.Contains("18.12.2026", Bill("billing-date-field", DocumentMode.Final));
        Assert.Contains("string=\"ENTWURF\"", Bill("billing-watermark-tag", DocumentMode.Draft));
        Assert.Contains("name=\"Logo\"", Bill("billing-logo-only-in-draft", DocumentMode.Final));
        Assert.Equal(["Calibri"], Edited("billing-calibri").Fonts);

        static string Bill(string name, DocumentMode mode) => Everything(Complete.Bill().Render(Edited(name), mode).Bytes);
    }

    [Fact]
    public void A_date_field_is_written_in_German()
    {
        const string Field = """<w:p><w:fldSimple w:instr="DATE \@ &quot;dddd, d. MMMM yyyy&quot;"/></w:p>""";
        var template = DocumentKind.PriceSheet.Edited(xml => xml.Replace("<w:body>", "<w:body>" + Field));

        new Printed(Complete.Sheet().Render(template, DocumentMode.Final).Bytes).Shows("Freitag, 18. Dezember 2026");
    }

    [Fact]
    public void A_formula_is_there_as_text_too() =>
        Complete.Sheet().Final().Shows("Als Text: LP = LP0 × (0,30 + 0,40 × I/I0 + 0,30 × L/L0)");

    [Theory]
    [MemberData(nameof(MandatoryItemTests.Kinds), MemberType = typeof(MandatoryItemTests))]
    public void A_specimen_has_the_final_text_and_a_mark_in_every_header(DocumentKind kind)
    {
        var document = Complete.Document(kind);

        var specimen = document.AsSpecimen().Draft();

        var headers = specimen.Parts.Values.Where(part => part.Name == Printed.W + "hdr").ToList();
        Assert.Equal(document.Final().Text.Replace(document.Number, "MUSTER"), specimen.Text);
        Assert.Equal(3, headers.Count);
        Assert.All(headers, header => Assert.Contains("MUSTER – kein gültiges Dokument", header.Value));
    }

    [Fact]
    public void A_specimen_is_made_where_the_final_is_refused_and_warns_of_that()
    {
        var specimen = Complete.Bill().AsSpecimen().Render(Edited("billing-white"), DocumentMode.Draft);

        Assert.Contains(specimen.Warnings, warning => warning.Code == ErrorCode.NotCompliant);
    }

    private static DocumentTemplate Edited(string name) => DocumentTemplate.Compile(
        name.StartsWith("sheet", StringComparison.Ordinal) ? DocumentKind.PriceSheet : DocumentKind.BillingInformation,
        File.ReadAllBytes(CasePath($"templates/{name}.docx")));

    private static string Everything(byte[] docx)
    {
        using var zip = new ZipArchive(new MemoryStream(docx));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
