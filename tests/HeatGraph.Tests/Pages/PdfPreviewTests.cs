namespace HeatGraph.Tests.Pages;

public sealed class PdfPreviewTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserAndOfficeFact]
    public async Task With_LibreOffice_a_document_is_previewed_and_published_as_PDF()
    {
        await using var server = await TestServer.StartAsync();
        await server.Legal.DoAsync("generatePriceSheet", $"""network: "{Musterstadt}", {Samples.Year2025}, mode: FINAL""");
        await using var tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={server.Token(Role.Legal)}");
        await tab.OpenAsync("Archiv");

        // A headless shell has no PDF viewer, and gets the text.
        var showsPdf = await tab.Page.EvaluateAsync<bool>("navigator.pdfViewerEnabled");
        await tab.Button("Vorschau").ClickAsync();
        await tab.Page.Locator(showsPdf ? "iframe.preview[src^='blob:']" : ".preview.text").WaitForAsync();
        var (name, pdf) = await tab.DownloadAsync(tab.Button("PDF herunterladen"));
        await tab.AssertAccessibleAsync("pdf");

        Assert.Equal("Preisblatt_musterstadt_2025-01-01.pdf", name);
        Assert.Equal("%PDF"u8.ToArray(), pdf[..4]);
        Assert.Contains("auch als PDF", await server.TextAsync($"/networks/{Musterstadt}"));
    }
}
