using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Import;
using HeatGraph.Pricing;
using HeatGraph.Storage.Archive;

namespace HeatGraph.Benchmarks;

/// <summary>Filling the billing template, and whole runs, beside docxtemplater on the same layout and data.</summary>
internal static class DocumentCases
{
    private const int Samples = 100;
    private const int WarmUpRuns = 3;
    private static readonly TimeSpan Span = TimeSpan.FromSeconds(8);

    public static async Task RunAsync(DataSet data, Site tenth, Site whole, Report report)
    {
        var (template, bills) = (DocumentTemplate.BuiltIn(DocumentKind.BillingInformation), Bills(data, new(whole.Scratch, Samples)));
        var rendered = bills.ConvertAll(bill => bill.Render(template, DocumentMode.Final));
        var theirs = await FillWithDocxtemplaterAsync(whole, rendered);

        var (compiled, contents) =
            (DocxTemplate<BillingInformationContent>.Compile(template.Bytes), bills.ConvertAll(bill => bill.Content(DocumentMode.Final)));
        var info = new DocumentInfo("Titel", "Versorger", DateTimeOffset.UnixEpoch);
        var ours = Rate(i => compiled.Render(contents[i % Samples], info));
        report.Add("Fill the billing template", $"{ours:N0}/s", $"{theirs:N0}/s", $"{ours / theirs:F0} ×", "25 ×", ours >= 25 * theirs);

        var (small, large) = (await RunAsync(data, tenth), await RunAsync(data, whole));
        var (rate, smallRate) = (whole.Contracts / large.Seconds, tenth.Contracts / small.Seconds);
        report.Add(
            $"A run of {whole.Contracts:N0} documents",
            $"{large.Seconds:F1} s, {rate:N0}/s, {large.PeakMegabytes} MB",
            $"{theirs:N0}/s",
            $"{rate / theirs:F1} ×",
            "5 ×; under 500 MB",
            rate >= 5 * theirs && large.PeakMegabytes < 500);
        report.Add(
            $"A run of {tenth.Contracts:N0}",
            $"{1000 / smallRate:F2} ms each",
            $"{1000 / rate:F2} ms each",
            $"{(rate / smallRate) - 1:+0 %;-0 %}",
            "within 20 %",
            Math.Abs((rate / smallRate) - 1) <= 0.2);
    }

    private static List<BillingInformation> Bills(DataSet data, Site site)
    {
        string[] paths = [.. data.WriteBook(site, 1), data.WriteContracts(site, Samples), data.WriteReadings(site, Samples, 0, DataSet.Readings)];
        var content = Importer.Read([.. paths.Select(path => new InputFile(path, File.ReadAllBytes(path)))], PriceBook.Empty);
        var book = PriceBook.Empty.With(content.Networks, content.Indices);
        return [.. content.Contracts.Select(rows => BillingInformation.For(
            rows.ApplyTo(null, null, book), book.Networks.Single(), DateRange.Year(2025), new(content.DegreeDays, []), DateTimeOffset.UtcNow, 31))];
    }

    /// <summary>Calls a second on one thread, after as long a time to warm up.</summary>
    private static double Rate(Action<int> call)
    {
        double Once()
        {
            var (clock, count) = (Stopwatch.StartNew(), 0);
            while (clock.Elapsed < Span)
            {
                call(count++);
            }

            return count / clock.Elapsed.TotalSeconds;
        }

        Once();
        return Once();
    }

    private static async Task<double> FillWithDocxtemplaterAsync(Site site, List<RenderedDisclosure> ours)
    {
        var (folder, sample) = (Repository.PathOf("tests/HeatGraph.Benchmarks/docxtemplater"), Path.Combine(site.Folder, "theirs.docx"));
        var data = site.Write("contents.jsonl", ours.Select(document => Encoding.UTF8.GetString(document.DataJson)));
        await Site.ExecuteAsync("npm", "ci", "--prefix", folder, "--no-audit", "--no-fund");
        var outcome = await Site.ExecuteAsync(
            "node", Path.Combine(folder, "fill.mjs"), Repository.PathOf("templates/billing-information.docx"), data, sample, $"{Span.TotalSeconds}");

        static string Words(byte[] docx) => Regex.Replace(WordFiles.TextOf(docx), @"\s", "");
        var (expected, actual) = (Words(ours[0].Bytes), Words(await File.ReadAllBytesAsync(sample)));
        Report.Require(actual == expected, $"docxtemplater wrote another text:\n{actual}\n{expected}");
        return double.Parse(outcome.Output);
    }

    /// <summary>Times the run for 2025 on a server that has warmed up on 2024. Afterwards every document's total is checked.</summary>
    private static async Task<Outcome> RunAsync(DataSet data, Site site)
    {
        var token = site.Tokens.Issue(Role.Legal, "benchmark", null, TimeSpan.FromHours(1));
        var outcome = await site.ServeAsync(async server =>
        {
            async Task<JsonNode> AskAsync(string query) => (await server.AskAsync(Server.Body(query), token)).AsObject().Single().Value!;
            async Task RunUntilAsync(int year, int documents)
            {
                var input = $"""network: "{DataSet.NetworkKey(0)}", from: "{year}-01-01", to: "{year}-12-31", mode: FINAL""";
                var id = (await AskAsync($"mutation {{ startBillingRun(input: {{ {input} }}) {{ run {{ id }} }} }}"))["run"]!["id"];
                while (await AskAsync($$"""{ documentRun(id: "{{id}}") { succeeded failed } }""") is var run && (int)run["succeeded"]! < documents)
                {
                    Report.Require((int)run["failed"]! == 0, "A contract got no document.");
                    await Task.Delay(100);
                }

                await AskAsync($$"""mutation { cancelRun(input: { run: "{{id}}" }) { run { id } } }""");
            }

            for (var i = 0; i < WarmUpRuns; i++)
            {
                await RunUntilAsync(2024, DataSet.Contracts / 10);
            }

            var clock = Stopwatch.StartNew();
            await RunUntilAsync(2025, site.Contracts);
            return new Outcome("", clock.Elapsed.TotalSeconds, server.PeakMegabytes());
        });

        using var installation = new Installation(site.Folder, new(), TimeProvider.System);
        var done = new HashSet<int>();
        await foreach (var (document, file) in installation.Store.EachDocumentAsync(null, default).Where(found =>
            found.Document.LastDay.Year == 2025))
        {
            var contract = int.Parse(document.ContractNumber![2..]);
            var gross = Figures.Read(file!.Unpack()).ChangesSince(new()).Single(figure => figure.Figure == "gross").Current!;
            Report.Require(done.Add(contract) && decimal.Parse(gross) == data.GrossOf(contract), $"{document.Title} is wrong, or there twice.");
        }

        Report.Require(done.Count == site.Contracts, $"Only {done.Count} contracts have a document.");
        return outcome;
    }
}
