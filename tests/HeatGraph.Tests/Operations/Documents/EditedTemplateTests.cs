namespace HeatGraph.Tests.Operations.Documents;

public class EditedTemplateTests
{
    private const string Sheet = $"""network: "{Luebeck}", {Samples.Year2021}, """;
    private const string Upload = """
        mutation($file: Upload!) { uploadTemplate(input: { kind: PRICE_SHEET, file: $file }) { warnings { message place { field } } } }
        """;

    private static byte[] BuiltIn => File.ReadAllBytes(Repository.PathOf("templates/price-sheet.docx"));

    [Fact]
    public async Task A_warning_reaches_the_uploader_and_whoever_makes_a_document_in_their_language()
    {
        await using var server = await TestServer.StartAsync();

        var uploaded = await server.Legal.Reading("de").UploadAsync(Upload, "a.docx", WordFiles.WithParagraph(BuiltIn, "«Anrede»"));
        await server.Legal.DoAsync("activateTemplate", "kind: PRICE_SHEET, version: 1");
        var issued = await server.Clerk.DoAsync("generatePriceSheet", Sheet + "mode: FINAL", "warnings { message }");

        Assert.Contains("sieht nach einer Notiz", uploaded.At("warnings.*.message"));
        Assert.StartsWith("Haupttext, Absatz 1", uploaded.At("warnings.*.place.field"));
        Assert.Contains("looks like a note", issued.At("warnings.*.message"));
    }

    [NeedsLibreOffice]
    public async Task A_font_that_LibreOffice_lacks_is_a_warning_with_the_upload_and_the_Word_file()
    {
        await using var server = await TestServer.StartAsync();
        var template = WordFiles.Edited(BuiltIn, xml => xml.Replace("Arial", "Hausschrift"), "word/styles.xml");

        var uploaded = await server.Legal.UploadAsync(Upload, "a.docx", template);
        await server.Legal.DoAsync("activateTemplate", "kind: PRICE_SHEET, version: 1");
        var issued = await server.Clerk.DoAsync("generatePriceSheet", Sheet + "mode: FINAL", "warnings { message }");

        Assert.All([uploaded, issued], payload => Assert.Contains("lacks the font 'Hausschrift'", payload.At("warnings.*.message")));
    }

    [Fact]
    public async Task A_specimen_looks_final_and_never_is()
    {
        await using var server = await TestServer.StartAsync();
        await server.Legal.UploadAsync(Upload, "a.docx", WordFiles.WithParagraph(BuiltIn, "Hausstil"));
        var final = await server.Legal.DoAsync("generatePriceSheet", Sheet + "mode: FINAL", "document { id }");

        var specimen = (await server.Legal.DoAsync(
            "generatePriceSheet",
            Sheet + "mode: DRAFT, specimen: true, templateVersion: 1",
            "document { mode isSpecimen fileName url }"))["document"];
        var asFinal = await server.Legal.AttemptAsync("generatePriceSheet", Sheet + "mode: FINAL, specimen: true");

        var text = WordFiles.TextOf(await server.Legal.DownloadAsync(specimen.At("url")!));
        Assert.StartsWith("Hausstil", text);
        Assert.DoesNotContain("ENTWURF", text);
        Assert.Equal(("DRAFT", "true", "INVALID"), (specimen.At("mode"), specimen.At("isSpecimen"), asFinal.At("errors.*.code")));
        Assert.EndsWith("_Muster.docx", specimen.At("fileName"));
        var open = await server.Anyone.AskAsync("{ documents { nodes { id replacedBy { id } } } }");
        Assert.Equal((final.At("document.id"), null), (open.At("nodes.*.id"), open.At("nodes.0.replacedBy")));
    }

    [Fact]
    public async Task The_command_writes_a_specimen_and_archives_a_draft()
    {
        await using var site = new Site();

        await site.OutputAsync("sheet", Luebeck, "--year", "2021", "--examples", "--specimen", "--out", site.PathOf("a.docx"));

        Assert.Contains("MUSTER", WordFiles.TextOf(File.ReadAllBytes(site.PathOf("a.docx"))));
        Assert.Equal("Draft", site.Sql("SELECT mode FROM documents"));
    }
}
