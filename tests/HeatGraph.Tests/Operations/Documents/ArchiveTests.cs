using System.Data.Common;
using HeatGraph.Storage;

namespace HeatGraph.Tests.Operations.Documents;

public class ArchiveTests
{
    private const string Sheet = $"""network: "{Luebeck}", {Samples.Year2021}, """;
    private const string Upload = """
        mutation($file: Upload!) { uploadTemplate(input: { kind: PRICE_SHEET, file: $file }) {
          template { version url warnings { message } } errors { code message place { field } } } }
        """;

    [Theory, Sqlite, Postgres]
    public async Task An_issued_document_stays_as_it_was_with_the_data_that_it_was_made_from(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var issued = (await server.Legal.DoAsync(
            "generatePriceSheet", Sheet + "mode: FINAL", "document { url dataUrl sha256 dataSha256 }"))["document"];

        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("30"));

        var (docx, data) = (await server.Anyone.DownloadAsync(issued.At("url")!), await server.Legal.DownloadAsync(issued.At("dataUrl")!));
        Assert.Equal((issued.At("sha256"), issued.At("dataSha256")), (Hash.Of(docx), Hash.Of(data)));
        Assert.Contains("20,953", WordFiles.TextOf(docx));
        Assert.Contains("20,953", System.Text.Encoding.UTF8.GetString(data));
        foreach (var statement in new[] { "UPDATE documents SET title = 'x'", "DELETE FROM documents", "UPDATE document_files SET docx = data" })
        {
            Assert.Contains("never changes", Assert.ThrowsAny<DbException>(() => server.Site.Sql(statement)).Message);
        }
    }

    [Theory, Sqlite, Postgres]
    public async Task Verify_finds_a_document_that_was_changed_behind_our_back(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Legal.DoAsync("generatePriceSheet", Sheet + "mode: FINAL");
        Assert.Equal("Checked 1 files: all are intact.", await server.Site.OutputAsync("verify"));

        server.Site.Sql(
            engine == Engine.Sqlite ? "DROP TRIGGER document_files_no_update" : "DROP TRIGGER document_files_no_change ON document_files");
        server.Site.Sql("UPDATE document_files SET docx = data");

        var outcome = await server.Site.RunAsync("verify");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("does not match its SHA-256", outcome.Error);
    }

    [Theory, Sqlite, Postgres]
    public async Task Documents_are_listed_by_kind_subject_and_period(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Legal.DoAsync("generatePriceSheet", Sheet + "mode: FINAL");
        await server.Legal.DoAsync("generateBillingInformation", """contract: "M-0001", from: "2025-03-01", to: "2025-03-31", mode: FINAL""");
        await server.Legal.DoAsync("generatePriceChangeNotice", """contract: "M-0002", on: "2026-01-01", mode: FINAL""");
        await server.Legal.DoAsync("generatePriceChangeNotice", """network: "musterstadt", tariff: "standard", on: "2026-07-01", mode: DRAFT""");
        Task<string> NamesAsync(string filter) => Api.ListTests.WalkAsync(server.Legal, "documents", $"filter: {{ {filter} }}", "fileName");

        Assert.Equal(
            "Preisaenderung_musterstadt_standard_2026-07-01_Entwurf.docx Preisaenderung_M-0002_2026-01-01.docx",
            await NamesAsync("kind: PRICE_CHANGE_NOTICE"));
        Assert.Equal("Abrechnungsinformation_M-0001_2025-03-01.docx", await NamesAsync("""customer: "K-0001" """));
        Assert.Equal("Abrechnungsinformation_M-0001_2025-03-01.docx", await NamesAsync("""from: "2025-03-31", to: "2025-06-30" """));
        Assert.Equal($"Preisblatt_{Luebeck}_2021-01-01.docx", await NamesAsync($"""network: "{Luebeck}", mode: FINAL"""));
    }

    [Theory, Sqlite, Postgres]
    public async Task Legal_edits_previews_activates_and_rolls_back_a_template(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var legal = server.Legal;
        var builtIn = await legal.DownloadAsync((await legal.AskAsync("{ activeTemplate(kind: PRICE_SHEET) { url } }")).At("url")!);
        async Task<string> TextAsync(string input) =>
            WordFiles.TextOf(await legal.DownloadAsync((await legal.DoAsync("generatePriceSheet", input, "document { url }")).At("document.url")!));
        var other = Sheet.Replace(Luebeck, Dillenburg) + "mode: FINAL";

        var first = await legal.UploadAsync(Upload, "alle.docx", WordFiles.WithParagraph(builtIn, "Hausstil A"));
        await legal.UploadAsync(Upload, "luebeck.docx", WordFiles.WithParagraph(builtIn, "Hausstil B"));
        Assert.Equal(("1", ""), (first.At("template.version"), first.At("template.warnings.*.message")));
        Assert.StartsWith("Hausstil A", await TextAsync(Sheet + "mode: DRAFT, templateVersion: 1"));
        Assert.DoesNotContain("Hausstil", await TextAsync(Sheet + "mode: FINAL"));
        Assert.Equal("INVALID", (await legal.AttemptAsync("generatePriceSheet", Sheet + "mode: FINAL, templateVersion: 1")).At("errors.*.code"));

        await legal.DoAsync("activateTemplate", $"""kind: PRICE_SHEET, version: 2, network: "{Luebeck}" """);
        await legal.DoAsync("activateTemplate", "kind: PRICE_SHEET, version: 1");
        Assert.StartsWith("Hausstil B", await TextAsync(Sheet + "mode: FINAL"));
        Assert.StartsWith("Hausstil A", await TextAsync(other));

        Assert.Equal("1", (await legal.DoAsync(
            "rollBackTemplate", $"""kind: PRICE_SHEET, network: "{Luebeck}" """, "template { version }")).At("template.version"));
        await legal.DoAsync("rollBackTemplate", "kind: PRICE_SHEET");
        Assert.DoesNotContain("Hausstil", await TextAsync(other));
        Assert.Equal("NOT_FOUND", (await legal.AttemptAsync("rollBackTemplate", "kind: PRICE_SHEET")).At("errors.*.code"));
        Assert.Equal("NOT_FOUND", (await legal.AttemptAsync("activateTemplate", "kind: BILLING_INFORMATION, version: 1")).At("errors.*.code"));
        Assert.Equal("null 1 2 null 1", (await legal.AskAsync("{ documents { nodes { templateVersion } } }")).At("nodes.*.templateVersion"));
    }

    [Fact]
    public async Task A_faulty_template_is_not_stored_and_an_incomplete_one_yields_no_final_document()
    {
        await using var server = await TestServer.StartAsync();
        var builtIn = File.ReadAllBytes(Repository.PathOf("templates/price-sheet.docx"));
        var empty = WordFiles.Edited(
            builtIn, xml => $"{xml[..xml.IndexOf("<w:body>", StringComparison.Ordinal)]}<w:body><w:p/></w:body></w:document>");

        var faulty = await server.Legal.UploadAsync(Upload, "a.docx", WordFiles.WithParagraph(builtIn, "{{head.titel}}"));
        var notWord = await server.Legal.UploadAsync(Upload, "b.docx", "text"u8.ToArray());
        var incomplete = await server.Legal.UploadAsync(Upload, "c.docx", empty);
        await server.Legal.DoAsync("activateTemplate", "kind: PRICE_SHEET, version: 1");

        Assert.Contains("head.title", faulty.At("errors.0.message"));
        Assert.Contains("paragraph 1", faulty.At("errors.0.place.field"));
        Assert.Equal("INVALID", notWord.At("errors.*.code"));
        Assert.NotEmpty(incomplete.All("template.warnings.*.message"));
        Assert.Equal(
            ["NOT_COMPLIANT"], (await server.Legal.AttemptAsync("generatePriceSheet", Sheet + "mode: FINAL")).All("errors.*.code").Distinct());
        var check = await server.Legal.AskAsync(
            $$"""{ network(key: "{{Luebeck}}") { priceSheetCompliance({{Samples.Year2021}}) { allowsFinal } } }""");
        Assert.Equal("false", check.At("priceSheetCompliance.allowsFinal"));
    }
}
