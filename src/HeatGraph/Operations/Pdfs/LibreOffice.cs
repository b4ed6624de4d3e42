using System.ComponentModel;
using System.Diagnostics;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Pdfs;

/// <summary>What one start of LibreOffice wrote. It may leave files out and still end with code 0.</summary>
/// <param name="Pdfs">In the order of the Word files; null where there is none.</param>
/// <param name="Otherwise">Why one is missing, as far as can be told.</param>
internal sealed record Conversion(IReadOnlyList<byte[]?> Pdfs, Message Otherwise);

/// <summary>Starts LibreOffice on some Word files. It works in the data folder, which is private and which no cleaner empties.</summary>
internal sealed class LibreOffice(string dataFolder, Settings settings)
{
    /// <summary>PDF/A-1b, tagged. Not PDF/UA: LibreOffice drops the alt text of charts and formulas.</summary>
    private const string Filter =
        """pdf:writer_pdf_Export:{"SelectPdfVersion":{"type":"long","value":"1"},"UseTaggedPDF":{"type":"boolean","value":"true"}}""";

    /// <summary>The start takes most of one file's time, so the limit for one PDF serves for this many more.</summary>
    private const int FilesForEachLimit = 10;

    public bool IsInstalled => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(directory => Path.Combine(directory, settings.LibreOffice))
        .Any(path => File.Exists(path) || File.Exists($"{path}.exe"));

    /// <exception cref="RefusalException">Where LibreOffice is not installed, or there is no room for its files.</exception>
    public async Task<Conversion> ConvertAsync(IReadOnlyList<byte[]> files, CancellationToken cancellation)
    {
        try
        {
            using var desk = Desk.Take(Path.Combine(dataFolder, "pdf-work"));
            var sources = files.Select((_, i) => Path.Combine(desk.Work, $"{i}.docx")).ToList();
            foreach (var (source, file) in sources.Zip(files))
            {
                await File.WriteAllBytesAsync(source, file, cancellation);
            }

            var otherwise = await RunAsync(desk, sources, cancellation);
            var targets = sources.Select(source => Path.ChangeExtension(source, "pdf"));
            return new([.. targets.Select(target => File.Exists(target) ? File.ReadAllBytes(target) : null)], otherwise);
        }
        catch (Win32Exception)
        {
            throw new RefusalException(ErrorCode.PdfUnavailable, new Message("PDF_CONVERTER_MISSING", new { program = settings.LibreOffice }));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(ErrorCode.PdfUnavailable, new Message("PDF_FOLDER_UNWRITABLE"));
        }
    }

    private async Task<Message> RunAsync(Desk desk, List<string> sources, CancellationToken cancellation)
    {
        var seconds = settings.PdfTimeoutSeconds * (1 + (sources.Count / FilesForEachLimit));
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(TimeSpan.FromSeconds(seconds));

        string[] options = [$"-env:UserInstallation={desk.Profile}", "--headless", "--norestore", "--convert-to", Filter, "--outdir", desk.Work];
        using var office = new Process();
        office.StartInfo = new(settings.LibreOffice, [.. options, .. sources]) { RedirectStandardOutput = true, RedirectStandardError = true };
        office.StartInfo.Environment["TMPDIR"] = desk.Work;
        office.Start();
        office.BeginOutputReadLine();
        office.BeginErrorReadLine();
        try
        {
            await office.WaitForExitAsync(limit.Token);
            return new Message("PDF_NOT_WRITTEN", new { exitCode = office.ExitCode });
        }
        catch (OperationCanceledException)
        {
            office.Kill(entireProcessTree: true);
            await office.WaitForExitAsync(CancellationToken.None);
            cancellation.ThrowIfCancellationRequested();
            return new Message("PDF_TIMED_OUT", new { seconds });
        }
    }

    /// <summary>A profile that no other conversion is using, in any process. A second LibreOffice on it would hand its work to the first.</summary>
    private sealed class Desk : IDisposable
    {
        private readonly FileStream claim;

        private Desk(string folder, FileStream claim)
        {
            this.claim = claim;

            // A process that was killed has left its letters here.
            Array.ForEach(Directory.GetDirectories(folder, "work-*"), left => Directory.Delete(left, recursive: true));
            Work = Directory.CreateDirectory(Path.Combine(folder, $"work-{Write.NewId()}")).FullName;
            Profile = new Uri(Path.Combine(folder, "profile")).AbsoluteUri;
        }

        public string Work { get; }

        public string Profile { get; }

        public static Desk Take(string root)
        {
            for (var number = 0; ; number++)
            {
                var folder = Directory.CreateDirectory(Path.Combine(root, $"{number}")).FullName;
                if (FileLock.TryTake(Path.Combine(folder, "lock")) is { } claim)
                {
                    try
                    {
                        return new(folder, claim);
                    }
                    catch
                    {
                        // On a full disk, each try would otherwise keep one more desk for good.
                        claim.Dispose();
                        throw;
                    }
                }
            }
        }

        public void Dispose()
        {
            using (claim)
            {
                Directory.Delete(Work, recursive: true);
            }
        }
    }
}
