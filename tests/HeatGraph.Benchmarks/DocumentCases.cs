using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Import;
using HeatGraph.Pricing;

namespace HeatGraph.Benchmarks;

/// <summary>Filling the billing template, and whole runs, beside docxtemplater on the same layout and data.</summary>
internal static class DocumentCases
{
    private const int Samples = 100;
    private static readonly TimeSpan Span = TimeSpan.FromSeconds(8);

    public static async Task RunAsync(DataSet data, Site tenth, Site whole, Report report)
    {
        var (template, bills) = (DocumentTemplate.BuiltIn(DocumentKind.BillingInformation), Bills(data, whole.Beside("samples", Samples)));
        var rendered = bills.ConvertAll(bill => bill.Render(template, DocumentMode.Final));
        var theirs = await FillWithDocxtemplaterAsync(whole, rendered);

        var (compiled, contents) =
            (DocxTemplate<BillingInformationContent>.Compile(template.Bytes), bills.ConvertAll(bill => bill.Content(DocumentMode.Final)));
        var info = new DocumentInfo("Titel", "Versorger", DateTimeOffset.UnixEpoch);
        var ours = Rate(i => compiled.Render(contents[i % Samples], info));
        report.Add("Fill the billing template", $"{ours:N0}/s", $"{theirs:N0}/s", $"{ours / theirs:F0} ×", "25 ×", ours >= 25 * theirs);

        var (small, large) = (await TimedRun.MedianAsync(data, tenth, runs: 5), await TimedRun.MedianAsync(data, whole, runs: 1));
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
            $"{(int)Math.Round(((rate / smallRate) - 1) * 100):+0;-0;0} %",
            "within 20 %",
            Math.Abs((rate / smallRate) - 1) <= 0.2);
        await EffectCase.RunAsync(data, whole, large, report);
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
}
