using System.Diagnostics;
using System.IO.Compression;

namespace HeatGraph.Benchmarks;

/// <summary>The whole command for a run as PDF, beside one LibreOffice process for each letter.</summary>
internal static class PdfCase
{
    private const int Few = 500;
    private const int Many = 2_000;
    private const int Singly = 12;
    private const string Filter =
        """pdf:writer_pdf_Export:{"SelectPdfVersion":{"type":"long","value":"1"},"UseTaggedPDF":{"type":"boolean","value":"true"}}""";

    public static async Task RunAsync(DataSet data, Site site, Report report)
    {
        var (few, many) = (site.Beside("few", Few), site.Beside("many", Many));
        var (small, large) = (await RunAsync(data, few), await RunAsync(data, many));
        var letter = Path.Combine(few.Folder, "letter.docx");
        await few.RunAsync("billing", DataSet.ContractNumber(0), "--year", "2025", "--out", letter);
        var (alone, inPairs) = (await SecondsEachAsync(letter, processes: 1), await SecondsEachAsync(letter, processes: 2));

        var each = large.Seconds / Many;
        report.Add(
            $"A run of {Many:N0} bills as PDF",
            $"{large.Seconds:F0} s, {each:F3} s each",
            $"one process for each: {alone:F2} s; two at once: {inPairs:F2} s",
            $"{alone / each:F1} ×; {inPairs / each:F1} ×",
            "8 × the first",
            alone >= 8 * each);
        var growth = (double)large.PeakMegabytes / small.PeakMegabytes;
        var baseline = $"{Few} bills: {small.PeakMegabytes} MB";
        report.Add("Its memory, with LibreOffice's", $"{large.PeakMegabytes} MB", baseline, $"{growth:F2} ×", "within 20 %", growth <= 1.2);
    }

    /// <returns>With the peak of the program and its LibreOffice processes together.</returns>
    private static async Task<Outcome> RunAsync(DataSet data, Site site)
    {
        string[] files = [data.WriteContracts(site, site.Contracts), data.WriteReadings(site, site.Contracts, 0, DataSet.Readings)];
        await site.RunAsync(["import", .. data.WriteBook(site, 1), .. files]);

        var zip = Path.Combine(site.Folder, "run.zip");
        var (run, peak) = (site.RunAsync("run", "billing", DataSet.NetworkKey(0), "--year", "2025", "--pdf", "--out", zip), 0L);
        while (await Task.WhenAny(run, Task.Delay(500)) != run)
        {
            peak = Math.Max(peak, Directory.GetDirectories("/proc").Sum(process => ResidentBytes(process, site.Folder)));
        }

        var outcome = await run;
        using var written = ZipFile.OpenRead(zip);
        Report.Require(written.Entries.Count(entry => entry.Name.EndsWith(".pdf")) == site.Contracts, "A contract got no PDF.");
        return outcome with { PeakMegabytes = peak >> 20 };
    }

    /// <summary>Of a process that names the folder in its command line; else none.</summary>
    private static long ResidentBytes(string process, string folder)
    {
        try
        {
            var isOurs = int.TryParse(Path.GetFileName(process), out _) && File.ReadAllText($"{process}/cmdline").Contains(folder);
            return isOurs ? long.Parse(File.ReadAllText($"{process}/statm").Split(' ')[1]) * Environment.SystemPageSize : 0;
        }
        catch (IOException)
        {
            // It has just ended.
            return 0;
        }
    }

    private static async Task<double> SecondsEachAsync(string letter, int processes)
    {
        async Task ConvertAsync(int worker, int times)
        {
            var folder = $"{letter}.{worker}";
            for (var i = 0; i < times; i++)
            {
                var profile = $"-env:UserInstallation=file://{folder}";
                await Site.ExecuteAsync("soffice", profile, "--headless", "--convert-to", Filter, "--outdir", folder, letter);
            }
        }

        // The first start makes the profile.
        await Task.WhenAll(Enumerable.Range(0, processes).Select(worker => ConvertAsync(worker, 1)));
        var clock = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(0, processes).Select(worker => ConvertAsync(worker, Singly / processes)));
        return clock.Elapsed.TotalSeconds / Singly;
    }
}
