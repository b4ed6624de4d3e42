using System.IO.Compression;
using System.Text.Json.Nodes;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Storage;
using HeatGraph.Tests.Operations.Deliveries;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace HeatGraph.Tests.Operations.Runs;

public class PdfRunTests
{
    private static readonly string[] Billing = ["run", "billing", Musterstadt, "--year", "2025", "--pdf"];

    /// <summary>The first batch loses a file and has one cut short, both without a word.</summary>
    [NeedsLibreOffice]
    public async Task Each_output_is_checked_and_what_failed_is_made_later_while_the_rest_keep_their_bytes()
    {
        await using var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        Wrap(site, """
            soffice "$@"
            for last; do :; done
            work=$(dirname "$last")
            [ ! -f "$work/2.pdf" ] || { rm "$work/1.pdf"; truncate -s 60000 "$work/2.pdf"; }
            """);

        var first = await site.RunAsync([.. Billing, "--out", site.PathOf("first.zip")]);
        var second = await site.OutputAsync("run", "resume", site.Sql("SELECT id FROM runs")!, "--pdf", "--out", site.PathOf("second.zip"));

        Assert.Equal((1, true, true), (first.ExitCode, first.Output.Contains("2 of 3 PDFs, 1 failed"), first.Output.Contains("cannot be read")));
        Assert.Contains("3 of 3 PDFs, 0 failed", second);
        var (before, after) = (HashesIn(site.PathOf("first.zip")), HashesIn(site.PathOf("second.zip")));
        Assert.Equal((2, 3), (before.Intersect(after).Count(), after.Count));
        Assert.Empty(Directory.GetDirectories(site.PathOf("pdf-work"), "work-*", SearchOption.AllDirectories));
        Assert.Contains("never changes", Assert.ThrowsAny<Exception>(() => site.Sql("DELETE FROM document_pdfs")).Message);
        site.Sql("DROP TRIGGER document_pdfs_no_update; UPDATE document_pdfs SET sha256 = ''");
        Assert.Equal(1, (await site.RunAsync("verify")).ExitCode);
    }

    [NeedsLibreOffice]
    public async Task A_run_that_is_killed_while_converting_resumes()
    {
        await using var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        Wrap(site, $"""
            case "$*" in
              *2.docx) touch '{site.PathOf("converting")}'; while kill -0 $PPID; do sleep 0.1; done;;
              *) soffice "$@";;
            esac
            """);
        using (new Child(site, Billing))
        {
            await Eventually.HoldsAsync(() => Task.FromResult(File.Exists(site.PathOf("converting"))));
        }

        site.Configure(new { PdfTimeoutSeconds = Eventually.PatienceSeconds });

        Assert.Contains("3 of 3 PDFs", await site.OutputAsync("run", "resume", site.Sql("SELECT id FROM runs")!));
        Assert.Equal("3 3", site.Sql("SELECT (SELECT count(*) FROM documents) || ' ' || (SELECT count(*) FROM document_pdfs)"));
    }

    [NeedsLibreOffice]
    public async Task A_missing_font_is_found_before_the_first_final_document()
    {
        await using var server = await TestServer.StartAsync();
        const string Upload = "mutation($file: Upload!) { uploadTemplate(input: { kind: BILLING_INFORMATION, file: $file }) { errors { message } } }";
        await server.Legal.UploadAsync(Upload, "brief.docx", WithFont("Hausschrift Muster"));
        await server.Legal.DoAsync("activateTemplate", "kind: BILLING_INFORMATION, version: 1");
        var input = $"""network: "musterstadt", {Samples.Year2025}, pdf: true, dryRun: true, mode: """;

        var refused = await server.Clerk.AttemptAsync("startBillingRun", input.Replace("dryRun: true, ", "") + "FINAL");

        Assert.Equal(("PDF_UNAVAILABLE", "0"), (refused.At("errors.*.code"), server.Site.Sql("SELECT count(*) FROM runs")));
        Assert.Contains("'Hausschrift Muster'", refused.At("errors.0.message"));
        Assert.Equal("3", (await server.Clerk.DoAsync("startBillingRun", input + "DRAFT", "total")).At("total"));
    }

    [Fact]
    public void A_test_page_without_its_formula_shows_that_the_module_is_missing()
    {
        Assert.Equal(["PDF_FORMULAS_MISSING"], new TestPage([]).LacksShownBy(PdfSaying("W")).Select(lack => lack.Code));
        Assert.Empty(new TestPage([]).LacksShownBy(PdfSaying("W 4711")));
    }

    [Fact]
    public void A_PDF_that_lacks_one_amount_is_noticed_and_a_line_break_within_one_is_not()
    {
        using var docx = new MemoryStream();
        using (var zip = new ZipArchive(docx, ZipArchiveMode.Create))
        {
            using var part = new StreamWriter(zip.CreateEntry("word/document.xml").Open());
            part.Write("<p><r><t>3.159,66 €</t></r><r><t>80,34</t></r><r><rPr><vanish/></rPr><t>9,99</t></r></p>");
        }

        Assert.Equal("80,34", PdfText.Read(PdfSaying("3.159,66"))!.FirstLostFrom(docx.ToArray()));
        Assert.Null(PdfText.Read(PdfSaying("3.159,66 80, 34"))!.FirstLostFrom(docx.ToArray()));
        Assert.Null(PdfText.Read(PdfSaying(" ")));
    }

    private static byte[] PdfSaying(string text)
    {
        using var pdf = new PdfDocumentBuilder();
        pdf.AddPage(595, 842).AddText(text, 10, new(50, 50), pdf.AddStandard14Font(Standard14Font.Helvetica));
        return pdf.Build();
    }

    private static byte[] WithFont(string font)
    {
        using var docx = new MemoryStream();
        docx.Write(DocumentTemplate.BuiltIn(DocumentKind.BillingInformation).Bytes);
        using (var zip = new ZipArchive(docx, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var styles = zip.GetEntry("word/styles.xml")!.Open();
            var changed = new StreamReader(styles).ReadToEnd().Replace("\"Arial\"", $"\"{font}\"");
            styles.SetLength(0);
            styles.Write(System.Text.Encoding.UTF8.GetBytes(changed));
        }

        return docx.ToArray();
    }

    private static void Wrap(Site site, string script)
    {
        var office = site.Write("office", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(office, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        site.Configure(new { LibreOffice = office, PdfTimeoutSeconds = Eventually.PatienceSeconds });
    }

    private static List<string> HashesIn(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        var listed = JsonNode.Parse(zip.Read("manifest.json"))!["documents"]!.AsArray();
        Assert.All(listed, each => Assert.Equal(each.At("sha256"), Hash.Of(zip.Read(each.At("file")!))));
        return [.. listed.Select(each => each.At("sha256")!)];
    }
}
