using System.IO.Compression;
using System.Runtime.CompilerServices;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>A document with its bytes, ready for the archive.</summary>
public sealed record ArchiveEntry(DocumentRow Document, DocumentFileRow File)
{
    /// <summary>What whoever issues it should know. A run keeps these; the archive does not.</summary>
    public IReadOnlyList<Pricing.Problem> Warnings { get; init; } = [];

    /// <summary>Packs the data that a document was made from. This is the slow part, and needs no transaction.</summary>
    public static ArchiveEntry Of(DocumentRow document, byte[] docx, byte[] dataJson) =>
        new(document, new(document.Id, docx, Gzip.Pack(CompressionLevel.Fastest, gzip => StoredFormat.Current.WriteDocumentData(gzip, dataJson))));
}

/// <summary>The archive of issued documents.</summary>
public static class ArchiveTables
{
    private const int Page = 200;

    public static async Task ArchiveAsync(this Write write, IReadOnlyList<ArchiveEntry> entries)
    {
        await write.InsertAsync([.. entries.Select(entry => entry.Document)]);
        await write.InsertAsync([.. entries.Select(entry => entry.File)]);
    }

    /// <summary>The final documents that no other has replaced, except those of erased customers.</summary>
    public static IQueryable<DocumentRow> CurrentDocuments(this Db db) => db.Documents.Where(row =>
        row.Mode == Disclosures.DocumentMode.Final && row.RestrictedAt == null && !db.Documents.Any(later => later.ReplacesId == row.Id));

    /// <summary>The JSON that a document was made from.</summary>
    public static byte[] Unpack(this DocumentFileRow file) => StoredFormat.DocumentDataIn(Gzip.Unpack(file.Data));

    /// <summary>The figures that a document was issued with, ready to compare with today's.</summary>
    public static Disclosures.Figures IssuedFigures(this DocumentFileRow file) => StoredFormat.Current.ReadFigures(Gzip.Unpack(file.Data));

    /// <summary>Documents with their files, oldest first. Each page is its own read, so a slow consumer holds nothing open.</summary>
    /// <returns>The file is null for an erased document, and in a damaged store.</returns>
    public static async IAsyncEnumerable<(DocumentRow Document, DocumentFileRow? File)> EachDocumentAsync(
        this Store store, string? runId, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var ids = await store.ReadAsync(db =>
            (runId is null ? db.Documents : db.Documents.Where(row => row.RunId == runId)).Select(row => row.Id).Order().ToListAsync(cancellation));
        foreach (var some in ids.Chunk(Page))
        {
            var page = await store.ReadAsync(db => db.Documents.Where(row => some.Contains(row.Id))
                .LeftJoin(db.DocumentFiles, row => row.Id, file => file.Id, (row, file) => new { row, file })
                .ToListAsync(cancellation));
            foreach (var found in page.OrderBy(found => found.row.Id, StringComparer.Ordinal))
            {
                yield return (found.row, found.file);
            }
        }
    }

    /// <summary><see cref="FindFaultsAsync"/>, in English.</summary>
    public static async Task<(int Checked, List<string> Faults)> VerifyAsync(this Store store, CancellationToken cancellation)
    {
        var (count, faults) = await store.FindFaultsAsync(cancellation);
        return (count, faults.ConvertAll(fault => fault.ToString()));
    }

    /// <summary>Checks every document, PDF and template against its hash.</summary>
    /// <returns>How many were checked, and a sentence for each that is not as it was stored.</returns>
    public static async Task<(int Checked, List<Message> Faults)> FindFaultsAsync(this Store store, CancellationToken cancellation)
    {
        var (count, faults) = (0, new List<Message>());
        await foreach (var (document, file) in store.EachDocumentAsync(null, cancellation))
        {
            count++;
            if (FaultOf(document, file) is { } fault)
            {
                faults.Add(fault);
            }
        }

        foreach (var ids in (await store.ReadAsync(db => db.DocumentPdfs.Select(row => row.Id).ToListAsync(cancellation))).Chunk(PdfTables.BatchSize))
        {
            var pdfs = await store.ReadAsync(db => db.DocumentPdfs.Where(row => ids.Contains(row.Id)).ToListAsync(cancellation));
            count += pdfs.Count;
            var altered = pdfs.Where(pdf => HashOf(pdf.Unpack) != pdf.Sha256);
            faults.AddRange(altered.Select(pdf => new Message("ARCHIVE_PDF_ALTERED", new { document = pdf.Id })));
        }

        foreach (var template in await store.ReadAsync(db => db.Templates.ToListAsync(cancellation)))
        {
            count++;
            var file = await store.ReadAsync(db => db.TemplateFiles.FirstOrDefaultAsync(row => row.Version == template.Version, cancellation));
            if (file is null || Hash.Of(file.Docx) != template.Sha256)
            {
                faults.Add(new Message("ARCHIVE_TEMPLATE_ALTERED", new { version = template.Version }));
            }
        }

        return (count, faults);
    }

    private static Message? FaultOf(DocumentRow document, DocumentFileRow? file) => file switch
    {
        null when document.ErasedAt is not null => null,
        null => new Message("ARCHIVE_FILE_LOST", new { document = document.Id }),
        _ when Hash.Of(file.Docx) != document.Sha256 => new Message("ARCHIVE_FILE_ALTERED", new { document = document.Id }),
        _ when HashOf(file.Unpack) != document.DataSha256 => new Message("ARCHIVE_DATA_ALTERED", new { document = document.Id }),
        _ => null,
    };

    private static string? HashOf(Func<byte[]> unpack)
    {
        try
        {
            return Hash.Of(unpack());
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
