using HeatGraph.Disclosures;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Pdfs;

/// <summary>A document's PDF in the archive: PDF/A-1b, tagged. It is the same bytes ever after.</summary>
/// <param name="Sha256">The SHA-256 of the file, in lower-case hexadecimal.</param>
/// <param name="Size">Its size in bytes.</param>
/// <param name="Pages">How many pages it has.</param>
/// <param name="MadeAt">When it was made.</param>
public sealed record ArchivedPdf(string Sha256, int Size, int Pages, DateTimeOffset MadeAt);

/// <summary>Gives documents their PDFs: each is made when it is first needed, and then comes from the archive.</summary>
internal sealed class PdfArchive(Store store, TemplateLibrary templates, PdfConverter converter, Settings settings, TimeProvider clock) : IDisposable
{
    // Anyone may ask for a price sheet's PDF, and many who ask at once must not start LibreOffice once each.
    private readonly SemaphoreSlim oneOnRequest = new(1);

    public bool CanConvert => converter.IsInstalled;

    /// <summary>A draft may be set in another font. A final's PDF is kept for good, so it must be right.</summary>
    /// <exception cref="RefusalException">Unless what is made from this template can be converted.</exception>
    public Task RequireAsync(DocumentTemplate template, DocumentMode mode, CancellationToken cancellation) =>
        converter.RequireAsync(mode == DocumentMode.Final ? template.Fonts : [], cancellation);

    /// <inheritdoc cref="RequireAsync(DocumentTemplate, DocumentMode, CancellationToken)"/>
    public async Task RequireAsync(DocumentKind kind, int? templateVersion, DocumentMode mode, CancellationToken cancellation) =>
        await RequireAsync(await templates.OpenAsync(kind, templateVersion, cancellation), mode, cancellation);

    /// <summary>Those of some documents that have their PDF, by id.</summary>
    public Task<Dictionary<string, ArchivedPdf>> DescribeAsync(IReadOnlyList<string> ids, CancellationToken cancellation) => store.ReadAsync(db =>
        db.DocumentPdfs.Where(row => ids.Contains(row.Id))
            .Select(row => new { row.Id, Pdf = new ArchivedPdf(row.Sha256, row.Size, row.Pages, row.MadeAt) })
            .ToDictionaryAsync(found => found.Id, found => found.Pdf, cancellation));

    /// <summary>Null where none has been made.</summary>
    public Task<DocumentPdfRow?> FindAsync(string id, CancellationToken cancellation) =>
        store.ReadAsync(db => db.DocumentPdfs.FirstOrDefaultAsync(row => row.Id == id, cancellation));

    /// <exception cref="RefusalException">Where it has none yet, and none can be made.</exception>
    public async Task<byte[]> OpenAsync(DocumentRow document, CancellationToken cancellation)
    {
        var found = await FindAsync(document.Id, cancellation);
        if (found is null)
        {
            await MakeInTurnAsync(document, cancellation);
            found = await FindAsync(document.Id, cancellation);
        }

        return found?.Unpack() ?? throw Documents.DocumentArchive.NoSuchDocument;
    }

    /// <summary>Makes the PDFs that some documents lack. Safe to repeat, and to run twice at once.</summary>
    /// <returns>For each that still has none, by its id, the reasons.</returns>
    public async Task<Dictionary<string, IReadOnlyList<Problem>>> MakeAsync(IReadOnlyList<DocumentRow> documents, CancellationToken cancellation)
    {
        var made = await DescribeAsync([.. documents.Select(document => document.Id)], cancellation);
        Dictionary<string, IReadOnlyList<Problem>> failures = [];
        foreach (var alike in documents.Where(row => !made.ContainsKey(row.Id)).GroupBy(row => (row.Kind, row.TemplateVersion, row.Mode)))
        {
            var ids = alike.Select(row => row.Id).ToList();
            var files = await store.ReadAsync(db => db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation));
            List<DocumentPdfRow> rows = [];
            foreach (var (file, converted) in files.Zip(await ConvertAsync(alike.First(), files, cancellation)))
            {
                if (converted.Pdf is { } pdf)
                {
                    rows.Add(PdfTables.RowOf(file.Id, pdf, converted.Pages, clock.GetUtcNow()));
                }
                else
                {
                    failures[file.Id] = converted.Problems;
                }
            }

            await store.KeepAsync(rows, cancellation);
        }

        return failures;
    }

    /// <summary>The PDF of a draft that is not archived. It is not kept either.</summary>
    /// <exception cref="RefusalException">Where none can be made.</exception>
    public async Task<byte[]> ConvertSampleAsync(byte[] docx, CancellationToken cancellation)
    {
        await converter.RequireAsync(fonts: [], cancellation);
        var converted = (await converter.ConvertAsync([docx], DocumentMode.Draft, cancellation))[0];
        return converted.Pdf ?? throw new RefusalException(converted.Problems);
    }

    public void Dispose() => oneOnRequest.Dispose();

    /// <param name="like">One of the documents, all of which have its template and mode.</param>
    private async Task<IEnumerable<Converted>> ConvertAsync(DocumentRow like, List<DocumentFileRow> files, CancellationToken cancellation)
    {
        try
        {
            await RequireAsync(like.Kind, like.TemplateVersion, like.Mode, cancellation);
            return await converter.ConvertAsync(files.ConvertAll(file => file.Docx), like.Mode, cancellation);
        }
        catch (RefusalException refusal) when (refusal.Problems[0].Code != ErrorCode.StoreUnavailable)
        {
            return files.Select(_ => new Converted(null, 0, refusal.Problems));
        }
    }

    private async Task MakeInTurnAsync(DocumentRow document, CancellationToken cancellation)
    {
        if (!await oneOnRequest.WaitAsync(TimeSpan.FromSeconds(settings.PdfTimeoutSeconds), cancellation))
        {
            throw new RefusalException(ErrorCode.PdfUnavailable, new Message("PDF_TIMED_OUT", new { seconds = settings.PdfTimeoutSeconds }));
        }

        try
        {
            RefusalException.ThrowIfAny((await MakeAsync([document], cancellation)).Values.SelectMany(problems => problems));
        }
        finally
        {
            oneOnRequest.Release();
        }
    }
}
