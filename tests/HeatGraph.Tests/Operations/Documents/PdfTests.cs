using System.Diagnostics;
using System.Net;
using System.Text;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;

namespace HeatGraph.Tests.Operations.Documents;

public class PdfTests
{
    private const string Sheet = $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""";

    [NeedsLibreOffice]
    public async Task A_signed_link_opens_the_PDF_without_a_token()
    {
        await using var server = await TestServer.StartAsync();
        var bill = await server.Legal.DoAsync(
            "generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""", "document { signedLink { pdfUrl } }");

        Assert.Equal("%PDF"u8.ToArray(), (await server.Anyone.DownloadAsync(bill.At("document.signedLink.pdfUrl")!))[..4]);
    }

    [NeedsLibreOffice]
    public async Task Every_kind_of_document_converts_to_a_tagged_PDF_A_which_is_the_same_ever_after()
    {
        await using var server = await TestServer.StartAsync();
        (string Mutation, string Input)[] orders =
        [
            ("generatePriceSheet", Sheet),
            ("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL"""),
            ("generatePriceChangeNotice", """contract: "M-0001", on: "2026-01-01", mode: FINAL"""),
            ("generateMonthlyInformation", """contract: "M-0001", month: "2025-03", mode: FINAL"""),
        ];
        foreach (var (mutation, input) in orders)
        {
            var url = (await server.Legal.DoAsync(mutation, input, "document { pdfUrl }")).At("document.pdfUrl")!;

            var pdf = Encoding.Latin1.GetString(await server.Legal.DownloadAsync(url));

            Assert.StartsWith("%PDF-", pdf);
            Assert.Contains("/StructTreeRoot", pdf);
            Assert.Contains("<pdfaid:part>1</pdfaid:part>", pdf);
            Assert.Equal(pdf, Encoding.Latin1.GetString(await server.Legal.DownloadAsync(url)));
            Assert.Equal(input == Sheet ? HttpStatusCode.OK : HttpStatusCode.NotFound, (await server.Anyone.GetAsync(url)).StatusCode);
        }
    }

    [NeedsLibreOffice]
    public async Task The_templates_still_yield_final_documents_after_LibreOffice_has_saved_them()
    {
        await using var site = new Site();
        var templates = Directory.GetFiles(Repository.PathOf("templates"), "*.docx");
        using var office = Process.Start(new ProcessStartInfo(
            "soffice",
            [$"-env:UserInstallation=file://{site.PathOf("profile")}", "--headless", "--convert-to", "docx", "--outdir", site.Folder, .. templates])
        {
            RedirectStandardOutput = true,
        })!;
        await office.WaitForExitAsync();
        string[][] commands =
        [
            ["sheet", Luebeck, "--year", "2021", "--examples"],
            ["billing", "M-0001", "--year", "2025"],
            ["notice", "--contract", "M-0001", "--on", "2026-01-01"],
            ["monthly", "M-0001", "--month", "2025-03"],
        ];

        foreach (var (kind, command) in Enum.GetValues<DocumentKind>().Zip(commands))
        {
            await site.OutputAsync(
                [.. command, "--template", site.PathOf($"{FileNames.Of(kind)}.docx"), "--out", site.PathOf("out.docx")]);

            Assert.DoesNotContain("{{", WordFiles.TextOf(File.ReadAllBytes(site.PathOf("out.docx"))));
        }
    }

    [Fact]
    public async Task Without_LibreOffice_the_error_says_what_to_do_and_a_command_archives_nothing()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { LibreOffice = "no-such-office" });
        server.Site.Configure(new { LibreOffice = "no-such-office" });

        var outcome = await server.Site.RunAsync("sheet", Luebeck, "--year", "2021", "--out", server.Site.PathOf("sheet.pdf"));
        var archived = server.Site.Sql("SELECT count(*) FROM documents");
        var reply = await server.Anyone.GetAsync(
            (await server.Legal.DoAsync("generatePriceSheet", Sheet, "document { pdfUrl }")).At("document.pdfUrl")!);

        Assert.Equal((1, "0", HttpStatusCode.ServiceUnavailable), (outcome.ExitCode, archived, reply.StatusCode));
        Assert.Contains("Install it", outcome.Error);
        Assert.Contains("PDF_UNAVAILABLE", await reply.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_converter_that_hangs_is_stopped_at_the_time_limit()
    {
        await using var site = new Site();
        var office = site.Write(
            OperatingSystem.IsWindows() ? "office.cmd" : "office", OperatingSystem.IsWindows() ? ":a\ngoto a" : "#!/bin/sh\nsleep 600");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(office, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        site.Configure(new { LibreOffice = office, PdfTimeoutSeconds = 1 });

        var outcome = await site.RunAsync("sheet", Luebeck, "--year", "2021", "--examples", "--out", site.PathOf("a.pdf"));

        Assert.Contains("did not finish within 1 s", outcome.Error);
    }
}
