using System.ComponentModel;
using System.Diagnostics;
using HeatGraph.Storage;
using Microsoft.Extensions.Caching.Memory;

namespace HeatGraph.Operations.Documents;

/// <summary>Turns a Word document into a PDF with LibreOffice, one at a time. The Word file stays the original.</summary>
internal sealed class PdfConverter(Settings settings) : IDisposable
{
    /// <summary>A tagged PDF keeps headings, table headers and alt text for screen readers.</summary>
    private const string Filter = """pdf:writer_pdf_Export:{"UseTaggedPDF":{"type":"boolean","value":"true"}}""";

    // Anyone may ask for a price sheet's PDF, and that must not start LibreOffice each time.
    private readonly MemoryCache recent = new(new MemoryCacheOptions { SizeLimit = 32 << 20 });
    private readonly SemaphoreSlim one = new(1);

    // A second LibreOffice on one profile hands its work to the first and returns, so each process has its own.
    private DirectoryInfo? folder;

    public bool IsInstalled => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(directory => Path.Combine(directory, settings.LibreOffice))
        .Any(path => File.Exists(path) || File.Exists($"{path}.exe"));

    /// <exception cref="RefusalException">Where LibreOffice is not installed, fails or takes too long.</exception>
    public async Task<byte[]> ConvertAsync(byte[] docx, CancellationToken cancellation)
    {
        var key = Hash.Of(docx);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(TimeSpan.FromSeconds(settings.PdfTimeoutSeconds));
        try
        {
            if (recent.Get<byte[]>(key) is { } known)
            {
                return known;
            }

            await one.WaitAsync(limit.Token);
            try
            {
                var pdf = recent.Get<byte[]>(key) ?? await RunAsync(docx, limit.Token);
                return recent.Set(key, pdf, new MemoryCacheEntryOptions { Size = pdf.Length });
            }
            finally
            {
                one.Release();
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Refusal(new Message("PDF_TIMED_OUT", new { seconds = settings.PdfTimeoutSeconds }));
        }
    }

    public void Dispose()
    {
        recent.Dispose();
        one.Dispose();
        folder?.Delete(recursive: true);
    }

    private static RefusalException Refusal(Message cause) => new(ErrorCode.PdfUnavailable, cause);

    private async Task<byte[]> RunAsync(byte[] docx, CancellationToken cancellation)
    {
        var root = (folder ??= Directory.CreateTempSubdirectory("heatgraph-pdf-")).FullName;
        var (source, target) = (Path.Combine(root, "document.docx"), Path.Combine(root, "document.pdf"));
        await File.WriteAllBytesAsync(source, docx, cancellation);
        using var office = new Process();
        var profile = new Uri(Path.Combine(root, "profile")).AbsoluteUri;
        office.StartInfo = new(
            settings.LibreOffice, [$"-env:UserInstallation={profile}", "--headless", "--convert-to", Filter, "--outdir", root, source])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            office.Start();
            office.BeginOutputReadLine();
            office.BeginErrorReadLine();
            await office.WaitForExitAsync(cancellation);
            if (!File.Exists(target))
            {
                throw Refusal(new Message("PDF_NOT_WRITTEN", new { exitCode = office.ExitCode }));
            }

            return await File.ReadAllBytesAsync(target, CancellationToken.None);
        }
        catch (Win32Exception)
        {
            throw Refusal(new Message("PDF_CONVERTER_MISSING", new { program = settings.LibreOffice }));
        }
        catch (OperationCanceledException)
        {
            office.Kill(entireProcessTree: true);
            await office.WaitForExitAsync(CancellationToken.None);
            throw;
        }
        finally
        {
            File.Delete(source);
            File.Delete(target);
        }
    }
}
